package dev.keyset.spi;

import dev.keyset.PageQuery;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Seek} that only the classes of release 0.2 call. They hold every form of
 * every statement, and give a place as the number of characters before it in the latest {@link
 * Seek#sql} text. Such calls come in the order of their places.
 */
public interface SeekByOffsets {

  /** Stands for the place of the next {@code ?} in the latest text. */
  int NEXT = -1;

  /** Stands for the end of the latest text. */
  int END = -2;

  /** Returns the name of the requested sort, which is empty for the default one. */
  String sortName();

  /** Returns whether the cursor's own row is wanted too. */
  boolean isInclusive();

  /** Returns whether the cursor has a value for this key, and not NULL. */
  boolean hasKey(int key);

  /**
   * Repeats the {@code ?} at this place for each element of a list or a Java array, and binds them.
   * An {@code Object[]} becomes a row of its values. Without elements, NULL stands there.
   */
  Seek bindEachAt(int place, @Nullable Object elements);

  /**
   * For a child query: repeats the {@code ?} at this place for each parent's value of a link, from
   * 1.
   */
  Seek bindParentsAt(int place, int link);

  /** Marks the end of a child query's select list. Nothing is added there. */
  Seek matchParentsAt(int place, String... links);

  /**
   * As {@link Seek#bindKey}, for a database that may need a CAST around the {@code ?} at this
   * place.
   */
  Seek bindKeyAt(int place, int key);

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

  /**
   * Writes the number of rows up to the end of the page, skipped ones too, in place of a {@code ?}.
   */
  Seek writeRangeLimitAt(int place);
}
