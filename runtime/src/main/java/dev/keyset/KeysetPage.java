package dev.keyset;

import dev.keyset.internal.page.Cursors;
import dev.keyset.internal.page.GivenCursors;
import dev.keyset.internal.page.ListPages;
import dev.keyset.internal.page.PageContent;
import dev.keyset.internal.page.Total;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A keyset page, with the cursors that lead away from it. Immutable. Pages with the same content
 * are equal. The {@code get} methods are there for JSON libraries and templates.
 *
 * @param <T> the row type
 */
public sealed class KeysetPage<T extends @Nullable Object> implements Iterable<T> {
  private final PageContent<T> content;

  private KeysetPage(PageContent<T> content) {
    this.content = content;
  }

  /** Builds by hand a page that is the only one. */
  public static <T extends @Nullable Object> KeysetPage<T> of(List<? extends T> items) {
    return of(items, Math.max(items.size(), 1), null, null);
  }

  /**
   * Builds a page by hand, from its own items and cursors of your own making. A null cursor means
   * that the page is at that end. Its items have no cursors; those of {@link #slice} do.
   */
  public static <T extends @Nullable Object> KeysetPage<T> of(
      List<? extends T> items,
      int size,
      @Nullable String previousCursor,
      @Nullable String nextCursor) {
    Cursors cursors = new GivenCursors(previousCursor, nextCursor, KeysetRequest.first(size));
    return from(
        new PageContent<T>(
            ListPages.<T>copy(items),
            size,
            previousCursor != null,
            nextCursor != null,
            null,
            cursors,
            null));
  }

  /**
   * Cuts the requested page out of a whole, sorted list. The default size is 20, and there is no
   * maximum. Cursors are plain, and one whose item has left the list is refused.
   *
   * @param uniqueKey gives the value that tells an item from all others, such as its id
   */
  public static <T extends @Nullable Object> KeysetPage<T> slice(
      List<? extends T> all, KeysetRequest request, Function<? super T, ?> uniqueKey) {
    return from(ListPages.<T>keyset(all, request, uniqueKey));
  }

  /** Returns the rows, in sort order whichever way the page was reached. */
  public List<T> items() {
    return content.items();
  }

  /** Returns the page size in force, which may be more than the number of items. */
  public int size() {
    return content.size();
  }

  /**
   * Returns whether rows follow. On a page reached backward that is assumed, unless the request was
   * {@link KeysetRequest#withExactFlags}.
   */
  public boolean hasNext() {
    return content.hasNext();
  }

  /**
   * Returns whether rows come before. On a page reached forward that is assumed, unless the request
   * was {@link KeysetRequest#withExactFlags}.
   */
  public boolean hasPrevious() {
    return content.hasPrevious();
  }

  /** Returns the cursor of the next page, or null at the end. */
  public @Nullable String nextCursor() {
    return content.hasNext() ? content.cursors().end() : null;
  }

  /** Returns the cursor of the previous page, or null at the start. */
  public @Nullable String previousCursor() {
    return content.hasPrevious() ? content.cursors().start() : null;
  }

  /**
   * Returns the request for the next page, with the size and options of this one's; empty at the
   * end.
   */
  public Optional<KeysetRequest> nextRequest() {
    return continued(nextCursor(), false);
  }

  /**
   * Returns the request for the previous page, with the size and options of this one's; empty at
   * the start.
   */
  public Optional<KeysetRequest> previousRequest() {
    return continued(previousCursor(), true);
  }

  private Optional<KeysetRequest> continued(@Nullable String cursor, boolean backward) {
    Cursors cursors = content.cursors();
    return Optional.ofNullable(cursor)
        .map(at -> cursors.request().continuedAt(at, backward != cursors.wentBackward()));
  }

  /**
   * Returns a cursor for the rows before this page, even if there are none yet. Null if the query
   * has no rows at all; on a page built with {@code of}, also at the start.
   */
  public @Nullable String startCursor() {
    return content.cursors().start();
  }

  /**
   * Returns a cursor for the rows after this page, even if there are none yet: poll with it. Null
   * if the query has no rows at all; on a page built with {@code of}, also at the end.
   */
  public @Nullable String endCursor() {
    return content.cursors().end();
  }

  /**
   * Returns the cursor of the first page in this sort. Null in the default order, where the first
   * page needs none, and for a page built with {@code of}.
   */
  public @Nullable String firstCursor() {
    return content.cursors().first();
  }

  /** Returns the cursor of the last page in this sort, or null for a page built with {@code of}. */
  public @Nullable String lastCursor() {
    return content.cursors().last();
  }

  /**
   * Returns the cursor of one item. {@link KeysetRequest#of} and {@link KeysetRequest#after} go on
   * after that item, and {@link KeysetRequest#before} goes back from it.
   *
   * @throws IndexOutOfBoundsException if the page has no such item
   * @throws UnstableOrderException if a neighbour has the same sort key
   * @throws IllegalStateException if the page was built with {@code of}
   */
  public String cursorAt(int index) {
    return content.cursors().at(Objects.checkIndex(index, content.items().size()));
  }

  /**
   * Returns the row that was read ahead: the one after the page, or the one before it if the page
   * was reached backward.
   */
  public Optional<T> nextItem() {
    Supplier<T> ahead = content.readAhead();
    return ahead == null ? Optional.empty() : Optional.ofNullable(ahead.get());
  }

  /**
   * Returns the number of rows on all pages, if the request was {@link KeysetRequest#withTotal}, or
   * at most the cap of {@link KeysetRequest#withTotalUpTo}.
   */
  public OptionalLong total() {
    Total counted = content.total();
    return counted == null ? OptionalLong.empty() : OptionalLong.of(counted.rows());
  }

  /** Returns whether there is a total, and it is not one that stopped at its cap. */
  public boolean totalIsExact() {
    Total counted = content.total();
    return counted != null && counted.exact();
  }

  /**
   * Returns the same page with a total that you counted.
   *
   * @throws IllegalArgumentException if the total is negative
   */
  public KeysetPage<T> withTotal(long total) {
    return from(content.withTotal(Total.given(total)));
  }

  /**
   * Returns the same page, cursors included, with each item converted. The row that was read ahead
   * is converted only when it is asked for.
   */
  public <R extends @Nullable Object> KeysetPage<R> map(Function<? super T, ? extends R> function) {
    return from(content.<R>map(function));
  }

  @Override
  public Iterator<T> iterator() {
    return content.items().iterator();
  }

  /** Returns {@link #items}. */
  public List<T> getItems() {
    return content.items();
  }

  /** Returns {@link #size}. */
  public int getSize() {
    return content.size();
  }

  /** Returns {@link #hasNext}. */
  public boolean getHasNext() {
    return content.hasNext();
  }

  /** Returns {@link #hasPrevious}. */
  public boolean getHasPrevious() {
    return content.hasPrevious();
  }

  /** Returns {@link #nextCursor}. */
  public @Nullable String getNextCursor() {
    return nextCursor();
  }

  /** Returns {@link #previousCursor}. */
  public @Nullable String getPreviousCursor() {
    return previousCursor();
  }

  /** Returns {@link #total}, or null. */
  public @Nullable Long getTotal() {
    return total().isPresent() ? total().getAsLong() : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeysetPage<?> that
        && content.identity().equals(that.content.identity());
  }

  @Override
  public int hashCode() {
    return content.identity().hashCode();
  }

  @Override
  public String toString() {
    return "KeysetPage["
        + content.items().size()
        + " items, hasPrevious "
        + content.hasPrevious()
        + ", hasNext "
        + content.hasNext()
        + "]";
  }

  static <T extends @Nullable Object> KeysetPage<T> from(PageContent<T> content) {
    Total total = content.total();
    return total == null || total.exact() ? new KeysetPage<>(content) : new Capped<>(content);
  }

  /**
   * A page whose total stopped at its cap. It has one more property for JSON libraries, which other
   * pages do without. In code, ask {@link #totalIsExact}.
   *
   * @param <T> the row type
   */
  public static final class Capped<T extends @Nullable Object> extends KeysetPage<T> {
    private Capped(PageContent<T> content) {
      super(content);
    }

    /** Returns false. */
    public boolean getTotalIsExact() {
      return totalIsExact();
    }
  }
}
