package dev.keyset.processor.plan;

import dev.keyset.processor.check.CheckedMethod;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.SortKind;
import dev.keyset.processor.plan.SortTablePlan.InCte;
import dev.keyset.processor.plan.SortTablePlan.Index;
import dev.keyset.processor.plan.SortTablePlan.Sort;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans what the runtime is told about the sorts of one method. */
final class SortTables {

  private final List<CheckedQuery> queries;
  private final DaoMethod method;
  private final KeyColumns table;

  SortTables(CheckedMethod checked, KeyColumns table) {
    queries = checked.queries();
    method = checked.method();
    this.table = table;
  }

  /** Leaves out a combination whose index changes nothing in its SQL. */
  List<Sort> sorts() {
    return IntStream.range(0, queries.get(0).orders().size())
        .mapToObj(this::sort)
        .filter(
            sort ->
                sort.kind() != SortKind.INDEXED
                    || !sort.indexes().isEmpty()
                    || !sort.mergeIndexes().isEmpty())
        .toList();
  }

  SortTablePlan plan(List<Sort> sorts, boolean checksBranches) {
    CheckedQuery first = queries.get(0);
    return new SortTablePlan(
        table.all(),
        sorts,
        labels(first.orders().get(0)),
        method.query().maxSortColumns(),
        combinedInCte(),
        checksBranches,
        first.nullSort());
  }

  private Sort sort(int index) {
    Order order = queries.get(0).orders().get(index);
    List<Integer> columns = new ArrayList<>(table.of(order));
    for (int key = 0; key < columns.size(); key++) {
      columns.set(
          key, order.keys().get(key).spec().descending() ? -columns.get(key) : columns.get(key));
    }
    Map<SqlDialect, Index> indexes = new LinkedHashMap<>();
    Map<SqlDialect, Index> mergeIndexes = new LinkedHashMap<>();
    for (CheckedQuery query : queries) {
      SortKeys keys = SortKeys.of(query, query.orders().get(index), table);
      indexOf(keys).ifPresent(known -> indexes.put(query.dialect(), known));
      if (query.merge() != null) {
        indexOf(keys.merged()).ifPresent(known -> mergeIndexes.put(query.dialect(), known));
      }
    }
    InCte inCte = inCte(queries.stream().map(query -> query.orders().get(index)), List.of());
    return new Sort(
        order.name(),
        order.kind(),
        columns,
        inCte,
        Hazards.of(order, queries.get(0).nullSort()),
        indexes,
        mergeIndexes);
  }

  /** Empty if the composer would write the same without it. */
  private static Optional<Index> indexOf(SortKeys keys) {
    boolean placesNulls =
        Stream.concat(Stream.of(keys.order()), keys.order().withNullableLastKey().stream())
            .anyMatch(
                order ->
                    !new SortKeys(keys.query(), order, keys.columns(), keys.index(), keys.table())
                        .ordering()
                        .keys()
                        .equals(
                            new SortKeys(
                                    keys.query(),
                                    order,
                                    keys.columns(),
                                    IndexUse.UNKNOWN,
                                    keys.table())
                                .ordering()
                                .keys()));
    String nulls =
        keys.index().placements().stream()
            .filter(any -> placesNulls)
            .map(placement -> placement.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(","));
    return nulls.isEmpty() && keys.leads().isEmpty()
        ? Optional.empty()
        : Optional.of(new Index(nulls, keys.leads()));
  }

  /**
   * Takes one order as each dialect reads it, since a schema may prove more for one than for
   * another.
   */
  private @Nullable InCte inCte(Stream<Order> orders, List<Integer> columns) {
    return orders
        .filter(order -> method.variant() != Variant.PAGE_QUERY)
        .flatMap(
            order ->
                Stream.ofNullable(order.cte())
                    .filter(cte -> cte.isUneven(order.keys().size()))
                    .map(cte -> order.keys().size() - cte.keys().size()))
        .min(Comparator.naturalOrder())
        .map(outside -> new InCte(outside, columns))
        .orElse(null);
  }

  private @Nullable InCte combinedInCte() {
    List<Order> inCte = sortableInCte(queries.get(0));
    if (method.query().maxSortColumns() == 1 || inCte.size() < 2) {
      return null;
    }
    return inCte(
        queries.stream()
            .map(query -> SortedStatements.combined(query, sortableInCte(query), table).order()),
        inCte.stream().map(order -> table.of(order).get(0)).toList());
  }

  private static List<Order> sortableInCte(CheckedQuery query) {
    return query.orders().stream()
        .filter(order -> order.kind().isSortable() && order.cte() != null)
        .toList();
  }

  /** As a client would ask for the order if its keys were sortable; empty if one has no name. */
  private static String labels(Order order) {
    StringJoiner labels = new StringJoiner(",");
    for (Order.Key key : order.keys()) {
      Sql written = key.spec().key();
      Token label = order.hiddenLabel(key) == 0 ? key.output().label(order.block()) : null;
      if (label == null && !written.isColumn()) {
        return "";
      }
      labels.add(
          (key.spec().descending() ? "-" : "")
              + (label == null ? written.last() : label).unquoted());
    }
    return labels.toString();
  }
}
