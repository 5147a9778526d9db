package dev.keyset.processor.plan;

import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Script;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the order that one statement, or one branch of it, reads.
 *
 * @param condition writes its condition for the given key expressions; null for all rows
 * @param settled see {@link Ordering#settled}
 * @param guard the key that decides whether the range applies; null if it always does
 * @param onNull whether it applies when that key's value is NULL, or when it is not
 */
record Range(
    @Nullable Function<List<Fragment>, Fragment> condition,
    int settled,
    @Nullable Step guard,
    boolean onNull) {
  static final Range ALL = new Range(null, 0, null, false);

  static Range of(Function<List<Fragment>, Fragment> condition, int settled) {
    return new Range(condition, settled, null, false);
  }

  Range onlyIf(Step step, boolean isNull) {
    return step.nullable() ? new Range(condition, settled, step, isNull) : this;
  }

  /** One SQL where the range applies, and another where it does not. */
  Fragment choose(Fragment applies, Fragment otherwise) {
    if (guard == null) {
      return applies;
    }
    return onNull ? guard.ifPresent(otherwise, applies) : guard.ifPresent(applies, otherwise);
  }

  /** The same range, under one more condition. */
  Range and(Fragment further) {
    Function<List<Fragment>, Fragment> own = Objects.requireNonNull(condition);
    return new Range(
        keys -> Fragment.sql(own.apply(keys), " AND ", further), settled, guard, onNull);
  }

  /** The same range, for where it is known to apply. */
  Range assumed() {
    return new Range(condition, settled, null, false);
  }

  /** A statement that runs only where the range applies. */
  Script.Turn turn(Fragment statement) {
    Script.Turn turn = Script.Turn.always(statement);
    return guard == null ? turn : turn.onlyIf(guard.present(), !onNull);
  }

  /** The same range, always there, and empty where it does not apply. */
  Range unguarded() {
    Step key = guard;
    Function<List<Fragment>, Fragment> inner = condition;
    if (key == null || inner == null) {
      return this;
    }
    return of(
        keys ->
            onNull
                ? key.ifPresent(SqlText.FALSE, inner.apply(keys))
                : key.ifPresent(inner.apply(keys), SqlText.FALSE),
        settled);
  }
}
