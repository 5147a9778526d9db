package dev.keyset.internal.compose;

import dev.keyset.internal.compose.FilledGaps.Ending;
import dev.keyset.internal.compose.Syntax.SeekForm;
import dev.keyset.spi.Query;
import dev.keyset.spi.compose.Composer;
import dev.keyset.spi.compose.KeySql;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks the statements of one request: which ranges to read, and whether in turn or as a union. */
public final class SeekComposer implements Composer {

  /**
   * An order in one dialect.
   *
   * @param name null if a request has combined it
   * @param merged the same keys, as the index of a merge holds them
   */
  public record Order(@Nullable String name, Ordering plain, Ordering merged) {}

  /** How often a page may run the query, from least to most. */
  private enum Reach {
    NONE,
    COSTLY,
    CHEAP
  }

  private final Output out;
  private final Order order;
  private final Syntax syntax;
  private final boolean backward;
  private final boolean fromCursor;

  /** Whether the user runs the SQL, so that it must be one statement. */
  private final boolean single;

  private Ordering forward;
  private Reach reach = Reach.CHEAP;
  private boolean filtered;
  private @Nullable KeySql unionKeys;
  private boolean widens;
  private int keysOutsideCte;
  private boolean merges;
  private @Nullable Query probe;

  /** Whether a statement of this page has been written. */
  private boolean started;

  public SeekComposer(
      Output out, Order order, boolean backward, boolean fromCursor, boolean single) {
    this.out = out;
    this.order = order;
    forward = order.plain();
    syntax = forward.syntax();
    this.backward = backward;
    this.fromCursor = fromCursor;
    this.single = single;
  }

  @Override
  public boolean isSort(String... names) {
    return Arrays.asList(names).contains(order.name());
  }

  @Override
  public boolean combinesOnly(int... columns) {
    boolean only = order.name() == null;
    for (Key key : forward.keys()) {
      only &= contains(columns, key.column());
    }
    return only;
  }

  private static boolean contains(int[] columns, int wanted) {
    for (int column : columns) {
      if (column == wanted) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Composer costly() {
    reach = Reach.COSTLY;
    return this;
  }

  @Override
  public Composer unindexed() {
    reach = Reach.NONE;
    return this;
  }

  @Override
  public Composer filtered() {
    filtered = true;
    return this;
  }

  @Override
  public Composer unitedBy(KeySql keys) {
    unionKeys = keys;
    return this;
  }

  @Override
  public Composer widening() {
    widens = true;
    return this;
  }

  @Override
  public Composer outsideCte(int keys) {
    keysOutsideCte = keys;
    return this;
  }

  @Override
  public Composer merging() {
    merges = true;
    forward = order.merged();
    return this;
  }

  @Override
  public Composer mergedOn(int column, int... sameColumns) {
    merging();
    forward =
        contains(sameColumns, forward.keys().get(0).column()) ? forward : forward.ledBy(column);
    return this;
  }

  @Override
  public Composer probedBy(Query query) {
    probe = query;
    return this;
  }

  private Ordering ordering() {
    return backward ? forward.reversed() : forward;
  }

  @Override
  public void withoutSeek(Query query) {
    out.statement(false, false, () -> write(query, Range.ALL, Ending.OFFSET));
  }

  @Override
  public void beyondCursor(Query query) {
    Range all = new Range(conditions -> new Chain(conditions, false).whole(), 0);
    out.statement(false, false, () -> write(query, all, Ending.NONE));
  }

  @Override
  public void compare(Query query) {
    Range row =
        new Range(
            conditions -> {
              conditions.ties(conditions.size());
              out.text("CASE WHEN ");
              new Chain(conditions.withLaterValues(), false).from(0);
              out.text(" THEN 1 ELSE 0 END = ").value(Output.Value.EXPECTED);
            },
            0);
    out.statement(false, false, () -> write(query, row, Ending.NONE));
  }

  @Override
  public void page(Query query) {
    if (fromCursor) {
      afterCursor(query, ordering());
    } else {
      fromEnd(query, ordering());
    }
  }

  private void fromEnd(Query query, Ordering ordering) {
    Key first = ordering.keys().get(0);
    // Without a bound on the first key, H2 takes any index that starts with the merged column.
    boolean inRuns = ordering.splits(first) || (merges && syntax.skipsNullsByType());
    if (single || reach == Reach.NONE || !inRuns) {
      run(query, Range.ALL);
      return;
    }
    if (!first.nullsFirst() && reach == Reach.CHEAP && syntax.skipsNullsByType()) {
      showType(query);
    }
    run(query, first.nullsFirst() ? Range.NULLS : Range.VALUES);
    run(query, Range.secondRun(first));
  }

  private void showType(Query query) {
    Range none =
        new Range(
            conditions ->
                out.reason("This reads nothing, but shows the key's type.").text(Conditions.FALSE),
            1);
    Query cheaper = probe;
    if (cheaper == null) {
      run(query, none);
    } else {
      run(() -> write(cheaper, none, Ending.NONE));
    }
  }

  private void afterCursor(Query query, Ordering ordering) {
    SeekForm form = syntax.seekForm();
    List<Key> keys = ordering.keys();
    boolean unites = unionKeys != null && !ordering.needsExpressions();
    boolean inRanges =
        form == SeekForm.OR_CHAIN ? splitsLaterKey(ordering) : form != SeekForm.BOUNDED_CHAIN;
    boolean mayMisorder = mayMisorder(keys);
    if (reach == Reach.CHEAP && inRanges && unites) {
      run(() -> inOneStatement(query, Range.after(ordering, out)));
    } else if (reach == Reach.CHEAP
        && !single
        && (inRanges || (mayMisorder && !out.ordersRanges()))) {
      // MySQL gets these where it cannot have the chain. The chain in one range, as in
      // "a >= 1 AND (...) IS TRUE", would step through every row that ties on a = 1.
      for (Range range : Range.after(ordering, out)) {
        run(query, range);
      }
    } else if (!single
        && reach != Reach.NONE
        && keys.get(0).nullable()
        && (form != SeekForm.OR_CHAIN || ordering.splits(keys.get(0)))) {
      run(query, new Range(conditions -> new Chain(conditions, mayMisorder).ownRun(), 1));
      if (Range.isInFirstRun(keys.get(0), 0, out)) {
        run(query, Range.secondRun(keys.get(0)));
      }
    } else {
      run(query, new Range(conditions -> new Chain(conditions, mayMisorder).whole(), 0));
    }
  }

  private static boolean splitsLaterKey(Ordering ordering) {
    boolean splits = false;
    for (int i = 1; i < ordering.keys().size(); i++) {
      splits |= ordering.splits(ordering.keys().get(i));
    }
    return splits;
  }

  /**
   * A chain has several ranges in each key but the last. The direction of a filter's column in the
   * index is not known.
   */
  private boolean mayMisorder(List<Key> keys) {
    boolean turns = false;
    for (int i = 1; i < keys.size() - 1; i++) {
      turns |= keys.get(i).descending() != keys.get(0).descending();
    }
    return syntax.mayMisorderRanges()
        && reach != Reach.NONE
        && keys.size() > 1
        && (filtered || turns);
  }

  /**
   * Only one page in a walk crosses between the first key's values and its NULLs. Every branch of a
   * union is started, which without an index means a scan, so that range waits for the others to
   * fall short.
   */
  private void inOneStatement(Query query, List<Range> ranges) {
    if (single || merges || !Range.isInFirstRun(ordering().keys().get(0), 0, out)) {
      unite(query, ranges);
      return;
    }
    Range farthest = ranges.get(ranges.size() - 1);
    Range ifShort =
        new Range(
            Objects.requireNonNull(farthest.condition())
                .andThen(
                    conditions ->
                        out.text(" AND (SELECT COUNT(*) FROM keyset_near) < ")
                            .value(Output.Value.INLINE_LIMIT)),
            farthest.settled());
    out.reason(
        "The last branch runs only if the page is not full before the first key's NULLs start or end.");
    out.text("WITH keyset_near AS (\n");
    unite(query, ranges.subList(0, ranges.size() - 1));
    out.text("\n)\nSELECT * FROM keyset_near UNION ALL (\n");
    write(query, ifShort, endingOf(ifShort));
    out.text("\n)");
    closeUnion();
  }

  /**
   * Each branch's limit is bound. A generic plan takes a run of ties for a handful of rows. Told
   * that the limit is above that, it would fetch the whole run and sort it; under a bound limit it
   * keeps to the index's order. It then also looks no dearer than planning each page anew.
   */
  private void unite(Query query, List<Range> ranges) {
    if (ranges.size() == 1) {
      write(query, ranges.get(0), endingOf(ranges.get(0)));
      return;
    }
    out.reason("Each branch of the UNION ALL reads one range of the index.");
    for (int i = 0; i < ranges.size(); i++) {
      out.text(i == 0 ? "" : " UNION ALL ")
          .text(syntax.unitesRangesAsTables() ? "SELECT * FROM (\n" : "(\n");
      write(query, ranges.get(i), Ending.BOUND_LIMIT);
      out.text("\n)");
    }
    closeUnion();
  }

  private void closeUnion() {
    gaps(Range.ALL, endingOf(Range.ALL)).orderBy(Objects.requireNonNull(unionKeys)).limit();
  }

  private Ending endingOf(Range range) {
    boolean withinTies = range.settled() > 1;
    return syntax.prefersInlineLimit() && !single && !withinTies
        ? Ending.INLINE_LIMIT
        : Ending.BOUND_LIMIT;
  }

  private void run(Query query, Range range) {
    run(
        () -> {
          write(query, range, endingOf(range));
          if (range.condition() != null
              && filtered
              && !single
              && syntax.overlooksFilteredRanges()) {
            out.preferRange();
          }
        });
  }

  private void run(Runnable statement) {
    out.statement(started, widens, statement);
    started = true;
  }

  private void write(Query query, Range range, Ending ending) {
    query.write(gaps(range, ending));
  }

  private FilledGaps gaps(Range range, Ending ending) {
    return new FilledGaps(out, ordering(), range, ending, keysOutsideCte, false);
  }
}
