package dev.keyset.internal.compose;

import dev.keyset.spi.compose.KeySql;

/**
 * Where the composer writes: a statement that runs, or one that the processor writes out. Keys
 * count from 1.
 */
public interface Output {

  /** What a placeholder stands for, other than a key. */
  enum Value {
    LIMIT,
    /** The limit as a literal. */
    INLINE_LIMIT,
    OFFSET,
    /** The answer that a comparison expects. */
    EXPECTED
  }

  Output text(String sql);

  Output value(Value value);

  /** The cursor's value of a key. */
  Output key(int key);

  /** The nearest possible value beside that, or the value itself if its type has none. */
  Output besideKey(int key, boolean above);

  /**
   * If the lowest value of a key's type is known: what {@code before} writes, and then that value.
   */
  void lowestIfKnown(int key, Runnable before);

  /** Says why the SQL looks odd, for a comment in generated code. */
  Output reason(String sentence);

  void hints();

  /** Selects a key once more in an exact form, if it needs one. */
  void exactKey(int key, KeySql keys, int column);

  /** Says that the statement seeks under a filter, where some planners overlook the range. */
  void preferRange();

  /**
   * Writes and runs one statement.
   *
   * @param onlyIfShort whether to skip it once the page has its rows
   * @param widens whether it may have to run again with a wider limit
   */
  void statement(boolean onlyIfShort, boolean widens, Runnable writer);

  /** Whether the cursor has a value for this key, and not NULL. */
  boolean hasKey(int key);

  /** Whether the cursor's own row is wanted too. */
  boolean isInclusive();

  /** Whether the rows end before a second position, whose keys are counted after the cursor's. */
  boolean isBounded();

  /** Whether the database reads several ranges of an index's later column in their order. */
  boolean ordersRanges();

  /** A column as one place of the query spells it. */
  default Output column(KeySql keys, int column) {
    String text = keys.text(column);
    if (text == null) {
      keys.writeOther(column);
      return this;
    }
    return text(text);
  }
}
