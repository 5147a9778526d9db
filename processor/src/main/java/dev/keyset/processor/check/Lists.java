package dev.keyset.processor.check;

import dev.keyset.processor.check.Bindings.Binding;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.sql.ListPlace;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A method's collections and arrays, and how each is bound outside {@code IN}.
 *
 * @param runByUser whether another client binds them
 */
public record Lists(Map<String, Binding> byName, boolean runByUser) {
  /** How a list is bound. */
  public enum Use {
    /** One placeholder for each element. */
    SPREAD,
    /** An SQL array of the elements' own type. */
    ARRAY,
    /** An SQL array of the type that the SQL around it needs. */
    INFERRED_ARRAY,
    /** An SQL array that the statement casts, as other clients cannot leave its type open. */
    TEXT_ARRAY,
    /** An SQL array of VARCHAR, as the driver makes of a {@code String[]}. */
    VARCHAR_ARRAY
  }

  /** PostgreSQL's driver sends a single value of these without a type. */
  private static final List<String> UNTYPED =
      List.of(
          "java.sql.Timestamp",
          "java.sql.Date",
          "java.sql.Time",
          "java.util.Date",
          "java.time.Duration",
          "java.time.Period");

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  public boolean contains(String name) {
    return byName.containsKey(name);
  }

  public ValueType.Many get(String name) {
    return (ValueType.Many) Objects.requireNonNull(byName.get(name)).value().core();
  }

  public Use use(String name, ListPlace place, SqlDialect dialect) {
    ValueType.Many list = get(name);
    boolean javaArray = list.declared() instanceof JavaType.Array;
    ValueType element = list.element().core();
    boolean text = element.declared().is("java.lang.String");
    boolean isEnum = element instanceof ValueType.Plain plain && plain.isEnum();
    boolean kindsOfText = text && dialect.hasSeveralTextArrays();
    Use own = kindsOfText && javaArray ? Use.VARCHAR_ARRAY : Use.ARRAY;
    Use inferred = kindsOfText && runByUser && !javaArray ? Use.TEXT_ARRAY : Use.INFERRED_ARRAY;
    return switch (place) {
      case VALUES -> Use.SPREAD;
      case ARGUMENT -> javaArray && dialect.hasArrays() ? Use.ARRAY : Use.SPREAD;
      case OPERAND -> inferred;
      case BESIDE_CONSTANT -> own;
      // Without a type, ":a || id" would join two texts. But names may stand for any type.
      case CONCATENATED -> isEnum || (text && !javaArray) ? inferred : own;
      // A number keeps its type, so that one too large for the column is no error.
      case QUANTIFIED, COMPARED ->
          (text || isEnum || UNTYPED.stream().anyMatch(element.declared()::is))
              ? Use.INFERRED_ARRAY
              : Use.ARRAY;
      case ARRAY, ELSEWHERE -> Use.ARRAY;
    };
  }
}
