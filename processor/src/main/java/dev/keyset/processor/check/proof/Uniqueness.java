package dev.keyset.processor.check.proof;

import dev.keyset.processor.sql.Output;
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
   * The columns that would make the order unique; none if no columns would. One that the select
   * list lacks is given as if a star yielded it.
   */
  record Completion(List<Output> columns) {
    public static final Completion NONE = new Completion(List.of());
  }

  /** Nothing is missing from an order that is proved. */
  default Completion completion() {
    return Completion.NONE;
  }
}
