package dev.keyset.benchmarks.peers;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Keyset's statements, for those who bring their own SQL. A test keeps them the same. */
final class HandWritten {
  private static final String SELECT = "SELECT id, code, name\nFROM item\n";
  private static final String ORDER = "\nORDER BY code, id DESC\n";

  static final String FIRST = SELECT + ORDER + "FETCH FIRST 21 ROWS ONLY";

  /** On H2, the rest of the cursor's ties and then, if the page is not full, the later codes. */
  static final String TIES =
      SELECT + "WHERE code = ? AND id < ?" + ORDER + "FETCH FIRST ? ROWS ONLY";

  static final String LATER =
      SELECT + "WHERE (code > ?) IS TRUE AND code >= ?" + ORDER + "FETCH FIRST ? ROWS ONLY";

  private static final String FILTERS = "WHERE (category >= ?) AND (name <> ?) AND ";
  static final String FILTERED_TIES = TIES.replace("WHERE ", FILTERS);
  static final String FILTERED_LATER = LATER.replace("WHERE ", FILTERS);

  /** On PostgreSQL, both at once. */
  static final String UNITED =
      "("
          + SELECT
          + "WHERE code BETWEEN ? AND ? AND id < ?"
          + ORDER
          + "LIMIT ?) UNION ALL ("
          + SELECT
          + "WHERE code > ?"
          + ORDER
          + "LIMIT ?) ORDER BY 2, 1 DESC LIMIT 21";

  private HandWritten() {}

  static boolean isH2(DataSource dataSource) throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      return connection.getMetaData().getDatabaseProductName().equals("H2");
    }
  }

  static Item item(ResultSet result) throws SQLException {
    return new Item(result.getLong(1), result.getString(2), result.getString(3));
  }
}
