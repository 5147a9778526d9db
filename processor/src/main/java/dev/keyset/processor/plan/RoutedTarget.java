package dev.keyset.processor.plan;

import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Fragment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends each clause where a {@code @CteTarget} says. If only the leading keys come from the CTE, it
 * gets an inclusive seek on those, and the main query the exact one.
 */
record RoutedTarget(Target main, Target inner, CtePaging paging, int allKeys) implements Target {

  @Override
  public Fragment write(Cut cut) {
    Declaration.Routing routing = paging.routing();
    Ordering leading = cut.ordering().first(paging.keys().size());
    Function<List<Fragment>, Fragment> seek = cut.seek();
    if (seek != null && isPartial()) {
      seek = new Chains(leading.dialect(), leading.steps(), true).inOneRange().whole().condition();
    }
    if (paging.oneToOne()) {
      seek = joinable(seek, paging);
    }
    boolean limited = routing.limit().inCte() && !cut.limit().isEmpty();
    // Without a limit, an order inside the CTE has no effect, and some databases refuse it.
    cut.ctes()
        .put(
            paging.cte(),
            inner.write(
                new Cut(
                    seek,
                    leading,
                    limited,
                    limited ? cut.limit() : Fragment.EMPTY,
                    false,
                    cut.ctes())));
    return main.write(
        new Cut(
            routing.where().inMain() || isPartial() ? cut.seek() : null,
            cut.ordering(),
            true,
            routing.limit().inMain() ? cut.limit() : Fragment.EMPTY,
            cut.selectsExactKeys(),
            cut.ctes()));
  }

  /** Adds to a seek that the keys of the joins are not NULL. Such rows would use up the limit. */
  static @Nullable Function<List<Fragment>, Fragment> joinable(
      @Nullable Function<List<Fragment>, Fragment> seek, CtePaging paging) {
    if (paging.required().isEmpty()) {
      return seek;
    }
    return keys -> {
      List<Fragment> conditions = new ArrayList<>();
      paging.required().forEach(key -> conditions.add(Fragment.sql(keys.get(key), " IS NOT NULL")));
      if (seek != null) {
        conditions.add(seek.apply(keys));
      }
      return Fragment.join(" AND ", conditions);
    };
  }

  private boolean isPartial() {
    return paging.keys().size() < allKeys;
  }

  @Override
  public Reach reach() {
    return isPartial()
        ? Reach.NONE
        : inner
            .reach()
            .and(
                paging.routing().limit().inCte() || paging.oneToOne() ? Reach.CHEAP : Reach.COSTLY);
  }

  @Override
  public Select select() {
    return main.select();
  }

  @Override
  public List<Fragment> branchProbes() {
    // The runtime expects every key in each of them.
    return isPartial() ? List.of() : inner.branchProbes();
  }
}
