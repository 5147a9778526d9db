package dev.keyset.internal.paging;

import dev.keyset.internal.cursor.Position;
import dev.keyset.internal.vendor.ExactKeys;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Nullability;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Description;
import dev.keyset.spi.Hazard;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One order of a query, and what its results have shown about its keys. */
final class Sort {
  /** What the processor knew about a key's NULLs. See {@link Description}. */
  enum Nulls {
    NEVER,
    PRESUMED_ABSENT,
    UNDECIDED,
    POSSIBLE
  }

  /** {@code column} counts from 1, in the terms of the row mapper. */
  record Key(String name, int column, Nulls nulls) {

    boolean nullable() {
      return nulls == Nulls.POSSIBLE || nulls == Nulls.UNDECIDED;
    }
  }

  private final String name;
  private final int fingerprint;
  private final List<Key> keys = new ArrayList<>();
  private final List<Hazard> hazards = new ArrayList<>();
  private int cteKeys;
  private volatile boolean branchesAgree;
  private volatile @Nullable ExactKeys exactKeys;

  /** Never changed in place. An element is null until a result has shown its key. */
  private volatile @Nullable KeyTraits[] traits = {};

  private volatile @Nullable Nullability lastKeyNulls;

  Sort(String name, String order) {
    this.name = name;
    fingerprint = Position.fingerprintOf(order);
  }

  void add(Key key) {
    keys.add(key);
    traits = new KeyTraits[keys.size()];
  }

  void limitInCte(int leadingKeys) {
    cteKeys = leadingKeys;
  }

  /** Empty for the default sort. */
  String name() {
    return name;
  }

  List<Hazard> hazards() {
    return hazards;
  }

  int fingerprint() {
    return fingerprint;
  }

  int keyCount() {
    return keys.size();
  }

  Key key(int index) {
    return keys.get(index);
  }

  /** See {@link Description#limitedInCte}; zero for any other query. */
  int cteKeys() {
    return cteKeys;
  }

  boolean branchesAgree() {
    return branchesAgree;
  }

  void learnThatBranchesAgree() {
    branchesAgree = true;
  }

  ExactKeys exactKeys(Vendor vendor) {
    ExactKeys known = exactKeys;
    if (known == null) {
      known = vendor.exactKeys(keys.size());
      exactKeys = known;
    }
    return known;
  }

  @Nullable KeyTraits[] traits() {
    return traits;
  }

  synchronized void learn(int key, KeyTraits shown) {
    @Nullable KeyTraits[] next = traits.clone();
    next[key] = shown;
    traits = next;
  }

  boolean isProven() {
    for (KeyTraits key : traits) {
      if (key == null || !key.proven()) {
        return false;
      }
    }
    return true;
  }

  boolean hasUnprovenDecimal() {
    for (KeyTraits key : traits) {
      if (key != null && key.type() == KeyType.DECIMAL && !key.proven()) {
        return true;
      }
    }
    return false;
  }

  Key lastKey() {
    return keys.get(keys.size() - 1);
  }

  /** Whether the database has yet to be asked about the last key's NULLs. */
  boolean needsNullability() {
    return lastKeyNulls == null
        && (lastKey().nulls() == Nulls.UNDECIDED || lastKey().nulls() == Nulls.PRESUMED_ABSENT);
  }

  void learn(Nullability shown) {
    lastKeyNulls = shown;
  }

  /** Whether the statements that allow for NULLs in the last key have to run. */
  boolean lastKeyMayBeNull() {
    Nullability known = lastKeyNulls;
    return known != null && known != Nullability.NEVER && lastKey().nulls() == Nulls.UNDECIDED;
  }

  /** Whether the last key's column allows NULLs that its statements would pass by. */
  boolean mayOverlookNulls() {
    return lastKeyNulls == Nullability.ALLOWED && lastKey().nulls() == Nulls.PRESUMED_ABSENT;
  }

  void learn(ExactKeys shown) {
    exactKeys = shown;
  }

  @Override
  public String toString() {
    return keys.stream().map(Key::name).collect(Collectors.joining(", ", "(", ")"));
  }
}
