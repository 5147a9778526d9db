package dev.keyset.processor.plan;

import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.order.Lineage;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.TableUses;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the shapes that {@code dev.keyset.spi.Hazard} lists. */
final class Hazards {
  private Hazards() {}

  /** The names of the constants. */
  static List<String> of(Order order, NullSpelling nullSort) {
    List<String> hazards = new ArrayList<>();
    if (padsKeyInUnion(order)) {
      hazards.add("PADDED_KEY_IN_UNION");
    }
    if (readsSharedCte(order.select())) {
      hazards.add("SHARED_CTE");
    }
    if (nullSort == NullSpelling.FIRST_LAST
        && order.keys().stream().anyMatch(Order.Key::nullable)) {
      hazards.add("NULLS_CLAUSE");
    }
    return hazards;
  }

  private static boolean padsKeyInUnion(Order order) {
    Sql text = order.select().text();
    return text.contains("UNION")
        && Stream.of("LEFT", "RIGHT", "FULL")
            .anyMatch(side -> text.contains(side, "JOIN") || text.contains(side, "OUTER"))
        && order.keys().stream()
            .anyMatch(key -> key.nullable() && Lineage.mayBePadded(order.select(), key.output()));
  }

  private static boolean readsSharedCte(Select select) {
    if (select.ctes().isEmpty() || !(select.body() instanceof Block block)) {
      return false;
    }
    Scope scope = Scope.EMPTY.enter(select);
    TableUses uses = new TableUses(select.text());
    return block.sources().stream()
        .flatMap(source -> scope.subqueryOf(source).stream())
        .anyMatch(
            subquery ->
                subquery.cte() != null
                    && !subquery.isRecursive()
                    && uses.count(subquery.cte().name()) > 1);
  }
}
