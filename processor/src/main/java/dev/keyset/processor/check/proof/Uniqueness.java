package dev.keyset.processor.check.proof;

import java.util.List;

/** Whether two rows can tie on all keys of an order. */
public sealed interface Uniqueness {
  /** They cannot. */
  record Proved() implements Uniqueness {}

  /** The analysis cannot tell; {@code reason} is a clause that says why. */
  record Doubted(String reason, Completion completion) implements Uniqueness {

    /** How the reason starts if the schema does not define a table. */
    static final String UNKNOWN_TABLE = "the definition of ";

    public boolean isForUnknownTable() {
      return reason.startsWith(UNKNOWN_TABLE);
    }
  }

  /** They can; {@code byNulls} if only because a unique key may hold NULL in several rows. */
  record Refuted(boolean byNulls, Completion completion) implements Uniqueness {}

  /**
   * The keys that would make the order unique; none if no columns would.
   *
   * @param unselected those of them that the select list lacks
   */
  record Completion(List<String> keys, List<String> unselected) {
    public static final Completion NONE = new Completion(List.of(), List.of());
  }
}
