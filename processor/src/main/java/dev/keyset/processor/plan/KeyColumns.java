package dev.keyset.processor.plan;

import dev.keyset.internal.compose.EnumKey;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.order.OrderIdentity;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.plan.SortTablePlan.Column;
import dev.keyset.processor.sql.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Numbers the columns that can be keys of one method, alike for all its dialects. */
final class KeyColumns {

  private final List<Column> columns = new ArrayList<>();
  private final Map<String, List<Integer>> bySort = new HashMap<>();
  private final List<String> leads = new ArrayList<>();

  /** Takes the method as each dialect reads it. */
  KeyColumns(List<CheckedQuery> queries) {
    List<Order> orders = queries.get(0).orders();
    for (int sort = 0; sort < orders.size(); sort++) {
      List<Integer> numbers = new ArrayList<>();
      for (int key = 0; key < orders.get(sort).keys().size(); key++) {
        Column column = column(queries, sort, key);
        if (!columns.contains(column)) {
          columns.add(column);
        }
        numbers.add(columns.indexOf(column) + 1);
      }
      bySort.put(orders.get(sort).name(), numbers);
    }
  }

  private static Column column(List<CheckedQuery> queries, int sort, int index) {
    Map<SqlDialect, Order.Key> keys = new LinkedHashMap<>();
    queries.forEach(query -> keys.put(query.dialect(), query.orders().get(sort).keys().get(index)));
    List<Order.Nulls> said = keys.values().stream().map(Order.Key::nulls).toList();
    Order.Nulls nulls =
        said.contains(Order.Nulls.UNDECIDED) ? Order.Nulls.UNDECIDED : Collections.max(said);
    Map<SqlDialect, Boolean> nullableOn = new LinkedHashMap<>();
    Map<SqlDialect, EnumKey> enumOn = new LinkedHashMap<>();
    keys.forEach(
        (dialect, key) -> {
          // A schema may prove more for one database than for another.
          if (key.nulls() != nulls && nulls.compareTo(Order.Nulls.UNDECIDED) >= 0) {
            nullableOn.put(dialect, key.nullable());
          }
          Optional.ofNullable(key.asEnum()).ifPresent(asEnum -> enumOn.put(dialect, asEnum));
        });
    Order order = queries.get(0).orders().get(sort);
    Order.Key key = order.keys().get(index);
    Block visible = Objects.requireNonNull(queries.get(0).select().firstBlock());
    int label = order.hiddenLabel(key);
    int firstHidden = label == 0 || visible.hasStar() ? 0 : visible.items().size() + 1;
    return new Column(
        key.spec().key().toString(),
        firstHidden == 0 ? key.column() : firstHidden,
        OrderIdentity.of(key, order.block()),
        nulls,
        nullableOn,
        SortKeys.placement(key.spec()),
        !key.spec().collation().isEmpty(),
        label,
        firstHidden,
        enumOn);
  }

  List<Column> all() {
    return columns;
  }

  /** The numbers of a sort's keys. */
  List<Integer> of(Order order) {
    return Objects.requireNonNull(bySort.get(order.name()));
  }

  /** The number of a filtered column that leads an ORDER BY. Those follow the keys' own. */
  int of(IndexUse.Lead lead) {
    String identity = lead.column() + " FROM " + lead.from();
    if (!leads.contains(identity)) {
      leads.add(identity);
    }
    return columns.size() + leads.indexOf(identity) + 1;
  }
}
