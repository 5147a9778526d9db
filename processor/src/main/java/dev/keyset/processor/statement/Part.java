package dev.keyset.processor.statement;

import java.util.List;

/** A piece of a statement. Keys count from 1. */
public sealed interface Part {
  /** SQL as it is. Its line breaks are layout, which indenting may change. */
  record Text(String sql) implements Part {}

  /** A part that needs no name and no number. */
  enum Marker implements Part {
    /** A line break inside a literal or a comment, which indenting must not touch. */
    KEPT_BREAK,
    /** The number of rows to read, bound. */
    LIMIT,
    /** The same, written into the text. */
    LITERAL_LIMIT,
    OFFSET,
    /** The rows up to the end of the page, skipped ones included, written into the text. */
    RANGE_LIMIT,
    /** The current value of an {@link EachValue}. */
    VALUE,
    /** The same, of the type that the SQL around it calls for. */
    INFERRED_VALUE,
    /** One more than the most values that are merged. */
    VALUES_LIMIT,
    /** The answer that a comparison expects. */
    EXPECTED,
    /** A question mark that is an operator. */
    OPERATOR,
    /** Where optimizer hints go. */
    HINTS,
    /** The statement seeks under a filter. */
    PREFER_RANGE,
    /** The statement must not be answered from a cache. */
    AVOID_CACHE
  }

  /** A parameter. If {@code compared}, a null takes its type from the SQL around it. */
  record Argument(String name, boolean compared) implements Part {}

  /** Each element of a parameter that is a list. */
  record Elements(String name) implements Part {}

  /**
   * A list as one SQL array.
   *
   * @param type the standard name of its elements' type
   * @param inferred whether the SQL around it may call for another
   */
  record Array(String name, String type, boolean inferred) implements Part {}

  /** Each parent's value for a link of a child query. */
  record Parents(int link) implements Part {}

  /** The end of a child query's select list, where the runtime may compare these links again. */
  record ParentMatches(List<String> links) implements Part {}

  /** A key of the cursor, or the nearest value on one side of it. */
  record Key(int number, Side side) implements Part {}

  /** Which value a {@link Key} binds. */
  enum Side {
    AT,
    /** The same, where the runtime may put a CAST around the placeholder. */
    AT_CASTABLE,
    ABOVE,
    BELOW
  }

  /** The lowest value of a key's type, written into the text. */
  record Lowest(int number) implements Part {}

  /** The end of a select list, where the runtime may select these expressions once more. */
  record ExactKeys(List<Fragment> keys) implements Part {}

  /** What a call decides. */
  record Choice(Condition condition, Fragment then, Fragment otherwise) implements Part {}

  /** SQL that is repeated for each value of a merge. */
  record EachValue(Fragment body, String separator) implements Part {}

  /** Why the SQL around it looks odd, for a comment in the generated code. */
  record Reason(String text) implements Part {}

  /**
   * Starts a stretch that several statements are likely to share, so that it can be written once.
   *
   * @param name what to call the method that writes it
   */
  record Shared(String name) implements Part {}

  /** Ends the latest {@link Shared} stretch that is still open. */
  record EndOfShared() implements Part {}
}
