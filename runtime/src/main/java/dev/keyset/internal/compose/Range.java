package dev.keyset.internal.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the order that one statement, or one branch of it, reads.
 *
 * @param condition null for all rows
 * @param settled how many leading keys it holds all NULL or all not NULL
 */
record Range(@Nullable Consumer<Conditions> condition, int settled) {

  static final Range ALL = new Range(null, 0);

  /** All rows whose first key is NULL, and all where it is not. */
  static final Range NULLS =
      new Range(keys -> keys.syntax().withinRun(keys, () -> keys.isNull(0)), 1);

  static final Range VALUES = new Range(keys -> keys.allValues(0), 1);

  /** Each range repeats the query, so keys beyond these share the nearest range as a chain. */
  private static final int MOST_LEVELS = 8;

  /** The run of the first key that a walk comes to second. */
  static Range secondRun(Key first) {
    return first.nullsFirst() ? VALUES : NULLS;
  }

  /** Whether the cursor lies in a key's first run, of NULLs or of values, with the other ahead. */
  static boolean isInFirstRun(Key key, int index, Output out) {
    return key.nullable() && out.hasKey(index + 1) != key.nullsFirst();
  }

  /**
   * The rows after a cursor as stretches of an index, nearest first. After (1, 7) in the order a, b
   * they are {@code a = 1 AND b > 7}, and then {@code a > 1}.
   */
  static List<Range> after(Ordering ordering, Output out) {
    List<Key> keys = ordering.keys();
    boolean hasRowValues = ordering.syntax().seekForm() == Syntax.SeekForm.UNITED_RANGES;
    List<Range> ranges = new ArrayList<>();
    int start = 0;
    for (int level = 0; level < MOST_LEVELS && start < keys.size(); level++) {
      int end = hasRowValues ? Conditions.rowEnd(keys, start) : start + 1;
      prependLevel(ranges, keys, start, end, out);
      start = end;
    }
    if (start < keys.size()) {
      int rest = start;
      Consumer<Conditions> chain =
          conditions -> {
            tied(conditions, rest);
            new Chain(conditions, true).amongTies(rest);
          };
      ranges.add(0, new Range(chain, rest));
    }
    return ranges;
  }

  /** Those that tie on the keys before {@code start}, and differ in those up to {@code end}. */
  private static void prependLevel(
      List<Range> ranges, List<Key> keys, int start, int end, Output out) {
    Key key = keys.get(start);
    if (isInFirstRun(key, start, out)) {
      ranges.add(
          0,
          start == 0
              ? secondRun(key)
              : within(
                  start,
                  key.nullsFirst()
                      ? conditions -> conditions.allValues(start)
                      : conditions -> conditions.isNull(start)));
    }
    if (!key.nullable() || out.hasKey(start + 1)) {
      ranges.add(0, within(start, conditions -> conditions.row(start, end)));
    } else if (end - start > 1) {
      ranges.add(
          0,
          within(
              start,
              conditions -> {
                conditions.isNull(start).text(" AND ");
                conditions.row(start + 1, end);
              }));
    } else if (end == keys.size()) {
      // A page needs a statement even where nothing lies ahead.
      ranges.add(
          0,
          within(
              start,
              out.isInclusive()
                  ? conditions -> conditions.isNull(start)
                  : conditions -> conditions.out().text(Conditions.FALSE)));
    }
  }

  private static Range within(int start, Consumer<Conditions> condition) {
    if (start == 0) {
      return new Range(condition, 1);
    }
    return new Range(
        conditions ->
            conditions
                .syntax()
                .withinRun(
                    conditions,
                    () -> {
                      tied(conditions, start);
                      condition.accept(conditions);
                    }),
        start + 1);
  }

  private static void tied(Conditions conditions, int count) {
    // Only after a plain "=" does a scan start and stop at the NULLs of the next key.
    if (conditions.rowEnd(count) < conditions.size()
        || conditions.key(count).nullable()
        || !conditions.hasValue(count - 1)) {
      conditions.ties(count);
      return;
    }
    conditions.ties(count - 1);
    conditions.syntax().lastEquality(conditions, count - 1);
    conditions.out().text(" AND ");
  }
}
