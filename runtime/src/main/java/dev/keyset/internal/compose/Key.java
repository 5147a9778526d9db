package dev.keyset.internal.compose;

import org.jspecify.annotations.Nullable;

/**
 * A sort key as a statement travels along it.
 *
 * @param column its column in the table of those that can be keys
 * @param nullsFirst whether NULLs come before all values in this direction
 * @param placed whether the user said where NULLs go
 * @param declaredInIndex whether the index that serves the key is declared with its NULL placement
 * @param hidden the number in its label if Keyset selects the key, and otherwise 0
 */
public record Key(
    int column,
    boolean descending,
    boolean nullable,
    boolean nullsFirst,
    boolean placed,
    boolean declaredInIndex,
    boolean collated,
    int hidden,
    @Nullable EnumKey asEnum) {

  /** Where NULLs are, in the user's order or in an index. */
  public enum Nulls {
    /** Where the database puts them by itself. */
    PLAIN,
    FIRST,
    LAST;

    /** The same place, seen from the other end. */
    public Nulls turned() {
      return this == PLAIN ? PLAIN : this == FIRST ? LAST : FIRST;
    }
  }

  /**
   * A column that can be a key, in one dialect.
   *
   * @param nulls where the user put them when the column ascends
   */
  public record Column(
      int number,
      boolean nullable,
      Nulls nulls,
      boolean collated,
      int hidden,
      @Nullable EnumKey asEnum) {

    /**
     * {@code inIndex} is where this direction meets the NULLs in the key's index, if that is known.
     */
    public Key asKey(Syntax syntax, boolean descending, @Nullable Nulls inIndex) {
      boolean declared =
          inIndex == null ? nullable && syntax.declaresNullsInIndexes() : inIndex != Nulls.PLAIN;
      boolean lowest = nulls == Nulls.PLAIN ? syntax.nullsAreLowest() : nulls == Nulls.FIRST;
      // A key without NULLs is free to repeat the placement of its index.
      boolean nullsFirst = (declared && !nullable) ? inIndex == Nulls.FIRST : lowest != descending;
      return new Key(
          number,
          descending,
          nullable,
          nullsFirst,
          nulls != Nulls.PLAIN,
          declared,
          collated,
          hidden,
          asEnum);
    }
  }

  Key reversed() {
    return new Key(
        column,
        !descending,
        nullable,
        !nullsFirst,
        placed,
        declaredInIndex,
        collated,
        hidden,
        asEnum);
  }

  /** The comparison that finds the values ahead, with a space on each side. */
  String operator(boolean orEqual) {
    if (descending) {
      return orEqual ? " <= " : " < ";
    }
    return orEqual ? " >= " : " > ";
  }
}
