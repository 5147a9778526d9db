package dev.keyset.internal.paging;

import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ChildRows;
import dev.keyset.internal.jdbc.ParentMatch;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Parent;
import dev.keyset.spi.Seek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs one child query for many parents. */
final class ChildFetch extends SeekBuilder {
  private final Call<?> call;
  private final int query;
  private final ParentMatch parents;

  private ChildFetch(Call<?> call, int query, ParentMatch parents) {
    super(null, null, false);
    this.call = call;
    this.query = query;
    this.parents = parents;
  }

  /** Fetches the children of the rows that belong to a page, if the method has child queries. */
  static void fetch(Call<?> call, Rows<?> rows) {
    if (call.plan().childQueries() > 0) {
      fetch(call, rows.keptItems());
    }
  }

  /** Fetches the children of these items, if the method has child queries. */
  static void fetch(Call<?> call, List<?> items) {
    for (int query = 1; query <= call.plan().childQueries(); query++) {
      fetch(call, query, items);
    }
  }

  /** Fetches an item's children once they are asked for. {@code later} lends a call of its own. */
  static void fetchOnDemand(Plan plan, Object item, Consumer<Consumer<Call<?>>> later) {
    for (int next = 1; next <= plan.childQueries(); next++) {
      int query = next;
      childrenOf(item, query)
          .fetchOnDemand(() -> later.accept(call -> fetch(call, query, List.of(item))));
    }
  }

  private static void fetch(Call<?> call, int query, List<?> items) {
    List<ChildRows<?>> children = new ArrayList<>(items.size());
    for (Object item : items) {
      children.add(childrenOf(item, query));
    }
    ParentMatch parents = ParentMatch.of(call.session(), call.plan().childColumns(query), children);
    if (parents != null) {
      new ChildFetch(call, query, parents).start();
    }
  }

  private static ChildRows<?> childrenOf(Object item, int query) {
    return (ChildRows<?>) ((Parent<?>) item).children(query);
  }

  private void start() {
    if (parents.size() > parents.mostAtOnce()) {
      inParts(parents.mostAtOnce());
    } else {
      take(call.plan().method(), seek -> call.statements().children(seek, query));
    }
  }

  private void inParts(int size) {
    parents.split(size).forEach(part -> new ChildFetch(call, query, part).start());
  }

  @Override
  public Seek bindParentsAt(int place, int link) {
    parents.bindValues(statement(), place, link);
    return this;
  }

  @Override
  public Seek matchParentsAt(int place, String... links) {
    parents.selectMatches(statement(), place, links);
    return this;
  }

  @Override
  Vendor vendor() {
    return call.vendor();
  }

  @Override
  int limit() {
    return UNLIMITED;
  }

  /** Only the finished statement shows how many values the method's own arguments add. */
  @Override
  void run(BoundSql finished) {
    if (!finished.fits(call.vendor()) && parents.size() > 1) {
      inParts((parents.size() + 1) / 2);
    } else {
      call.session().query(finished, parents);
    }
  }
}
