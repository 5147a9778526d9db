package dev.keyset.processor.plan;

import dev.keyset.internal.compose.Key;
import dev.keyset.internal.compose.Ordering;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.From.Source;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SetOperation;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.TableUses;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the deepest place in a query where the seek keeps the query's meaning. */
final class Targets {
  private final TableUses uses;
  private final SqlDialect dialect;
  private final SortKeys sorted;
  private final Ordering ordering;
  private final SqlText text;

  Targets(Select whole, SortKeys sorted) {
    uses = new TableUses(whole.text());
    this.sorted = sorted;
    ordering = sorted.ordering();
    text = sorted.text();
    dialect = sorted.dialect();
  }

  /** The deepest target, inside unions and subqueries where that is right. */
  Target deepest(Select select, Scope outer, List<Output> keys) {
    Scope scope = outer.enter(select);
    if (select.body() instanceof SetOperation operation
        && canCutBranches(select, operation, keys)
        && !Fences.areNeeded(select, outer, dialect)) {
      return union(select, operation, scope, keys);
    }
    Target own = shallow(select, outer, keys);
    return own instanceof BlockTarget block
        ? throughSubquery(block, scope, keys)
        : ProbedTarget.of(own, conversionProbes(select, scope, keys));
  }

  /** See {@link SqlDialect#convertsSeeksInBranches}. */
  private List<Fragment> conversionProbes(Select select, Scope scope, List<Output> keys) {
    if (!dialect.convertsSeeksInBranches() || !(select.body() instanceof SetOperation operation)) {
      return List.of();
    }
    List<Fragment> probes = new ArrayList<>();
    for (Select branch : operation.branches()) {
      if (branch.body() instanceof Block block
          && !block.hasStar()
          && keys.stream().allMatch(key -> !key.isFromStar() && key.item() < block.items().size())
          && shallow(branch, scope, keys) instanceof BlockTarget own) {
        probes.add(own.probe(sorted));
      }
    }
    return probes;
  }

  /** The query's own WHERE clause, or else one around it. */
  Target shallow(Select select, Scope outer, List<Output> keys) {
    Scope scope = outer.enter(select);
    boolean fenced = Fences.areNeeded(select, outer, dialect);
    if (!fenced && select.body() instanceof Block block && canSeek(select, block, keys)) {
      Select named =
          dialect.limitsRepeatedLabels() || !Labelling.repeatsLabel(block)
              ? select
              : Labelling.labelled(select, keys, dialect);
      Target own =
          new BlockTarget(named, (Block) named.body(), keys, reachOf(block, scope, 0), scope, text);
      return hidesDigits(block, keys)
          ? new QuotientTarget(wrapped(select, outer, keys, fenced), own)
          : own;
    }
    return wrapped(select, outer, keys, fenced);
  }

  private boolean hidesDigits(Block block, List<Output> keys) {
    return keys.stream().anyMatch(key -> dialect.hidesDigits(key.expression(block)));
  }

  private Target wrapped(Select select, Scope outer, List<Output> keys, boolean fenced) {
    boolean merged =
        dialect.seesThroughUnionAll()
            && select.body() instanceof SetOperation
            && reachOf(select, outer, 0) == Reach.CHEAP;
    return new WrappedTarget(
        Labelling.labelled(select, keys, dialect),
        keys,
        merged ? Reach.CHEAP : Reach.NONE,
        fenced,
        text);
  }

  private boolean canSeek(Select select, Block block, List<Output> keys) {
    List<Sql> expressions = keys.stream().map(key -> key.expression(block)).toList();
    if (select.isLimited()
        || block.from().isEmpty()
        || block.seesOtherRows()
        || expressions.stream()
            .anyMatch(key -> Functions.returnsSet(key) || usesAlias(key, block))) {
      return false;
    }
    boolean merges = block.distinct() || block.isGrouped() || !block.distinctOn().isEmpty();
    if (merges
        && ordering.keys().stream().anyMatch(ordering::hasNullsClause)
        && !dialect.placesNullsInGroups()) {
      return false;
    }
    // Databases cannot tell that two placeholders hold the same value, or that a term is selected.
    if (merges
        && IntStream.range(0, expressions.size())
            .anyMatch(
                i ->
                    ordering.needsExpression(ordering.keys().get(i))
                        && (!block.isGrouped()
                            || block.distinct()
                            || ordering.keys().get(i).collated()
                            || !expressions.get(i).isColumn()))) {
      return false;
    }
    if (!block.distinctOn().isEmpty()) {
      return !block.isGrouped()
          && expressions.size() == block.distinctOn().size()
          && expressions.stream()
              .allMatch(
                  key ->
                      key.isColumn()
                          && !isHidden(key, block)
                          && block.distinctOn().stream()
                              .anyMatch(term -> block.denotes(term, key)));
    }
    if (expressions.stream().noneMatch(Sql::mayReadColumn)) {
      // A grand total gives its one row whatever the WHERE clause says.
      return !block.isGrouped()
          && block.items().stream().noneMatch(item -> Functions.callsUnknown(item.expression()));
    }
    return !block.isGrouped()
        || expressions.stream().allMatch(key -> key.isConstant() || block.groupsBy(key));
  }

  /** Whether the column's name is the alias of something else, which DISTINCT ON would take. */
  private static boolean isHidden(Sql column, Block block) {
    return block.items().stream()
        .anyMatch(
            item ->
                item.alias() != null
                    && item.isLabelled(column.last())
                    && !block.sameColumn(item.expression().unwrapped(), column));
  }

  /** In ORDER BY and, on some databases, in WHERE, such a name would mean the alias. */
  private boolean usesAlias(Sql key, Block block) {
    return ordering.needsExpressions()
        && block.items().stream()
            .anyMatch(
                item ->
                    item.alias() != null
                        && !item.expression().sameAs(Sql.of(item.alias()))
                        && key.hasBareName(item.alias()));
  }

  private boolean canCutBranches(Select select, SetOperation operation, List<Output> keys) {
    if (!dialect.limitsBranches()
        || !operation.isUnion()
        || select.isLimited()
        || !select.tail().isEmpty()
        || ordering.keys().stream().anyMatch(Key::collated)) {
      return false;
    }
    int width =
        Optional.ofNullable(select.firstBlock()).map(block -> block.items().size()).orElse(0);
    for (int i = 0; i < operation.branches().size(); i++) {
      Select branch = branch(operation, i);
      if (!(branch.body() instanceof Block block)
          || block.hasStar()
          || block.items().size() != width
          || !branch.ctes().isEmpty()
          || (dropsDuplicates(operation, i) && !block.distinct())
          || !canSeek(branch, block, keys)
          || hidesDigits(block, keys)
          || (dialect.hasUntypedLiterals() && losesType(block, select, keys))) {
        return false;
      }
    }
    return true;
  }

  /** Sorted or made distinct on its own, a branch would take its untyped literals for text. */
  private static boolean losesType(Block block, Select union, List<Output> keys) {
    for (int i = 0; i < block.items().size(); i++) {
      Output column = Output.item(i);
      boolean untyped = BlockTarget.isUntyped(column.expression(block));
      boolean textEverywhere =
          union.blocks().stream()
              .allMatch(
                  other ->
                      column.item() < other.items().size()
                          && column.expression(other).size() == 1
                          && column.expression(other).get(0).kind() == Token.Kind.STRING);
      if (untyped && !textEverywhere && (block.distinct() || keys.contains(column))) {
        return true;
      }
    }
    return false;
  }

  /** Rows that the union would drop as duplicates must not use up a branch's limit. */
  private static Select branch(SetOperation operation, int index) {
    Select branch = operation.branches().get(index);
    return branch.body() instanceof Block block
            && block.head().size() == 1
            && dropsDuplicates(operation, index)
        ? branch.withBody(block.withDistinct())
        : branch;
  }

  private static boolean dropsDuplicates(SetOperation operation, int branch) {
    List<String> operators = operation.operators();
    return operators.subList(Math.max(branch - 1, 0), operators.size()).stream()
        .anyMatch(operator -> !operator.equals("UNION ALL"));
  }

  private Target union(Select select, SetOperation operation, Scope scope, List<Output> keys) {
    Select labelled =
        ordering.needsExpressions() ? Labelling.labelled(select, keys, dialect) : select;
    List<Target> branches = new ArrayList<>();
    List<Fragment> probes = new ArrayList<>();
    for (int i = 0; i < operation.branches().size(); i++) {
      Select branch = branch((SetOperation) labelled.body(), i);
      branches.add(deepest(branch, scope, keys));
      BlockTarget own = (BlockTarget) shallow(branch, scope, keys);
      probes.add(own.probe(sorted));
      own.collationProbe(sorted).ifPresent(probes::add);
    }
    return new UnionTarget(labelled, operation.operators(), branches, keys, probes, text);
  }

  /** A query that only passes on the rows of one derived table or CTE is cut inside that. */
  private Target throughSubquery(BlockTarget outer, Scope scope, List<Output> keys) {
    Block block = outer.block();
    Source source = block.sources().get(0);
    Scope.Subquery subquery = scope.subqueryOf(source).orElse(null);
    if (subquery == null
        || block.sources().size() > 1
        || !block.isRowWise()
        || !block.where().isEmpty()
        || !outer.select().tail().isEmpty()
        || block.items().stream().anyMatch(item -> Functions.callsUnknown(item.expression()))
        || subquery.isRecursive()
        || (subquery.cte() == null
            ? !source.text().equals(block.from()) || !source.text().get(0).is("(")
            : uses.count(subquery.cte().name()) != 1)) {
      return outer;
    }
    List<Output> inner = new ArrayList<>();
    for (Output key : keys) {
      Sql column = key.expression(block);
      Optional<Output> output =
          column.isColumn() ? subquery.output(column.last()) : Optional.empty();
      if (output.isEmpty()) {
        return outer;
      }
      inner.add(output.get());
    }
    Target target = deepest(subquery.select(), subquery.scope(), inner);
    return target instanceof WrappedTarget
            || target instanceof QuotientTarget
            || (target instanceof ProbedTarget probed && probed.target() instanceof WrappedTarget)
        ? ProbedTarget.of(outer, target.branchProbes())
        : new SubqueryTarget(outer, source, subquery.cte(), target, text);
  }

  private Reach reachOf(Select select, Scope outer, int depth) {
    Scope scope = outer.enter(select);
    if (select.isLimited()) {
      return Reach.COSTLY;
    } else if (select.body() instanceof SetOperation operation
        && operation.isUnionAll()
        && dialect.seesThroughUnionAll()) {
      return operation.branches().stream()
          .map(branch -> reachOf(branch, scope, depth))
          .reduce(Reach.CHEAP, Reach::and);
    }
    return select.body() instanceof Block block && block.isRowWise()
        ? reachOf(block, scope, depth)
        : Reach.COSTLY;
  }

  /** A subquery that the planner cannot merge into its parent is computed whole, in every run. */
  private Reach reachOf(Block block, Scope scope, int depth) {
    int deepest = 4;
    for (Source source : block.sources()) {
      Scope.Subquery subquery = scope.subqueryOf(source).orElse(null);
      if (subquery != null
          && !source.lateral()
          && (depth == deepest
              || subquery.isRecursive()
              || isMaterialized(subquery.cte())
              || reachOf(subquery.select(), subquery.scope(), depth + 1) != Reach.CHEAP)) {
        return Reach.COSTLY;
      }
    }
    return Reach.CHEAP;
  }

  private boolean isMaterialized(@Nullable Cte cte) {
    return cte != null && (cte.head().contains("AS", "MATERIALIZED") || uses.count(cte.name()) > 1);
  }

  /**
   * Seeks by a quotient in one of two places, as the dialect's databases differ. MySQL compares
   * more digits than it sorts by, so the key must be stored first. Storing would make MariaDB round
   * it, and change the order.
   */
  private record QuotientTarget(Target stored, Target inPlace) implements Target {
    @Override
    public Fragment write(Cut cut) {
      return Fragment.choice(Condition.Flag.HIDES_DIGITS, stored.write(cut), inPlace.write(cut));
    }

    @Override
    public Reach reach() {
      return Reach.NONE;
    }

    @Override
    public Select select() {
      return stored.select();
    }
  }
}
