package dev.keyset.internal.compose;

import dev.keyset.spi.compose.KeySql;
import java.util.List;

/** Writes single comparisons of an order's keys, counted from 0, with the cursor's values. */
final class Conditions {

  static final String TRUE = "1 = 1";
  static final String FALSE = "1 = 0";

  /** Each member of an ENUM that is listed takes a bound value. */
  private static final int MOST_LISTED = 64;

  /** For members that a migration adds while an older build is still running. */
  private static final int SPARE = 16;

  private final Output out;
  private final Ordering ordering;
  private final Syntax syntax;
  private final List<Key> keys;
  private final KeySql columns;
  private final boolean inclusive;

  /** How many of the statement's values come before those that are compared with. */
  private final int skipped;

  Conditions(Output out, Ordering ordering, KeySql columns, boolean inclusive) {
    this(out, ordering, columns, inclusive, 0);
  }

  private Conditions(
      Output out, Ordering ordering, KeySql columns, boolean inclusive, int skipped) {
    this.out = out;
    this.ordering = ordering;
    syntax = ordering.syntax();
    keys = ordering.keys();
    this.columns = columns;
    this.inclusive = inclusive;
    this.skipped = skipped;
  }

  /** For a statement that has a second value for each key, after the first ones. */
  Conditions withLaterValues() {
    return new Conditions(out, ordering, columns, inclusive, size());
  }

  /** For the rows before those values, which are the rows after them in the reverse order. */
  Conditions beforeLaterValues() {
    return new Conditions(out, ordering.reversed(), columns, false, size());
  }

  Output out() {
    return out;
  }

  Syntax syntax() {
    return syntax;
  }

  int size() {
    return keys.size();
  }

  Key key(int key) {
    return keys.get(key);
  }

  boolean isInclusive() {
    return inclusive;
  }

  /** Whether the cursor's value is not NULL. */
  boolean hasValue(int key) {
    return !key(key).nullable() || out.hasKey(skipped + key + 1);
  }

  Output column(int key) {
    return out.column(columns, key(key).column());
  }

  /**
   * The cursor's value. An ENUM compares by position, which a cursor that a page issued holds
   * already.
   */
  Output value(int key) {
    int number = skipped + key + 1;
    EnumKey asEnum = key(key).asEnum();
    if (asEnum == null || !asEnum.byName()) {
      return out.key(number);
    }
    out.reason("An ENUM sorts by position, and the cursor holds a name.");
    out.text("COALESCE(NULLIF(FIELD(CONCAT(").key(number).text(")");
    for (String member : asEnum.members()) {
      out.text(", ").text(member);
    }
    return out.text("), 0), ").key(number).text(" + 0)");
  }

  Output isNull(int key) {
    return column(key).text(" IS NULL");
  }

  Output isNotNull(int key) {
    return column(key).text(" IS NOT NULL");
  }

  Output equal(int key) {
    column(key).text(" = ");
    return value(key);
  }

  /** The values ahead of the cursor's. */
  Output compare(int key, boolean orEqual) {
    column(key).text(key(key).operator(orEqual));
    return value(key);
  }

  /** The same without the cursor's, in a form that an index on an ENUM serves. */
  Output ahead(int key) {
    EnumKey asEnum = key(key).asEnum();
    if (asEnum == null || asEnum.byName() || asEnum.members().size() > MOST_LISTED) {
      return compare(key, false);
    }
    column(key)
        .reason("An index on an ENUM serves equalities alone, so the positions ahead are listed.");
    for (int distance = 1; distance <= asEnum.members().size() + SPARE; distance++) {
      out.text(distance == 1 ? " IN (" : ", ");
      value(key).text(key(key).descending() ? " - " : " + ").text(String.valueOf(distance));
    }
    return out.text(")");
  }

  /** The rows that have the cursor's values in so many leading keys, followed by AND. */
  void ties(int count) {
    for (int key = 0; key < count; key++) {
      (hasValue(key) ? equal(key) : isNull(key)).text(" AND ");
    }
  }

  /** All rows whose key is not NULL. */
  void allValues(int key) {
    isNotNull(key);
    aboveNulls(key);
  }

  private void aboveNulls(int key) {
    if (syntax.skipsNullsByType()) {
      out.lowestIfKnown(
          key + 1,
          () -> {
            out.reason("The lowest value of the key's type starts the scan beyond its NULLs.")
                .text(" AND ");
            column(key).text(" >= ");
          });
    }
  }

  /**
   * Where a row value that starts at a key must end: at a change of direction or a nullable key.
   */
  static int rowEnd(List<Key> keys, int start) {
    int end = start + 1;
    while (end < keys.size()
        && !keys.get(end).nullable()
        && keys.get(end).descending() == keys.get(start).descending()) {
      end++;
    }
    return end;
  }

  int rowEnd(int start) {
    return rowEnd(keys, start);
  }

  /** Compares the keys from {@code start} up to {@code end} as a row value. */
  void row(int start, int end) {
    Key first = key(start);
    boolean endsOrder = end == size();
    if (end - start == 1 && endsOrder) {
      compare(start, inclusive);
    } else if (end - start == 1) {
      syntax.beyond(this, start);
      if (first.nullable() && first.descending()) {
        aboveNulls(start);
      }
    } else if (!endsOrder || start == 0) {
      compareRow(start, end, first.operator(endsOrder && inclusive));
    } else {
      // PostgreSQL estimates a row value by its first column, and expects no rows beyond its last
      // value.
      compareRow(start, end, first.operator(true));
      if (!inclusive) {
        out.reason(
                "Under a strict comparison the planner may expect no rows, and take another index.")
            .text(" AND ");
        compareRow(start, end, " <> ");
      }
    }
  }

  private void compareRow(int start, int end, String operator) {
    for (int key = start; key < end; key++) {
      out.text(key == start ? "(" : ", ");
      column(key);
    }
    out.text(")").text(operator);
    for (int key = start; key < end; key++) {
      out.text(key == start ? "(" : ", ");
      value(key);
    }
    out.text(")");
  }
}
