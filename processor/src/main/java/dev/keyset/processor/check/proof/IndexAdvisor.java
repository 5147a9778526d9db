package dev.keyset.processor.check.proof;

import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the index that serves a filter and an order, or writes the one that would. */
final class IndexAdvisor {
  private static final int LONGEST_NAME = 60;
  private static final String MIRROR_REASON =
      " -- MySQL reads mixed directions only one way; MariaDB does without this";

  /** A sort key in one table; {@code number} is its index in the order. */
  record Wanted(
      int number, Attribute value, boolean descending, boolean nullable, boolean nullsFirst) {
    Wanted reversed() {
      return new Wanted(number, value, !descending, nullable, !nullsFirst);
    }
  }

  private final Analysis analysis;
  private final Tables tables;
  private final boolean oneStatement;
  private final Set<String> missing = new LinkedHashSet<>();
  private final Set<List<IndexUse.Placement>> placements = new HashSet<>();
  private final List<IndexUse.Lead> leads = new ArrayList<>();

  IndexAdvisor(Analysis analysis, boolean oneStatement) {
    this.analysis = analysis;
    this.oneStatement = oneStatement;
    tables = analysis.tables;
  }

  IndexUse advise(List<Analysis.Key> keys) {
    List<Wanted> wanted = new ArrayList<>();
    for (Analysis.Key key : keys) {
      wanted.add(
          new Wanted(
              wanted.size(),
              analysis.valueOf(key),
              key.spec().descending(),
              key.nullable(),
              key.spec().nullsFirst(tables.dialect.syntax().nullsAreLowest())));
    }
    advise(wanted, analysis.result.rules().closure(List.of()));
    // One ORDER BY serves all branches of a union.
    return new IndexUse(
        List.copyOf(missing),
        placements.size() == 1 ? placements.iterator().next() : List.of(),
        List.copyOf(leads));
  }

  private void advise(List<Wanted> all, Rules.Closure known) {
    int branches = all.get(0).value.branches.size();
    if (branches > 0 && all.stream().allMatch(key -> key.value.branches.size() == branches)) {
      for (int i = 0; i < branches; i++) {
        int branch = i;
        advise(
            all.stream()
                .map(
                    key ->
                        new Wanted(
                            key.number,
                            key.value.branches.get(branch),
                            key.descending,
                            key.nullable,
                            key.nullsFirst))
                .toList(),
            known);
      }
      return;
    }
    List<Wanted> keys =
        all.stream().filter(key -> !key.value.constant && !isBound(key.value, known)).toList();
    Scan scan = keys.isEmpty() ? null : keys.get(0).value.scan;
    if (scan == null
        || known.proves(scan.row().same())
        || !keys.stream()
            .allMatch(key -> isIn(scan, key.value) && analysis.result.sortable().test(key.value))) {
      return;
    }
    List<Attribute> equalities =
        Stream.concat(
                analysis.relations.equated.stream().map(Relations.Equated::value),
                scan.columns().stream())
            .filter(
                value ->
                    isIn(scan, value)
                        && isBound(value, known)
                        && IndexLimits.canHold(tables, value))
            .distinct()
            .toList();
    List<IndexMatch.Found> found =
        new IndexMatch(analysis, scan, known, equalities, keys).all(oneStatement);
    List<IndexUse.Placement> placed =
        new ArrayList<>(Collections.nCopies(all.size(), IndexUse.Placement.PLAIN));
    boolean helps = canHelp(equalities, keys) && !readsListedRows(scan, known);
    if (!found.isEmpty()) {
      found.get(0).placements().forEach(placed::set);
      placements.add(placed);
      lead(found.get(0), all);
    } else if (helps) {
      keys.forEach(key -> placed.set(key.number, placementFor(key)));
      placements.add(placed);
      missing.add(statement(scan, equalities, keys));
    }
    if (helps) {
      mirror(found, keys)
          .ifPresent(
              mirrored -> missing.add(statement(scan, equalities, mirrored) + MIRROR_REASON));
    }
  }

  /**
   * MySQL reads no ranges of an index of mixed directions in reverse, so each direction of travel
   * needs its own. Gives the keys of the one that neither exists nor has just been advised.
   */
  private Optional<List<Wanted>> mirror(List<IndexMatch.Found> found, List<Wanted> keys) {
    List<Wanted> indexed =
        keys.stream()
            .filter(key -> found.isEmpty() || found.get(0).placements().containsKey(key.number))
            .toList();
    if (!tables.runsOn(SourceEngine.MYSQL)
        || !tables.isInUse()
        || indexed.stream().map(Wanted::descending).distinct().count() < 2) {
      return Optional.empty();
    } else if (found.stream().noneMatch(IndexMatch.Found::inReverse)) {
      return Optional.of(indexed.stream().map(Wanted::reversed).toList());
    }
    return found.stream().allMatch(IndexMatch.Found::inReverse)
        ? Optional.of(indexed)
        : Optional.empty();
  }

  /** A join to a single row holds a column to one value just as a parameter does. */
  private boolean isBound(Attribute value, Rules.Closure known) {
    return known.proves(new Fact(Fact.Kind.BOUND, value))
        || (known.proves(value.same())
            && known.proves(value.notNull())
            && analysis.relations.equated.stream().anyMatch(use -> use.value().equals(value)));
  }

  private static boolean isIn(Scan scan, Attribute value) {
    return value.scan != null && value.scan.row().equals(scan.row());
  }

  /** H2 sorts by an index only if the ORDER BY starts with the index's first column. */
  private void lead(IndexMatch.Found found, List<Wanted> keys) {
    if (!tables.runsOn(SourceEngine.H2)) {
      return;
    }
    for (Map.Entry<Attribute, Boolean> column : found.fixed().entrySet()) {
      if (!column.getKey().equals(keys.get(0).value)) {
        analysis.relations.equated.stream()
            .filter(use -> use.value().equals(column.getKey()) && canSortBy(use))
            .findFirst()
            .map(use -> new IndexUse.Lead(use.block().from(), use.text(), column.getValue()))
            .ifPresent(leads::add);
      }
    }
  }

  /** In ORDER BY, an alias would hide the column. */
  private static boolean canSortBy(Relations.Equated use) {
    return use.text().isColumn()
        && use.block().items().stream()
            .noneMatch(item -> item.alias() != null && item.isLabelled(use.text().last()));
  }

  /** Rows that are picked by a list of their keys are too few to need an index for sorting. */
  private boolean readsListedRows(Scan scan, Rules.Closure known) {
    List<Attribute> listed =
        scan.columns().stream()
            .filter(column -> known.proves(new Fact(Fact.Kind.LISTED, column)))
            .toList();
    return analysis.result.rules().closure(Fact.same(listed)).proves(scan.row().same());
  }

  private boolean canHelp(List<Attribute> equalities, List<Wanted> keys) {
    for (Wanted key : keys) {
      boolean computed =
          tables.runsOn(SourceEngine.MYSQL)
              ? key.nullable && !isNative(key) && (oneStatement || key.number > 0)
              : key.nullable && tables.dialect.syntax().nullSpelling() == NullSpelling.CASE_WHEN;
      if (computed || !IndexLimits.canHold(tables, key.value)) {
        return false;
      }
    }
    return !IndexLimits.areTooWide(
        tables, Stream.concat(equalities.stream(), keys.stream().map(Wanted::value)).toList());
  }

  private boolean isNative(Wanted key) {
    return key.nullsFirst == (tables.dialect.syntax().nullsAreLowest() != key.descending);
  }

  private IndexUse.Placement placementFor(Wanted key) {
    if (!key.nullable
        || isNative(key)
        || !(tables.runsOn(SourceEngine.POSTGRESQL) || tables.runsOn(SourceEngine.H2))) {
      return IndexUse.Placement.PLAIN;
    }
    return key.nullsFirst ? IndexUse.Placement.FIRST : IndexUse.Placement.LAST;
  }

  private String statement(Scan scan, List<Attribute> equalities, List<Wanted> keys) {
    List<String> parts =
        new ArrayList<>(equalities.stream().map(value -> value.indexText).toList());
    for (Wanted key : keys) {
      IndexUse.Placement placement = placementFor(key);
      parts.add(
          key.value.indexText
              + (key.descending ? " DESC" : "")
              + (placement == IndexUse.Placement.PLAIN ? "" : " NULLS " + placement));
    }
    List<Token> table =
        scan.name()
            .subList(
                tables.runsOn(SourceEngine.SQLITE) ? scan.name().size() - 1 : 0,
                scan.name().size());
    return "CREATE INDEX "
        + name(scan.table(), parts)
        + " ON "
        + table.stream().map(Token::text).collect(Collectors.joining("."))
        + " ("
        + String.join(", ", parts)
        + ");";
  }

  /** Different indexes get different names, also where a database would cut a long one. */
  private static String name(Table table, List<String> parts) {
    String whole =
        (table.name() + "_" + String.join("_", parts) + "_idx")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d]+", "_")
            .replaceFirst("^(?=\\d)", "i");
    String base =
        whole.length() <= LONGEST_NAME
            ? whole
            : whole.substring(0, LONGEST_NAME - 9) + "_" + Integer.toHexString(whole.hashCode());
    Set<String> taken =
        table.indexes().stream()
            .map(index -> index.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    String name = base;
    for (int number = 2; taken.contains(name); number++) {
      name = base + number;
    }
    return name;
  }
}
