package dev.keyset.processor.check;

import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method's SQL in one dialect, with all that planning needs to know.
 *
 * @param row where the row's components are; null for a count
 * @param orders the default sort, then the named ones; empty for a count
 * @param count null if the method never counts
 * @param deferredKey a column; empty unless numbered pages defer their rows
 * @param merge null unless pages are merged
 * @param combiner puts the orders of some sortable columns together
 */
public record CheckedQuery(
    SqlDialect dialect,
    Select select,
    Bindings bindings,
    @Nullable RowMapping row,
    List<Order> orders,
    NullSpelling nullSort,
    @Nullable Counting count,
    Sql deferredKey,
    @Nullable Merge merge,
    List<CheckedChild> children,
    Function<List<Order>, Order> combiner) {

  /** The query as one of its sorts runs it, with that sort's hidden keys. */
  public CheckedQuery sortedBy(Order order) {
    return new CheckedQuery(
        dialect,
        order.select(),
        bindings,
        row,
        orders,
        nullSort,
        count,
        deferredKey,
        merge,
        children,
        combiner);
  }
}
