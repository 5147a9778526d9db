package dev.keyset.internal.compose;

/** The constants of {@code dev.keyset.NullSort}. */
public enum NullSpelling {
  AUTO,
  BOOL_SORT,
  FIRST_LAST,
  CASE_WHEN
}
