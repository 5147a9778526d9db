package dev.keyset.internal.method;

import dev.keyset.Dialect;
import dev.keyset.NullSort;
import dev.keyset.internal.compose.EnumKey;
import dev.keyset.internal.compose.Key;
import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.internal.method.SortColumn.Nulls;
import dev.keyset.spi.Hazard;
import dev.keyset.spi.SortTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The key columns and the sorts that generated code has declared. Filled once, then only read. */
final class Sorts implements SortTable {

  private final List<SortColumn> columns = new ArrayList<>();
  private NullSpelling spelling = NullSpelling.AUTO;

  /** The default sort comes first. */
  final List<Sort> declared = new ArrayList<>();

  String defaultLabels = "";
  int mostCombined = 1;
  boolean cutsBranches;

  /** The columns whose combinations are limited inside a CTE, and their keys outside it. */
  List<Integer> combinedInCte = List.of();

  int keysOutsideCte;

  Sort newSort(String name, Sort.Kind kind) {
    return new Sort(name, kind, spelling);
  }

  /** The declared sort of a name in any letter case, or null. */
  @Nullable Sort named(String name) {
    for (int i = 1; i < declared.size(); i++) {
      Sort sort = declared.get(i);
      if (sort.name().equalsIgnoreCase(name)
          && (sort.kind == Sort.Kind.NAMED || sort.kind == Sort.Kind.SORTABLE)) {
        return sort;
      }
    }
    return null;
  }

  SortColumn add(String name, int position, String identity, Nulls nulls) {
    columns.add(new SortColumn(columns.size() + 1, name, position, identity, nulls));
    return column();
  }

  Sort add(String name, Sort.Kind kind, int... keys) {
    Sort sort = newSort(name, kind);
    for (int key : keys) {
      sort.add(columns.get(Math.abs(key) - 1), key < 0);
    }
    declared.add(sort);
    return sort;
  }

  private SortColumn column() {
    return columns.get(columns.size() - 1);
  }

  Sort latest() {
    return declared.get(declared.size() - 1);
  }

  @Override
  public SortTable notNull(String name, int position, String identity) {
    add(name, position, identity, Nulls.NEVER);
    return this;
  }

  @Override
  public SortTable presumedNotNull(String name, int position, String identity) {
    add(name, position, identity, Nulls.PRESUMED_ABSENT);
    return this;
  }

  @Override
  public SortTable undecided(String name, int position, String identity) {
    add(name, position, identity, Nulls.UNDECIDED);
    return this;
  }

  @Override
  public SortTable nullable(String name, int position, String identity) {
    add(name, position, identity, Nulls.POSSIBLE);
    return this;
  }

  @Override
  public SortTable nullableOn(Dialect dialect, boolean nullable) {
    column().nullableOn.put(dialect, nullable);
    return this;
  }

  @Override
  public SortTable nullsFirst(boolean first) {
    column().placement = first ? Key.Nulls.FIRST : Key.Nulls.LAST;
    return this;
  }

  @Override
  public SortTable collated() {
    column().collated = true;
    return this;
  }

  @Override
  public SortTable hidden(int label, int firstPosition) {
    column().hiddenLabel = label;
    column().firstHiddenPosition = firstPosition;
    return this;
  }

  @Override
  public SortTable enumOn(Dialect dialect, boolean byName, String... members) {
    column().enumOn.put(dialect, new EnumKey(List.of(members), byName));
    return this;
  }

  @Override
  public SortTable orderBy(String labels, int... keys) {
    defaultLabels = labels;
    return sort("", keys);
  }

  @Override
  public SortTable sort(String name, int... keys) {
    add(name, Sort.Kind.NAMED, keys);
    return this;
  }

  @Override
  public SortTable sortable(String name, int... keys) {
    add(name, Sort.Kind.SORTABLE, keys);
    return this;
  }

  @Override
  public SortTable descending(int... keys) {
    Sort ascending = latest();
    ascending.opposite = add("-" + ascending.name(), Sort.Kind.DESCENDING, keys);
    return this;
  }

  @Override
  public SortTable indexed(String name, int... keys) {
    add(name, Sort.Kind.INDEXED, keys);
    return this;
  }

  @Override
  public SortTable combinations(int mostColumns) {
    mostCombined = mostColumns;
    return this;
  }

  @Override
  public SortTable limitedInCte(int keysOutside, int... ofCombinations) {
    if (ofCombinations.length == 0) {
      latest().cteKeys = latest().keyCount() - keysOutside;
    } else {
      keysOutsideCte = keysOutside;
      combinedInCte = listOf(ofCombinations);
    }
    return this;
  }

  @Override
  public SortTable hazard(Hazard hazard) {
    latest().hazards().add(hazard);
    return this;
  }

  @Override
  public SortTable indexOn(Dialect dialect, String nulls, int... leads) {
    latest().indexes.put(dialect, new Sort.Index(nulls, listOf(leads)));
    return this;
  }

  @Override
  public SortTable mergeIndexOn(Dialect dialect, String nulls, int... leads) {
    latest().mergeIndexes.put(dialect, new Sort.Index(nulls, listOf(leads)));
    return this;
  }

  @Override
  public SortTable checksBranches() {
    cutsBranches = true;
    return this;
  }

  @Override
  public SortTable nullSort(NullSort chosen) {
    spelling = NullSpelling.valueOf(chosen.name());
    return this;
  }

  private static List<Integer> listOf(int[] numbers) {
    List<Integer> list = new ArrayList<>();
    for (int number : numbers) {
      list.add(number);
    }
    return list;
  }
}
