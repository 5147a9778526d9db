package dev.keyset.spi.compose;

/**
 * The places in a query where the {@link Composer} writes. Each writes nothing if it is not needed.
 */
public interface Gaps {

  /** Returns whether this statement has a seek. */
  boolean seeks();

  /** Writes the seek's condition, if {@link #seeks} is true. */
  Gaps seek(KeySql keys);

  /** Writes the ORDER BY on a new line. */
  default Gaps orderBy(KeySql keys) {
    return orderBy(keys, keys);
  }

  /** The same, where a key is named in one way and computed, with its collation, in another. */
  default Gaps orderBy(KeySql names, KeySql expressions) {
    return orderBy(names, expressions, names);
  }

  /** The same, with other names for the keys that the seek holds to one value. */
  Gaps orderBy(KeySql names, KeySql expressions, KeySql whenTied);

  /** Writes the limit. */
  Gaps limit();

  /** The same for a branch of a union. */
  Gaps branchLimit();

  /** Writes optimizer hints, after a SELECT. */
  Gaps hints();

  /** Adds the keys that the user did not select to a select list. */
  Gaps hiddenKeys(KeySql items);

  /** Selects each key once more that the database would not return exactly. */
  Gaps exactKeys(KeySql keys);

  /** Writes a text for each key of the order. */
  Gaps eachKey(KeySql texts, String separator);

  /** Writes the text of the order's first key. */
  Gaps firstKey(KeySql texts);

  /** Returns the gaps inside a CTE that has only the leading keys. Its seek includes their ties. */
  Gaps inCte();

  /**
   * Returns gaps that write the ORDER BY even where no order is asked for, as DISTINCT ON needs.
   */
  Gaps ordered();
}
