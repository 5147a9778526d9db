package dev.keyset.processor.check.dao;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Cast;
import dev.keyset.processor.sql.From.Source;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SetOperation;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import dev.keyset.processor.sql.parse.SelectParser;
import java.util.List;
import java.util.Optional;

/**
 * An expression of a select list, which can be followed into subqueries, derived tables and CTEs.
 * The schema has no part in that, so it cannot change what a method means.
 *
 * @param scope what the block sees
 */
record SelectedValue(Sql sql, Block block, Scope scope) {

  /**
   * All that a query selects, in each branch that gives rows; nothing if it has several columns.
   */
  static List<SelectedValue> only(Select select, Scope outer) {
    Block first = select.firstBlock();
    return first == null || first.items().size() > 1 ? List.of() : at(0, select, outer);
  }

  private static List<SelectedValue> at(int index, Select select, Scope outer) {
    Scope scope = outer.enter(select);
    if (select.body() instanceof SetOperation operation) {
      // What follows EXCEPT or INTERSECT only filters.
      return operation.branches().stream()
          .limit(operation.isUnion() ? operation.branches().size() : 1)
          .flatMap(branch -> at(index, branch, scope).stream())
          .toList();
    } else if (!(select.body() instanceof Block block) || index >= block.items().size()) {
      return List.of();
    } else {
      return List.of(
          new SelectedValue(block.items().get(index).expression().unwrapped(), block, scope));
    }
  }

  /** A part of this expression. */
  SelectedValue part(Sql part) {
    return new SelectedValue(part.unwrapped(), block, scope);
  }

  /** Without the casts and the COALESCE that only settle its type or its NULL. */
  SelectedValue bare() {
    Sql value = Cast.strip(sql);
    boolean settlesNull =
        value.isCall()
            && (value.get(0).is("COALESCE") || value.get(0).is("IFNULL") || value.get(0).is("NVL"))
            && !value.inside(1).isEmpty();
    return settlesNull ? part(value.inside(1).split(",").get(0)).bare() : part(value);
  }

  boolean isStar() {
    return Item.of(sql).isStar();
  }

  boolean isSubquery() {
    return sql.isParenthesized() && sql.inside(0).isQuery();
  }

  /** Whether it aggregates all rows of its block, which then has one row at most. */
  boolean isGrandTotal() {
    return block.groupBy().isEmpty() && Functions.aggregates(sql);
  }

  /**
   * What a subquery selects, or what computes a column of a derived table or a CTE; else nothing.
   */
  List<SelectedValue> origins() {
    if (isSubquery()) {
      try {
        return only(SelectParser.parse(sql.inside(0)), scope);
      } catch (SqlFault unreadable) {
        return List.of();
      }
    }
    Optional<Source> own = block.sourceOf(sql);
    if (isStar()) {
      return own.flatMap(scope::subqueryOf)
          .map(table -> only(table.select(), table.scope()))
          .orElse(List.of());
    } else if (!sql.isColumn()) {
      return List.of();
    }
    return (sql.size() == 1 ? block.sources().stream() : own.stream())
        .flatMap(source -> scope.subqueryOf(source).stream())
        .flatMap(table -> column(sql.last(), table).stream())
        .toList();
  }

  private static List<SelectedValue> column(Token name, Scope.Subquery table) {
    Output output = table.output(name).orElse(null);
    if (output == null || !output.isFromStar()) {
      return output == null ? List.of() : at(output.item(), table.select(), table.scope());
    }
    return table.select().body() instanceof Block inner
        ? new SelectedValue(output.starColumn(), inner, table.scope().enter(table.select()))
            .origins()
        : List.of();
  }
}
