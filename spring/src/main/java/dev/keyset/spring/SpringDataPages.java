package dev.keyset.spring;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Window;

/**
 * Converts between Spring Data's paging types and Keyset's. Spring counts pages from 0 and Keyset
 * from 1. A sort's property is the name of a Keyset sort, and several are sortable columns. What
 * the other side cannot express is refused, never dropped.
 */
public final class SpringDataPages {
  /** The only key of a position that {@link #toWindow} made. */
  private static final String CURSOR = "keyset.cursor";

  private SpringDataPages() {}

  /**
   * Returns the request for the same numbered page.
   *
   * @throws InvalidPageRequestException if it is unpaged, or has its own rule for letter case or
   *     NULLs
   */
  public static OffsetRequest toRequest(Pageable pageable) {
    if (pageable.isUnpaged()
        || pageable.getOffset() != (long) pageable.getPageNumber() * pageable.getPageSize()
        || pageable.getPageNumber() == Integer.MAX_VALUE) {
      throw new InvalidPageRequestException("Ask for one whole page, by its number and size.");
    }
    return OffsetRequest.of(pageable.getPageNumber() + 1, pageable.getPageSize())
        .sortedAs(SpringDataSorts.toText(pageable.getSort()));
  }

  /**
   * Returns the request that goes on from a position: an initial one, or one from {@link
   * #toWindow}.
   *
   * @param keys for a position from elsewhere, the names of its keys in the order of the query's
   * @throws InvalidPageRequestException if the position is an offset, or has other keys
   */
  public static KeysetRequest toRequest(ScrollPosition position, int size, String... keys) {
    boolean backward = scrollsBackward(position);
    if (position.isInitial()) {
      return backward ? KeysetRequest.last(size) : KeysetRequest.first(size);
    } else if (position instanceof KeysetScrollPosition keyset) {
      Map<String, Object> values = keyset.getKeys();
      if (values.get(CURSOR) instanceof String cursor) {
        return backward ? KeysetRequest.before(cursor, size) : KeysetRequest.after(cursor, size);
      } else if (values.keySet().equals(Set.copyOf(List.of(keys)))) {
        Object[] inOrder = Arrays.stream(keys).map(values::get).toArray();
        return backward
            ? KeysetRequest.beforeKey(size, inOrder)
            : KeysetRequest.afterKey(size, inOrder);
      }
    }
    throw new InvalidPageRequestException(
        "The position must come from a Keyset page, or have the keys " + List.of(keys) + ".");
  }

  /**
   * Returns the pageable for the same numbered page.
   *
   * @param defaultSize applies if the request has no size
   * @throws InvalidPageRequestException if the request is reversed but names no sort
   */
  public static Pageable toPageable(OffsetRequest request, int defaultSize) {
    return PageRequest.of(
        request.page() - 1, request.size().orElse(defaultSize), SpringDataSorts.toSort(request));
  }

  /**
   * Returns the same page.
   *
   * @param pageable what was asked for, so that the pageables which lead on keep its sort
   * @throws IllegalArgumentException unless the page has an exact total
   */
  public static <T> Page<T> toPage(OffsetPage<T> page, Pageable pageable) {
    if (!page.totalIsExact()) {
      throw new IllegalArgumentException("A Page needs an exact total. Use toSlice.");
    }
    return new PageImpl<>(page.items(), inForce(page, pageable), page.total().orElseThrow());
  }

  /** As {@link #toPage}, for a page with or without a total. */
  public static <T> Slice<T> toSlice(OffsetPage<T> page, Pageable pageable) {
    return new SliceImpl<>(page.items(), inForce(page, pageable), page.hasNext());
  }

  /** Returns the same page, with its total if it is a {@link Page}. */
  public static <T> OffsetPage<T> toOffsetPage(Slice<T> slice) {
    int number = slice.getNumber() + 1;
    int size = Math.max(slice.getSize(), 1);
    return slice instanceof Page<T> page
        ? OffsetPage.of(page.getContent(), number, size, page.getTotalElements())
        : OffsetPage.of(slice.getContent(), number, size, slice.hasNext());
  }

  /** Returns the same page, with positions that lead forward. Each holds its item's cursor. */
  public static <T> Window<T> toWindow(KeysetPage<T> page) {
    return toWindow(page, ScrollPosition.keyset());
  }

  /** As {@link #toWindow(KeysetPage)}, leading on in the direction of the position asked for. */
  public static <T> Window<T> toWindow(KeysetPage<T> page, ScrollPosition asked) {
    boolean backward = scrollsBackward(asked);
    ScrollPosition.Direction direction =
        backward ? ScrollPosition.Direction.BACKWARD : ScrollPosition.Direction.FORWARD;
    return Window.from(
        page.items(),
        index -> ScrollPosition.of(Map.of(CURSOR, page.cursorAt(index)), direction),
        backward ? page.hasPrevious() : page.hasNext());
  }

  /**
   * Returns a window as a page. A window knows of more rows only in its direction, so the page has
   * only that cursor.
   *
   * @param encoder writes a position as a cursor of your own
   */
  public static <T> KeysetPage<T> toKeysetPage(
      Window<T> window, Function<? super ScrollPosition, String> encoder) {
    if (window.isEmpty() || !window.hasNext()) {
      return KeysetPage.of(window.getContent());
    }
    boolean backward = scrollsBackward(window.positionAt(0));
    String cursor = encoder.apply(window.positionAt(backward ? 0 : window.size() - 1));
    return KeysetPage.of(
        window.getContent(), window.size(), backward ? cursor : null, backward ? null : cursor);
  }

  /** The query may have lowered the size. */
  private static Pageable inForce(OffsetPage<?> page, Pageable asked) {
    return PageRequest.of(page.number() - 1, page.size(), asked.getSort());
  }

  private static boolean scrollsBackward(ScrollPosition position) {
    return position instanceof KeysetScrollPosition keyset && keyset.scrollsBackward();
  }
}
