package dev.keyset.internal.paging;

import dev.keyset.KeysetException;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.page.Total;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.spi.Description;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Row;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Runs the statements that count. */
public final class Counts implements Lookup.Reader {
  /** Stands in for a method that counts, of whose rows only the keys are read. */
  public static final QueryMethod<Boolean> KEYS_ONLY =
      new QueryMethod<>() {
        @Override
        public void describe(Description query) {}

        @Override
        public Boolean map(Row row) {
          return true;
        }
      };

  private final String method;
  private long count;

  private Counts(DaoCall<?> call) {
    method = call.description().method();
  }

  /** What numbered pages count can depend on their sort. */
  private static Total total(DaoCall<?> call, @Nullable Sort sort, OptionalLong cap) {
    Counts counts = new Counts(call);
    // One row beyond the cap shows whether there are more.
    int limit = (int) Math.min(cap.orElse(Long.MAX_VALUE), StatementTarget.UNLIMITED - 1L) + 1;
    call.statements()
        .count(
            call.sideQuery(
                sort == null ? null : SeekKeys.of(sort, call.vendor(), null, false, false),
                limit,
                counts));
    return Total.capped(counts.count, cap);
  }

  /** The rows that a request would give if pages had no size, and at most {@code cap}. */
  public static long along(DaoCall<?> call, PageRequest request, OptionalLong cap) {
    @Nullable Object[] until = request.until();
    if (request.keys() == null && until == null) {
      return all(call, cap);
    } else if (until == null) {
      return Total.capped(beyond(call, request, null), cap).rows();
    }
    PageRequest back = request.from(until, !request.backward(), false, 0);
    long rows;
    if (request.keys() == null) {
      rows = beyond(call, back, null);
    } else if (call.statements().isComposed()) {
      rows = hasRows(call, back) ? beyond(call, request, until) : 0;
    } else {
      PageRequest onward = request.from(until, request.backward(), true, 0);
      rows = Math.max(beyond(call, request, null) - beyond(call, onward, null), 0);
    }
    return Total.capped(rows, cap).rows();
  }

  /** For a method that returns the number alone, and so cannot say that it is not exact. */
  public static long all(DaoCall<?> call, OptionalLong cap) {
    long rows = total(call, null, cap).rows();
    if (rows < 0) {
      throw new KeysetException(
          call.description().method()
              + ": countSql gave "
              + rows
              + ", which is no number of rows. Write GREATEST(..., 0) around an estimate.");
    }
    return rows;
  }

  /** The total of a page that shows at least so many rows, and at most so many. */
  public static Total ofPage(
      DaoCall<?> call, @Nullable Sort sort, OptionalLong cap, long least, long most) {
    Total counted = total(call, sort, cap);
    // The classes of earlier releases do not say whether they count a column.
    boolean countsRows = call.statements().isComposed() && !call.description().hasCountColumn();
    if (counted.rows() >= 0
        && (!countsRows
            || !counted.exact()
            || (counted.rows() >= least && counted.rows() <= most))) {
      return counted;
    }
    return new Total(Total.capped(Math.max(counted.rows(), least), cap).rows(), false);
  }

  private static long beyond(
      DaoCall<?> call, PageRequest request, @Nullable Object @Nullable [] bound) {
    if (!hasRows(call, request)) {
      return 0;
    }
    Counts counts = new Counts(call);
    call.statements()
        .countBeyond(
            call.sideQuery(call.keysOf(request, bound, false), StatementTarget.UNLIMITED, counts));
    return counts.count;
  }

  /** The first row of a request also shows whether its values fit, as it would for a page. */
  private static boolean hasRows(DaoCall<?> call, PageRequest request) {
    return CheckedPages.rows(call, request.forFirstRow()).count() > 0;
  }

  @Override
  public int read(ResultSet result) throws SQLException {
    if (!result.next()) {
      return 0;
    }
    count = result.getLong(1);
    if (result.next()) {
      throw new KeysetException(
          method
              + ": its countSql, or the count that its query selects, gave more than one row. Filter it to one, or write SELECT COUNT(*) FROM (...) around it.");
    }
    return 1;
  }
}
