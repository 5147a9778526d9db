package dev.keyset.processor.check.order;

import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.check.schema.SchemaCheck;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.SortKind;
import dev.keyset.processor.schema.Index;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the orders of several sortable columns together. Each of those has passed its checks, and
 * more keys only make an order more unique, so there is nothing new to report.
 */
public final class Combinations {

  /** Each is planned as a sort of its own. */
  private static final int MOST_INDEXED = 32;

  private final Reading reading;
  private final RowCheck row;
  private final @Nullable SchemaCheck schema;
  private final List<Order> orders;

  public Combinations(
      Reading visible, RowCheck row, @Nullable SchemaCheck schema, List<Order> orders) {
    reading =
        new Reading(
            visible.method(), visible.dialect(), visible.select(), visible.block(), new Findings());
    this.row = row;
    this.schema = schema;
    this.orders = orders;
  }

  /**
   * The first key of each, and then their tie-breaker. What holds for it holds for any part of it.
   */
  public Order of(List<Order> singles) {
    Order all =
        order(
            "*",
            SortKind.COMBINED,
            singles,
            singles.stream().map(single -> single.keys().get(0).spec().descending()).toList());
    CtePaging cte = all.cte();
    if (cte == null) {
      return all;
    }
    // With fewer keys, rows of the CTE may tie that do not with all of them.
    CtePaging.Outcome worst =
        Stream.concat(Stream.of(all), orders.stream().filter(order -> order.kind().isSortable()))
            .flatMap(order -> Stream.ofNullable(order.cte()))
            .map(CtePaging::outcome)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    List<Integer> required = worst == CtePaging.Outcome.ANY ? List.of() : cte.required();
    return new Order(
        all.name(),
        all.kind(),
        all.select(),
        all.keys(),
        new CtePaging(
            cte.cte(), cte.source(), cte.subquery(), cte.keys(), cte.routing(), worst, required),
        all.indexes());
  }

  /**
   * The combinations whose columns stand side by side in an index of the schema, in both
   * directions. Their SQL may have to follow that index, as that of a named sort does.
   */
  public List<Order> indexed() {
    int most = reading.query().maxSortColumns();
    if (schema == null || most == 1 || reading.method().variant().isFinder()) {
      return List.of();
    }
    Map<String, Order> found = new LinkedHashMap<>();
    for (Index index : indexes(schema.tables().schema())) {
      for (int from = 0; from < index.parts().size(); from++) {
        for (int to = from + 2;
            to <= Math.min(from + most, index.parts().size()) && found.size() < MOST_INDEXED;
            to++) {
          addIndexed(index.parts().subList(from, to), false, found);
          addIndexed(index.parts().subList(from, to), true, found);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private List<Index> indexes(Schema known) {
    return known.names().stream()
        .filter(
            name ->
                reading.select().text().tokens().stream()
                    .anyMatch(
                        token -> token.isIdentifier() && token.unquoted().equalsIgnoreCase(name)))
        .flatMap(name -> known.table(List.of(name)).stream())
        .flatMap(table -> table.indexes().stream())
        .toList();
  }

  private void addIndexed(List<Index.Part> parts, boolean backward, Map<String, Order> found) {
    List<Order> singles = new ArrayList<>();
    List<Boolean> descending = new ArrayList<>();
    StringJoiner name = new StringJoiner(",");
    for (Index.Part part : parts) {
      Order single = sortableOf(part);
      boolean afterTieBreaker =
          !singles.isEmpty() && singles.get(singles.size() - 1).keys().size() == 1;
      if (single == null || afterTieBreaker) {
        return;
      }
      boolean descends = part.descending() != backward;
      String signed = (descends ? "-" : "") + single.name();
      singles.add(
          orders.stream()
              .filter(order -> order.kind().isSortable() && order.name().equals(signed))
              .findFirst()
              .orElse(single));
      descending.add(descends);
      name.add(signed);
    }
    if (orders.stream().noneMatch(order -> order.name().equalsIgnoreCase(name.toString()))) {
      found.computeIfAbsent(
          name.toString(), first -> order(first, SortKind.INDEXED, singles, descending));
    }
  }

  private @Nullable Order sortableOf(Index.Part part) {
    for (Order order : orders) {
      Sql column = order.keys().get(0).output().expression(order.block());
      if (order.kind() == SortKind.SORTABLE
          && column.isColumn()
          && column.last().unquoted().equalsIgnoreCase(part.text())) {
        return order;
      }
    }
    return null;
  }

  private Order order(String name, SortKind kind, List<Order> singles, List<Boolean> descending) {
    List<Order> owners = new ArrayList<>(singles);
    List<Order.Key> keys = new ArrayList<>();
    singles.forEach(
        single -> keys.add(directed(single.keys().get(0), descending.get(keys.size()))));
    boolean endsWithTieBreaker =
        kind == SortKind.INDEXED && singles.get(singles.size() - 1).keys().size() == 1;
    singles.stream()
        .filter(single -> single.keys().size() > 1 && !endsWithTieBreaker)
        .findFirst()
        .ifPresent(
            single -> {
              owners.add(single);
              keys.add(directed(single.keys().get(1), descending.get(descending.size() - 1)));
            });
    Reading wider =
        HiddenKeys.select(reading, keys.stream().map(key -> key.spec().key()).toList(), row);
    for (int i = 0; i < keys.size(); i++) {
      int label = owners.get(i).hiddenLabel(keys.get(i));
      keys.set(
          i, label == 0 ? keys.get(i) : keys.get(i).at(HiddenKeys.outputOf(label, wider.block())));
    }
    SchemaCheck widerSchema = schema == null ? null : schema.withHiddenKeys(wider, Map.of());
    CtePaging cte = RoutingCheck.check(wider, keys, widerSchema);
    IndexUse indexes =
        widerSchema == null || kind != SortKind.INDEXED
            ? IndexUse.UNKNOWN
            : widerSchema.indexUse(keys, cte);
    return new Order(name, kind, wider.select(), keys, cte, indexes);
  }

  private static Order.Key directed(Order.Key key, boolean descending) {
    return key.spec().descending() == descending ? key : key.mirrored();
  }
}
