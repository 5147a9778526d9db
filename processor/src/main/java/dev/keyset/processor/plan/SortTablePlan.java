package dev.keyset.processor.plan;

import dev.keyset.internal.compose.EnumKey;
import dev.keyset.internal.compose.Key;
import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.SortKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What generated code tells a {@code SortTable}, which explains each part.
 *
 * @param labels the name by which clients may ask for the default sort; empty for none
 * @param combinedInCte the columns whose combinations are limited inside a CTE, if there are any
 */
public record SortTablePlan(
    List<Column> columns,
    List<Sort> sorts,
    String labels,
    int mostCombined,
    @Nullable InCte combinedInCte,
    boolean checksBranches,
    NullSpelling nullSort) {

  /** A column that can be a key. Its {@code position} is in the terms of {@code RowMapping}. */
  public record Column(
      String name,
      int position,
      String identity,
      Order.Nulls nulls,
      Map<SqlDialect, Boolean> nullableOn,
      Key.Nulls placement,
      boolean collated,
      int hiddenLabel,
      int firstHiddenPosition,
      Map<SqlDialect, EnumKey> enumOn) {}

  /**
   * One sort.
   *
   * @param columns negative for those that descend
   * @param hazards the names of constants of {@code Hazard}
   */
  public record Sort(
      String name,
      SortKind kind,
      List<Integer> columns,
      @Nullable InCte inCte,
      List<String> hazards,
      Map<SqlDialect, Index> indexes,
      Map<SqlDialect, Index> mergeIndexes) {}

  /** That a limit applies inside a CTE whose rows the outer query may drop or repeat. */
  public record InCte(int keysOutside, List<Integer> columns) {}

  /** What the schema shows about a sort's index. */
  public record Index(String nulls, List<Integer> leads) {}
}
