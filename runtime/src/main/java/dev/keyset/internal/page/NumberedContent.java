package dev.keyset.internal.page;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a numbered page holds.
 *
 * @param counted how much of the total its items make up: under a CTE target, the CTE's rows
 */
public record NumberedContent<T extends @Nullable Object>(
    List<T> items, int counted, int number, int size, boolean hasNext, @Nullable Total total) {

  public <R extends @Nullable Object> NumberedContent<R> map(
      Function<? super T, ? extends R> function) {
    return new NumberedContent<R>(
        ListPages.mapped(items, function), counted, number, size, hasNext, total);
  }
}
