package dev.keyset.spi;

import dev.keyset.KeysetException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the SQL and the values of a statement from {@link Statements}, and runs it. Keys are
 * counted from 1.
 *
 * <p>The calls that follow a text stand for its question marks, one each and in their order.
 */
public interface Seek extends SeekByOffsets, SeekForChildren {
  /**
   * Returns whether a list has elements. SQL has no empty lists.
   *
   * @throws KeysetException if it is null, naming the parameter
   */
  boolean hasElements(@Nullable List<?> elements, String parameter);

  /** Returns whether the rows are limited. The last try at a CTE is not. */
  boolean hasLimit();

  /** Returns whether the database takes a limit together with FOR UPDATE. */
  boolean limitsLockedRows();

  /** Returns whether the database compares more digits of a quotient than it sorts by. */
  boolean hidesDigits();

  /**
   * Returns whether the database reads several ranges of an index's later column in their order.
   */
  boolean ordersRanges();

  /** Returns whether a condition on one use of a CTE leaves its other uses alone. */
  boolean keepsCteUsesApart();

  /** Returns whether to allow for NULLs in a last key that is {@link SortTable#undecided}. */
  boolean lastKeyMayBeNull();

  /** Returns whether the lowest value of this key's type is known. It is not before any result. */
  boolean knowsLowest(int key);

  /** Returns whether the page still lacks rows, so that a further statement should run. */
  boolean needsRows();

  /**
   * Returns whether the latest statement must run again with a wider limit, because its outer query
   * may have dropped rows of the CTE that is paged.
   */
  boolean widensLimit();

  /** Adds JDBC SQL to the statement. */
  Seek sql(String text);

  /** Adds it on a new line. */
  default Seek line(String text) {
    return sql("\n").sql(text);
  }

  /** Passes a {@code ??}, which is JDBC's spelling of the operator. */
  default Seek operator() {
    return operatorAt(NEXT);
  }

  /** Binds an argument to the next {@code ?}. */
  Seek bind(@Nullable Object argument);

  /** Binds text, or a null of that type. */
  default Seek bind(@Nullable String argument) {
    return bind(argument, String.class);
  }

  /** Binds an argument that may be null, and is then sent with this type. */
  Seek bind(@Nullable Object argument, Class<?> type);

  /** Binds text that is compared with other values. A null takes their type. */
  default Seek bindCompared(@Nullable String argument) {
    return bindCompared(argument, String.class);
  }

  /** The same for an argument of any type. */
  default Seek bindCompared(@Nullable Object argument, Class<?> type) {
    return bind(argument, type);
  }

  /**
   * Binds the elements of a list or a Java array as one SQL array.
   *
   * @param type the standard name of their type, for when they do not show it
   */
  Seek bindArray(@Nullable Object elements, String type);

  /** As {@link #bindArray}, where the SQL around it shows the database which type it needs. */
  Seek bindInferredArray(@Nullable Object elements, String type);

  /**
   * Repeats the {@code ?} for each element of a list or a Java array, and binds them. An {@code
   * Object[]} becomes a row of its values. Without elements, NULL stands there.
   */
  default Seek bindEach(@Nullable Object elements) {
    return bindEachAt(NEXT, elements);
  }

  /** Binds a key of the cursor, inside a CAST if the database needs one. */
  Seek bindKey(int key);

  /** Binds the nearest possible value above a key, or the key itself if its type has none. */
  Seek bindAboveKey(int key);

  /** Binds the nearest possible value below a key, or the key itself if its type has none. */
  Seek bindBelowKey(int key);

  /** Binds the number of rows to read. */
  Seek bindLimit();

  /** Binds the number of rows to skip. */
  Seek bindOffset();

  /** Writes the number of rows to read in place of the {@code ?}. */
  default Seek inlineLimit() {
    return writeLimitAt(NEXT);
  }

  /**
   * Writes the number of rows up to the end of the page, skipped ones too, in place of the {@code
   * ?}.
   */
  default Seek inlineRangeLimit() {
    return writeRangeLimitAt(NEXT);
  }

  /** Writes the lowest value of a key's type in place of the {@code ?}. */
  default Seek inlineLowest(int key) {
    return writeLowestAt(NEXT, key);
  }

  /** Says that the statement seeks under a filter, where some planners overlook the range. */
  Seek preferRange();

  /** Says that a database must not answer from what it kept of an earlier run of this text. */
  Seek avoidCache();

  /** Takes the list or array of a {@code mergeOn}. Nulls and repeats are left out. */
  void mergeOn(@Nullable Object values);

  /**
   * Runs the statement for the values of a {@code mergeOn}, and starts a new one. Its columns are a
   * value, a NULL of the merged column's type, 1 if the two have the same collation, and a NULL of
   * the subquery's own type.
   */
  void fetchValues();

  /** Binds one more than the most values that are merged. */
  Seek bindValuesLimit();

  /**
   * Returns whether to merge: there are values, and not too many.
   *
   * @param binds how many single values the statement binds for each of them, at most
   * @param lists the lists that it binds for each of them
   */
  boolean merges(int binds, @Nullable List<?>... lists);

  /** Returns whether no two values of the merge can be equal in the database. */
  boolean hasDistinctValues();

  /** As {@link #hasDistinctValues()}, if there are also this many of them. */
  boolean hasDistinctValues(int least, int most);

  /** Returns whether a union sorts the keys as their columns do. */
  boolean unitesInOrder();

  /**
   * Moves to the next value of the merge, and adds the separator unless that is the first. After
   * the last, returns false and starts over.
   */
  boolean nextValue(String separator);

  /**
   * The same where each value has a branch of a union, which some databases parse faster in groups.
   */
  default boolean nextBranch(String operator) {
    return nextValue(operator);
  }

  /** Binds the current value of the merge. */
  Seek bindValue();

  /** The same, leaving the type of a text to the SQL around it. */
  Seek bindInferredValue();

  /** Runs the statement, and starts a new one. */
  void fetch();
}
