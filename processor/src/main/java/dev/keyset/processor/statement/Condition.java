package dev.keyset.processor.statement;

/** Something that only a call knows. */
public sealed interface Condition {
  /** A condition without a name or a number. */
  enum Flag implements Condition {
    /** The cursor's own row is wanted too. */
    INCLUSIVE,
    /** There is a limit. */
    LIMITED,
    /** The database takes a limit together with FOR UPDATE. */
    LIMITS_LOCKED_ROWS,
    /** The database compares more digits of a quotient than it sorts by. */
    HIDES_DIGITS,
    /** A condition on one use of a CTE leaves its other uses alone. */
    KEEPS_CTE_USES_APART,
    /** The database reads several ranges of a later column of an index in their order. */
    ORDERS_RANGES,
    /** A union sorts the keys as their columns do. */
    UNITES_IN_ORDER
  }

  /** A parameter is not null. */
  record Given(String name) implements Condition {}

  /** A list is not empty. */
  record HasElements(String name) implements Condition {}

  /** The cursor's value of a key is not NULL. */
  record HasKey(int number) implements Condition {}

  /** The lowest value of a key's type is known. */
  record KnowsLowest(int number) implements Condition {}

  /** A merge has this many values, of which the database holds no two equal. */
  record DistinctValues(int least, int most) implements Condition {}
}
