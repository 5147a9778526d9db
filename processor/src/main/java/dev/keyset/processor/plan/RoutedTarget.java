package dev.keyset.processor.plan;

import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import java.util.List;

/**
 * Sends each clause where a {@code @CteTarget} says. If only the leading keys come from the CTE, it
 * gets an inclusive seek on those, and the main query the exact one.
 */
record RoutedTarget(Target main, Target inner, CtePaging paging, int allKeys) implements Target {

  @Override
  public Fragment write(Cut cut) {
    Declaration.Routing routing = paging.routing();
    Cut inCte = isPartial() ? cut.ofLeadingKeys(paging.keys().size()) : cut;
    // Rows that the joins would drop for a NULL must not use up the limit.
    inCte = inCte.requiring(paging.oneToOne() ? paging.required() : List.of()).withoutExactKeys();
    cut.ctes()
        .put(
            paging.cte(),
            inner.write(
                inCte.orderedIfLimited(routing.limit().inCte() ? cut.limit() : Fragment.EMPTY)));
    Cut inMain = routing.where().inMain() || isPartial() ? cut : cut.withoutSeek();
    return main.write(inMain.ending(true, routing.limit().inMain() ? cut.limit() : Fragment.EMPTY));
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
