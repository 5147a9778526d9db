package dev.keyset.internal.page;

import dev.keyset.KeysetRequest;
import dev.keyset.OffsetRequest;
import dev.keyset.UnstableOrderException;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.request.PageRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pages cut from a list in memory. */
public final class ListPages {
  private ListPages() {}

  private static MethodDescription description() {
    MethodDescription description = new MethodDescription();
    description.name("KeysetPage.slice").sort("", "slice").nullableKey("uniqueKey", 1);
    return description;
  }

  public static <T extends @Nullable Object> PageContent<T> keyset(
      List<? extends T> all, KeysetRequest asked, Function<? super T, ?> uniqueKey) {
    PageRequest request = PageRequest.of(description(), Codec.PLAIN, null, asked);
    List<T> ordered = ordered(all, request.descends());
    List<@Nullable Object> keys = mapped(ordered, item -> KeyValues.of(uniqueKey.apply(item)));
    @Nullable Object[] from = request.keys();
    @Nullable Object[] until = request.until();
    int start = from == null ? 0 : indexOf(from[0], keys, request);
    if (asked.direction() == KeysetRequest.Direction.AROUND) {
      start = Math.max(Math.min(start - request.size() / 2, keys.size() - request.size()), 0);
    } else if (from != null && !request.inclusive()) {
      start++;
    }
    int end = until == null ? keys.size() : indexOf(until[0], keys, request.after(until));
    PageRows<T> rows = new PageRows<>(request.sort(), request.size());
    for (int i = start; i < end && !rows.isFull(); i++) {
      rows.add(ordered.get(i), new @Nullable Object[] {keys.get(i)});
    }
    Set<String> seen = new HashSet<>();
    for (T item : ordered) {
      if (!seen.add(Arrays.deepToString(new @Nullable Object[] {uniqueKey.apply(item)}))) {
        throw new UnstableOrderException(
            "KeysetPage.slice: two items have the same key. Give a unique one, such as the id.");
      }
    }
    Total total = asked.wantsTotal() ? Total.capped(keys.size(), asked.totalCap()) : null;
    return new FetchedPage<>(request, rows, start > 0).content(asked, total);
  }

  private static int indexOf(
      @Nullable Object key, List<@Nullable Object> keys, PageRequest request) {
    for (int i = 0; i < keys.size(); i++) {
      if (KeyValues.same(key, keys.get(i))) {
        return i;
      }
    }
    throw request.misfit("no item has that key", null);
  }

  public static <T extends @Nullable Object> NumberedContent<T> numbered(
      List<? extends T> all, OffsetRequest asked) {
    MethodDescription description = description();
    description.sortChoices().of(asked.sort(), asked.sortAsWritten(), false, "");
    int size = description.size(asked.size());
    List<T> ordered = ordered(all, asked.isReversed());
    int from = (int) Math.min((asked.page() - 1L) * size, ordered.size());
    int to = (int) Math.min((long) from + size, ordered.size());
    return new NumberedContent<>(
        copy(ordered.subList(from, to)),
        to - from,
        asked.page(),
        size,
        to < ordered.size(),
        asked.wantsTotal() ? Total.capped(ordered.size(), asked.totalCap()) : null);
  }

  private static <T extends @Nullable Object> List<T> ordered(
      List<? extends T> all, boolean reversed) {
    List<T> ordered = new ArrayList<>(all);
    if (reversed) {
      Collections.reverse(ordered);
    }
    return ordered;
  }

  /** An unmodifiable copy, which unlike {@link List#copyOf} may hold null. */
  public static <T extends @Nullable Object> List<T> copy(List<? extends T> items) {
    return Collections.unmodifiableList(new ArrayList<T>(items));
  }

  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> mapped(
      List<T> items, Function<? super T, ? extends R> function) {
    List<R> mapped = new ArrayList<>(items.size());
    for (T item : items) {
      mapped.add(function.apply(item));
    }
    return Collections.unmodifiableList(mapped);
  }
}
