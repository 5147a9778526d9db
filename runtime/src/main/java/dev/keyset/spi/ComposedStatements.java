package dev.keyset.spi;

import dev.keyset.spi.compose.Composer;

/**
 * Statements of which only the everyday ones are written out: those of the declared order, from a
 * cursor without NULLs that leaves out its own row. All others are composed, from the query with
 * its gaps. Those of a database that needs hints, or a key in another form, are too.
 */
public interface ComposedStatements extends Statements {

  /** Reads a keyset page of any order. */
  default void composePage(Seek seek, Composer composer) {}

  /** Reads a numbered page of any order. */
  default void composeNumbered(Seek seek, Composer composer) {}

  /** Counts what the numbered pages of an order count. */
  default void composeCount(Seek seek, Composer composer) {
    count(seek);
  }

  /** The same, and may stop at the limit. */
  default void composeCountUpTo(Seek seek, Composer composer) {
    countUpTo(seek);
  }

  /** Counts the rows beyond the cursor. */
  default void composeCountBeyond(Seek seek, Composer composer) {}

  /** As {@link #compare}. */
  default void composeComparison(Seek seek, Composer composer) {}

  /** As {@link #branches}. */
  default void composeBranches(Seek seek, Composer composer) {}
}
