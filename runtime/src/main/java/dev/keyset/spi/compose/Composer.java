package dev.keyset.spi.compose;

/**
 * Writes and runs the statements of one request, by filling the gaps of a query. Generated code
 * first says what is special about the place of the seek, and then what it wants. Columns are those
 * of the method's {@code SortTable}, counted from 1.
 */
public interface Composer {

  /** A query that the compiler has checked. It may be written several times for one statement. */
  @FunctionalInterface
  interface Query {
    /** Writes the query, and calls the gaps where they are. */
    void write(Gaps gaps);
  }

  /** Returns whether the order is a sort of one of these names. The default one has none. */
  boolean isSort(String... names);

  /** Returns whether a request has combined the order, from none but these columns. */
  boolean combinesOnly(int... columns);

  /** Says that each run of the query also pays for an expensive subquery. */
  Composer costly();

  /** Says that no index can serve the seek, so that each run computes the whole query. */
  Composer unindexed();

  /** Says that the query has a filter or a join. */
  Composer filtered();

  /** Says that the query can be a branch of a union, whose ORDER BY knows the keys as these. */
  Composer unitedBy(KeySql keys);

  /** Says that a statement may have to run again with a wider limit. */
  Composer widening();

  /** Says how many keys at the end of the order do not come from the CTE that is paged. */
  Composer outsideCte(int keys);

  /** Says that the query is that of a {@code mergeOn}. */
  Composer merging();

  /**
   * Says that the index of a merge starts with a column, which ORDER BY then has to name.
   *
   * @param sameColumns the keys that are that very column
   */
  Composer mergedOn(int column, int... sameColumns);

  /** Gives a cheaper query than that of the page, for a statement that only shows a key's type. */
  Composer probedBy(Query query);

  /** Reads a keyset page, in as many statements as the dialect needs. */
  void page(Query query);

  /** Runs the query once, without a seek. Its limit, if it has one, skips to a numbered page. */
  void withoutSeek(Query query);

  /** Runs the query for all rows beyond the cursor, in no order. */
  void beyondCursor(Query query);

  /** Selects a row if it lies on the expected side of a bound. See {@code Statements.compare}. */
  void compare(Query query);
}
