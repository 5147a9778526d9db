package dev.keyset.processor.model;

import dev.keyset.processor.diagnostics.Site;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An abstract method of a DAO.
 *
 * @param parameters all of them, the request included
 * @param row the row type; null for a count or a boolean
 * @param suppressed the values of the {@code @SuppressWarnings} annotations around it
 */
public record DaoMethod(
    String name,
    Variant variant,
    JavaType returnType,
    List<Parameter> parameters,
    boolean varargs,
    Nullness nullness,
    @Nullable RowType row,
    Declaration query,
    List<Child> children,
    Set<String> suppressed,
    Site site) {

  /** What a method does, as its return type says. */
  public enum Variant {
    PAGE,
    COUNT,
    STREAM,
    OFFSET_PAGE,
    PAGE_QUERY,
    LIST,
    OPTIONAL,
    BOOLEAN;

    /** Whether it runs its query once, without pages or cursors. */
    public boolean isFinder() {
      return this == LIST || this == OPTIONAL || this == BOOLEAN;
    }
  }

  /** A {@code @ChildQuery}. */
  public record Child(Located<String> into, Declaration query) {}

  /** A parameter of the method. */
  public record Parameter(String name, Argument argument, Site site) {
    public boolean isRequest() {
      return argument.kind() == Argument.Kind.REQUEST;
    }
  }

  /** The parameters that the SQL can use. */
  public List<Parameter> sqlParameters() {
    return parameters.stream().filter(parameter -> !parameter.isRequest()).toList();
  }

  /** A child query, as if it were a finder with this method's parameters. */
  public DaoMethod asMethod(Child child) {
    RowType elements = row == null ? null : row.childrenAt(child.into().value());
    return new DaoMethod(
        name,
        Variant.LIST,
        returnType,
        parameters,
        varargs,
        nullness,
        elements,
        child.query(),
        List.of(),
        suppressed,
        site);
  }

  /** Whether it is a finder that leaves the order to its SQL. */
  public boolean keepsOwnOrder() {
    return variant.isFinder() && query.sorts().get(0).keys().isEmpty();
  }

  public Optional<Parameter> request() {
    return parameters.stream().filter(Parameter::isRequest).findFirst();
  }

  /** Whether it counts all rows, so that no order and no cursor concerns it. */
  public boolean onlyCounts() {
    return variant == Variant.COUNT && request().isEmpty();
  }

  public DaoMethod withQuery(Declaration other) {
    return new DaoMethod(
        name,
        variant,
        returnType,
        parameters,
        varargs,
        nullness,
        row,
        other,
        children,
        suppressed,
        site);
  }
}
