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
import java.util.Objects;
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

  public static Total total(DaoCall<?> call, OptionalLong cap) {
    return total(call, null, cap);
  }

  /** What numbered pages count can depend on their sort. */
  public static Total total(DaoCall<?> call, @Nullable Sort sort, OptionalLong cap) {
    Counts counts = new Counts(call);
    // One row beyond the cap shows whether there are more.
    int limit = (int) Math.min(cap.orElse(Long.MAX_VALUE), StatementTarget.UNLIMITED - 1L) + 1;
    call.statements()
        .count(
            call.sideQuery(
                sort == null ? null : SeekKeys.of(sort, null, false, false), limit, counts));
    return Total.capped(counts.count, cap);
  }

  /** The rows that a request would give if pages had no size, and at most {@code cap}. */
  public static long along(DaoCall<?> call, PageRequest request, OptionalLong cap) {
    @Nullable Object[] until = request.until();
    if (request.keys() == null && until == null) {
      return total(call, cap).rows();
    }
    long rows =
        request.keys() == null ? total(call, OptionalLong.empty()).rows() : beyond(call, request);
    if (until != null) {
      rows = Math.max(rows - beyond(call, request.from(until, request.backward(), true, 0)), 0);
    }
    return Total.capped(rows, cap).rows();
  }

  /** The first row of the request shows whether its values fit, as it would for a page. */
  private static long beyond(DaoCall<?> call, PageRequest request) {
    @Nullable Object[] keys = Objects.requireNonNull(request.keys());
    if (CheckedPages.rows(call, request.forFirstRow()).count() == 0) {
      return 0;
    }
    Counts counts = new Counts(call);
    SeekKeys from =
        SeekKeys.of(
            request.sort(),
            request.scope().inSession(keys, call.session()),
            request.descends(),
            request.inclusive());
    call.statements().countBeyond(call.sideQuery(from, StatementTarget.UNLIMITED, counts));
    return counts.count;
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
              + ": countSql gave more than one row. Write SELECT COUNT(*) FROM (...) around it.");
    }
    return 1;
  }
}
