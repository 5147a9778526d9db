package dev.keyset.processor.statement;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Has the composer run a query with gaps: a call of {@code Composer}.
 *
 * @param probe see {@code Composer.probedBy}; empty for none
 */
public record Composed(Action action, Place place, Fragment query, Fragment probe) implements Part {

  /** The methods of {@code Composer} that run a query. */
  public enum Action {
    PAGE,
    WITHOUT_SEEK,
    BEYOND_CURSOR,
    COMPARE
  }

  /** How often a page may run the query, from least to most. */
  public enum Reach {
    /** No index is in reach, so every run costs the whole query. */
    NONE,
    /** An index is in reach, but each run also pays for an expensive subquery. */
    COSTLY,
    /** A run costs only the rows that it reads. */
    CHEAP;

    public Reach and(Reach other) {
      return compareTo(other) < 0 ? this : other;
    }
  }

  /**
   * What the composer is told about the place of the seek. {@code Composer} explains each.
   *
   * @param unitedBy null if the query cannot be a branch of a union
   * @param mergedOn the arguments of {@code mergedOn}; empty if it is not called
   */
  public record Place(
      Reach reach,
      boolean filtered,
      @Nullable KeyTexts unitedBy,
      boolean widens,
      int keysOutsideCte,
      boolean merging,
      List<Integer> mergedOn) {

    public static final Place PLAIN =
        new Place(Reach.CHEAP, false, null, false, 0, false, List.of());
  }

  public static Fragment of(Action action, Fragment query) {
    return Fragment.sql(new Composed(action, Place.PLAIN, query, Fragment.EMPTY));
  }

  @Override
  public List<Fragment> children() {
    return List.of(query, probe);
  }

  @Override
  public Part withChildren(UnaryOperator<Fragment> change) {
    return new Composed(action, place, change.apply(query), change.apply(probe));
  }

  @Override
  public Part withKeyTexts(UnaryOperator<KeyTexts> change) {
    KeyTexts unitedBy = place.unitedBy();
    return unitedBy == null
        ? this
        : new Composed(
            action,
            new Place(
                place.reach,
                place.filtered,
                change.apply(unitedBy),
                place.widens,
                place.keysOutsideCte,
                place.merging,
                place.mergedOn),
            query,
            probe);
  }
}
