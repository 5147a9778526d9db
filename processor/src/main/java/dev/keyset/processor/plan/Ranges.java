package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.dialect.SqlDialect.SeekForm;
import dev.keyset.processor.statement.Fragment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The rows after a cursor as stretches of an index, nearest first: those that tie with it on all
 * keys but the last, then on all but two, and so on. The first range always applies.
 */
final class Ranges {
  /** Each range repeats the query, so keys beyond these share the nearest range as a chain. */
  private static final int MAX_LEVELS = 8;

  private final SqlDialect dialect;
  private final List<Step> steps;
  private final Chains chains;

  Ranges(SqlDialect dialect, List<Step> steps) {
    this.dialect = dialect;
    this.steps = steps;
    chains = new Chains(dialect, steps, false);
  }

  /**
   * Where a row value that starts at a key must end: at a change of direction or a nullable key.
   */
  static int rowEnd(List<Step> steps, int start) {
    int end = start + 1;
    while (end < steps.size()
        && !steps.get(end).nullable()
        && steps.get(end).descending() == steps.get(start).descending()) {
      end++;
    }
    return end;
  }

  List<Range> all() {
    List<Range> ranges = new ArrayList<>();
    int start = 0;
    for (int level = 0; level < MAX_LEVELS && start < steps.size(); level++) {
      int end = dialect.seekForm() == SeekForm.UNITED_RANGES ? rowEnd(steps, start) : start + 1;
      ranges.addAll(0, level(start, end));
      start = end;
    }
    if (start < steps.size()) {
      int rest = start;
      ranges.add(
          0,
          Range.of(keys -> sql(tied(keys, rest), chains.inOneRange().amongTies(keys, rest)), rest));
    }
    return ranges;
  }

  /**
   * The ranges that tie on the keys before {@code start}, and differ in those up to {@code end}.
   */
  private List<Range> level(int start, int end) {
    Step step = steps.get(start);
    Function<List<Fragment>, Fragment> values = keys -> chains.row(keys, start, end);
    Function<List<Fragment>, Fragment> allValues = keys -> chains.allValues(step, keys.get(start));
    Function<List<Fragment>, Fragment> allNulls = keys -> sql(keys.get(start), " IS NULL");
    if (!step.nullable()) {
      return List.of(range(start, values));
    }
    Range otherRun =
        (start == 0
                ? chains.run(!step.nullsFirst())
                : range(start, step.nullsFirst() ? allValues : allNulls))
            .onlyIf(step, step.nullsFirst());
    if (end - start > 1) {
      return List.of(
          range(
              start,
              keys ->
                  step.ifPresent(
                      values.apply(keys),
                      sql(allNulls.apply(keys), " AND ", chains.row(keys, start + 1, end)))),
          otherRun);
    } else if (end == steps.size()) {
      return List.of(
          range(
              start,
              keys ->
                  step.ifPresent(
                      values.apply(keys), chains.ifInclusive(allNulls.apply(keys), SqlText.FALSE))),
          otherRun);
    } else if (step.nullsFirst()) {
      return List.of(
          range(start, keys -> step.ifPresent(values.apply(keys), allValues.apply(keys))));
    }
    return List.of(range(start, values).onlyIf(step, false), otherRun);
  }

  private Range range(int start, Function<List<Fragment>, Fragment> condition) {
    return Range.of(
        keys ->
            start == 0
                ? condition.apply(keys)
                : dialect.withinRun(sql(tied(keys, start), condition.apply(keys)), keys.get(0)),
        start + 1);
  }

  private Fragment tied(List<Fragment> keys, int count) {
    // Only after a plain "=" does a scan start and stop at the NULLs of the next key.
    if (rowEnd(steps, count) < steps.size() || steps.get(count).nullable()) {
      return ties(steps.subList(0, count), keys);
    }
    Step step = steps.get(count - 1);
    Fragment key = keys.get(count - 1);
    return tie(
        ties(steps.subList(0, count - 1), keys),
        step,
        key,
        dialect.lastEquality(key, step.value()));
  }

  /** The rows that have the cursor's values in these keys, followed by AND. */
  static Fragment ties(List<Step> steps, List<Fragment> keys) {
    Fragment ties = Fragment.EMPTY;
    for (Step step : steps) {
      Fragment key = keys.get(step.number() - 1);
      ties = tie(ties, step, key, sql(key, " = ", step.value()));
    }
    return ties;
  }

  private static Fragment tie(Fragment earlier, Step step, Fragment key, Fragment equal) {
    return sql(earlier, step.ifPresent(equal, sql(key, " IS NULL")), " AND ")
        .shared("tieUpToKey" + step.number());
  }
}
