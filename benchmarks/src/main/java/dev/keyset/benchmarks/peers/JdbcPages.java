package dev.keyset.benchmarks.peers;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The baseline: Keyset's SQL with nothing around it. */
final class JdbcPages implements Pages {
  private static final int ROWS = Page.SIZE + 1;

  private final DataSource dataSource;
  private final boolean h2;

  /** Whether the later pages on H2 have the filters of {@link Variant#FILTERED}. */
  private final boolean filtered;

  JdbcPages(DataSource dataSource, boolean filtered) throws SQLException {
    this.filtered = filtered;
    this.dataSource = dataSource;
    h2 = HandWritten.isH2(dataSource);
  }

  @Override
  public Page after(@Nullable String cursor) throws SQLException {
    Key key = Key.decode(cursor);
    List<Item> rows = new ArrayList<>(ROWS);
    try (Connection connection = dataSource.getConnection()) {
      if (key == null) {
        try (PreparedStatement first = connection.prepareStatement(HandWritten.FIRST)) {
          read(first, rows);
        }
      } else if (h2) {
        inTurn(connection, key, rows);
      } else {
        united(connection, key, rows);
      }
    }
    return Page.trimmed(rows);
  }

  private void inTurn(Connection connection, Key key, List<Item> rows) throws SQLException {
    try (PreparedStatement ties =
        connection.prepareStatement(filtered ? HandWritten.FILTERED_TIES : HandWritten.TIES)) {
      int bound = bindFilters(ties);
      ties.setString(bound + 1, key.code());
      ties.setLong(bound + 2, key.id());
      ties.setInt(bound + 3, ROWS);
      read(ties, rows);
    }
    if (rows.size() < ROWS) {
      try (PreparedStatement later =
          connection.prepareStatement(filtered ? HandWritten.FILTERED_LATER : HandWritten.LATER)) {
        int bound = bindFilters(later);
        later.setString(bound + 1, key.code());
        later.setString(bound + 2, key.code().concat("\0"));
        later.setInt(bound + 3, ROWS - rows.size());
        read(later, rows);
      }
    }
  }

  private int bindFilters(PreparedStatement statement) throws SQLException {
    if (!filtered) {
      return 0;
    }
    statement.setInt(1, Variant.LEAST_CATEGORY);
    statement.setString(2, Variant.OTHER_NAME);
    return 2;
  }

  private static void united(Connection connection, Key key, List<Item> rows) throws SQLException {
    try (PreparedStatement united = connection.prepareStatement(HandWritten.UNITED)) {
      united.setString(1, key.code());
      united.setString(2, key.code());
      united.setLong(3, key.id());
      united.setInt(4, ROWS);
      united.setString(5, key.code());
      united.setInt(6, ROWS);
      read(united, rows);
    }
  }

  private static void read(PreparedStatement statement, List<Item> rows) throws SQLException {
    try (ResultSet result = statement.executeQuery()) {
      while (result.next()) {
        rows.add(HandWritten.item(result));
      }
    }
  }
}
