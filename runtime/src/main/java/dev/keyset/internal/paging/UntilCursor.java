package dev.keyset.internal.paging;

import dev.keyset.KeysetSqlException;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.vendor.Lookup;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stops a page before a cursor's row. A second condition in the page's own statement would let a
 * scan run on in search of rows that are not there, so the page is fetched as ever and then cut.
 */
final class UntilCursor {
  private final DaoCall<?> call;
  private final PageRequest request;
  private final PageRequest fromBound;
  private final @Nullable Object[] bound;

  UntilCursor(DaoCall<?> call, PageRequest request) {
    this.call = call;
    this.request = request;
    bound = Objects.requireNonNull(request.until());
    fromBound = request.from(bound, request.backward(), false, 0);
  }

  /** Returns false if a row that decides where to cut is no longer there. */
  boolean cut(PageRows<?> rows) {
    RowChecks.checkTypes(call.vendor(), fromBound, rows, null);
    int end = Math.min(rows.count(), rows.kept() + 1);
    for (int row = 0; row < end; row++) {
      if (rows.matches(row, bound)) {
        rows.truncate(row);
        return true;
      }
    }
    if (end == 0 || lies(rows.keys(end - 1), true)) {
      return true;
    }
    int firstBeyond = end - 1;
    for (int low = 0; low < firstBeyond; ) {
      int middle = (low + firstBeyond) >>> 1;
      if (lies(rows.keys(middle), true)) {
        low = middle + 1;
      } else {
        firstBeyond = middle;
      }
    }
    // A row that was deleted just now is on neither side.
    boolean confirmed = lies(rows.keys(firstBeyond), false);
    rows.truncate(firstBeyond);
    return confirmed;
  }

  /**
   * Whether the row with these keys exists, and lies short of the bound or else at or beyond it.
   */
  private boolean lies(@Nullable Object[] row, boolean shortOfBound) {
    Session session = call.session();
    int expected = shortOfBound == request.descends() ? 1 : 0;
    boolean[] found = {false};
    try {
      @Nullable Object[] keys =
          Arrays.copyOf(request.scope().inSession(row, session), 2 * row.length);
      System.arraycopy(request.scope().inSession(bound, session), 0, keys, row.length, row.length);
      Lookup.Reader reader =
          result -> {
            found[0] = result.next();
            return found[0] ? 1 : 0;
          };
      SeekKeys both = SeekKeys.of(request.sort(), call.vendor(), keys, false, !request.descends());
      call.statements().compare(call.sideQuery(both, 1, reader).expecting(expected));
    } catch (KeysetSqlException failure) {
      throw FailureCause.of(call, fromBound, failure);
    }
    return found[0];
  }
}
