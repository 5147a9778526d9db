package dev.keyset.processor.check.dao;

/**
 * What the spelling of a value shows about it. Of two alternatives, the earlier kind tells more.
 */
enum ValueKind {
  /** True or false, such as a comparison. */
  TRUTH,
  /** Text, a time or a set of rows. */
  NO_TRUTH,
  /** Arithmetic or an aggregate. */
  NUMBER,
  /** Computed, in a way that may give true or false, such as an unknown function. */
  COMPUTED,
  /** A column, a parameter or a constant. */
  PLAIN
}
