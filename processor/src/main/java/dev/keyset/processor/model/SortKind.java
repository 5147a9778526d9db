package dev.keyset.processor.model;

/** Where an order comes from. */
public enum SortKind {
  /** From {@code orderBy}, or a {@code @NamedSort}. */
  NAMED,
  SORTABLE,
  /** The descending order of a sortable column whose NULLs stay in place. */
  DESCENDING,
  /** A combination of sortable columns that the schema has an index for. */
  INDEXED,
  /** All of some sortable columns, as a stand-in for their combinations. */
  COMBINED;

  /** Whether a request can combine its first key with others. */
  public boolean isSortable() {
    return this == SORTABLE || this == DESCENDING;
  }
}
