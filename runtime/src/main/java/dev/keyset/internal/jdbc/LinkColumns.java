package dev.keyset.internal.jdbc;

import dev.keyset.KeysetException;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Link;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Where and how a result has the values by which its rows' children are found. */
final class LinkColumns {
  /** {@code position} is that of the result's column. */
  record Source(Link link, int position) {}

  private final Session session;
  private final int query;
  private final @Nullable Source[] byPosition;

  LinkColumns(Session session, int query, ResultSetMetaData columns) throws SQLException {
    this.session = session;
    this.query = query;
    byPosition = new Source[columns.getColumnCount() + 1];
  }

  /** Takes a column by the mapper's number for it, and by its position. */
  Source of(int column, int position, ResultSet result) throws SQLException {
    Source known = byPosition[position];
    if (known == null) {
      Link link = session.vendor().link(result.getMetaData(), position);
      known =
          link.isRounded()
              ? widened(column, position, result.getMetaData())
              : new Source(link, position);
      byPosition[position] = known;
    }
    return known;
  }

  private Source widened(int column, int position, ResultSetMetaData columns) throws SQLException {
    String label = "keyset_sort_link" + query + "_" + column;
    for (int other = 1; other <= columns.getColumnCount(); other++) {
      if (label.equalsIgnoreCase(columns.getColumnLabel(other))) {
        return new Source(Link.of(KeyType.DOUBLE), other);
      }
    }
    if (session.widenLink(label)) {
      throw new RoundedLinkException();
    }
    String name = columns.getColumnLabel(position);
    throw new KeysetException(
        session.method()
            + ": children are found by the FLOAT \""
            + name
            + "\", which the database sends rounded. Select "
            + name
            + " + 0e0 AS link too, and compare with :parent.link.");
  }
}
