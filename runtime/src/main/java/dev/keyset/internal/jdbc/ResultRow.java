package dev.keyset.internal.jdbc;

import dev.keyset.KeysetException;
import dev.keyset.internal.vendor.KeyColumn;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Link;
import dev.keyset.internal.vendor.Temporals;
import dev.keyset.spi.Children;
import dev.keyset.spi.Row;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The current row of a result set, for a generated mapper. */
public final class ResultRow implements Row {
  /** For a result that no cursor is made of. */
  public static final KeyColumn[] NO_KEYS = {};

  /** The first column of an array's result set is the index. */
  private static final int[] ELEMENT = {2};

  private ResultSet result;

  /** The row's place in {@link #keys}. */
  private int index;

  /** The keys have been read already, and the mapper need not ask the driver for them again. */
  private final KeyColumn[] keys;

  private final Session session;
  private final Columns columns;

  /** How many columns at the end were selected only for the cursor. */
  private final int extraColumns;

  /** Where the mapper's columns are, when a star hid that from the processor. */
  private int @Nullable [] positions;

  private @Nullable KeyType @Nullable [] types;
  private @Nullable List<String> labels;
  private @Nullable LinkColumns linkColumns;

  /** For the elements of an array, what to call them in messages. */
  private @Nullable Subject subject;

  private record Subject(ResultRow row, int column) {}

  /** Takes the first of the results that it will read, which all have the same columns. */
  public ResultRow(
      Session session, Columns columns, ResultSet result, KeyColumn[] keys, int extraColumns)
      throws SQLException {
    this.session = session;
    this.columns = columns;
    this.result = result;
    this.keys = keys;
    this.extraColumns = extraColumns;
    positions =
        columns.toFind().isEmpty()
            ? null
            : Labels.find(session.method(), columns.toFind(), driverLabels());
  }

  /** Reads the keys of the row that the result stands on, as the row of that index. */
  public void moveTo(ResultSet result, int index) throws SQLException {
    this.result = result;
    this.index = index;
    // Keys come first, because SQLite converts a value in place when it is read as another type.
    for (KeyColumn key : keys) {
      key.read(result, index);
    }
  }

  /** Where in the result a column of the mapper is. */
  public int position(int column) {
    return positions == null ? column : positions[column - 1];
  }

  private List<String> driverLabels() throws SQLException {
    ResultSetMetaData metadata = result.getMetaData();
    List<String> all = new ArrayList<>();
    for (int column = 1; column <= metadata.getColumnCount() - extraColumns; column++) {
      all.add(metadata.getColumnLabel(column));
    }
    return all;
  }

  @Override
  public boolean getBoolean(int column) throws SQLException {
    boolean value = result.getBoolean(position(column));
    requireValue(column, !value);
    return value;
  }

  @Override
  public byte getByte(int column) throws SQLException {
    return (byte) getWithin(column, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public short getShort(int column) throws SQLException {
    return (short) getWithin(column, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int getInt(int column) throws SQLException {
    return (int) getWithin(column, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** SQLite's driver would cut a large number down without a word. */
  private long getWithin(int column, long min, long max) throws SQLException {
    long value = getLong(column);
    if (value < min || value > max) {
      throw fault(
          column, "holds a number that does not fit its Java type. Use a wider one, such as long.");
    }
    return value;
  }

  @Override
  public long getLong(int column) throws SQLException {
    int position = position(column);
    for (KeyColumn key : keys) {
      if (key.position() == position && key.holdsNumbers()) {
        return key.number(index);
      } else if (key.position() == position && key.get(index) instanceof Long number) {
        return number;
      }
    }
    long value = result.getLong(position);
    requireValue(column, value == 0);
    return value;
  }

  @Override
  public float getFloat(int column) throws SQLException {
    float value = result.getFloat(position(column));
    requireValue(column, value == 0);
    return value;
  }

  @Override
  public double getDouble(int column) throws SQLException {
    double value = result.getDouble(position(column));
    requireValue(column, value == 0);
    return value;
  }

  @Override
  public char getChar(int column) throws SQLException {
    String value = result.getString(position(column));
    requireValue(column, value == null);
    if (value == null || value.isEmpty() || !value.substring(1).isBlank()) {
      throw fault(column, "does not hold exactly one character. Map it to a String.");
    }
    return value.charAt(0);
  }

  private void requireValue(int column, boolean mayBeNull) throws SQLException {
    if (mayBeNull && result.wasNull()) {
      throw nullInPrimitive(column);
    }
  }

  @Override
  public <V> V required(int column, @Nullable V value) throws SQLException {
    if (value == null) {
      throw nullInPrimitive(column);
    }
    return value;
  }

  private KeysetException nullInPrimitive(int column) throws SQLException {
    return fault(
        column,
        "is NULL, which a primitive cannot hold. Map it to a box such as Long or to an Optional, or select it with COALESCE.");
  }

  @Override
  public boolean isNull(int column) throws SQLException {
    return result.getObject(position(column)) == null;
  }

  /** A result set gives elements in the same types as columns, where getArray would round them. */
  @Override
  public <E extends @Nullable Object> @Nullable List<E> getList(int column, Mapper<E> element)
      throws SQLException {
    try {
      Array array = result.getArray(position(column));
      return array == null ? null : elementsOf(array, column, element);
    } catch (SQLException | IndexOutOfBoundsException | ClassCastException failure) {
      if (result.getMetaData().getColumnType(position(column)) == Types.ARRAY) {
        throw failure;
      }
      throw new KeysetException(
          session.method()
              + ": "
              + nameOf(column)
              + " is no SQL array, but "
              + result.getMetaData().getColumnTypeName(position(column))
              + ". To read JSON or text into a collection, write a @KeysetConverter from String.",
          failure);
    }
  }

  private <E extends @Nullable Object> List<E> elementsOf(
      Array array, int column, Mapper<E> element) throws SQLException {
    List<E> list = new ArrayList<>();
    try (ResultSet elements = array.getResultSet()) {
      ResultRow row = new ResultRow(session, Columns.BY_POSITION, elements, NO_KEYS, 0);
      row.positions = ELEMENT;
      row.subject = new Subject(this, column);
      while (elements.next()) {
        list.add(element.map(row));
      }
    } finally {
      array.free();
    }
    return Collections.unmodifiableList(list);
  }

  @Override
  public <C extends @Nullable Object> Children<C> getChildren(Mapper<C> child, int... links)
      throws SQLException {
    return getChildren(0, child, links);
  }

  @Override
  public <C extends @Nullable Object> Children<C> getChildren(
      int query, Mapper<C> child, int... links) throws SQLException {
    if (linkColumns == null) {
      linkColumns = new LinkColumns(session, columns.query(), result.getMetaData());
    }
    Link[] types = new Link[links.length];
    @Nullable Object[] values = new Object[links.length];
    for (int i = 0; i < links.length; i++) {
      LinkColumns.Source source = linkColumns.of(links[i], position(links[i]), result);
      types[i] = source.link();
      values[i] = source.link().read(result, source.position());
    }
    return new ChildRows<>(
        query, child, Arrays.asList(types), Arrays.<@Nullable Object>asList(values));
  }

  @Override
  public KeysetException cannotConvert(int column, String type, Exception cause)
      throws SQLException {
    return new KeysetException(
        session.method() + ": " + nameOf(column) + " could not be converted to " + type + ".",
        cause);
  }

  @Override
  public @Nullable String getString(int column) throws SQLException {
    int position = position(column);
    for (KeyColumn key : keys) {
      if (key.position() == position && key.type() == KeyType.TEXT) {
        return (String) key.get(index);
      }
    }
    return result.getString(position);
  }

  @Override
  public <V> @Nullable V get(int column, Class<V> type) throws SQLException {
    try {
      return type.cast(read(column, type));
    } catch (DateTimeException
        | IllegalArgumentException
        | ArithmeticException
        | ClassCastException e) {
      KeysetException fault =
          fault(column, "holds a value that is no " + type.getSimpleName() + ".");
      throw new KeysetException(String.valueOf(fault.getMessage()), e);
    }
  }

  private @Nullable Object read(int column, Class<?> type) throws SQLException {
    int position = position(column);
    if (type == Object.class) {
      return result.getObject(position);
    } else if (type == byte[].class) {
      return result.getBytes(position);
    } else if (type == BigDecimal.class || type == BigInteger.class) {
      BigDecimal decimal = result.getBigDecimal(position);
      return decimal == null || type == BigDecimal.class ? decimal : decimal.toBigIntegerExact();
    } else if (type == UUID.class) {
      return uuid(result.getObject(position));
    } else if (Temporals.covers(type)) {
      return Temporals.as(
          type, session.vendor().readTemporal(result, position, typeAt(position), type));
    } else if (Temporals.isAmount(type) && session.vendor().takesAsText(type)) {
      String text = getString(column);
      return text == null ? null : Temporals.amount(text, type);
    } else if (type == Character.class) {
      return getString(column) == null ? null : Character.valueOf(getChar(column));
    }
    Object value;
    if (type == Boolean.class) {
      value = result.getBoolean(position);
    } else if (type == Double.class) {
      value = result.getDouble(position);
    } else if (type == Float.class) {
      value = result.getFloat(position);
    } else if (type == Long.class
        || type == Integer.class
        || type == Short.class
        || type == Byte.class) {
      value = narrowed(result.getLong(position), type);
    } else {
      return result.getObject(position, type);
    }
    return result.wasNull() ? null : value;
  }

  private static Number narrowed(long value, Class<?> type) {
    Number boxed;
    if (type == Long.class) {
      boxed = value;
    } else if (type == Integer.class) {
      boxed = (int) value;
    } else if (type == Short.class) {
      boxed = (short) value;
    } else {
      boxed = (byte) value;
    }
    if (boxed.longValue() != value) {
      throw new ArithmeticException("overflow");
    }
    return boxed;
  }

  private static @Nullable Object uuid(@Nullable Object value) {
    if (value instanceof byte[] bytes && bytes.length == 2 * Long.BYTES) {
      ByteBuffer halves = ByteBuffer.wrap(bytes);
      return new UUID(halves.getLong(), halves.getLong());
    }
    return value == null || value instanceof UUID
        ? value
        : UUID.fromString(value.toString().strip());
  }

  private KeyType typeAt(int position) throws SQLException {

    if (types == null) {
      types = new KeyType[result.getMetaData().getColumnCount()];
    }
    KeyType type = types[position - 1];
    if (type == null) {
      type = session.vendor().columnType(result.getMetaData(), position);
      types[position - 1] = type;
    }
    return type;
  }

  @Override
  public <E extends Enum<E>> @Nullable E getEnum(int column, E[] constants) throws SQLException {
    String name = getString(column);
    if (name == null) {
      return null;
    }
    E found = EnumNames.constantFor(name.strip(), constants);
    if (found == null) {
      throw fault(
          column, "holds \"" + name + "\", which is none of " + Arrays.toString(constants) + ".");
    }
    if (!found.name().equals(name.strip()) && !columns.hasSpelledEnums()) {
      session.readInAnotherCase(name.strip(), found);
    }
    return found;
  }

  @Override
  public Map<String, @Nullable Object> toMap() throws SQLException {
    if (labels == null) {
      labels =
          columns.mapKeys().isEmpty()
              ? driverLabels().stream().filter(label -> !Labels.isHidden(label)).toList()
              : columns.mapKeys();
    }
    Map<String, @Nullable Object> map = new RowMap();
    for (int i = 0; i < labels.size(); i++) {
      map.put(labels.get(i), result.getObject(i + 1));
      if (map.size() <= i) {
        throw Labels.ambiguous(session.method(), labels.get(i));
      }
    }
    return map;
  }

  private KeysetException fault(int column, String problem) throws SQLException {
    return new KeysetException(session.method() + ": " + nameOf(column) + " " + problem);
  }

  private String nameOf(int column) throws SQLException {
    if (subject != null) {
      return "an element of " + subject.row().nameOf(subject.column());
    }
    String label = result.getMetaData().getColumnLabel(position(column));
    // H2 and others shout the labels that were written in lower case.
    String shown =
        label.equals(label.toUpperCase(Locale.ROOT)) ? label.toLowerCase(Locale.ROOT) : label;
    return "the column \"" + shown + "\"";
  }
}
