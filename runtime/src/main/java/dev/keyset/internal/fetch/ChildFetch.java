package dev.keyset.internal.fetch;

import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ChildRows;
import dev.keyset.internal.jdbc.ParentMatch;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.spi.Parent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs one child query for many parents. */
public final class ChildFetch implements StatementTarget {
  private final DaoCall<?> call;
  private final int query;
  private final ParentMatch parents;

  private ChildFetch(DaoCall<?> call, int query, ParentMatch parents) {
    this.call = call;
    this.query = query;
    this.parents = parents;
  }

  /** Fetches the children of the rows that belong to a page, if the method has child queries. */
  public static void fetch(DaoCall<?> call, PageRows<?> rows) {
    if (call.description().childQueries() > 0) {
      fetch(call, rows.keptItems());
    }
  }

  /** Fetches the children of these items, if the method has child queries. */
  public static void fetch(DaoCall<?> call, List<?> items) {
    for (int query = 1; query <= call.description().childQueries(); query++) {
      fetch(call, query, items);
    }
  }

  /** Fetches an item's children once they are asked for. {@code later} lends a call of its own. */
  public static void fetchOnDemand(
      MethodDescription description, Object item, Consumer<Consumer<DaoCall<?>>> later) {
    for (int next = 1; next <= description.childQueries(); next++) {
      int query = next;
      childrenOf(item, query)
          .fetchOnDemand(() -> later.accept(call -> fetch(call, query, List.of(item))));
    }
  }

  private static void fetch(DaoCall<?> call, int query, List<?> items) {
    List<ChildRows<?>> children = new ArrayList<>(items.size());
    for (Object item : items) {
      children.add(childrenOf(item, query));
    }
    ParentMatch parents =
        ParentMatch.of(call.session(), call.description().childColumns(query), children);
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
      StatementBuilder builder = call.builder(this, null).withParents(parents);
      call.statements().written().children(builder, query);
      builder.checkFetched(call.description().method());
    }
  }

  private void inParts(int size) {
    parents.split(size).forEach(part -> new ChildFetch(call, query, part).start());
  }

  @Override
  public int limit() {
    return UNLIMITED;
  }

  /** Only the finished statement shows how many values the method's own arguments add. */
  @Override
  public void run(BoundSql finished) {
    if (!finished.fits(call.vendor()) && parents.size() > 1) {
      inParts((parents.size() + 1) / 2);
    } else {
      call.session().query(finished, parents);
    }
  }
}
