package dev.keyset.processor.check.schema;

import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.TypeFamily;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which Java types give a column's value back as it was, as the keys of a PageQuery must. */
final class KeyFit {
  private static final Set<String> BINARY_FRACTIONS = Set.of("float", "double");
  private static final Pattern SIZE = Pattern.compile("\\(\\s*(\\d{1,9})");

  /** The decimal digits that survive a trip through a float and a double. */
  private static final int FLOAT_DIGITS = 6;

  private static final int DOUBLE_DIGITS = 15;
  private static final int MILLISECOND_DIGITS = 3;

  private KeyFit() {}

  /** Takes a type that can read the column at all. */
  static boolean isExact(ValueType declared, Column column) {
    String name =
        declared.core().declared().is("java.sql.Date")
            ? "localdate"
            : ComponentFit.nameOf(declared);
    OptionalInt size = sizeOf(column);
    boolean oneUnit = size.orElse(0) == 1;
    if (declared.core() instanceof ValueType.Plain plain && plain.isEnum()) {
      // MySQL and H2 match the members of an ENUM in any letter case.
      return EnumLabels.of(column, plain).spellings().entrySet().stream()
          .allMatch(
              spelling ->
                  column.family() == TypeFamily.ENUM
                      && spelling.getKey().equalsIgnoreCase(spelling.getValue()));
    } else if (name.equals("boolean")) {
      return column.family() == TypeFamily.BOOLEAN
          || column.family() == TypeFamily.OTHER
          || (oneUnit && column.family().isNumber());
    }
    return switch (column.family()) {
      case INTEGER -> !name.equals("float");
      case BIG_INTEGER, UNSIGNED_BIG_INTEGER -> !BINARY_FRACTIONS.contains(name);
      case DECIMAL ->
          switch (name) {
            case "bigdecimal", "string", "object" -> true;
            case "float" -> size.orElse(Integer.MAX_VALUE) <= FLOAT_DIGITS;
            case "double" -> size.orElse(Integer.MAX_VALUE) <= DOUBLE_DIGITS;
            default -> size.isPresent();
          };
      case FLOAT -> name.equals("float") || name.equals("object");
      case DOUBLE -> name.equals("double") || name.equals("object");
      case TEXT -> !name.startsWith("char") || oneUnit || column.type().equalsIgnoreCase("CHAR");
      case TIME -> !name.equals("time") || fractionDigits(column) == 0;
      case TIME_WITH_ZONE -> !name.equals("time") && !name.equals("localtime");
      case TIMESTAMP -> holdsTimestamp(name, column);
      case TIMESTAMP_WITH_ZONE -> holdsTimestamp(name, column) && !name.equals("localdatetime");
      default -> true;
    };
  }

  private static boolean holdsTimestamp(String name, Column column) {
    return switch (name) {
      case "localdate", "localtime", "offsettime", "time" -> false;
      case "date" -> fractionDigits(column) <= MILLISECOND_DIGITS;
      default -> true;
    };
  }

  /** Without a size, DATETIME has no fraction or a short one, and other types have microseconds. */
  private static int fractionDigits(Column column) {
    return sizeOf(column)
        .orElse(column.type().toUpperCase(Locale.ROOT).endsWith("DATETIME") ? 0 : 6);
  }

  private static OptionalInt sizeOf(Column column) {
    Matcher size = SIZE.matcher(column.type());
    return size.find() ? OptionalInt.of(Integer.parseInt(size.group(1))) : OptionalInt.empty();
  }
}
