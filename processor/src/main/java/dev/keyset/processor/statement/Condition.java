package dev.keyset.processor.statement;

import java.util.List;

/** Something that only a call knows. */
public sealed interface Condition {

  /** A condition without a name or a number. */
  enum Flag implements Condition {
    /** The page still lacks rows. */
    NEEDS_ROWS,
    /** The statement has a seek. */
    SEEKS,
    /** The last key has turned out to allow NULLs. */
    LAST_KEY_MAY_BE_NULL,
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
    UNITES_IN_ORDER,
    /** Java can tell the parent of each child by its link. */
    MATCHES_IN_JAVA,
    /** The links of a child query may be taken to have the types of the parent's columns. */
    LINKS_AGREE
  }

  /** A parameter is not null. */
  record Given(String name) implements Condition {}

  /** The current parent's value for a link is not NULL. */
  record ParentGiven(int link) implements Condition {}

  /** A column by which children are found has to be selected once more, under this label. */
  record WidensLink(String label) implements Condition {}

  /** A list is not empty. */
  record HasElements(String name) implements Condition {}

  /** The lowest value of a key's type is known. */
  record KnowsLowest(int number) implements Condition {}

  /** A merge has this many values, of which the database holds no two equal. */
  record DistinctValues(int least, int most) implements Condition {}

  /**
   * The values of a mergeOn can be merged.
   *
   * @param binds how many single values a statement binds for each of them, at most
   * @param lists the lists that it binds for each of them
   * @param needsDistinctValues whether two values that the database holds equal would repeat rows
   */
  record Merges(int binds, List<String> lists, boolean needsDistinctValues) implements Condition {}

  /** The order is a declared sort of one of these names. */
  record IsSort(List<String> names) implements Condition {}

  /** A request has combined the order from none but these columns. */
  record CombinesOnly(List<Integer> columns) implements Condition {}
}
