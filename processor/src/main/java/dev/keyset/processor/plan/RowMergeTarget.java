package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.Merge;
import dev.keyset.processor.dialect.SqlDialect.MergeForm;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Takes a page of whole rows for each value of a mergeOn, and then one page from those.
 *
 * @param range where the query for one value is cut
 * @param columns how the outer query refers to the keys
 * @param mayUniteFew whether a few values get a branch each even where there is LATERAL
 */
record RowMergeTarget(
    MergeText text, Target range, List<Fragment> columns, boolean mayUniteFew, boolean numbered)
    implements Target {
  /**
   * PostgreSQL reads from a union's branches only the rows that it needs, and from LATERAL a page
   * for each value. But it plans each branch, and keeps a plan for each number of them.
   */
  private static final Condition FEW = new Condition.DistinctValues(1, 32);

  private static final Part REASON =
      new Part.Reason("Each value reads one page from its own range of the index.");

  static RowMergeTarget of(
      MergeText text, SortKeys sorted, boolean bindsOtherLists, boolean numbered) {
    List<Output> keys = sorted.outputs();
    Select whole = text.select();
    // The CTEs and the leading comments go before the outer query.
    Select bare =
        new Select(Sql.EMPTY, false, List.of(), whole.body(), Sql.EMPTY, Sql.EMPTY, Sql.EMPTY);
    boolean byPosition =
        isLateral(text)
            && !sorted.ordering().needsExpressions()
            && keys.stream().allMatch(key -> key.position(text.block()) > 0);
    Select inner = byPosition ? bare : Labelling.labelled(bare, keys, text.dialect());
    Target range = new Targets(whole, sorted).shallow(inner, Scope.EMPTY.enter(whole), keys);
    List<Fragment> columns =
        byPosition
            ? IntStream.range(0, keys.size())
                .mapToObj(key -> Objects.requireNonNull(sorted.positionOrLabel(key, text.block())))
                .toList()
            : WrappedTarget.labels(inner, keys, text.sql());
    return new RowMergeTarget(
        text,
        range,
        columns,
        text.merge().values() instanceof Merge.Listed && !bindsOtherLists,
        numbered);
  }

  private static boolean isLateral(MergeText text) {
    return text.form() == MergeForm.LATERAL;
  }

  @Override
  public Fragment write(Cut cut) {
    // The planner keeps to the index by the very limit that the plain statement has.
    Fragment limit = isLateral(text) && !numbered ? cut.limit() : text.rangeLimit();
    Fragment rows = range.write(cut.ending(true, limit).withoutExactKeys()).nested();
    Fragment from =
        MergeText.forEachValue(sql("SELECT * FROM ", rows, " keyset_range"), "UNION ALL").nested();
    if (isLateral(text)) {
      Fragment lateral =
          sql(
              text.distinctValues().nested(),
              " keyset_values, LATERAL ",
              MergeText.withValue(rows, new Part.Text("keyset_values." + MergeText.VALUE)));
      from = mayUniteFew ? Fragment.choice(FEW, from, lateral) : lateral;
    }
    return sql(
        REASON,
        text.opening(),
        sql("SELECT keyset_rows.*\nFROM ", from, " keyset_rows"),
        cut.closing(columns, cut.collated(columns, text.sql())));
  }

  @Override
  public Reach reach() {
    return range.reach();
  }

  @Override
  public Select select() {
    return range.select();
  }
}
