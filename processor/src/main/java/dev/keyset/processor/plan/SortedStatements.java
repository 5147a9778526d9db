package dev.keyset.processor.plan;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.SortKind;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans all that depends on the order, for one method in one dialect. */
final class SortedStatements {

  private final CheckedQuery query;
  private final Variant variant;
  private final KeyColumns table;
  private final List<Order> orders;
  private final int mostCombined;

  /** The counts of a numbered page, if those of some order count something else. */
  private final @Nullable Map<Role, Fragment> usualCounts;

  private final Map<Role, Places> places = new EnumMap<>(Role.class);
  private final Map<List<Order>, Map<Role, Fragment>> ofMixes = new HashMap<>();

  /** Pages that may merge, written out to see how much they bind. */
  private final List<Fragment> samples = new ArrayList<>();

  SortedStatements(
      CheckedQuery query,
      DaoMethod method,
      KeyColumns table,
      List<Order> orders,
      Map<Role, Fragment> counts) {
    this.query = query;
    variant = method.variant();
    this.table = table;
    this.orders = orders;
    mostCombined = method.query().maxSortColumns();
    boolean countsBySort =
        variant == Variant.OFFSET_PAGE
            && orders.stream().anyMatch(order -> NumberedQueries.countsKeys(query, order));
    usualCounts = countsBySort ? counts : null;
  }

  Map<Role, Fragment> all() {
    SortKeys declared = SortKeys.of(query, orders.get(0), table);
    Map<Role, Fragment> ofDeclared = composed(declared);
    for (Order order : orders) {
      Map<Role, Fragment> own =
          order.name().isEmpty() ? ofDeclared : composed(SortKeys.of(query, order, table));
      own.forEach(
          (role, code) ->
              places.computeIfAbsent(role, first -> new Places()).addSort(order.name(), code));
    }
    List<Order> sortable = orders.stream().filter(order -> order.kind().isSortable()).toList();
    Map<Role, Fragment> all = writtenOut(ofDeclared, declared);
    places.forEach(
        (role, own) -> {
          for (List<Order> mix : mostCombined > 1 ? own.mixes(sortable) : List.<List<Order>>of()) {
            SortKeys keys = combined(query, mix, table);
            Map<Role, Fragment> code = ofMixes.computeIfAbsent(mix, first -> composed(keys));
            own.addCombinations(keys.columns(), Objects.requireNonNull(code.get(role)));
          }
          all.put(role, own.choice());
        });
    all.values().removeIf(Fragment::isEmpty);
    if (query.merge() != null) {
      UnaryOperator<Fragment> counting = Merging.counting(samples);
      all.replaceAll((role, code) -> counting.apply(code));
    }
    return all;
  }

  /** An order that has every column of some sortable ones, and then their tie-breaker. */
  static SortKeys combined(CheckedQuery query, List<Order> sortable, KeyColumns table) {
    // A column that is not in the CTE takes the seek out of it, wherever a combination has it.
    List<Order> singles =
        sortable.stream()
            .sorted(
                Comparator.comparing((Order order) -> order.cte() != null)
                    .thenComparing(order -> order.keys().size() == 1))
            .toList();
    List<Integer> columns =
        new ArrayList<>(singles.stream().map(order -> table.of(order).get(0)).toList());
    singles.stream()
        .filter(order -> order.keys().size() > 1)
        .findFirst()
        .ifPresent(order -> columns.add(table.of(order).get(1)));
    return SortKeys.of(query, query.combiner().apply(singles), columns, table);
  }

  private Map<Role, Fragment> composed(SortKeys keys) {
    Map<Role, Fragment> usual = variant == Variant.OFFSET_PAGE ? numbered(keys) : keyset(keys);
    Role page = variant == Variant.OFFSET_PAGE ? Role.COMPOSE_NUMBERED : Role.COMPOSE_PAGE;
    Fragment plain = Objects.requireNonNull(usual.get(page));
    usual.put(page, Merging.addTo(plain, keys, variant));
    if (query.merge() != null) {
      SortKeys longest =
          keys.order().kind() == SortKind.COMBINED
              ? keys.first(Math.min(keys.size(), mostCombined + 1))
              : keys;
      for (boolean backward : new boolean[] {false, true}) {
        samples.add(
            Recorder.writtenOut(
                Objects.requireNonNull(usual.get(page)), longest, backward, true, isSingle()));
      }
    }
    keys.order()
        .withNullableLastKey()
        .map(other -> keyset(SortKeys.of(query, other, keys.columns(), table)))
        .orElse(Map.of())
        .forEach(
            (role, other) ->
                usual.merge(
                    role,
                    other,
                    (own, ifNull) ->
                        own.equals(ifNull)
                            ? own
                            : Fragment.choice(Condition.Flag.LAST_KEY_MAY_BE_NULL, ifNull, own)));
    return usual;
  }

  private boolean isSingle() {
    return variant == Variant.PAGE_QUERY;
  }

  private Map<Role, Fragment> keyset(SortKeys keys) {
    KeysetQueries queries = new KeysetQueries(keys, isSingle());
    Map<Role, Fragment> code = new EnumMap<>(Role.class);
    code.put(Role.COMPOSE_PAGE, queries.page());
    if (!isSingle()) {
      code.put(Role.COMPOSE_BRANCHES, queries.branches());
    }
    // The pages of a count only check a cursor's values.
    if (variant == Variant.COUNT) {
      code.put(
          Role.COMPOSE_COUNT_BEYOND,
          Counts.beyondCursor(keys, Objects.requireNonNull(query.count())));
    } else if (!isSingle()) {
      code.put(Role.COMPOSE_COMPARISON, queries.comparison());
    }
    return code;
  }

  private Map<Role, Fragment> numbered(SortKeys keys) {
    Map<Role, Fragment> code = new EnumMap<>(Role.class);
    code.put(Role.COMPOSE_NUMBERED, NumberedQueries.page(keys));
    if (usualCounts != null) {
      Map<Role, Fragment> counts =
          NumberedQueries.countsKeys(query, keys.order())
              ? new NumberedCte(keys).counts()
              : usualCounts;
      code.put(Role.COMPOSE_COUNT, Objects.requireNonNull(counts.get(Role.COUNT)));
      code.put(Role.COMPOSE_COUNT_UP_TO, Objects.requireNonNull(counts.get(Role.COUNT_UP_TO)));
    }
    return code;
  }

  /** The everyday statements of the declared order. */
  private Map<Role, Fragment> writtenOut(Map<Role, Fragment> composed, SortKeys keys) {
    Map<Role, Fragment> written = new EnumMap<>(Role.class);
    Fragment page = composed.get(Role.COMPOSE_PAGE);
    if (page != null) {
      written.put(Role.FIRST, Recorder.writtenOut(page, keys, false, false, isSingle()));
      written.put(Role.NEXT, Recorder.writtenOut(page, keys, false, true, isSingle()));
      written.put(Role.PREVIOUS, Recorder.writtenOut(page, keys, true, true, isSingle()));
      written.put(Role.LAST, Recorder.writtenOut(page, keys, true, false, isSingle()));
    }
    Map.of(
            Role.COMPOSE_NUMBERED,
            Role.OFFSET,
            Role.COMPOSE_COUNT,
            Role.COUNT,
            Role.COMPOSE_COUNT_UP_TO,
            Role.COUNT_UP_TO)
        .forEach(
            (role, everyday) ->
                Optional.ofNullable(composed.get(role))
                    .ifPresent(
                        code ->
                            written.put(
                                everyday, Recorder.writtenOut(code, keys, false, false, true))));
    written.replaceAll((role, code) -> WidenedLinks.without(code));
    return written;
  }
}
