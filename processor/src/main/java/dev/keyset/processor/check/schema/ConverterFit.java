package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.proof.Tables;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.SourceEngine;
import java.util.Optional;

/**
 * Finds a converter that meets a column of another kind than it was written for. {@code boolean
 * read(String yesNo)} serves every boolean of a DAO, and would read a real TRUE as false.
 *
 * @param name the column with its table
 */
record ConverterFit(Verdict verdict, Site site, String name, Column column) {

  private enum Kind {
    TEXT,
    NUMBER,
    BOOLEAN,
    TIME,
    UUID,
    OTHER
  }

  /** For a component whose type on the column's side can hold the column. */
  void checkRead(String subject, ValueType type) {
    ValueType.Converted converter = converterIn(type).orElse(null);
    if (converter == null || !isMisplaced(converter)) {
      return;
    }
    // The text of a time or a UUID is parsed rightly or not at all; that of a flag or a number
    // is misread without a word.
    boolean silent =
        kindOf(converter.core()) == Kind.TEXT
            && (columnKind() == Kind.BOOLEAN || columnKind() == Kind.NUMBER);
    report(Code.WRONG_COMPONENT_TYPE, silent, subject + " is read" + problem(converter));
  }

  void checkBound(String parameter, ValueType type, String excerpt) {
    ValueType.Converted converter = converterIn(type).orElse(null);
    if (converter == null || !isMisplaced(converter)) {
      return;
    }
    // H2 and PostgreSQL parse text as the column's type or refuse it. Others just find no rows.
    Tables tables = verdict.tables();
    boolean strict =
        tables.isInUse()
            && (tables.runsOn(SourceEngine.H2) || tables.runsOn(SourceEngine.POSTGRESQL));
    Kind bound = kindOf(converter.core());
    boolean silent =
        bound == Kind.TEXT
            ? (!strict && (columnKind() == Kind.BOOLEAN || kindOf(converter) == Kind.BOOLEAN))
            : columnKind() == Kind.TIME;
    report(
        Code.WRONG_PARAMETER_TYPE, silent, parameter + " is bound" + problem(converter) + excerpt);
  }

  private boolean isMisplaced(ValueType.Converted converter) {
    Kind stored = kindOf(converter.core());
    Kind own = kindOf(converter);
    Kind actual = columnKind();
    // SQLite keeps times and UUIDs as text or numbers, whatever the column is called.
    boolean untyped = verdict.tables().runsOn(SourceEngine.SQLITE) && verdict.tables().isInUse();
    if (stored == actual || stored == Kind.OTHER || actual == Kind.OTHER) {
      return false;
    } else if (actual == Kind.BOOLEAN) {
      return stored == Kind.TEXT;
    }
    return (own == actual && !(untyped && actual != Kind.NUMBER))
        || (own == Kind.BOOLEAN && actual == Kind.NUMBER);
  }

  private String problem(ValueType.Converted converter) {
    String fix =
        kindOf(converter) == Kind.OTHER
            ? "Convert %s in place of %s."
                .formatted(ComponentFit.typeFor(column), converter.core().declared())
            : ("That converter serves every %1$s of the DAO. Give it a type of your own in place of"
                    + " %1$s, such as a record, and use that type for the columns that it is meant for.")
                .formatted(converter.declared());
    return " by %s.%s as %s, but %s is %s. %s"
        .formatted(
            converter.owner().simpleName(),
            converter.method(),
            converter.core().declared(),
            name,
            column.type(),
            fix);
  }

  private void report(Code code, boolean error, String message) {
    if (error) {
      verdict.findings().report(code, site, message);
    } else {
      verdict.findings().note(code, site, message);
    }
  }

  private static Optional<ValueType.Converted> converterIn(ValueType type) {
    return type instanceof ValueType.Converted converted
        ? Optional.of(converted)
        : type.parts().stream().findFirst().flatMap(ConverterFit::converterIn);
  }

  /** By the type at this step alone. */
  private static Kind kindOf(ValueType step) {
    String type = ComponentFit.nameOf(step.declared());
    if (ComponentFit.isNumber(step.declared())) {
      return Kind.NUMBER;
    }
    return switch (type) {
      case "string", "char", "character" -> Kind.TEXT;
      case "boolean" -> Kind.BOOLEAN;
      case "uuid" -> Kind.UUID;
      default -> ComponentFit.isTemporal(type) ? Kind.TIME : Kind.OTHER;
    };
  }

  private Kind columnKind() {
    return switch (column.element().orElse(column).family()) {
      case SMALL_INTEGER, INTEGER, BIG_INTEGER, UNSIGNED_BIG_INTEGER, DECIMAL, FLOAT, DOUBLE ->
          Kind.NUMBER;
      case BOOLEAN -> Kind.BOOLEAN;
      case TEXT, ENUM, SET -> Kind.TEXT;
      case DATE, TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> Kind.TIME;
      case UUID -> Kind.UUID;
      case BYTES, OTHER -> Kind.OTHER;
    };
  }
}
