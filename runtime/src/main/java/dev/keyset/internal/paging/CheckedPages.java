package dev.keyset.internal.paging;

import dev.keyset.KeysetRequest;
import dev.keyset.KeysetSqlException;
import dev.keyset.UnstableOrderException;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.fetch.PageFetch;
import dev.keyset.internal.page.FetchedPage;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import org.jspecify.annotations.Nullable;

/** Fetches the rows of keyset pages, and has them pass every check. */
public final class CheckedPages {

  /** How often a page is fetched if it keeps changing while it is checked. */
  private static final int TRIES = 3;

  private CheckedPages() {}

  /** The page that a request leads to. {@code asked} is the same as the user made it. */
  public static <T extends @Nullable Object> FetchedPage<T> of(
      DaoCall<T> call, PageRequest request, KeysetRequest asked) {
    if (asked.direction() == KeysetRequest.Direction.AROUND && request.keys() != null) {
      return around(call, request);
    }
    PageRows<T> rows = rows(call, request);
    boolean behind =
        request.keys() != null && (!asked.wantsExactFlags() || hasRowsBehind(call, request));
    return new FetchedPage<>(request, rows, behind);
  }

  /** The rows of a request, as far as its bound if it has one. */
  public static <T extends @Nullable Object> PageRows<T> rows(
      DaoCall<T> call, PageRequest request) {
    @Nullable Object[] until = request.until();
    for (int tries = 1; tries <= TRIES; tries++) {
      PageRows<T> rows = checked(call, request);
      if (until == null || new UntilCursor(call, request).cut(rows)) {
        return rows;
      } else if (call.statements().isComposed()) {
        // The rows are vanishing, as at the head of a queue. One statement sees them all at once.
        rows = PageFetch.keyset(call, request, until);
        RowChecks.check(request, rows);
        return rows;
      }
    }
    throw new UnstableOrderException(
        call.description().method()
            + ": the rows of a page were deleted again and again while it was cut at its second"
            + " cursor. Compile the DAO again, and it will do that in one statement.");
  }

  private static <T extends @Nullable Object> PageRows<T> checked(
      DaoCall<T> call, PageRequest request) {
    for (int tries = 1; ; tries++) {
      PageRows<T> rows;
      try {
        rows = PageFetch.keyset(call, request);
      } catch (KeysetSqlException failure) {
        throw FailureCause.of(call, request, failure);
      }
      RowChecks.checkTypes(call.vendor(), request, rows, null);
      RowChecks.check(request, rows);
      // A page may also change because a driver goes over to an exact format, as PostgreSQL's does.
      if (BoundaryCheck.check(call, request, rows) || tries == TRIES) {
        return rows;
      }
    }
  }

  /** Reads each side from the cursor itself, so that no write can push its row off the page. */
  private static <T extends @Nullable Object> FetchedPage<T> around(
      DaoCall<T> call, PageRequest request) {
    @Nullable Object[] keys = request.keys();
    int size = request.size();
    PageRows<T> before = rows(call, request.from(keys, true, false, size / 2));
    PageRows<T> after = rows(call, request.from(keys, false, true, size - before.keptCounted()));
    if (before.hasMore() && after.isShort()) {
      before = rows(call, request.from(keys, true, false, size - after.keptCounted()));
    }
    return new FetchedPage<>(
        request.from(keys, false, true, size),
        PageRows.joined(request.sort(), size, before, after),
        before.hasMore());
  }

  private static boolean hasRowsBehind(DaoCall<?> call, PageRequest request) {
    return PageFetch.keyset(
                call, request.from(request.keys(), !request.backward(), !request.inclusive(), 0))
            .count()
        > 0;
  }
}
