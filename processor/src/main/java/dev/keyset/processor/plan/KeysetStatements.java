package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.dialect.SqlDialect.SeekForm;
import dev.keyset.processor.plan.Target.Reach;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import dev.keyset.processor.statement.Script.Turn;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first, next, previous and last statements of one order in one dialect. */
final class KeysetStatements {
  private static final Part SHOWS_TYPE =
      new Part.Reason("This reads nothing, but shows the key's type.");
  private static final Part LITERAL =
      new Part.Reason("With the limit written out, the database can reuse its plan.");

  private final CheckedQuery query;
  private final Order order;
  private final SqlDialect dialect;
  private final SqlText text;
  private final boolean bindsLists;
  private final boolean merges;
  private final Target target;

  /** Where one row is found by its keys. */
  private final Target lookUp;

  private final List<Output> keys;

  /** Whether the user runs the SQL, so that it must be one statement with no extra columns. */
  private final boolean single;

  /** Whether the runtime may have to run each statement again with a wider limit. */
  private final boolean widens;

  KeysetStatements(CheckedQuery query, Order order, boolean single) {
    this(query, order, single, null);
  }

  /** With a target that merges, only {@link #pages} may be asked for. */
  KeysetStatements(CheckedQuery query, Order order, boolean single, @Nullable Target merging) {
    this.query = query;
    this.order = order;
    this.single = single;
    dialect = query.dialect();
    text = new SqlText(query.dialect(), query.bindings());
    keys = order.keys().stream().map(Order.Key::output).toList();
    CtePaging cte = order.cte();
    widens = cte != null && cte.isUneven(keys.size());
    Targets targets = new Targets(query.select(), ordering(false), text);
    merges = merging != null;
    bindsLists = merges ? Merging.hasOtherLists(query) : text.hasLists();
    if (merging != null) {
      target = merging;
      lookUp = targets.shallow(query.select(), Scope.EMPTY, keys);
    } else if (cte == null) {
      target = targets.deepest(query.select(), Scope.EMPTY, keys);
      lookUp = target;
    } else {
      Targets inCte = new Targets(query.select(), ordering(false).first(cte.keys().size()), text);
      Select inner = cte.subquery().select();
      target =
          new RoutedTarget(
              targets.shallow(query.select(), Scope.EMPTY, keys),
              cte.keys().size() < keys.size()
                  ? inCte.shallow(inner, cte.subquery().scope(), cte.keys())
                  : inCte.deepest(inner, cte.subquery().scope(), cte.keys()),
              cte,
              keys.size());
      lookUp =
          cte.keys().size() < keys.size()
              ? targets.deepest(query.select(), Scope.EMPTY, keys)
              : target;
    }
  }

  Map<Role, Script> pages() {
    Ordering forward = ordering(false);
    Ordering backward = ordering(true);
    Map<Role, Script> scripts = new EnumMap<>(Role.class);
    scripts.put(Role.FIRST, script(fromEnd(forward)));
    scripts.put(Role.NEXT, script(afterKey(forward)));
    scripts.put(Role.PREVIOUS, script(afterKey(backward)));
    scripts.put(Role.LAST, script(fromEnd(backward)));
    return scripts;
  }

  Map<Role, Script> all() {
    Map<Role, Script> scripts = pages();
    if (!single) {
      scripts.put(Role.COMPARE, Script.of(Comparisons.statement(lookUp, ordering(false))));
      if (!target.branchProbes().isEmpty()) {
        scripts.put(Role.BRANCHES, Script.of(target.branchProbes()));
      }
    }
    return scripts;
  }

  private Script script(List<Turn> turns) {
    return new Script(turns, widens && !single);
  }

  private Ordering ordering(boolean backward) {
    return new Ordering(dialect, query.nullSort(), Step.of(order, dialect, backward), 0);
  }

  private List<Turn> fromEnd(Ordering ordering) {
    // Without a bound on the first key, H2 takes any index that starts with the merged column.
    boolean inRuns = ordering.splitsFirstKey() || (merges && dialect.skipsNullsByType());
    if (single || target.reach() == Reach.NONE || !inRuns) {
      return inTurn(List.of(Range.ALL), ordering);
    }
    Chains chains = new Chains(dialect, ordering.steps(), false);
    boolean nullsFirst = ordering.steps().get(0).nullsFirst();
    List<Turn> turns =
        new ArrayList<>(inTurn(List.of(chains.run(nullsFirst), chains.run(!nullsFirst)), ordering));
    if (!nullsFirst && target.reach() == Reach.CHEAP && dialect.skipsNullsByType()) {
      Range none = Range.of(columns -> sql(SHOWS_TYPE, SqlText.FALSE), 1);
      turns.add(
          0,
          Turn.always(
              merges ? lookUp.write(Cut.unordered(none, ordering)) : statement(none, ordering)));
    }
    return turns;
  }

  private List<Turn> afterKey(Ordering ordering) {
    SeekForm form = dialect.seekForm();
    Step first = ordering.steps().get(0);
    boolean unites =
        (form == SeekForm.UNITED_RANGES || (single && dialect.unitesRangesAsTables() && isTable()))
            && canUnite(ordering);
    boolean inRanges =
        form == SeekForm.OR_CHAIN ? ordering.splitsLaterKey() : form != SeekForm.BOUNDED_CHAIN;
    if (target.reach() == Reach.CHEAP && inRanges && (unites || !single)) {
      List<Range> ranges = new Ranges(dialect, ordering.steps()).all();
      return unites
          ? List.of(Turn.always(inOneStatement(ranges, ordering)))
          : inTurn(ranges, ordering);
    }
    Chains chains = new Chains(dialect, ordering.steps(), false);
    boolean inRuns =
        !single
            && target.reach() != Reach.NONE
            && first.nullable()
            && (form != SeekForm.OR_CHAIN || ordering.splitsFirstKey());
    if (!mayBeMisordered(ordering)) {
      return inTurn(inRuns ? chains.runs() : List.of(chains.whole()), ordering);
    }
    Chains safe = chains.inOneRange();
    List<Turn> chained = inTurn(inRuns ? safe.runs() : List.of(safe.whole()), ordering);
    if (single || target.reach() != Reach.CHEAP) {
      return chained;
    }
    // One range would step through the ties, so each range gets a statement of its own.
    List<Turn> apart = inTurn(new Ranges(dialect, ordering.steps()).all(), ordering);
    return Stream.concat(
            chained.stream().map(turn -> turn.onlyIf(Condition.Flag.ORDERS_RANGES, true)),
            apart.stream().map(turn -> turn.onlyIf(Condition.Flag.ORDERS_RANGES, false)))
        .toList();
  }

  /**
   * A chain has several ranges in each key but the last. The direction of a filter's column in the
   * index is not known.
   */
  private boolean mayBeMisordered(Ordering ordering) {
    List<Step> branching = ordering.steps().subList(0, keys.size() - 1);
    return dialect.mayMisorderRanges()
        && target.reach() != Reach.NONE
        && !branching.isEmpty()
        && (isFiltered() || branching.stream().map(Step::descending).distinct().count() > 1);
  }

  private boolean isFiltered() {
    return query.select().text().contains("WHERE") || query.select().text().contains("JOIN");
  }

  /** A union repeats each bound list, allows no locks, and sorts only by its own columns. */
  private boolean canUnite(Ordering ordering) {
    return !widens
        && !bindsLists
        && !ordering.needsExpressions()
        && !query.select().text().contains("FOR", "UPDATE")
        && query.select().tail().isEmpty()
        && keys.stream()
            .allMatch(key -> key.position(firstBlock()) > 0 || key.label(firstBlock()) != null);
  }

  /** Whether the query keeps its labels as a derived table, which renames repeated ones. */
  private boolean isTable() {
    Block block = firstBlock();
    return block.hasStar()
        ? block.items().size() == 1 && block.sources().size() == 1
        : block.items().stream()
            .map(Item::label)
            .allMatch(
                label ->
                    label != null
                        && block.items().stream().filter(item -> item.isLabelled(label)).count()
                            == 1);
  }

  private List<Turn> inTurn(List<Range> ranges, Ordering ordering) {
    return ranges.stream().map(range -> range.turn(statement(range, ordering))).toList();
  }

  /**
   * Only one page in a walk crosses between the first key's values and its NULLs. Every branch of a
   * union is started, which without an index means a scan, so that range waits for the others to
   * fall short.
   */
  private Fragment inOneStatement(List<Range> ranges, Ordering ordering) {
    Range farthest = ranges.get(ranges.size() - 1);
    if (single || merges || farthest.guard() == null) {
      return united(ranges, ordering);
    }
    Fragment near = united(ranges.subList(0, ranges.size() - 1), ordering);
    Range ifShort =
        farthest.and(sql("(SELECT COUNT(*) FROM keyset_near) < ", Part.Marker.LITERAL_LIMIT));
    Fragment both =
        sql(
            new Part.Reason(
                "The last branch runs only if the page is not full before the first key's NULLs start or end."),
            sql("WITH keyset_near AS ", near.nested(), "\nSELECT * FROM keyset_near UNION ALL "),
            statement(ifShort, ordering).nested(),
            closingOfUnion(ordering));
    return farthest.choose(both, near);
  }

  private Fragment united(List<Range> ranges, Ordering ordering) {
    if (ranges.size() == 1) {
      return statement(ranges.get(0), ordering);
    } else if (ranges.size() == 2 && ranges.get(1).guard() != null) {
      Range second = ranges.get(1);
      return second.choose(
          united(List.of(ranges.get(0), second.assumed()), ordering),
          statement(ranges.get(0), ordering));
    }
    Fragment.Builder union = new Fragment.Builder().add(branch(ranges.get(0), ordering));
    for (int i = 1; i < ranges.size(); i++) {
      // A lone branch cannot take a second ORDER BY, so the second one is always there.
      Range range = i == 1 ? ranges.get(i).unguarded() : ranges.get(i);
      union.add(range.choose(sql(" UNION ALL ", branch(range, ordering)), Fragment.EMPTY));
    }
    return sql(
        new Part.Reason("Each branch of the UNION ALL reads one range of the index."),
        union.build(),
        closingOfUnion(ordering));
  }

  private Fragment closingOfUnion(Ordering ordering) {
    List<Fragment> columns = new ArrayList<>();
    for (Output key : keys) {
      int position = key.position(firstBlock());
      columns.add(
          position > 0
              ? Ordering.position(position)
              : text.of(Sql.of(Objects.requireNonNull(key.label(firstBlock())))));
    }
    return sql(ordering.clause(new ArrayList<>(columns), columns), "\n", limit());
  }

  /**
   * A generic plan takes a run of ties for a handful of rows. Told that the limit is above that, it
   * would fetch the whole run and sort it; under a bound limit it keeps to the index's order. With
   * every branch's limit bound, it also looks no dearer than planning each page anew.
   */
  private Fragment branch(Range range, Ordering ordering) {
    return sql(
        dialect.unitesRangesAsTables() ? "SELECT * FROM " : "",
        statement(range, ordering, dialect.limit(sql(Part.Marker.LIMIT))).nested());
  }

  private Block firstBlock() {
    return Objects.requireNonNull(target.select().firstBlock());
  }

  private Fragment statement(Range range, Ordering ordering) {
    boolean withinTies = range.settled() > 1;
    return statement(range, ordering, withinTies ? dialect.limit(sql(Part.Marker.LIMIT)) : limit());
  }

  private Fragment statement(Range range, Ordering ordering, Fragment limit) {

    boolean prefersRange =
        range.condition() != null && isFiltered() && !single && dialect.overlooksFilteredRanges();
    Fragment statement = target.write(Cut.of(range, ordering, limit, selectsExactKeys()));
    if (!dialect.limitsLockedRows() && query.select().tail().contains("FOR", "UPDATE")) {
      Fragment unlimited =
          target.write(Cut.of(range, ordering, Fragment.EMPTY, selectsExactKeys()));
      statement = Fragment.choice(Condition.Flag.LIMITS_LOCKED_ROWS, statement, unlimited);
    }
    if (widens && !single && dialect.allocatesLimit()) {
      Fragment unlimited =
          target.write(Cut.of(range, ordering, Fragment.EMPTY, selectsExactKeys()));
      statement = Fragment.choice(Condition.Flag.LIMITED, statement, unlimited);
    }
    return prefersRange ? sql(Part.Marker.PREFER_RANGE, statement) : statement;
  }

  private Fragment limit() {
    return dialect.limit(
        dialect.prefersLiteralLimit() && !single
            ? sql(LITERAL, Part.Marker.LITERAL_LIMIT)
            : sql(Part.Marker.LIMIT));
  }

  private boolean selectsExactKeys() {
    return dialect.hasInexactKeys() && !single;
  }
}
