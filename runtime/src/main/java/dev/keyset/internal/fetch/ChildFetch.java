package dev.keyset.internal.fetch;

import dev.keyset.internal.jdbc.ChildRows;
import dev.keyset.internal.page.PageRows;
import dev.keyset.spi.Children;
import dev.keyset.spi.Parent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Fills the lists of rows from their child queries, level by level. */
public final class ChildFetch {
  private ChildFetch() {}

  /** Fetches the children of the rows that belong to a page, if the method has child queries. */
  public static void fetch(DaoCall<?> call, PageRows<?> rows) {
    if (call.description().childQueries() > 0) {
      fetch(call, rows.keptItems());
    }
  }

  /** Fetches the children of those items that have any, and theirs. */
  static void fetch(DaoCall<?> call, List<?> items) {
    byQuery(items).forEach((query, parents) -> fill(call, query, parents));
  }

  /** Fetches an item's children once they are asked for. {@code later} lends a call of its own. */
  public static void fetchOnDemand(Object item, Consumer<Consumer<DaoCall<?>>> later) {
    byQuery(List.of(item))
        .forEach(
            (query, parents) ->
                parents
                    .get(0)
                    .fetchOnDemand(() -> later.accept(call -> fill(call, query, parents))));
  }

  private static void fill(DaoCall<?> call, int query, List<ChildRows<?>> parents) {
    ChildStatement.run(call, query, parents);
    List<Object> children = new ArrayList<>();
    // Child queries are numbered from the top down, so none lies below the last.
    for (int i = 0; query < call.description().childQueries() && i < parents.size(); i++) {
      children.addAll(parents.get(i).fetched());
    }
    fetch(call, children);
  }

  private static Map<Integer, List<ChildRows<?>>> byQuery(List<?> items) {
    Map<Integer, List<ChildRows<?>>> byQuery = new TreeMap<>();
    for (Object item : items) {
      List<Children<?>> lists = item instanceof Parent<?> parent ? parent.children() : List.of();
      for (int i = 0; i < lists.size(); i++) {
        ChildRows<?> list = (ChildRows<?>) lists.get(i);
        byQuery
            .computeIfAbsent(list.query() > 0 ? list.query() : i + 1, first -> new ArrayList<>())
            .add(list);
      }
    }
    return byQuery;
  }
}
