package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.internal.compose.Syntax;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the seek of an order goes, and what the composer has to know about that place. */
final class KeysetQueries {

  private final SortKeys keys;
  private final CheckedQuery query;
  private final SqlDialect dialect;
  private final Target target;

  /** Where one row is found by its keys. */
  private final Target lookUp;

  /** Whether the user runs the SQL, so that it must be one statement with no extra columns. */
  private final boolean single;

  /** Whether the runtime may have to run each statement again with a wider limit. */
  private final boolean widens;

  private final int keysOutsideCte;

  /** A page and a look-up usually share their target. */
  private final IdentityHashMap<Target, Fragment> written = new IdentityHashMap<>();

  KeysetQueries(SortKeys keys, boolean single) {
    this.keys = keys;
    this.single = single;
    query = keys.query();
    dialect = query.dialect();
    List<Output> outputs = keys.outputs();
    CtePaging cte = keys.order().cte();
    widens = cte != null && cte.isUneven(keys.size());
    keysOutsideCte = cte == null ? 0 : keys.size() - cte.keys().size();
    Targets targets = new Targets(query.select(), keys);
    if (cte == null) {
      target = targets.deepest(query.select(), Scope.EMPTY, outputs);
      lookUp = target;
    } else {
      Targets inCte = new Targets(query.select(), keys.first(cte.keys().size()));
      Select inner = cte.subquery().select();
      target =
          new RoutedTarget(
              targets.shallow(query.select(), Scope.EMPTY, outputs),
              keysOutsideCte > 0
                  ? inCte.shallow(inner, cte.subquery().scope(), cte.keys())
                  : inCte.deepest(inner, cte.subquery().scope(), cte.keys()),
              cte,
              keys.size());
      lookUp = keysOutsideCte > 0 ? targets.deepest(query.select(), Scope.EMPTY, outputs) : target;
    }
  }

  Fragment page() {
    Composed.Place place =
        new Composed.Place(
            target.reach(),
            isFiltered(),
            unitedBy(target, keys.text().hasLists()),
            widens && !single,
            keysOutsideCte,
            false,
            List.of());
    return sql(new Composed(Composed.Action.PAGE, place, guardedPage(target), Fragment.EMPTY));
  }

  /** The same for a target that merges. */
  Fragment mergedPage(Target merging, boolean bindsOtherLists, List<Integer> mergedOn) {
    Composed.Place place =
        new Composed.Place(
            merging.reach(),
            isFiltered(),
            unitedBy(merging, bindsOtherLists),
            false,
            0,
            true,
            mergedOn);
    Fragment probe = Fragment.EMPTY;
    if (dialect.syntax().skipsNullsByType() && !single) {
      Target plain =
          new Targets(query.select(), keys).shallow(query.select(), Scope.EMPTY, keys.outputs());
      probe = guardedPage(plain);
    }
    return sql(new Composed(Composed.Action.PAGE, place, guardedPage(merging), probe));
  }

  /** Without an order and a limit, the query of a page finds a row by its keys. */
  Fragment comparison() {
    return Composed.of(
        Composed.Action.COMPARE, new H2Cache(dialect, query.select()).guarded(withGaps(lookUp)));
  }

  /** Empty unless the branches of a union must be seen to agree. */
  Fragment branches() {
    H2Cache cache = new H2Cache(dialect, query.select());
    return Fragment.join(
        "",
        target.branchProbes().stream()
            .map(probe -> Composed.of(Composed.Action.WITHOUT_SEEK, cache.guarded(probe)))
            .toList());
  }

  private Fragment guardedPage(Target where) {
    return new H2Cache(dialect, query.select())
        .guardedPage(withGaps(where), keys.outputs(), keys::texts);
  }

  private Fragment withGaps(Target where) {
    return written.computeIfAbsent(where, this::writeWithGaps);
  }

  private Fragment writeWithGaps(Target where) {
    Fragment limited = write(where, sql(Gap.LIMIT));
    if (!dialect.limitsLockedRows() && query.select().tail().contains("FOR", "UPDATE")) {
      limited =
          Fragment.choice(Condition.Flag.LIMITS_LOCKED_ROWS, limited, write(where, Fragment.EMPTY));
    }
    if (widens && !single && dialect.allocatesLimit()) {
      limited = Fragment.choice(Condition.Flag.LIMITED, limited, write(where, Fragment.EMPTY));
    }
    return sql(new Part.Shared(Part.Shared.QUERY, limited));
  }

  private Fragment write(Target where, Fragment limit) {
    Fragment cut =
        where.write(Cut.page(keys, dialect.hasInexactKeys() && !single).ending(true, limit));
    return single ? cut.without(Gap.HINTS) : withOneHintPlace(cut);
  }

  /** Hints that concern the whole statement go after its first SELECT outside the CTEs. */
  private static Fragment withOneHintPlace(Fragment statement) {
    Fragment.Builder kept = new Fragment.Builder();
    boolean found = false;
    for (Part part : statement.parts()) {
      if (found) {
        kept.add(sql(part).without(Gap.HINTS));
      } else {
        kept.add(part.withChildren(KeysetQueries::withOneHintPlace));
        found = sql(part).has(Gap.HINTS::equals);
      }
    }
    return kept.build();
  }

  /** Only a dialect that asks is told, so that the others can share their code. */
  private boolean isFiltered() {
    Sql text = query.select().text();
    return dialect.syntax().mindsFilters() && (text.contains("WHERE") || text.contains("JOIN"));
  }

  /** A union repeats each bound list, allows no locks, and sorts only by its own columns. */
  private @Nullable KeyTexts unitedBy(Target where, boolean bindsLists) {
    Block block = Objects.requireNonNull(where.select().firstBlock());
    Syntax syntax = dialect.syntax();
    boolean unites =
        syntax.unitesRanges(single)
            && (!syntax.unitesRangesAsTables() || isTable(block))
            && !widens
            && !bindsLists
            && !query.select().text().contains("FOR", "UPDATE")
            && query.select().tail().isEmpty()
            && IntStream.range(0, keys.size())
                .allMatch(key -> keys.positionOrLabel(key, block) != null);
    return unites
        ? keys.texts(key -> Objects.requireNonNull(keys.positionOrLabel(key, block)))
        : null;
  }

  /** Whether the query keeps its labels as a derived table, which renames repeated ones. */
  private static boolean isTable(Block block) {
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
}
