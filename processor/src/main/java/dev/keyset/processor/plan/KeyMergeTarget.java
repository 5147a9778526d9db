package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Takes a page of keys for each value of a mergeOn, merges them, and joins the page's rows back.
 *
 * <p>The keys come from the index alone. Values that the database holds equal give the same keys,
 * which the merge drops, while rows that tie all join back, so the guard still sees them. And the
 * rows keep the types that a union would change.
 */
final class KeyMergeTarget implements Target {
  private static final String PAGE = "keyset_page";
  private static final Part REASON =
      new Part.Reason(
          "Each value reads a page of keys from its own range of the index. The best are joined to their rows.");

  private final MergeText text;
  private final SqlDialect dialect;
  private final List<Output> keys;
  private final List<IndexUse.Lead> leads;
  private final Block block;
  private final QueryText query;

  /** See {@link Fences}. */
  private final boolean fenced;

  /** {@code leads} is the merged column, if ORDER BY has to name it. */
  KeyMergeTarget(MergeText text, List<Output> keys, List<IndexUse.Lead> leads) {
    this.leads = leads;
    this.text = text;
    this.keys = keys;
    dialect = text.dialect();
    block = text.block();
    query = new QueryText(text.sql());
    fenced =
        Fences.areNeeded(text.select(), Scope.EMPTY, dialect)
            && !keys.stream().allMatch(this::isStored);
  }

  /** Whether a key is a plain column, and cannot be one of a subquery. */
  private boolean isStored(Output key) {
    Sql column = key.expression(block);
    Scope scope = Scope.EMPTY.enter(text.select());
    return column.isColumn()
        && block.sourceOf(column).map(List::of).orElse(block.sources()).stream()
            .noneMatch(source -> scope.subqueryOf(source).isPresent());
  }

  @Override
  public Fragment write(Cut cut) {
    BlockTarget own = new BlockTarget(select(), block, keys, reach(), Scope.EMPTY, text.sql());
    List<Fragment> expressions = cut.collated(text.sql().comparable(keys, block), text.sql());
    SortKeys sorted = cut.keys();
    List<Fragment> columns = forEach(i -> sql(PAGE + "." + sorted.alias(i)));
    // Also for a key that is said to have no NULLs, so that one reaches the guard.
    List<Fragment> joined =
        unlessConstant(
            i -> {
              Fragment same =
                  dialect.sameAsKept(expressions.get(i), columns.get(i), !isStored(keys.get(i)));
              return sql("\n  AND ", fenced ? Fences.around(same) : same);
            });
    Fragment merged = merged(cut, range(cut, expressions));
    Fragment from = sql(merged.nested(), " " + PAGE + ", ", text.sql().of(block.from()));
    Fragment rows =
        query.block(
            NumberedQueries.withQualifiedStar(block),
            cut.exactKeys(own.expressions()),
            from,
            List.of());
    return sql(
        REASON,
        text.opening(),
        MergeText.withValue(rows, new Part.Text(PAGE + "." + MergeText.VALUE)),
        Gap.eachKey(sorted.texts(joined), ""),
        cut.orderBy(
            unlessConstant(i -> own.reference(keys.get(i))), cut.collated(columns, text.sql())),
        dialect.hasInexactKeys() ? cut.limit() : "");
  }

  /** The page of one value. */
  private Fragment range(Cut cut, List<Fragment> expressions) {
    SortKeys sorted = cut.keys();
    KeyTexts selected =
        sorted.texts(unlessConstant(i -> sql(", ", expressions.get(i), " AS ", sorted.alias(i))));
    KeyTexts names = sorted.withLeads(aliases(sorted), block, leads);
    return sql(
        sql(
                "SELECT ",
                text.column(),
                " AS " + MergeText.VALUE,
                Gap.eachKey(selected, ""),
                query.fromAndWhere(text.sql().of(block.from()), block.where()))
            .shared("selectKeysOfValue"),
        SqlText.further(true, (fenced ? cut.withFence() : cut).conditions(expressions)),
        cut.orderBy(names, sorted.texts(expressions), names),
        text.rangeLimit());
  }

  /** The distinct keys of all ranges, cut to the page unless the outer query has to do that. */
  private Fragment merged(Cut cut, Fragment range) {
    SortKeys sorted = cut.keys();
    List<Fragment> names = forEach(i -> sql(sorted.alias(i)));
    Fragment closing = cut.closing(aliases(sorted), cut.collated(names, text.sql()));
    boolean needsExpressions = sorted.ordering().needsExpressions();
    if (!dialect.hasInexactKeys()) {
      Fragment branch =
          sql(dialect.syntax().unitesRangesAsTables() ? "SELECT * FROM " : "", range.nested());
      Fragment distinct =
          sql(
              new Part.Reason("One DISTINCT costs less than a UNION for each value."),
              "SELECT DISTINCT * FROM ",
              sql(
                      MergeText.forEachValue(branch, "UNION ALL"),
                      needsExpressions ? "" : earlyCut(cut, names))
                  .nested(),
              " keyset_ranges");
      // A DISTINCT may sort only by what it selects.
      return needsExpressions
          ? sql("SELECT * FROM ", distinct.nested(), " keyset_keys", closing)
          : sql(distinct, closing);
    }
    // Only a statement that selects exact keys has learned whether one is an ENUM.
    return sql(
        new Part.Reason(
            "A UNION sorts an ENUM by name, so only the outer query can cut such a page."),
        MergeText.forEachValue(range.nested(), "UNION"),
        cut.selectsExactKeys()
            ? Fragment.choice(Condition.Flag.UNITES_IN_ORDER, closing, Fragment.EMPTY)
            : Fragment.EMPTY);
  }

  /**
   * Where no values repeat each other's keys, the union is cut before the DISTINCT, which then has
   * little to compare. It takes two branches to be a union, and one sorts only by its columns.
   */
  private Fragment earlyCut(Cut cut, List<Fragment> names) {
    return Fragment.choice(
        new Condition.DistinctValues(2, Integer.MAX_VALUE),
        sql(cut.orderBy(aliases(cut.keys()), names), text.rangeLimit()),
        Fragment.EMPTY);
  }

  private List<Fragment> aliases(SortKeys sorted) {
    return unlessConstant(i -> sql(sorted.alias(i)));
  }

  private List<Fragment> forEach(IntFunction<Fragment> ofKey) {
    return IntStream.range(0, keys.size()).mapToObj(ofKey).toList();
  }

  /** A constant sorts nothing, and H2 finds no type for a column that is a parameter. */
  private List<Fragment> unlessConstant(IntFunction<Fragment> ofKey) {
    return forEach(
        i -> keys.get(i).expression(block).isConstant() ? Fragment.EMPTY : ofKey.apply(i));
  }

  @Override
  public Reach reach() {
    return Reach.CHEAP;
  }

  @Override
  public Select select() {
    return text.select();
  }
}
