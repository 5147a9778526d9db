package dev.keyset.processor.plan;

import dev.keyset.processor.check.CheckedMethod;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.plan.MethodPlan.DialectPlan;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Role;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a checked method into its statements. */
public final class Planner {

  private Planner() {}

  public static MethodPlan plan(CheckedMethod checked) {
    CheckedQuery first = checked.queries().get(0);
    DaoMethod method = checked.method();
    KeyColumns table = new KeyColumns(checked.queries());
    SortTables tables = new SortTables(checked, table);
    List<SortTablePlan.Sort> sorts = method.variant().isFinder() ? List.of() : tables.sorts();
    Set<String> names = sorts.stream().map(SortTablePlan.Sort::name).collect(Collectors.toSet());
    Map<SqlDialect, DialectPlan> statements = new LinkedHashMap<>();
    for (CheckedQuery query : checked.queries()) {
      List<Order> orders =
          query.orders().stream().filter(order -> names.contains(order.name())).toList();
      statements.put(
          query.dialect(), new DialectPlan(roles(method, query, orders, table), children(query)));
    }
    boolean checksBranches =
        statements.values().stream()
            .anyMatch(own -> own.roles().containsKey(Role.COMPOSE_BRANCHES));
    return new MethodPlan(
        method,
        first.bindings(),
        first.row(),
        sorts.isEmpty() ? null : tables.plan(sorts, checksBranches),
        statements,
        checked.unsupported(),
        checked.readsSpelledEnums());
  }

  private static Map<Role, Fragment> roles(
      DaoMethod method, CheckedQuery query, List<Order> orders, KeyColumns table) {
    if (method.variant().isFinder()) {
      return FinderStatements.of(query, method.variant(), table);
    }
    Counting count = query.count();
    Map<Role, Fragment> counts =
        count == null ? Map.of() : Counts.of(query, count, method.request().isPresent());
    Map<Role, Fragment> roles = new EnumMap<>(Role.class);
    roles.putAll(counts);
    if (!orders.isEmpty()) {
      roles.putAll(new SortedStatements(query, method, table, orders, counts).all());
    }
    return roles;
  }

  private static List<Fragment> children(CheckedQuery query) {
    return IntStream.rangeClosed(1, query.children().size())
        .mapToObj(child -> new ChildStatements(query, child).all())
        .toList();
  }
}
