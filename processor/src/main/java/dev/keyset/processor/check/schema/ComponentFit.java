package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.proof.Tables;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.TypeFamily;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Which Java types can hold which columns. */
final class ComponentFit {
  private static final Set<String> WHOLE =
      Set.of("byte", "short", "int", "integer", "long", "biginteger");
  private static final Set<String> FRACTIONAL = Set.of("float", "double", "bigdecimal");
  private static final Set<String> INSTANTS =
      Set.of("localdatetime", "instant", "offsetdatetime", "zoneddatetime", "timestamp", "date");
  private static final Set<String> TIMES = Set.of("localtime", "offsettime", "time");
  private static final Pattern HAS_FRACTION = Pattern.compile(".*,\\s*[1-9]\\d*\\s*\\).*");

  /** The types of SQLite, which keeps dates and decimals in them too. */
  private static final Set<String> STORAGE_CLASSES = Set.of("TEXT", "INTEGER", "REAL", "NUMERIC");

  private ComponentFit() {}

  static boolean isNumber(JavaType type) {
    return WHOLE.contains(nameOf(type)) || FRACTIONAL.contains(nameOf(type));
  }

  static String nameOf(JavaType type) {
    return type.toString().toLowerCase(Locale.ROOT);
  }

  /** The simple name, in lower case, of the type on the column's side; "enum" for any enum. */
  static String nameOf(ValueType declared) {
    ValueType type = declared.core();
    return type instanceof ValueType.Plain plain && plain.isEnum()
        ? "enum"
        : nameOf(type.declared());
  }

  /** What is wrong with reading a column as a type, if anything is. */
  static Optional<Code> fault(ValueType declared, Column column, Tables tables) {
    ValueType type = declared.core();
    Optional<Column> element = column.element();
    if (type instanceof ValueType.Many many) {
      // PostgreSQL ignores the declared dimensions, and a domain may hide an array.
      return element.isEmpty()
          ? Optional.of(Code.WRONG_COMPONENT_TYPE)
              .filter(wrong -> column.family() != TypeFamily.OTHER || isJson(column))
          : fault(
              many.element(),
              many.element().core() instanceof ValueType.Many ? column : element.get(),
              tables);
    }
    String name = nameOf(declared);
    boolean temporal = isTemporal(name);
    boolean sqlite =
        tables.runsOn(SourceEngine.SQLITE)
            && (tables.isInUse()
                || STORAGE_CLASSES.contains(column.type().toUpperCase(Locale.ROOT)));
    if (name.equals("string")
        || name.equals("object")
        || (sqlite && (temporal || name.equals("bigdecimal") || isTemporal(column)))) {
      return Optional.empty();
    } else if (element.isPresent()) {
      return Optional.of(Code.WRONG_COMPONENT_TYPE);
    } else if (losesRareValues(name, column)) {
      return Optional.of(Code.NARROW_COMPONENT_TYPE);
    }
    return holds(name, temporal, column)
        ? Optional.empty()
        : Optional.of(Code.WRONG_COMPONENT_TYPE);
  }

  private static boolean isJson(Column column) {
    return column.type().matches("(?i)JSONB?");
  }

  static boolean isTemporal(String name) {
    return INSTANTS.contains(name) || TIMES.contains(name) || name.equals("localdate");
  }

  private static boolean isTemporal(Column column) {
    return column.family() == TypeFamily.DATE || column.family() == TypeFamily.TIMESTAMP;
  }

  private static boolean losesRareValues(String name, Column column) {
    boolean unsigned = column.type().toUpperCase(Locale.ROOT).contains("UNSIGNED");
    return switch (column.family()) {
      case SMALL_INTEGER -> name.equals("byte") && unsigned;
      case INTEGER -> name.equals("short") && unsigned;
      case BIG_INTEGER -> (name.equals("int") || name.equals("integer")) && unsigned;
      case UNSIGNED_BIG_INTEGER -> name.equals("long");
      case DOUBLE -> name.equals("float");
      default -> false;
    };
  }

  private static boolean holds(String name, boolean temporal, Column column) {
    boolean number = WHOLE.contains(name) || FRACTIONAL.contains(name) || name.equals("boolean");
    boolean letter = name.startsWith("char");
    return switch (column.family()) {
      case SMALL_INTEGER ->
          letter
              || (number
                  && (!name.equals("byte") || column.type().matches("(?i)(TINYINT|INT1).*")));
      case INTEGER -> number && !Set.of("byte", "short").contains(name);
      case BIG_INTEGER, UNSIGNED_BIG_INTEGER ->
          name.equals("instant")
              || (number && !Set.of("byte", "short", "int", "integer").contains(name));
      case DECIMAL ->
          FRACTIONAL.contains(name) || (number && !HAS_FRACTION.matcher(column.type()).matches());
      case FLOAT, DOUBLE -> FRACTIONAL.contains(name);
      case BOOLEAN -> number;
      case TEXT, ENUM, SET -> letter || Set.of("enum", "uuid", "boolean", "byte[]").contains(name);
      case BYTES, UUID -> name.equals("byte[]") || name.equals("uuid");
      case DATE -> temporal && !TIMES.contains(name);
      case TIME, TIME_WITH_ZONE -> TIMES.contains(name) || name.equals("duration");
      case TIMESTAMP, TIMESTAMP_WITH_ZONE -> temporal;
      case OTHER -> true;
    };
  }

  /** The usual Java type for a column. */
  static String typeFor(Column column) {
    return column
        .element()
        .map(element -> "List<" + scalarFor(element) + ">")
        .orElseGet(() -> scalarFor(column));
  }

  private static String scalarFor(Column column) {
    return switch (column.family()) {
      case SMALL_INTEGER, INTEGER -> column.nullable() ? "Integer" : "int";
      case BIG_INTEGER -> column.nullable() ? "Long" : "long";
      case UNSIGNED_BIG_INTEGER -> "BigInteger";
      case DECIMAL -> "BigDecimal";
      case FLOAT -> column.nullable() ? "Float" : "float";
      case DOUBLE -> column.nullable() ? "Double" : "double";
      case BOOLEAN -> column.nullable() ? "Boolean" : "boolean";
      case TEXT, ENUM, SET, OTHER -> "String";
      case BYTES -> "byte[]";
      case UUID -> "UUID";
      case DATE -> "LocalDate";
      case TIME -> "LocalTime";
      case TIME_WITH_ZONE -> "OffsetTime";
      case TIMESTAMP -> "LocalDateTime";
      case TIMESTAMP_WITH_ZONE -> "OffsetDateTime";
    };
  }
}
