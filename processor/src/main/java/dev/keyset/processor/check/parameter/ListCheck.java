package dev.keyset.processor.check.parameter;

import dev.keyset.processor.check.Lists;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.Settings;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.sql.ListPlace;
import dev.keyset.processor.sql.Sql;
import java.util.Set;

/** Checks that a collection or an array suits one place where the SQL uses it. */
record ListCheck(ValueType.Many list, BindingFaults faults) {
  private static final Set<String> NOT_LISTED =
      Set.of("boolean[]", "short[]", "float[]", "double[]");

  /** For {@code operand IN (:list)}. */
  void checkIn(Sql operand) {
    int width =
        operand.isParenthesized() && !operand.inside(0).isQuery()
            ? operand.inside(0).split(",").size()
            : 1;
    int parts = list.element() instanceof ValueType.Tuple tuple ? tuple.parts().size() : 1;
    // A subquery, ROW(...) or a column of a row type may be as wide as any record.
    boolean known = !operand.isQuery() && !operand.has(0, "ROW", "(");
    if (known && width != parts) {
      faults.cannotBind(
          width == 1
              ? "IN takes a collection or an array of single values, such as List<Long>. For records, write (a, b) IN (...)."
              : operand + " takes a collection of records of " + width + " components.");
    } else if (NOT_LISTED.contains(list.declared().toString())) {
      faults.cannotFillIn();
    }
  }

  void checkAt(ListPlace place, Lists lists, SqlDialect dialect, Settings settings) {
    boolean javaArray = list.declared() instanceof JavaType.Array;
    String name = faults.target().name();
    if (list.element() instanceof ValueType.Tuple) {
      faults.cannotBind("A collection of records can only fill (a, b) IN (:" + name + ").");
    } else if ((place == ListPlace.ELSEWHERE || place == ListPlace.COMPARED) && !javaArray) {
      faults.report(
          Code.UNSUPPORTED_PARAMETER_TYPE,
          "is a collection, which can only stand alone in a list: write IN (:%1$s). For an SQL array, write = ANY(:%1$s) or CAST(:%1$s AS ...), or put it beside an array operator, without ARRAY[...]."
              .formatted(name));
    } else if (!dialect.hasArrays() && lists.use(name, place, dialect) != Lists.Use.SPREAD) {
      String problem =
          "is an SQL array here, and %s has none. Write IN (:%s), or name only databases with arrays in the dialects setting."
              .formatted(dialect.title(), name);
      // Release 0.1 took a Java array in any dialect. The call is refused if it binds one there.
      if (!javaArray || settings.dialects().stream().noneMatch(SqlDialect::hasArrays)) {
        faults.report(Code.NO_ARRAYS, problem);
      } else if (settings.dialectsChosen()) {
        faults.note(Code.NO_ARRAYS, problem);
      }
    }
  }
}
