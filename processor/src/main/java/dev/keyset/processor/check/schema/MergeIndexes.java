package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.Merge;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.proof.Analysis;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.SortKind;
import dev.keyset.processor.sql.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the indexes that a merge needs, which are those of its query for one value. */
public final class MergeIndexes {
  private MergeIndexes() {}

  /** The advice that results takes the place of that for the plain query. */
  public static Merge find(Merge merge, Reading reading, List<Order> orders, Verdict verdict) {
    Variant variant = reading.method().variant();
    boolean oneStatement = variant == Variant.PAGE_QUERY || variant == Variant.OFFSET_PAGE;
    Map<String, IndexUse> found = new HashMap<>();
    for (Order order : orders) {
      Optional<SortDeclaration> advised =
          reading.query().sorts().stream()
              .filter(
                  sort ->
                      sort.name().value().equals(order.name())
                          && verdict.missingIndexes().containsKey(sort))
              .findFirst();
      if (advised.isPresent() || order.kind() == SortKind.INDEXED) {
        List<Analysis.Key> keys =
            order.keys().stream()
                .map(key -> new Analysis.Key(key.spec(), key.output(), key.nullable()))
                .toList();
        IndexUse use =
            new Analysis(verdict.tables(), merge.forOneValue(order.select()), Scope.EMPTY, Set.of())
                .indexUse(keys, oneStatement);
        advised.ifPresent(sort -> verdict.missingIndexes().put(sort, use.missing()));
        found.put(order.name(), use);
      }
    }
    return merge.withIndexes(found);
  }
}
