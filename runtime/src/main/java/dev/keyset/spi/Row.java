package dev.keyset.spi;

import dev.keyset.KeysetException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The current row of a result, with columns counted from 1. A getter of a primitive throws a {@link
 * dev.keyset.KeysetException} that names the column if it is NULL.
 */
public interface Row {
  /**
   * Makes something of a row.
   *
   * @param <T> what it makes
   */
  @FunctionalInterface
  interface Mapper<T extends @Nullable Object> {
    /** Reads the row's columns. */
    T map(Row row) throws SQLException;
  }

  /** Reads a column that must not be NULL. */
  boolean getBoolean(int column) throws SQLException;

  /** Reads a column that must not be NULL. */
  byte getByte(int column) throws SQLException;

  /** Reads a column that must not be NULL. */
  short getShort(int column) throws SQLException;

  /** Reads a column that must not be NULL. */
  int getInt(int column) throws SQLException;

  /** Reads a column that must not be NULL. */
  long getLong(int column) throws SQLException;

  /** Reads a column that must not be NULL. */
  float getFloat(int column) throws SQLException;

  /** Reads a column that must not be NULL. */
  double getDouble(int column) throws SQLException;

  /** Reads a column that must hold one character. */
  char getChar(int column) throws SQLException;

  /** Reads text, or null. */
  @Nullable String getString(int column) throws SQLException;

  /**
   * Reads a box, {@code BigDecimal}, {@code BigInteger}, {@code byte[]}, {@code UUID}, {@code
   * Object}, or a date or time of {@code java.time}, {@code java.sql} or {@code java.util}; or
   * null. Any other type is left to the driver.
   */
  <V> @Nullable V get(int column, Class<V> type) throws SQLException;

  /** Reads the constant whose name the column holds, or null. */
  <E extends Enum<E>> @Nullable E getEnum(int column, E[] constants) throws SQLException;

  /** Returns whether a column is NULL. */
  default boolean isNull(int column) throws SQLException {
    throw fromAnEarlierRelease();
  }

  /**
   * Reads an SQL array into an unmodifiable list, or null.
   *
   * @param element reads one element, from column 1 of a row of its own
   */
  default <E extends @Nullable Object> @Nullable List<E> getList(int column, Mapper<E> element)
      throws SQLException {
    throw fromAnEarlierRelease();
  }

  /**
   * Returns a place for this row's children from one child query.
   *
   * @param links the columns whose values that query compares with
   */
  default <C extends @Nullable Object> Children<C> getChildren(Mapper<C> child, int... links)
      throws SQLException {
    throw fromAnEarlierRelease();
  }

  /** The same for the child query of this number, counted from 1 among all of the method's. */
  default <C extends @Nullable Object> Children<C> getChildren(
      int query, Mapper<C> child, int... links) throws SQLException {
    throw fromAnEarlierRelease();
  }

  /** Returns what was made of a column for a primitive, or throws if that is null. */
  default <V> V required(int column, @Nullable V value) throws SQLException {
    throw fromAnEarlierRelease();
  }

  /** Returns the exception to throw when the user's code failed to make this type of a column. */
  default KeysetException cannotConvert(int column, String type, Exception cause)
      throws SQLException {
    throw fromAnEarlierRelease();
  }

  /** Reads all columns into a map that keeps their order and finds labels in any letter case. */
  Map<String, @Nullable Object> toMap() throws SQLException;

  /** Takes a column from a row that the user fetched as a map, in any letter case. */
  static @Nullable Object valueIn(Map<String, ?> row, String label) {
    for (Map.Entry<String, ?> column : row.entrySet()) {
      if (column.getKey().equalsIgnoreCase(label)) {
        return column.getValue();
      }
    }
    throw new KeysetException(
        "The row has no sort key \"" + label + "\", only " + row.keySet() + ".");
  }

  /** Later methods have bodies so that a stand-in written for release 0.1 still compiles. */
  private static UnsupportedOperationException fromAnEarlierRelease() {
    return new UnsupportedOperationException("This Row has only the methods of release 0.1.");
  }
}
