package dev.keyset.processor.plan;

import dev.keyset.internal.compose.Key;
import dev.keyset.internal.compose.Ordering;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Merge;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.KeyTexts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a query with gaps is planned for, in one dialect: those of a sort, or all that some
 * combinations may have.
 *
 * @param query with the hidden keys of the order
 * @param columns the number of each key's column
 * @param index what the schema says about the index that serves the order
 */
record SortKeys(
    CheckedQuery query, Order order, List<Integer> columns, IndexUse index, KeyColumns table) {

  static SortKeys of(CheckedQuery query, Order order, KeyColumns table) {
    return of(query, order, table.of(order), table);
  }

  static SortKeys of(CheckedQuery query, Order order, List<Integer> columns, KeyColumns table) {
    return new SortKeys(query.sortedBy(order), order, columns, order.indexes(), table);
  }

  /** The same keys, as the index of the query's mergeOn holds them. */
  SortKeys merged() {
    Merge merge = Objects.requireNonNull(query.merge());
    IndexUse known = merge.indexes().getOrDefault(order.name(), IndexUse.UNKNOWN);
    // The merged column has one number, however the filter spells it.
    List<IndexUse.Lead> leads =
        known.leads().stream()
            .map(
                lead ->
                    order.block().sameColumn(lead.column(), merge.column())
                        ? new IndexUse.Lead(lead.from(), merge.column(), lead.descending())
                        : lead)
            .toList();
    return new SortKeys(
        query, order, columns, new IndexUse(known.missing(), known.placements(), leads), table);
  }

  /** The leading keys alone. */
  SortKeys first(int keys) {
    return new SortKeys(query, order, columns.subList(0, keys), index, table);
  }

  int size() {
    return columns.size();
  }

  SqlDialect dialect() {
    return query.dialect();
  }

  Order.Key key(int index) {
    return order.keys().get(index);
  }

  List<Output> outputs() {
    return order.keys().stream().map(Order.Key::output).toList();
  }

  /** Writes the user's SQL, with a gap for the hidden keys. */
  SqlText text() {
    Map<Integer, Integer> hidden = new HashMap<>();
    for (int i = 0; i < size(); i++) {
      hidden.put(columns.get(i), order.hiddenLabel(key(i)));
    }
    return new SqlText(query, hidden, 0);
  }

  /** The order in the composer's terms, as the runtime makes it of the sort table. */
  Ordering ordering() {
    List<Key> keys = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Order.Key key = key(i);
      Key.Column column =
          new Key.Column(
              columns.get(i),
              key.nullable(),
              placement(key.spec()),
              !key.spec().collation().isEmpty(),
              order.hiddenLabel(key),
              key.asEnum());
      Key.Nulls inIndex =
          index.placements().isEmpty() ? null : Key.Nulls.valueOf(index.placements().get(i).name());
      keys.add(column.asKey(dialect().syntax(), key.spec().descending(), inIndex));
    }
    return new Ordering(dialect().syntax(), query.nullSort(), keys, leads());
  }

  /** Negative for those that descend. */
  List<Integer> leads() {
    return index.leads().stream()
        .map(lead -> lead.descending() ? -table.of(lead) : table.of(lead))
        .toList();
  }

  /** Where a key's NULLs are when its column ascends. */
  static Key.Nulls placement(KeySpec spec) {
    if (!spec.placesNulls()) {
      return Key.Nulls.PLAIN;
    }
    return spec.nullsFirst(false) != spec.descending() ? Key.Nulls.FIRST : Key.Nulls.LAST;
  }

  /** Takes a text for each key. */
  KeyTexts texts(List<Fragment> byKey) {
    SortedMap<Integer, Fragment> byColumn = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      byColumn.put(columns.get(i), byKey.get(i));
    }
    return new KeyTexts(byColumn);
  }

  KeyTexts texts(IntFunction<Fragment> ofKey) {
    return texts(IntStream.range(0, size()).mapToObj(ofKey).toList());
  }

  /**
   * The same, with the columns that a block's filter holds to one value, so they change nothing but
   * the plan. A block with DISTINCT or groups may sort only by what it selects.
   */
  KeyTexts withLeads(List<Fragment> byKey, Block block, List<IndexUse.Lead> further) {
    SortedMap<Integer, Fragment> byColumn = new TreeMap<>(texts(byKey).byColumn());
    Stream.concat(index.leads().stream(), further.stream())
        .filter(lead -> lead.from().equals(block.from()) && block.isRowWise())
        .forEach(lead -> byColumn.put(table.of(lead), text().of(lead.column())));
    return new KeyTexts(byColumn);
  }

  /**
   * What a derived table of keys calls one. It goes by the column, and so is the same in any order.
   */
  String alias(int key) {
    return "keyset_key" + columns.get(key);
  }

  /**
   * A key's place in the select list, for an ORDER BY outside it; null if nothing names it there.
   */
  @Nullable Fragment positionOrLabel(int index, Block block) {
    Output output = key(index).output();
    // The position of a hidden key depends on the order.
    if (output.position(block) > 0 && order.hiddenLabel(key(index)) == 0) {
      return Fragment.sql(String.valueOf(output.position(block)));
    }
    Token label = output.label(block);
    return label == null ? null : text().of(Sql.of(label));
  }
}
