package dev.keyset.processor.statement;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statements that one request may take, which run in turn until the page is full.
 *
 * @param widens whether each may have to run again with a wider limit
 * @param merged what runs in their place if the call's values can be merged
 */
public record Script(List<Turn> turns, boolean widens, @Nullable Merged merged) {

  public Script(List<Turn> turns, boolean widens) {
    this(turns, widens, null);
  }

  /**
   * The statements of a mergeOn.
   *
   * @param needsDistinctValues whether two values that the database holds equal would repeat rows
   */
  public record Merged(Values values, boolean needsDistinctValues, Script script) {
    Merged map(UnaryOperator<Fragment> change) {
      return new Merged(
          values instanceof Fetched fetched
              ? new Fetched(change.apply(fetched.statement()))
              : values,
          needsDistinctValues,
          script.map(change));
    }
  }

  /** Where the values of a merge come from. */
  public sealed interface Values {}

  /** The elements of a parameter. */
  public record Listed(String name) implements Values {}

  /** The rows of a statement that runs first. */
  public record Fetched(Fragment statement) implements Values {}

  /** One statement, which applies if all its guards do. */
  public record Turn(Fragment statement, List<Guard> guards) {
    public static Turn always(Fragment statement) {
      return new Turn(statement, List.of());
    }

    public Turn onlyIf(Condition condition, boolean holds) {
      return new Turn(
          statement,
          Stream.concat(guards.stream(), Stream.of(new Guard(condition, holds))).toList());
    }
  }

  /** That a condition holds, or that it does not. */
  public record Guard(Condition condition, boolean holds) {}

  /** Statements that all run. */
  public static Script of(List<Fragment> statements) {
    return new Script(statements.stream().map(Turn::always).toList(), false);
  }

  public static Script of(Fragment statement) {
    return of(List.of(statement));
  }

  public Script map(UnaryOperator<Fragment> change) {
    return new Script(
        turns.stream()
            .map(turn -> new Turn(change.apply(turn.statement()), turn.guards()))
            .toList(),
        widens,
        merged == null ? null : merged.map(change));
  }

  public Script or(Merged alternative) {
    return new Script(turns, widens, alternative);
  }
}
