package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import java.util.List;
import java.util.Objects;

/**
 * Seeks outside the query, where its rows are final. Right for any query whose columns all have
 * names.
 *
 * @param fenced see {@link Fences}
 */
record WrappedTarget(Select select, List<Output> keys, Reach reach, boolean fenced, SqlText text)
    implements Target {

  @Override
  public Fragment write(Cut cut) {
    QueryText query = new QueryText(text);
    // A lock belongs to the tables; options belong to the statement.
    boolean locks = select.tail().get(0).is("FOR") || select.tail().get(0).is("LOCK");
    Fragment inner =
        sql(
            query.body(select.body()),
            select.needsItsOrder() ? query.clause("ORDER BY ", select.orderBy()) : "",
            query.clause("", select.limit()),
            fence(),
            locks ? query.clause("", select.tail()) : "");
    return sql(
        query.opening(select, cut.ctes()),
        around(inner, labels(select, keys, text), fenced ? cut.withFence() : cut, text),
        locks ? "" : query.clause("", select.tail()));
  }

  private Fragment fence() {
    return select.body() instanceof Block block && !select.isLimited()
        ? text.dialect().subqueryFence(block)
        : Fragment.EMPTY;
  }

  static Fragment around(Fragment query, List<Fragment> labels, Cut cut, SqlText text) {
    List<Fragment> keys = cut.collated(labels, text);
    return sql(
        sql("SELECT", text.hintPlace(), " *", cut.exactKeys(labels)),
        sql("\nFROM ", query.nested(), " keyset_rows"),
        text.where(Sql.EMPTY, cut.conditions(keys)),
        cut.closing(labels, keys));
  }

  static List<Fragment> labels(Select select, List<Output> keys, SqlText text) {
    Block block = Objects.requireNonNull(select.firstBlock());
    return keys.stream()
        .map(key -> text.of(Sql.of(Objects.requireNonNull(key.label(block)))))
        .toList();
  }
}
