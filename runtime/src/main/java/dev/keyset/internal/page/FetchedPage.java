package dev.keyset.internal.page;

import dev.keyset.KeysetRequest;
import dev.keyset.internal.request.PageRequest;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a request led to.
 *
 * @param behind whether rows lie on the side that the request came from
 */
public record FetchedPage<T extends @Nullable Object>(
    PageRequest request, PageRows<T> rows, boolean behind) {
  /** {@code asked} is the request that was made, whose options further requests keep. */
  public PageContent<T> content(KeysetRequest asked, @Nullable Total total) {
    boolean ahead = rows.hasMore();
    boolean backward = request.backward();
    return new PageContent<>(
        rows.pageItems(backward),
        request.size(),
        backward ? ahead : behind,
        backward ? behind : ahead,
        total,
        new RowCursors(asked, request, rows),
        ahead ? rows::readAhead : null);
  }
}
