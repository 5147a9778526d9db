package dev.keyset.benchmarks.peers;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** The pages after ten neighbouring rows in turn, so that no cache can answer for a library. */
final class Rotation {
  private static final int CURSORS = 10;

  private final Pages pages;
  private final List<String> cursors = new ArrayList<>();
  private int next;

  /** Fails unless the library gives the rows that OFFSET gives, from this depth on. */
  Rotation(Pages pages, DataSource dataSource, long depth) throws SQLException {
    this.pages = pages;
    List<Item> expected = rowsFrom(dataSource, depth);
    for (int i = 0; i < CURSORS; i++) {
      cursors.add(pages.cursorOf(expected.get(i)));
      Page page = next();
      if (!page.items().equals(expected.subList(i + 1, i + 1 + Page.SIZE))
          || page.previous() == null
          || page.next() == null) {
        throw new IllegalStateException(
            pages.getClass().getSimpleName() + " gave a wrong page: " + page);
      }
    }
  }

  Page next() throws SQLException {
    String cursor = cursors.get(next);
    next = (next + 1) % CURSORS;
    return pages.after(cursor);
  }

  private static List<Item> rowsFrom(DataSource dataSource, long depth) throws SQLException {
    String sql = "SELECT id, code, name FROM item ORDER BY code, id DESC LIMIT %d OFFSET %d";
    try (Connection connection = dataSource.getConnection();
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql.formatted(CURSORS + Page.SIZE, depth))) {
      List<Item> rows = new ArrayList<>();
      while (result.next()) {
        rows.add(HandWritten.item(result));
      }
      return rows;
    }
  }
}
