package dev.keyset.internal.method;

import dev.keyset.Dialect;
import dev.keyset.internal.compose.Key;
import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.internal.compose.Ordering;
import dev.keyset.internal.compose.SeekComposer;
import dev.keyset.internal.compose.Syntax;
import dev.keyset.internal.cursor.Position;
import dev.keyset.internal.vendor.Nullability;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Hazard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One order of a query. Keys count from 0. It is described once, and then only read. */
public final class Sort {

  /** How a request comes by the sort. */
  enum Kind {
    NAMED,
    SORTABLE,
    /** As the reverse of a sortable column whose NULLs stay in place. */
    DESCENDING,
    /** As a combination that the processor has planned, for the sake of its index. */
    INDEXED,
    COMBINED
  }

  /** See {@code SortTable.indexOn}. */
  record Index(String nulls, List<Integer> leads) {}

  final Kind kind;
  final List<SortColumn> columns = new ArrayList<>();
  final List<Boolean> descending = new ArrayList<>();
  final Map<Dialect, Index> indexes = new HashMap<>();
  final Map<Dialect, Index> mergeIndexes = new HashMap<>();
  int cteKeys;

  /** What its reverse is, if that is not every key turned round. */
  @Nullable Sort opposite;

  private final String name;
  private final NullSpelling spelling;
  private final List<Hazard> hazards = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();
  private final List<Integer> hiddenLabels = new ArrayList<>();
  private final StringJoiner identity = new StringJoiner(",");
  private int fingerprint;

  /** For each dialect, without and with NULLs in an undecided key. Threads may race to fill it. */
  private final SeekComposer.@Nullable Order[] orders =
      new SeekComposer.Order[2 * Dialect.values().length];

  Sort(String name, Kind kind, NullSpelling spelling) {
    this.name = name;
    this.kind = kind;
    this.spelling = spelling;
  }

  void add(SortColumn column, boolean descends) {
    columns.add(column);
    descending.add(descends);
    identifyBy(identity.add(column.identity(descends)).toString());
    // A sort selects only its own hidden keys, in their order.
    if (column.firstHiddenPosition > 0 && !hiddenLabels.contains(column.hiddenLabel)) {
      hiddenLabels.add(column.hiddenLabel);
    }
    positions.add(
        column.firstHiddenPosition > 0
            ? column.firstHiddenPosition + hiddenLabels.indexOf(column.hiddenLabel)
            : column.position);
  }

  void identifyBy(String order) {
    fingerprint = Position.fingerprintOf(order);
  }

  /** Empty for the default sort. */
  public String name() {
    return name;
  }

  public List<Hazard> hazards() {
    return hazards;
  }

  public int fingerprint() {
    return fingerprint;
  }

  public int keyCount() {
    return columns.size();
  }

  public SortColumn key(int key) {
    return columns.get(key);
  }

  public SortColumn lastKey() {
    return key(keyCount() - 1);
  }

  /** Where a row mapper has a key, counted from 1. */
  public int position(int key) {
    return positions.get(key);
  }

  /** How many leading keys come from a CTE whose rows the outer query may drop or repeat, or 0. */
  public int cteKeys() {
    return cteKeys;
  }

  /** What is known about each key now. Another thread may learn more at any time. */
  public KeyFacts[] facts(Vendor vendor) {
    KeyFacts[] facts = new KeyFacts[keyCount()];
    for (int i = 0; i < facts.length; i++) {
      facts[i] = key(i).facts(vendor);
    }
    return facts;
  }

  public boolean isProven(Vendor vendor) {
    for (int i = 0; i < keyCount(); i++) {
      if (!key(i).facts(vendor).isProven()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the last key's column allows NULLs that its statements would pass by. */
  public boolean mayOverlookNulls(Vendor vendor) {
    return lastKey().facts(vendor).nullability() == Nullability.ALLOWED
        && lastKey().nulls() == SortColumn.Nulls.PRESUMED_ABSENT;
  }

  /** The sort in the composer's terms. */
  @SuppressWarnings("EnumOrdinal") // Only a slot in memory, which threads can fill without a lock.
  public SeekComposer.Order in(Dialect dialect, boolean lastKeyMayBeNull) {
    int slot = 2 * dialect.ordinal() + (lastKeyMayBeNull ? 1 : 0);
    SeekComposer.Order order = orders[slot];
    if (order == null) {
      order =
          new SeekComposer.Order(
              kind == Kind.COMBINED ? null : name,
              ordering(dialect, lastKeyMayBeNull, indexes.get(dialect)),
              ordering(dialect, lastKeyMayBeNull, mergeIndexes.get(dialect)));
      orders[slot] = order;
    }
    return order;
  }

  private Ordering ordering(Dialect dialect, boolean lastKeyMayBeNull, @Nullable Index index) {
    Syntax syntax = Syntax.of(dialect.name());
    String[] nulls =
        index == null || index.nulls().isEmpty()
            ? null
            : index.nulls().toUpperCase(Locale.ROOT).split(",", -1);
    List<Key> keys = new ArrayList<>();
    for (int i = 0; i < keyCount(); i++) {
      keys.add(
          key(i)
              .in(dialect, lastKeyMayBeNull)
              .asKey(
                  syntax, descending.get(i), nulls == null ? null : Key.Nulls.valueOf(nulls[i])));
    }
    return new Ordering(syntax, spelling, keys, index == null ? List.of() : index.leads());
  }

  @Override
  public String toString() {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (SortColumn column : columns) {
      names.add(column.name());
    }
    return names.toString();
  }
}
