package dev.keyset.spi;

/** A shape of query that some database is known to page wrongly, and so refuses. */
public enum Hazard {
  /** An outer join in a branch of a union puts NULLs into a key. */
  PADDED_KEY_IN_UNION,
  /** The query reads from a CTE that it also uses elsewhere. */
  SHARED_CTE,
  /** The query asks for NULLS FIRST and NULLS LAST, and has a key that needs them. */
  NULLS_CLAUSE
}
