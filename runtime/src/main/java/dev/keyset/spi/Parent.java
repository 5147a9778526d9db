package dev.keyset.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A row whose columns have been read, and which is built once its children are in. A {@link Runner}
 * of such rows fetches the children of all that it returns.
 *
 * @param <T> the row type
 */
public final class Parent<T> {
  private final Supplier<T> builder;
  private final List<Children<?>> children;

  /** Takes what {@link Row#getChildren} gave for each child query, in their order. */
  public Parent(Supplier<T> builder, Children<?>... children) {
    this.builder = builder;
    this.children = List.of(children);
  }

  /** Returns this row with the children of a nested row too, unless that is absent. */
  public Parent<T> including(@Nullable Parent<?> nested) {
    List<Children<?>> all = new ArrayList<>(children);
    all.addAll(nested == null ? List.of() : nested.children);
    return new Parent<>(builder, all.toArray(Children<?>[]::new));
  }

  /** As {@link #rows}, without repeats. */
  public static <T> Set<T> distinctRows(List<Parent<T>> parents) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(rows(parents)));
  }

  /** Returns all that waits for children. */
  public List<Children<?>> children() {
    return children;
  }

  /** Builds rows, as an unmodifiable list. */
  public static <T> List<T> rows(List<Parent<T>> parents) {
    return parents.stream().map(Parent::row).toList();
  }

  /** Builds the row. */
  public T row() {
    return builder.get();
  }

  /** Returns the children of one child query, counted from 1. */
  public Children<?> children(int query) {
    return children.get(query - 1);
  }
}
