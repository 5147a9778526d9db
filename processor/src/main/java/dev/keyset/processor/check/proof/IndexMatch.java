package dev.keyset.processor.check.proof;

import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.Index;
import dev.keyset.processor.schema.SourceEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tries the indexes of one table against equality filters and sort keys. */
final class IndexMatch {
  /**
   * An index that serves.
   *
   * @param fixed its leading columns that have one value, and whether a forward walk descends them
   * @param placements by the index of the key in the order
   * @param inReverse whether a forward walk reads it from its end
   */
  record Found(
      Map<Attribute, Boolean> fixed,
      Map<Integer, IndexUse.Placement> placements,
      boolean inReverse) {}

  private final Tables tables;
  private final Rules rules;
  private final Scan scan;
  private final Rules.Closure known;
  private final List<Attribute> equalities;
  private final List<IndexAdvisor.Wanted> keys;

  IndexMatch(
      Analysis analysis,
      Scan scan,
      Rules.Closure known,
      List<Attribute> equalities,
      List<IndexAdvisor.Wanted> keys) {
    tables = analysis.tables;
    rules = analysis.result.rules();
    this.scan = scan;
    this.known = known;
    this.equalities = equalities;
    this.keys = keys;
  }

  /** Best first: an index with the order's own NULL placement wins over one read in two runs. */
  List<Found> all(boolean oneStatement) {
    List<Scan.Path> paths =
        Stream.concat(scan.paths().stream(), foreignKeyPaths())
            .filter(
                path ->
                    path.index().ordered() && path.conditions().stream().allMatch(known::allows))
            .toList();
    return (oneStatement ? Stream.of(false) : Stream.of(false, true))
        .flatMap(inRuns -> paths.stream().flatMap(path -> match(path, inRuns).stream()))
        .toList();
  }

  /** InnoDB indexes a foreign key by itself. */
  private Stream<Scan.Path> foreignKeyPaths() {
    return scan.table().foreignKeys().stream()
        .filter(key -> tables.runsOn(SourceEngine.MYSQL))
        .map(
            key ->
                new Scan.Path(
                    new Index(
                        key.name(),
                        false,
                        false,
                        key.columns().stream().map(Index.Part::of).toList(),
                        null,
                        true,
                        false),
                    key.columns().stream()
                        .map(name -> scan.column(name).orElseGet(Attribute::opaque))
                        .toList(),
                    List.of(),
                    List.of()));
  }

  private Optional<Found> match(Scan.Path path, boolean inRuns) {
    List<Index.Part> parts = new ArrayList<>(path.index().parts());
    List<Attribute> values = new ArrayList<>(path.values());
    rowLocator()
        .ifPresent(
            locator -> {
              for (int i = 0; i < locator.values().size(); i++) {
                if (!values.contains(locator.values().get(i))) {
                  parts.add(locator.index().parts().get(i));
                  values.add(locator.values().get(i));
                }
              }
            });
    Set<Attribute> unserved = new HashSet<>(equalities);
    path.filtered().forEach(unserved::remove);
    Map<Attribute, Boolean> fixed = new LinkedHashMap<>();
    Map<Integer, IndexUse.Placement> placements = new HashMap<>();
    List<Fact> matched = new ArrayList<>();
    boolean backward = false;
    for (int i = 0; i < parts.size() && parts.get(i).prefixLength() == 0; i++) {
      Index.Part part = parts.get(i);
      IndexAdvisor.Wanted key = keys.get(matched.size());
      if (!values.get(i).equals(key.value())) {
        if (!isFixed(values.get(i))) {
          break;
        } else if (matched.isEmpty()) {
          fixed.put(values.get(i), part.descending());
          unserved.remove(values.get(i));
        }
        continue;
      }
      backward = matched.isEmpty() ? part.descending() != key.descending() : backward;
      IndexUse.Placement placement = placement(part, backward);
      if (!unserved.isEmpty()
          || (part.descending() != backward) != key.descending()
          || !sorts(part)
          || !placesNulls(key, placement, inRuns && matched.isEmpty())) {
        break;
      }
      placements.put(key.number(), placement);
      matched.add(key.value().same());
      if (matched.size() == keys.size()
          || (rules.closure(matched).allows(scan.row().same()) && hasKey())) {
        boolean flip = backward;
        fixed.replaceAll((value, descending) -> descending != flip);
        return Optional.of(new Found(fixed, placements, flip));
      }
    }
    return Optional.empty();
  }

  private boolean hasKey() {
    return scan.table().indexes().stream().anyMatch(Index::unique);
  }

  /** InnoDB ends each index with the primary key, and SQLite with the rowid. */
  private Optional<Scan.Path> rowLocator() {
    return scan.paths().stream()
        .filter(path -> path.index().primary())
        .filter(
            path ->
                tables.runsOn(SourceEngine.MYSQL)
                    || (tables.runsOn(SourceEngine.SQLITE) && isRowid(path.values())))
        .findFirst();
  }

  private static boolean isRowid(List<Attribute> key) {
    Column column = key.size() == 1 ? key.get(0).column : null;
    return column != null && column.type().equalsIgnoreCase("INTEGER");
  }

  /** PostgreSQL does not take a column that IS NULL for one that has a single value. */
  private boolean isFixed(Attribute value) {
    return known.proves(value.same())
        && !(tables.runsOn(SourceEngine.POSTGRESQL)
            && known.proves(new Fact(Fact.Kind.NULL, value)));
  }

  private static boolean sorts(Index.Part part) {
    return part.operatorClass() == null
        || !part.operatorClass().toLowerCase(Locale.ROOT).endsWith("pattern_ops");
  }

  private IndexUse.Placement placement(Index.Part part, boolean backward) {
    boolean first = part.nulls() == Index.Nulls.FIRST;
    boolean declares = tables.runsOn(SourceEngine.POSTGRESQL) || tables.runsOn(SourceEngine.H2);
    if (!declares
        || part.nulls() == Index.Nulls.DEFAULT
        || first == (tables.dialect.syntax().nullsAreLowest() != part.descending())) {
      return IndexUse.Placement.PLAIN;
    }
    return first != backward ? IndexUse.Placement.FIRST : IndexUse.Placement.LAST;
  }

  /** SQLite has no other index to offer than the plain one. */
  private boolean placesNulls(
      IndexAdvisor.Wanted key, IndexUse.Placement placement, boolean inRuns) {
    if (!key.nullable()) {
      return true;
    } else if (placement != IndexUse.Placement.PLAIN) {
      return key.nullsFirst() == (placement == IndexUse.Placement.FIRST);
    }
    return inRuns
        || tables.runsOn(SourceEngine.SQLITE)
        || key.nullsFirst() == (tables.dialect.syntax().nullsAreLowest() != key.descending());
  }
}
