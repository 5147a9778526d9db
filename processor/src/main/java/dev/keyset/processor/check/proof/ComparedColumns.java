package dev.keyset.processor.check.proof;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the stored columns that each parameter is compared with. */
public final class ComparedColumns {

  private static final Set<String> OPERATORS =
      Keywords.words("= < > ! & @ IN NOT IS DISTINCT FROM BETWEEN");

  /** These pass their arguments on as they are. */
  private static final Set<String> CARRIERS =
      Keywords.words("ALL ANY ARRAY CAST COALESCE IFNULL NVL SOME UNNEST");

  /** These compare their first argument, or its elements, with the others. */
  private static final Set<String> COMPARING =
      Keywords.words(
          "ARRAY_CONTAINS ARRAY_POSITION ARRAY_POSITIONS ARRAY_REMOVE FIELD LIST_CONTAINS NULLIF");

  /** The {@link Compared#part} of a parameter that is no list of tuples. */
  public static final int WHOLE = -1;

  private static final Set<String> AROUND_CONDITION =
      Keywords.words("( ) , AND OR NOT XOR WHEN THEN ELSE END QUALIFY WHERE");

  /**
   * One comparison.
   *
   * @param part the component that is compared, if the parameter is a list of tuples
   * @param name the column with its table
   * @param cast whether either side is cast
   */
  public record Compared(Token parameter, int part, String name, Column column, boolean cast) {}

  final List<Compared> found = new ArrayList<>();

  ComparedColumns() {}

  /** Looks through an expression, but not through its subqueries. */
  void find(Sql sql, Frame frame) {
    if (sql.parameters().isEmpty()) {
      return;
    }
    for (int at = 0; at < sql.size(); at = Operands.opensQuery(sql, at) ? sql.after(at) : at + 1) {
      if (at == 0 || sql.get(at - 1).isIn(AROUND_CONDITION)) {
        findAt(sql, at, frame);
      }
      if (sql.get(at).isIn(COMPARING) && sql.get(at + 1).is("(")) {
        pairFirstWithRest(sql.inside(at + 1).split(","), frame);
      } else if (sql.get(at).is("CASE") && !sql.get(at + 1).is("WHEN")) {
        pairFirstWithRest(
            sql.inside(at).split("WHEN").stream()
                .flatMap(branch -> branch.split("THEN").stream().limit(1))
                .toList(),
            frame);
      }
    }
  }

  private void findAt(Sql sql, int start, Frame frame) {
    int operator = sql.find(start, at -> sql.get(at).isIn(OPERATORS) || endsCondition(sql, at));
    int rightStart = sql.find(operator, at -> !sql.get(at).isIn(OPERATORS));
    int end = sql.find(rightStart, at -> endsCondition(sql, at));
    if (operator == start || rightStart == operator) {
      return;
    }
    Sql left = sql.slice(start, operator);
    Sql right = sql.slice(rightStart, end);
    pair(left, right, frame);
    // After IN, (a, b) is a list of values, unless a row is looked for in it.
    if (sql.get(rightStart - 1).is("IN") && listed(left).size() <= 1) {
      pairValue(right, left, WHOLE, frame);
    } else {
      pair(right, left, frame);
    }
    if (sql.get(rightStart - 1).is("BETWEEN")) {
      pair(left, sql.slice(end + 1, sql.find(end + 1, at -> endsCondition(sql, at))), frame);
    }
  }

  private static boolean endsCondition(Sql sql, int at) {
    return sql.get(at).isIn(AROUND_CONDITION) && !sql.get(at).is("(");
  }

  private void pairFirstWithRest(List<Sql> operands, Frame frame) {
    for (int i = 1; i < operands.size(); i++) {
      pair(operands.get(0), operands.get(i), frame);
      pair(operands.get(i), operands.get(0), frame);
    }
  }

  private void pair(Sql columnSide, Sql parameterSide, Frame frame) {
    List<Sql> columns = listed(columnSide);
    if (columns.size() > 1) {
      pairRow(columns, parameterSide, frame);
    } else {
      pairValue(columnSide, parameterSide, WHOLE, frame);
    }
  }

  /** The other side is one row, a list of rows, or a parameter that holds such a list. */
  private void pairRow(List<Sql> columns, Sql other, Frame frame) {
    List<Sql> values = listed(other);
    boolean oneRow =
        values.size() == columns.size()
            && values.stream().allMatch(value -> listed(value).size() <= 1);
    for (int i = 0; i < columns.size(); i++) {
      if (oneRow) {
        pairValue(columns.get(i), values.get(i), WHOLE, frame);
      } else if (other.size() == 1) {
        pairValue(columns.get(i), other, i, frame);
      }
    }
    if (!oneRow) {
      values.forEach(row -> pairRow(columns, row, frame));
    }
  }

  /** The entries of {@code (a, b)}, {@code ROW(a, b)} or {@code (VALUES a, b)}; else none. */
  private static List<Sql> listed(Sql operand) {
    Sql list = operand.from(operand.get(0).is("ROW") ? 1 : 0);
    Sql inside = list.isParenthesized() ? list.inside(0) : Sql.EMPTY;
    if (inside.get(0).is("VALUES")) {
      return inside.from(1).split(",");
    }
    return inside.isQuery() ? List.of() : inside.split(",");
  }

  private void pairValue(Sql columnSide, Sql parameterSide, int part, Frame frame) {
    List<Sql> columns = carried(columnSide).stream().filter(Sql::isColumn).toList();
    if (columns.size() != 1) {
      return;
    }
    Map<String, Column> origins = new LinkedHashMap<>();
    frame.outwards().stream()
        .flatMap(level -> level.within(null).resolve(columns.get(0), new Rules()).stream())
        .findFirst()
        .ifPresent(value -> Analysis.addOrigins(value, origins));
    boolean cast = casts(columnSide) || casts(parameterSide);
    for (Sql value : carried(parameterSide)) {
      if (value.size() == 1 && value.get(0).kind() == Token.Kind.PARAMETER) {
        origins.forEach(
            (name, column) -> found.add(new Compared(value.get(0), part, name, column, cast)));
      }
    }
  }

  private static boolean casts(Sql sql) {
    return sql.contains("::") || sql.contains("CAST");
  }

  /** The values of an operand, without casts, subscripts, lists and calls that pass values on. */
  private static List<Sql> carried(Sql operand) {
    Sql sql =
        operand.slice(
            0, operand.find(0, at -> operand.get(at).is("::") || operand.get(at).is("AS")));
    int open = sql.get(0).isIn(CARRIERS) ? 1 : 0;
    if (!(sql.get(open).is("(") || sql.get(open).is("[")) || sql.after(open) != sql.size()) {
      int subscript = sql.find(0, at -> sql.get(at).is("["));
      return List.of(sql.after(subscript) == sql.size() ? sql.slice(0, subscript) : sql);
    }
    Sql inside = sql.inside(open);
    if (inside.has(0, "SELECT", "UNNEST") || inside.has(0, "SELECT", "*", "FROM", "UNNEST")) {
      int call = inside.find(0, at -> inside.get(at).is("UNNEST"));
      return carried(inside.slice(call, inside.after(call + 1)));
    }
    return inside.isQuery()
        ? List.of(sql)
        : inside.split(",").stream().flatMap(part -> carried(part).stream()).toList();
  }
}
