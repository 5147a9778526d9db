package dev.keyset;

import dev.keyset.internal.page.ListPages;
import dev.keyset.internal.page.NumberedContent;
import dev.keyset.internal.page.Total;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A numbered page. Immutable. Pages with the same content are equal. The {@code get} methods are
 * there for JSON libraries and templates.
 *
 * @param <T> the row type
 */
public sealed class OffsetPage<T extends @Nullable Object> implements Iterable<T> {
  private final NumberedContent<T> content;

  private OffsetPage(NumberedContent<T> content) {
    this.content = content;
  }

  /** Builds a page by hand, from its own items and the total of all pages. */
  public static <T extends @Nullable Object> OffsetPage<T> of(
      List<? extends T> items, int number, int size, long total) {

    return byHand(items, number, size, (long) number * size < total, Total.given(total));
  }

  /** Builds a page without a total by hand, from its own items. */
  public static <T extends @Nullable Object> OffsetPage<T> of(
      List<? extends T> items, int number, int size, boolean hasNext) {
    return byHand(items, number, size, hasNext, null);
  }

  /**
   * Cuts the requested page out of a whole, sorted list. The default size is 20, and there is no
   * maximum.
   */
  public static <T extends @Nullable Object> OffsetPage<T> slice(
      List<? extends T> all, OffsetRequest request) {
    return from(ListPages.<T>numbered(all, request));
  }

  private static <T extends @Nullable Object> OffsetPage<T> byHand(
      List<? extends T> items, int number, int size, boolean hasNext, @Nullable Total total) {
    int page = OffsetRequest.of(number, size).page();
    if (items.size() > size) {
      throw new IllegalArgumentException(
          items.size() + " items do not fit a page of " + size + ". To cut a list, use slice.");
    }
    return from(
        new NumberedContent<T>(ListPages.<T>copy(items), items.size(), page, size, hasNext, total));
  }

  /** Returns the rows, in sort order. A page past the end has none. */
  public List<T> items() {
    return content.items();
  }

  /** Returns the page's number, counted from 1. */
  public int number() {
    return content.number();
  }

  /** Returns the page size in force, which may be more than the number of items. */
  public int size() {
    return content.size();
  }

  /**
   * Returns the number of rows on all pages, or at most the cap of {@link
   * OffsetRequest#withTotalUpTo}, unless it was requested without.
   */
  public OptionalLong total() {
    Total counted = content.total();
    return counted == null ? OptionalLong.empty() : OptionalLong.of(counted.rows());
  }

  /** Returns whether there is a total that neither stopped at its cap nor contradicts the page. */
  public boolean totalIsExact() {
    Total counted = content.total();
    return counted != null && counted.exact();
  }

  /** Returns the number of the last page, which is at least 1, if there is an exact total. */
  public OptionalLong lastPage() {
    return totalIsExact()
        ? OptionalLong.of(Math.max(total().getAsLong() - 1, 0) / content.size() + 1)
        : OptionalLong.empty();
  }

  /** Returns the position of the first item among all rows, counted from 1; 0 if there is none. */
  public long from() {
    return content.items().isEmpty() ? 0 : (content.number() - 1L) * content.size() + 1;
  }

  /**
   * Returns the position of the last item among all rows, counted from 1; 0 if there is none. Where
   * the total counts the rows of a {@link CteTarget}, so do the positions.
   */
  public long to() {
    return content.items().isEmpty()
        ? 0
        : (content.number() - 1L) * content.size() + content.counted();
  }

  /** Returns whether rows follow this page. */
  public boolean hasNext() {
    return content.hasNext();
  }

  /** Returns whether this is not page 1. */
  public boolean hasPrevious() {
    return content.number() > 1;
  }

  /** Returns the same page with each item converted. */
  public <R extends @Nullable Object> OffsetPage<R> map(Function<? super T, ? extends R> function) {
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

  /** Returns {@link #number}. */
  public int getNumber() {
    return content.number();
  }

  /** Returns {@link #size}. */
  public int getSize() {
    return content.size();
  }

  /** Returns {@link #total}, or null. */
  public @Nullable Long getTotal() {
    return total().isPresent() ? total().getAsLong() : null;
  }

  /** Returns {@link #lastPage}, or null. */
  public @Nullable Long getLastPage() {
    return totalIsExact() ? lastPage().getAsLong() : null;
  }

  /** Returns {@link #hasNext}. */
  public boolean getHasNext() {
    return content.hasNext();
  }

  /** Returns {@link #hasPrevious}. */
  public boolean getHasPrevious() {
    return hasPrevious();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OffsetPage<?> that && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  @Override
  public String toString() {
    return "OffsetPage[page " + content.number() + ", " + content.items().size() + " items]";
  }

  static <T extends @Nullable Object> OffsetPage<T> from(NumberedContent<T> content) {
    Total total = content.total();
    return total == null || total.exact() ? new OffsetPage<>(content) : new Capped<>(content);
  }

  /**
   * A page whose total stopped at its cap. It has one more property for JSON libraries, which other
   * pages do without. In code, ask {@link #totalIsExact}.
   *
   * @param <T> the row type
   */
  public static final class Capped<T extends @Nullable Object> extends OffsetPage<T> {
    private Capped(NumberedContent<T> content) {
      super(content);
    }

    /** Returns false. */
    public boolean getTotalIsExact() {
      return totalIsExact();
    }
  }
}
