package dev.keyset.spi;

/**
 * The part of a {@link Seek} for child queries. Links are the parent's values that one uses,
 * counted from 1. A statement is either a list, {@code link IN (...)}, or has a branch for each
 * parent.
 */
public interface SeekForChildren {
  /**
   * Returns whether to write the list, whose last column is the link. That is so if the parents'
   * values are whole numbers or UUIDs, and no result has shown the link to have another type.
   */
  default boolean matchesInJava() {
    throw fromAnEarlierRelease();
  }

  /** Repeats the {@code ?} for each parent's value of a link, and binds them. */
  default Seek bindParents(int link) {
    return ((Seek) this).bindParentsAt(SeekByOffsets.NEXT, link);
  }

  /**
   * Moves to the next parent, and adds UNION ALL unless that is the first. After the last, returns
   * false. The last column of a branch is {@link #inlineParentNumber}.
   */
  default boolean nextParent() {
    throw fromAnEarlierRelease();
  }

  /** Returns whether the current parent has a value for a link, and not NULL. */
  default boolean hasParentValue(int link) {
    throw fromAnEarlierRelease();
  }

  /** Binds the current parent's value of a link, inside a CAST if the database needs one. */
  default Seek bindParent(int link) {
    throw fromAnEarlierRelease();
  }

  /** Writes the current parent's number in place of the {@code ?}. */
  default Seek inlineParentNumber() {
    throw fromAnEarlierRelease();
  }

  /**
   * Returns whether the links may be taken to have the types of the parent's columns. If so, they
   * must be selected before the parent's number, so that the result can confirm it.
   */
  default boolean linksAgree() {
    throw fromAnEarlierRelease();
  }

  /** Returns whether a parent's query must select a FLOAT once more, under this label. */
  default boolean widensLink(String label) {
    throw fromAnEarlierRelease();
  }

  /** These have bodies so that a stand-in written for release 0.2 still compiles. */
  private static UnsupportedOperationException fromAnEarlierRelease() {
    return new UnsupportedOperationException("This Seek has only the methods of release 0.2.");
  }
}
