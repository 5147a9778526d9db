package dev.keyset.internal.paging;

import dev.keyset.KeysetRequest;
import dev.keyset.KeysetSqlException;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.fetch.PageFetch;
import dev.keyset.internal.page.FetchedPage;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import org.jspecify.annotations.Nullable;

/** Fetches the rows of keyset pages, and has them pass every check. */
public final class CheckedPages {

  /** How often a page is fetched if it keeps changing while its boundary is checked. */
  private static final int TRIES_AT_BOUNDARY = 3;

  /** The same, if its rows keep vanishing while it is cut at a cursor. */
  private static final int TRIES = 8;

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
    for (int tries = 1; tries <= TRIES; tries++) {
      PageRows<T> rows;
      try {
        rows = PageFetch.keyset(call, request);
      } catch (KeysetSqlException failure) {
        throw FailureCause.of(call, request, failure);
      }
      RowChecks.checkTypes(call.vendor(), request, rows, null);
      RowChecks.check(request, rows);
      // A page may also change because a driver goes over to an exact format, as PostgreSQL's does.
      if ((BoundaryCheck.check(call, request, rows) || tries >= TRIES_AT_BOUNDARY)
          && (request.until() == null || new UntilCursor(call, request).cut(rows))) {
        return rows;
      }
    }
    throw RowChecks.inexact(request.scope(), "a row cannot be found by its own keys");
  }

  /** Goes back half a page, and reads a whole one from there. */
  private static <T extends @Nullable Object> FetchedPage<T> around(
      DaoCall<T> call, PageRequest request) {
    PageRows<T> before = rows(call, request.from(request.keys(), true, false, request.size() / 2));
    PageRequest forward =
        request.from(
            before.kept() == 0 ? request.keys() : before.keys(before.kept() - 1),
            false,
            true,
            request.size());
    PageRows<T> rows = rows(call, forward);
    if (before.hasMore() && rows.isShort()) {
      PageRequest last = request.from(null, true, false, request.size());
      return new FetchedPage<>(last, rows(call, last), false);
    }
    return new FetchedPage<>(forward, rows, before.hasMore());
  }

  private static boolean hasRowsBehind(DaoCall<?> call, PageRequest request) {
    return PageFetch.keyset(
                call, request.from(request.keys(), !request.backward(), !request.inclusive(), 0))
            .count()
        > 0;
  }
}
