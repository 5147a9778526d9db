package dev.keyset.spi;

import dev.keyset.KeysetException;
import dev.keyset.PageQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the SQL and the values of a statement from {@link Statements}, and runs it. Keys are
 * counted from 1.
 *
 * <p>The runtime never searches SQL. Where it must insert something, a method whose name ends in
 * {@code At} gives the place: the number of characters before it in the latest {@link #sql} text.
 * Such calls come in the order of their places.
 */
public interface Seek {
  /** Returns the name of the requested sort, which is empty for the default one. */
  String sortName();

  /** Returns whether the cursor's own row is wanted too. */
  boolean isInclusive();

  /** Returns whether the cursor has a value for this key, and not NULL. */
  boolean hasKey(int key);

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

  /** Returns whether to allow for NULLs in a {@link Description#undecidedKey}. */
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
   * Repeats the {@code ?} at this place for each element of a list or a Java array, and binds them.
   * An {@code Object[]} becomes a row of its values. Without elements, NULL stands there.
   */
  Seek bindEachAt(int place, @Nullable Object elements);

  /**
   * Binds the elements of a list or a Java array as one SQL array.
   *
   * @param type the standard name of their type, for when they do not show it
   */
  Seek bindArray(@Nullable Object elements, String type);

  /** As {@link #bindArray}, where the SQL around it shows the database which type it needs. */
  Seek bindInferredArray(@Nullable Object elements, String type);

  /**
   * For a child query: repeats the {@code ?} at this place for each parent's value of a link, from
   * 1.
   */
  Seek bindParentsAt(int place, int link);

  /**
   * Marks the end of a child query's select list, where the database may be asked which parents a
   * row belongs to.
   *
   * @param links the expressions that are compared with a parent's values
   */
  Seek matchParentsAt(int place, String... links);

  /** Binds a key of the cursor. */
  Seek bindKey(int key);

  /**
   * As {@link #bindKey}, for a database that may need a CAST around the {@code ?} at this place.
   */
  Seek bindKeyAt(int place, int key);

  /** Binds the nearest possible value above a key, or the key itself if its type has none. */
  Seek bindAboveKey(int key);

  /** Binds the nearest possible value below a key, or the key itself if its type has none. */
  Seek bindBelowKey(int key);

  /** Binds the number of rows to read. */
  Seek bindLimit();

  /** Binds the number of rows to skip. */
  Seek bindOffset();

  /** For {@link Statements#compare}: binds 1 if the row should lie after the bound, or else 0. */
  Seek bindExpected();

  /** Writes the number of rows to read in place of a {@code ?}. */
  Seek writeLimitAt(int place);

  /** Writes the lowest value of a key's type in place of a {@code ?}. */
  Seek writeLowestAt(int place, int key);

  /** Marks where optimizer hints go, if the database needs any. */
  Seek hintsAt(int place);

  /**
   * Marks the end of a select list, where each key that the database would not return exactly is
   * selected once more.
   *
   * @param keys the expression of each key
   */
  Seek exactKeysAt(int place, String... keys);

  /**
   * As {@link #exactKeysAt}, for one key with parameters. If this returns true, the key's
   * expression must follow, and then {@link #endExactKey}.
   */
  boolean beginsExactKey(int key);

  /** Ends what {@link #beginsExactKey} began. */
  Seek endExactKey(int key);

  /** For a {@link PageQuery}: marks a {@code ?}, which other clients than JDBC spell otherwise. */
  Seek placeholderAt(int place);

  /** For a {@link PageQuery}: marks a {@code ??}, which is JDBC's spelling of the operator. */
  Seek operatorAt(int place);

  /** Says that the statement seeks under a filter, where some planners overlook the range. */
  Seek preferRange();

  /** Says that a database must not answer from what it kept of an earlier run of this text. */
  Seek avoidCache();

  /** Takes the list or array of a {@code mergeOn}. Nulls and repeats are left out. */
  void mergeOn(@Nullable Object values);

  /**
   * Runs the statement for the values of a {@code mergeOn}, and starts a new one. Its columns are a
   * value, a NULL of the merged column's type, and 1 if the two have the same collation.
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

  /** Binds the current value of the merge. */
  Seek bindValue();

  /** The same, leaving the type of a text to the SQL around it. */
  Seek bindInferredValue();

  /**
   * Writes the number of rows up to the end of the page, skipped ones too, in place of a {@code ?}.
   */
  Seek writeRangeLimitAt(int place);

  /** Runs the statement, and starts a new one. */
  void fetch();
}
