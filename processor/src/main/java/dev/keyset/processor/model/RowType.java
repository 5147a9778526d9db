package dev.keyset.processor.model;

import dev.keyset.processor.diagnostics.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a page's items, or of a row inside them. A map has no components, and a single value
 * has one.
 *
 * @param closedFields the fields of a bean that generated code has no way to set
 * @param asValue the same type as a single value, for a query that selects only one column
 */
public record RowType(
    JavaType type,
    Kind kind,
    List<Component> components,
    List<String> closedFields,
    @Nullable RowType asValue) {
  /** Stands in for a row type that was refused. Like a map, it suits any select list. */
  public static final RowType UNKNOWN =
      new RowType(new JavaType.Wildcard(null, false), Kind.MAP, List.of());

  public RowType(JavaType type, Kind kind, List<Component> components) {
    this(type, kind, components, List.of(), null);
  }

  /** The row of the list at a path such as "pets.visits"; null unless a child query fills one. */
  public @Nullable RowType childrenAt(String path) {
    for (Component component : components) {
      RowType inner = component.children() == null ? component.nested() : component.children();
      if (path.equals(component.name())) {
        return component.children();
      } else if (inner != null && path.startsWith(component.name() + ".")) {
        return inner.childrenAt(path.substring(component.name().length() + 1));
      }
    }
    return null;
  }

  /** How a row is built. */
  public enum Kind {
    /** A record, or a class with an all-arguments constructor. */
    CONSTRUCTED,
    BEAN,
    MAP,
    SINGLE_VALUE
  }

  /**
   * A part of a row. The select list decides whether one column fills it, or a nested row.
   *
   * @param type how it is read from one column
   * @param back how it is turned into a value to bind
   * @param nested the row that it is, apart from an Optional around it; null if it can be none
   * @param children the row of its elements, if a child query fills it
   * @param column the value of its {@code @KeysetColumn}
   * @param reader what follows the dot to read it, such as {@code id()}; null if nothing can
   * @param setter the name of a bean's setter; null for a field or a constructor parameter
   */
  public record Component(
      String name,
      ValueType type,
      ValueType back,
      @Nullable RowType nested,
      @Nullable RowType children,
      @Nullable Located<String> column,
      @Nullable String reader,
      @Nullable String setter,
      Site site) {

    public boolean isOptional() {
      return type.declared().is("java.util.Optional");
    }
  }
}
