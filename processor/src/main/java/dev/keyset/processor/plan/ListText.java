package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Lists;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;

/** Writes the lists that stand outside {@code IN}: as a function's arguments, or as SQL arrays. */
final class ListText {
  private final SqlDialect dialect;
  private final Lists lists;

  ListText(SqlDialect dialect, Lists lists) {
    this.dialect = dialect;
    this.lists = lists;
  }

  boolean isList(Token token) {
    return token.kind() == Token.Kind.PARAMETER && lists.contains(token.parameterName());
  }

  Fragment of(Bindings.Use use) {
    String name = use.name();
    return switch (lists.use(name, use.place(), dialect)) {
      case SPREAD -> sql(new Part.Elements(name));
      case ARRAY -> sql(new Part.Array(name, typeOf(name), false));
      case INFERRED_ARRAY -> sql(new Part.Array(name, typeOf(name), true));
      case TEXT_ARRAY -> sql("CAST(", new Part.Array(name, typeOf(name), false), " AS TEXT[])");
      case VARCHAR_ARRAY ->
          sql("CAST(", new Part.Array(name, typeOf(name), false), " AS VARCHAR[])");
    };
  }

  private String typeOf(String list) {
    ValueType element = lists.get(list).element().core();
    boolean isEnum = element instanceof ValueType.Plain plain && plain.isEnum();
    return switch (isEnum ? "String" : element.declared().boxed().toString()) {
      case "Byte", "Short" -> "SMALLINT";
      case "Integer" -> "INTEGER";
      case "Long" -> "BIGINT";
      case "Float" -> "REAL";
      case "Double" -> "DOUBLE";
      case "BigDecimal", "BigInteger", "Number" -> "NUMERIC";
      case "Boolean" -> "BOOLEAN";
      case "byte[]" -> "VARBINARY";
      case "UUID" -> "UUID";
      case "LocalDate" -> "DATE";
      case "LocalTime", "Time" -> "TIME";
      case "OffsetTime" -> "TIME WITH TIME ZONE";
      case "LocalDateTime", "Timestamp", "Date" -> "TIMESTAMP";
      case "Instant", "OffsetDateTime", "ZonedDateTime" -> "TIMESTAMP WITH TIME ZONE";
      default -> "VARCHAR";
    };
  }
}
