package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.EnumKey;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.dialect.SqlDialect.SeekForm;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.List;

/** The rows after a cursor as one condition, which grows linearly with the number of keys. */
final class Chains {
  private static final Part BOUNDED =
      new Part.Reason("The redundant bound on the first key gives the planner a place to start.");
  private static final Part ABOVE_NULLS =
      new Part.Reason("The lowest value of the key's type starts the scan beyond its NULLs.");

  /**
   * PostgreSQL estimates a row value by its first column, and expects no rows beyond its last
   * value.
   */
  private static final Part UNEQUAL =
      new Part.Reason(
          "Under a strict comparison the planner may expect no rows, and take another index.");

  private static final Part ONE_RANGE =
      new Part.Reason(
          "IS TRUE leaves MySQL one range of the index, as it may read two in the wrong order.");

  private final SqlDialect dialect;
  private final List<Step> steps;
  private final boolean alwaysInclusive;
  private final boolean inOneRange;

  Chains(SqlDialect dialect, List<Step> steps, boolean alwaysInclusive) {
    this(dialect, steps, alwaysInclusive, false);
  }

  private Chains(
      SqlDialect dialect, List<Step> steps, boolean alwaysInclusive, boolean inOneRange) {
    this.dialect = dialect;
    this.steps = steps;
    this.alwaysInclusive = alwaysInclusive;
    this.inOneRange = inOneRange;
  }

  /**
   * The same conditions, of which a database that misorders ranges sees only the first key's bound.
   */
  Chains inOneRange() {
    return new Chains(dialect, steps, alwaysInclusive, dialect.mayMisorderRanges());
  }

  private Fragment hidden(Fragment condition) {
    return inOneRange
        ? sql(
            "(",
            condition,
            ")",
            Fragment.choice(
                Condition.Flag.ORDERS_RANGES, Fragment.EMPTY, sql(ONE_RANGE, " IS TRUE")))
        : condition;
  }

  /** As {@link #from}, for where it follows the ties on the earlier keys. */
  Fragment amongTies(List<Fragment> keys, int index) {
    return hidden(from(keys, index));
  }

  /** All rows after the cursor. */
  Range whole() {
    Step first = steps.get(0);
    return Range.of(
        keys -> {
          if (!first.nullable()) {
            return amongValues(keys);
          }
          Fragment key = keys.get(0);
          return first.nullsFirst()
              ? first.ifPresent(
                  amongValues(keys), sql("((", amongNulls(keys), ") OR ", key, " IS NOT NULL)"))
              : first.ifPresent(
                  sql("((", amongValues(keys), ") OR ", key, " IS NULL)"),
                  dialect.withinRun(amongNulls(keys), key));
        },
        0);
  }

  /** The rest of the cursor's run of NULLs or values in the first key, then the other run. */
  List<Range> runs() {
    Step first = steps.get(0);
    Range own =
        Range.of(
            keys ->
                first.ifPresent(
                    amongValues(keys), dialect.withinRun(amongNulls(keys), keys.get(0))),
            1);
    return List.of(own, run(!first.nullsFirst()).onlyIf(first, first.nullsFirst()));
  }

  /** All rows whose first key is NULL, or all where it is not. */
  Range run(boolean nulls) {
    return Range.of(
        keys ->
            nulls
                ? dialect.withinRun(sql(keys.get(0), " IS NULL"), keys.get(0))
                : allValues(steps.get(0), keys.get(0)),
        1);
  }

  Fragment allValues(Step step, Fragment key) {
    return sql(key, " IS NOT NULL", aboveNulls(step, key));
  }

  private Fragment aboveNulls(Step step, Fragment key) {
    return dialect.skipsNullsByType()
        ? Fragment.choice(
            new Condition.KnowsLowest(step.number()),
            sql(ABOVE_NULLS, " AND ", key, " >= ", new Part.Lowest(step.number())),
            Fragment.EMPTY)
        : Fragment.EMPTY;
  }

  private Fragment amongValues(List<Fragment> keys) {
    Step first = steps.get(0);
    Fragment key = keys.get(0);
    if (steps.size() == 1) {
      return last(first, key);
    } else if (dialect.seekForm() == SeekForm.UNITED_RANGES
        && Ranges.rowEnd(steps, 0) == steps.size()) {
      return row(keys, 0, steps.size());
    } else if (dialect.seekForm() == SeekForm.OR_CHAIN) {
      return sql(
          "(",
          first.asEnum() == null ? beyond(first, key) : hidden(beyond(first, key)),
          " OR (",
          key,
          " = ",
          first.value(),
          " AND ",
          amongTies(keys, 1),
          "))");
    }
    return sql(
        BOUNDED,
        compare(key, first.operator() + "=", first.value()),
        sql(" AND (", beyond(first, key), " OR ", from(keys, 1), ")"));
  }

  private Fragment amongNulls(List<Fragment> keys) {
    Fragment isNull = sql(keys.get(0), " IS NULL");
    return steps.size() == 1
        ? ifInclusive(isNull, SqlText.FALSE)
        : sql(isNull, " AND ", amongTies(keys, 1));
  }

  /** The rows after the cursor among those that tie with it on all keys before {@code index}. */
  Fragment from(List<Fragment> keys, int index) {
    Step step = steps.get(index);
    Fragment key = keys.get(index);
    Fragment nullsAhead =
        step.nullable() && !step.nullsFirst() ? sql(" OR ", key, " IS NULL") : Fragment.EMPTY;
    if (index == steps.size() - 1) {
      return step.ifPresent(
          nullsAhead.isEmpty() ? last(step, key) : sql("(", last(step, key), nullsAhead, ")"),
          step.nullsFirst()
              ? ifInclusive(SqlText.TRUE, sql(key, " IS NOT NULL"))
              : ifInclusive(sql(key, " IS NULL"), SqlText.FALSE));
    }
    Fragment opening =
        step.ifPresent(
            sql(beyond(step, key), nullsAhead, " OR (", key, " = ", step.value()),
            sql(step.nullsFirst() ? sql(key, " IS NOT NULL OR (") : "(", key, " IS NULL"));
    return sql("(", opening, " AND ", from(keys, index + 1), "))");
  }

  /** Compares the keys from {@code start} up to {@code end} as a row value. */
  Fragment row(List<Fragment> keys, int start, int end) {
    Step step = steps.get(start);
    if (end - start == 1) {
      Fragment key = keys.get(start);
      boolean endsAtNulls = step.nullable() && step.descending();
      return end == steps.size()
          ? last(step, key)
          : sql(
              dialect.beyond(key, step.descending(), step.number()),
              endsAtNulls ? aboveNulls(step, key) : "");
    }
    Fragment columns = sql("(", Fragment.join(", ", keys.subList(start, end)), ")");
    Fragment values =
        sql(
            "(",
            Fragment.join(", ", steps.subList(start, end).stream().map(Step::value).toList()),
            ")");
    if (end < steps.size()) {
      return compare(columns, step.operator(), values);
    }
    Fragment orEqual = compare(columns, step.operator() + "=", values);
    return start == 0
        ? ifInclusive(orEqual, compare(columns, step.operator(), values))
        : sql(
            orEqual,
            ifInclusive(Fragment.EMPTY, sql(UNEQUAL, " AND ", compare(columns, "<>", values))));
  }

  Fragment ifInclusive(Fragment then, Fragment otherwise) {
    return alwaysInclusive ? then : Fragment.choice(Condition.Flag.INCLUSIVE, then, otherwise);
  }

  private static Fragment beyond(Step step, Fragment key) {
    EnumKey asEnum = step.asEnum();
    return asEnum == null
        ? compare(key, step.operator(), step.value())
        : EnumSeeks.beyond(asEnum, step, key);
  }

  private Fragment last(Step step, Fragment key) {
    return ifInclusive(
        compare(key, step.operator() + "=", step.value()),
        compare(key, step.operator(), step.value()));
  }

  static Fragment compare(Fragment left, String operator, Fragment right) {
    return sql(left, " ", operator, " ", right);
  }
}
