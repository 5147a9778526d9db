package dev.keyset.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a keyset page holds.
 *
 * @param readAhead gives the row beyond the page; null if there is none
 */
public record PageContent<T extends @Nullable Object>(
    List<T> items,
    int size,
    boolean hasPrevious,
    boolean hasNext,
    @Nullable Total total,
    Cursors cursors,
    @Nullable Supplier<T> readAhead) {

  public PageContent<T> withTotal(Total total) {
    return new PageContent<>(items, size, hasPrevious, hasNext, total, cursors, readAhead);
  }

  /** The row that was read ahead is converted only when it is asked for. */
  public <R extends @Nullable Object> PageContent<R> map(
      Function<? super T, ? extends R> function) {
    Supplier<T> ahead = readAhead;
    Supplier<R> mappedAhead = ahead == null ? null : () -> function.apply(ahead.get());
    return new PageContent<R>(
        ListPages.mapped(items, function), size, hasPrevious, hasNext, total, cursors, mappedAhead);
  }

  /** What tells a page from another: its items, and where its cursors lead. */
  public List<@Nullable Object> identity() {
    return Arrays.<@Nullable Object>asList(
        items,
        size,
        total,
        hasPrevious,
        hasNext,
        hasPrevious ? cursors.identity(true) : null,
        hasNext ? cursors.identity(false) : null);
  }
}
