package dev.keyset.processor.statement;

import java.util.List;
import java.util.function.UnaryOperator;

/** A piece of a statement, or of the code that runs statements. Keys count from 1. */
public sealed interface Part
    permits Part.Text,
        Part.Marker,
        Part.Argument,
        Part.Elements,
        Part.Array,
        Part.Parents,
        Part.ParentValue,
        Part.EachParent,
        Part.Key,
        Part.Lowest,
        Part.Choice,
        Part.EachValue,
        Part.Reason,
        Part.Shared,
        Part.Statement,
        Part.MergeOn,
        Gap,
        Composed {

  /** The fragments inside it. */
  default List<Fragment> children() {
    return List.of();
  }

  default Part withChildren(UnaryOperator<Fragment> change) {
    return this;
  }

  default Part withKeyTexts(UnaryOperator<KeyTexts> change) {
    return this;
  }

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
    /** The number of the current parent, written into the text. */
    PARENT_NUMBER,
    /** A question mark that is an operator. */
    OPERATOR,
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

  /** The current parent's value for a link, inside an {@link EachParent}. */
  record ParentValue(int link) implements Part {}

  /** A branch of a UNION ALL for each parent. */
  record EachParent(Fragment body) implements Part {
    @Override
    public List<Fragment> children() {
      return List.of(body);
    }

    @Override
    public Part withChildren(UnaryOperator<Fragment> change) {
      return new EachParent(change.apply(body));
    }
  }

  /** A key of the cursor, or the nearest value on one side of it. */
  record Key(int number, Side side) implements Part {}

  /** Which value a {@link Key} binds. */
  enum Side {
    AT,
    ABOVE,
    BELOW
  }

  /** The lowest value of a key's type, written into the text. */
  record Lowest(int number) implements Part {}

  /** What a call decides. */
  record Choice(Condition condition, Fragment then, Fragment otherwise) implements Part {
    @Override
    public List<Fragment> children() {
      return List.of(then, otherwise);
    }

    @Override
    public Part withChildren(UnaryOperator<Fragment> change) {
      return new Choice(condition, change.apply(then), change.apply(otherwise));
    }
  }

  /** SQL that is repeated for each value of a merge, as the branches of a union or as a list. */
  record EachValue(Fragment body, String separator, boolean isUnion) implements Part {
    @Override
    public List<Fragment> children() {
      return List.of(body);
    }

    @Override
    public Part withChildren(UnaryOperator<Fragment> change) {
      return new EachValue(change.apply(body), separator, isUnion);
    }
  }

  /** Why the SQL around it looks odd, for a comment in the generated code. */
  record Reason(String text) implements Part {}

  /**
   * A stretch that several statements are likely to share, so that it can be written once.
   *
   * @param name what to call the method that writes it
   */
  record Shared(String name, Fragment body) implements Part {

    /** The name of a whole query with its gaps. */
    public static final String QUERY = "query";

    @Override
    public List<Fragment> children() {
      return List.of(body);
    }

    @Override
    public Part withChildren(UnaryOperator<Fragment> change) {
      return new Shared(name, change.apply(body));
    }
  }

  /** Writes a statement, and runs it. */
  record Statement(Fragment body, Run run) implements Part {
    @Override
    public List<Fragment> children() {
      return List.of(body);
    }

    @Override
    public Part withChildren(UnaryOperator<Fragment> change) {
      return new Statement(change.apply(body), run);
    }
  }

  /** How a {@link Statement} runs. */
  enum Run {
    ONCE,
    /** Again and again, while the limit has to be widened. */
    WIDENING,
    /** For the values of a merge. */
    FOR_VALUES
  }

  /** Takes the values of a merge from a list. */
  record MergeOn(String name) implements Part {}
}
