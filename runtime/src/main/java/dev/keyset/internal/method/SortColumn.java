package dev.keyset.internal.method;

import dev.keyset.Dialect;
import dev.keyset.internal.compose.EnumKey;
import dev.keyset.internal.compose.Key;
import dev.keyset.internal.vendor.SeenVendors;
import dev.keyset.internal.vendor.Vendor;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A column that can be a key. It is described once, and after that only its facts change. */
public final class SortColumn {

  /** What the processor knew about its NULLs. See {@code SortTable}. */
  public enum Nulls {
    NEVER,
    PRESUMED_ABSENT,
    UNDECIDED,
    POSSIBLE
  }

  final int number;
  final int position;
  private final String name;
  private final String identity;
  private final Nulls nulls;

  final Map<Dialect, Boolean> nullableOn = new HashMap<>();
  final Map<Dialect, EnumKey> enumOn = new HashMap<>();
  Key.Nulls placement = Key.Nulls.PLAIN;
  boolean collated;
  int hiddenLabel;
  int firstHiddenPosition;

  private final Map<Vendor, KeyFacts> facts = new ConcurrentHashMap<>();

  SortColumn(int number, String name, int position, String identity, Nulls nulls) {
    this.number = number;
    this.name = name;
    this.position = position;
    this.identity = identity;
    this.nulls = nulls;
  }

  public String name() {
    return name;
  }

  public Nulls nulls() {
    return nulls;
  }

  public boolean nullable() {
    return nulls == Nulls.POSSIBLE || nulls == Nulls.UNDECIDED;
  }

  /** What is known about it in one database. */
  public KeyFacts facts(Vendor vendor) {
    return facts.getOrDefault(vendor, KeyFacts.NONE);
  }

  /** If two threads race, what one of them has learned is learned again. */
  public void learn(Vendor vendor, KeyFacts shown) {
    if (facts.size() > SeenVendors.MOST) {
      facts.clear();
    }
    facts.put(vendor, shown);
  }

  /** Stored cursors hold a fingerprint of this text, so it never changes for the same key. */
  String identity(boolean descending) {
    Key.Nulls seen = descending ? placement.turned() : placement;
    return (descending ? "-" : "")
        + identity
        + (seen == Key.Nulls.PLAIN ? "" : seen == Key.Nulls.FIRST ? " nulls first" : " nulls last");
  }

  Key.Column in(Dialect dialect, boolean undecidedIsNullable) {
    boolean usually = nulls == Nulls.POSSIBLE || (nulls == Nulls.UNDECIDED && undecidedIsNullable);
    return new Key.Column(
        number,
        nullableOn.getOrDefault(dialect, usually),
        placement,
        collated,
        hiddenLabel,
        enumOn.get(dialect));
  }
}
