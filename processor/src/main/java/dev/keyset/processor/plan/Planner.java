package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedMethod;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.plan.MethodPlan.DialectPlan;
import dev.keyset.processor.plan.MethodPlan.KeyPlan;
import dev.keyset.processor.plan.MethodPlan.SortPlan;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a checked method into its statements. */
public final class Planner {

  private static final Set<Role> PAGES =
      EnumSet.of(Role.FIRST, Role.NEXT, Role.PREVIOUS, Role.LAST);

  private static final Set<Role> NUMBERED = EnumSet.of(Role.OFFSET, Role.OFFSET_REVERSED);

  private Planner() {}

  public static MethodPlan plan(CheckedMethod checked) {
    CheckedQuery first = checked.queries().get(0);
    Variant variant = checked.method().variant();
    Map<SqlDialect, DialectPlan> statements = new LinkedHashMap<>();
    for (CheckedQuery query : checked.queries()) {
      statements.put(query.dialect(), statements(checked.method(), query));
    }
    List<SortPlan> sorts = new ArrayList<>();
    for (int sort = 0; !variant.isFinder() && sort < first.orders().size(); sort++) {
      sorts.add(sort(checked.queries(), sort, variant));
    }
    return new MethodPlan(
        checked.method(), first.bindings(), first.row(), sorts, statements, checked.unsupported());
  }

  private static DialectPlan statements(DaoMethod method, CheckedQuery query) {
    Variant variant = method.variant();
    List<Script> children =
        query.children().stream()
            .map(
                child ->
                    Script.of(
                        new H2Cache(query.dialect(), child.select())
                            .guarded(ChildStatements.of(query, child).without(Part.Marker.HINTS))))
            .toList();
    if (variant.isFinder()) {
      return new DialectPlan(
          finished(FinderStatements.of(query), query, null, variant),
          List.of(),
          List.of(),
          children);
    }
    Counting count = query.count();
    Map<Role, Script> counts =
        count == null ? Map.of() : Counts.of(query, count, method.request().isPresent());
    List<Map<Role, Script>> sorted = new ArrayList<>();
    List<Map<Role, Script>> withNulls = new ArrayList<>();
    boolean countsBySort =
        variant == Variant.OFFSET_PAGE
            && query.orders().stream().anyMatch(order -> OffsetStatements.countsKeys(query, order));
    for (Order order : query.orders()) {
      Map<Role, Script> scripts = new EnumMap<>(Role.class);
      if (countsBySort) {
        scripts.putAll(
            OffsetStatements.countsKeys(query, order)
                ? OffsetStatements.keyCounts(query, order)
                : counts);
      }
      CheckedQuery own = query.sortedBy(order);
      scripts.putAll(Merging.addTo(sorted(own, order, variant), own, order, variant));
      sorted.add(finished(scripts, query, order, variant));
      Map<Role, Script> others = new EnumMap<>(Role.class);
      order
          .withNullableLastKey()
          .ifPresent(other -> others.putAll(sorted(query.sortedBy(other), other, variant)));
      scripts.forEach(others::remove);
      withNulls.add(finished(others, query, order, variant));
    }
    return new DialectPlan(
        finished(countsBySort ? Map.of() : counts, query, null, variant),
        sorted,
        withNulls,
        children);
  }

  private static Map<Role, Script> sorted(CheckedQuery query, Order order, Variant variant) {
    if (variant == Variant.OFFSET_PAGE) {
      return OffsetStatements.of(query, order);
    }
    Map<Role, Script> scripts =
        new KeysetStatements(query, order, variant == Variant.PAGE_QUERY).all();
    Counting count = query.count();
    if (variant == Variant.COUNT && count != null) {
      // The pages only check a cursor's values.
      scripts.remove(Role.COMPARE);
      scripts.putAll(Counts.fromCursor(query, count, order));
    }
    return scripts;
  }

  private static Map<Role, Script> finished(
      Map<Role, Script> scripts, CheckedQuery query, @Nullable Order order, Variant variant) {
    H2Cache cache = new H2Cache(query.dialect(), order == null ? query.select() : order.select());
    Map<Role, Script> finished = new EnumMap<>(Role.class);
    scripts.forEach(
        (role, script) -> {
          boolean hinted = PAGES.contains(role) && variant != Variant.PAGE_QUERY;
          UnaryOperator<Fragment> guard;
          if (order != null && (PAGES.contains(role) || NUMBERED.contains(role))) {
            guard = statement -> cache.guardedPage(statement, order.keys().get(0).output());
          } else {
            guard =
                variant == Variant.OPTIONAL || variant == Variant.BOOLEAN
                    ? cache::guardedGlance
                    : cache::guarded;
          }
          finished.put(
              role, script.map(statement -> guard.apply(withOneHintPlace(statement, hinted))));
        });
    return finished;
  }

  /** Hints that concern the whole statement go after its first SELECT outside the CTEs. */
  private static Fragment withOneHintPlace(Fragment statement, boolean hinted) {
    List<Part> parts = statement.parts();
    int kept = hinted ? parts.indexOf(Part.Marker.HINTS) + 1 : 0;
    return sql(
        new Fragment(parts.subList(0, kept)),
        new Fragment(parts.subList(kept, parts.size())).without(Part.Marker.HINTS));
  }

  private static SortPlan sort(List<CheckedQuery> queries, int sort, Variant variant) {
    Order order = queries.get(0).orders().get(sort);
    List<KeyPlan> keys = new ArrayList<>();
    for (Order.Key key : order.keys()) {
      int index = keys.size();
      List<Order.Nulls> said =
          queries.stream()
              .map(query -> query.orders().get(sort).keys().get(index).nulls())
              .toList();
      Order.Nulls nulls =
          said.contains(Order.Nulls.UNDECIDED) ? Order.Nulls.UNDECIDED : Collections.max(said);
      keys.add(new KeyPlan(key.spec().key().toString(), key.column(), nulls));
    }
    // A schema may prove more for one database than for another.
    int cteKeys =
        queries.stream()
            .map(query -> query.orders().get(sort).cte())
            .filter(
                cte -> cte != null && cte.isUneven(keys.size()) && variant != Variant.PAGE_QUERY)
            .mapToInt(cte -> cte.keys().size())
            .max()
            .orElse(0);
    return new SortPlan(
        order.name(),
        order.identity(),
        keys,
        cteKeys,
        Hazards.of(order, queries.get(0).nullSort()));
  }
}
