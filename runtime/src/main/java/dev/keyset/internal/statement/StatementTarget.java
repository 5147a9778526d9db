package dev.keyset.internal.statement;

import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.vendor.KeyType;

/**
 * What becomes of a {@link StatementBuilder}'s statements, and what only their results can show.
 */
public interface StatementTarget {

  /** The limit that stands for none. */
  int UNLIMITED = Integer.MAX_VALUE;

  /** Takes a finished statement, which is cleared afterwards. */
  void run(BoundSql finished);

  /** How many rows the next statement should read. */
  int limit();

  /** How many rows come before a numbered page. */
  default long offset() {
    return 0;
  }

  /** The rows from the start of the order, or from the cursor, to the end of the page. */
  default long rangeLimit() {
    return limit();
  }

  /** See {@code Seek.needsRows}. */
  default boolean needsRows() {
    return true;
  }

  /** See {@code Seek.widensLimit}. */
  default boolean widensLimit() {
    return false;
  }

  /** The type of a key counted from 0, as far as a result has shown it. */
  default KeyType typeOf(int key) {
    return KeyType.STORED;
  }
}
