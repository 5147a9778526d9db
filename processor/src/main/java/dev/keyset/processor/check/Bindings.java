package dev.keyset.processor.check;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.sql.ListPlace;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The values that a method passes to its statements.
 *
 * @param cursorBound the names of the values that cursors are tied to
 * @param runByUser whether another client binds them
 * @param uses how each parameter is bound, wherever it is not only tested for NULL
 */
public record Bindings(
    List<Binding> values, List<String> cursorBound, boolean runByUser, Map<Token.Place, Use> uses) {

  /**
   * One place where the SQL binds a value.
   *
   * @param name that of its {@link Binding}
   * @param untypedNull whether a null is better sent without a type, to take that of the SQL around
   *     it
   */
  public record Use(String name, ListPlace place, boolean untypedNull) {}

  public Use useOf(Token parameter) {
    return parameter.parameterName().equals(Merge.VALUE)
        ? new Use(Merge.VALUE, ListPlace.ELSEWHERE, false)
        : Objects.requireNonNull(uses.get(parameter.place()), parameter.text());
  }

  /**
   * One value.
   *
   * @param name as in the SQL, such as {@code filter.status}; for a second spelling of an enum,
   *     with a space and a word after that
   * @param path the parameter's name, then what follows each dot in Java
   * @param value how the Java value becomes one that can be bound
   * @param list whether the call copies its elements to a list
   */
  public record Binding(String name, List<String> path, ValueType value, boolean list) {
    /** The parameter's name, whatever its spelling. */
    public String nameInSql() {
      return name.replaceFirst(" .*", "");
    }

    /** The type of what is bound. */
    public JavaType type() {
      return value.bound();
    }
  }

  public Lists lists() {
    return new Lists(
        values.stream()
            .filter(binding -> binding.value().core() instanceof ValueType.Many)
            .collect(Collectors.toMap(Binding::name, binding -> binding)),
        runByUser);
  }
}
