package dev.keyset.processor.check.dao;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Sql;
import java.util.List;

/** Recognises the values that are counts, and so fit a {@code long} that is never negative. */
final class CountValues {
  private CountValues() {}

  /** Whether it is one {@code COUNT(...)} of all rows, perhaps in a subquery that stands alone. */
  static boolean isPlain(SelectedValue selected) {
    SelectedValue value = selected.bare();
    return isCall(value)
        || (value.isSubquery()
            && value.sql().has(1, "SELECT", "COUNT", "(")
            && value.block().from().isEmpty());
  }

  /** Also whole numbers, sums of counts, and counts in subqueries, derived tables and CTEs. */
  static boolean isCount(SelectedValue selected) {
    if (isPlain(selected) || isWholeNumber(selected.sql())) {
      return true;
    }
    SelectedValue value = selected.bare();
    List<Sql> operands =
        value.sql().split("+").stream().flatMap(term -> term.split("*").stream()).toList();
    List<SelectedValue> parts =
        operands.size() > 1 && !value.isStar()
            ? operands.stream().map(value::part).toList()
            : value.origins();
    return !parts.isEmpty() && parts.stream().allMatch(CountValues::isCount);
  }

  private static boolean isCall(SelectedValue value) {
    Sql sql = value.sql();
    int end = sql.has(sql.after(1), "FILTER", "(") ? sql.after(sql.after(1) + 1) : sql.after(1);
    return (sql.has(0, "COUNT", "(") || sql.has(0, "COUNT_BIG", "("))
        && end == sql.size()
        && value.isGrandTotal();
  }

  private static boolean isWholeNumber(Sql sql) {
    return sql.get(0).kind() == Token.Kind.NUMBER && sql.toString().matches("\\d+");
  }
}
