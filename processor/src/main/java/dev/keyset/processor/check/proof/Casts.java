package dev.keyset.processor.check.proof;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.TypeFamily;
import dev.keyset.processor.sql.Cast;
import dev.keyset.processor.sql.Sql;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows the casts that keep different values apart, and so keep a key a key. */
final class Casts {

  /** From narrow to wide. */
  private static final List<TypeFamily> WHOLE =
      List.of(
          TypeFamily.SMALL_INTEGER,
          TypeFamily.INTEGER,
          TypeFamily.BIG_INTEGER,
          TypeFamily.UNSIGNED_BIG_INTEGER);

  /** Types without a length or scale, which could cut a value. */
  private static final Map<TypeFamily, Set<String>> TYPES =
      Map.of(
          TypeFamily.SMALL_INTEGER, Keywords.words("SMALLINT INT2"),
          TypeFamily.INTEGER, Keywords.words("INT INTEGER INT4"),
          TypeFamily.BIG_INTEGER, Keywords.words("BIGINT INT8 SIGNED SIGNED_INTEGER SIGNED_INT"),
          TypeFamily.DECIMAL, Keywords.words("NUMERIC DECIMAL"),
          TypeFamily.TEXT, Keywords.words("TEXT VARCHAR CHARACTER_VARYING"),
          TypeFamily.UUID, Keywords.words("UUID"));

  private Casts() {}

  /** The value of an expression, if it is such a cast of a column. */
  static Optional<Attribute> lossless(Sql sql, List<Object> form, Expressions expressions) {
    Cast cast = Cast.of(sql).orElse(null);
    if (cast == null || !(cast.operand().isColumn() || cast.operand().isParenthesized())) {
      return Optional.empty();
    }
    Attribute operand = expressions.of(cast.operand());
    Tables tables = expressions.tables;
    boolean postgresql = tables.runsOn(SourceEngine.POSTGRESQL);
    TypeFamily family = familyOf(cast.type(), tables);
    boolean sameType =
        operand.column != null && squeezed(operand.column.type()).equals(squeezed(cast.type()));
    if (postgresql && (sameType || (family == operand.family && WHOLE.contains(family)))) {
      // Its planner drops such a cast, so an index on the column serves.
      return Optional.of(operand);
    } else if (!(sameType && !operand.mayBeText()) && !widens(operand.family, family, postgresql)) {
      return Optional.empty();
    }
    Attribute value = expressions.computed(sql, form);
    value.family = sameType ? operand.family : family;
    expressions.rules.add(operand.same(), value.same());
    expressions.stateStrict(value, List.of(operand));
    return Optional.of(value);
  }

  private static boolean widens(TypeFamily from, TypeFamily to, boolean postgresql) {
    return switch (to) {
      case TEXT -> WHOLE.contains(from) || from == TypeFamily.UUID;
      // Elsewhere a bare DECIMAL has a default precision.
      case DECIMAL -> postgresql && (WHOLE.contains(from) || from == to);
      default -> WHOLE.contains(from) && WHOLE.indexOf(to) >= WHOLE.indexOf(from);
    };
  }

  private static TypeFamily familyOf(Sql type, Tables tables) {
    String name = type.toString().toUpperCase(Locale.ROOT).replace(' ', '_');
    if (name.equals("CHAR") && tables.runsOn(SourceEngine.MYSQL)) {
      return TypeFamily.TEXT;
    }
    return TYPES.entrySet().stream()
        .filter(entry -> entry.getValue().contains(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(TypeFamily.OTHER);
  }

  private static String squeezed(Object type) {
    return type.toString().replace(" ", "").toUpperCase(Locale.ROOT);
  }
}
