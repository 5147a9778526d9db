package dev.keyset.internal.jdbc;

import dev.keyset.Dialect;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetException;
import dev.keyset.KeysetSqlException;
import dev.keyset.internal.cursor.SpelledEnum;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.SqlArray;
import dev.keyset.internal.vendor.Vendor;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text and the values of a statement, as they are put together. Reused after {@link #clear}.
 */
public final class BoundSql {
  private static final int USUAL_VALUES = 6;

  /** No database minds a list up to this length. */
  private static final int LONG_LIST = 500;

  /** A cursor's value, which some databases bind in another way than an argument. */
  private record Key(@Nullable Object value, KeyTraits.@Nullable Parameter parameter) {}

  /** A null argument, and the type that it was declared with. */
  private record Null(Class<?> type, boolean compared) {}

  private final JoinedText text = new JoinedText();

  /** Where in the latest piece to look for the next {@code ?}, and how many to pass on the way. */
  private int scanned;

  private int skipped;

  private @Nullable Object[] values = new Object[USUAL_VALUES];
  private int count;
  private int longestList;
  private boolean prefersRange;
  private boolean avoidsCache;
  private boolean large;
  private int mostRows;

  public void append(String piece) {
    text.append(piece);
    scanned = 0;
    skipped = 0;
  }

  /** Passes a {@code ?} of the latest piece that stays as it is. */
  public void skipPlace() {
    skipped++;
  }

  /**
   * Finds and passes the next one. The processor starts a new piece after any other question mark.
   */
  public int nextPlace() {
    for (; skipped >= 0; skipped--) {
      scanned = text.latest().indexOf('?', scanned) + 1;
    }
    skipped = 0;
    return scanned - 1;
  }

  public int endPlace() {
    return text.latest().length();
  }

  /** Where a place in the latest piece is in the whole text. */
  public int indexOf(int place) {
    return text.indexOf(place);
  }

  /** Replaces characters of the latest piece. Later places still count as it was written. */
  public void replace(int place, int length, String replacement) {
    text.replace(place, length, replacement);
  }

  public void bind(@Nullable Object argument) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 4 * count);
    }
    values[count++] = argument;
  }

  public void bind(@Nullable Object argument, Class<?> type) {
    bind(argument == null ? new Null(type, false) : argument);
  }

  public void bindCompared(@Nullable Object argument, Class<?> type) {
    bind(argument == null ? new Null(type, true) : argument);
  }

  /** A null among the elements takes the type of the others. An array is a row of values. */
  public void bindEach(List<?> elements) {
    Class<?> type = Object.class;
    for (int i = 0; i < elements.size() && type == Object.class; i++) {
      Object element = elements.get(i);
      type = element == null ? type : SpelledEnum.isEnum(element) ? Enum.class : element.getClass();
    }
    for (Object element : elements) {
      if (element instanceof Object[] row) {
        Arrays.stream(row).forEach(this::bind);
      } else {
        bind(element, type);
      }
    }
    longestList = Math.max(longestList, elements.size());
  }

  public void bindKey(@Nullable Object value, KeyTraits.@Nullable Parameter parameter) {
    bind(new Key(value, parameter));
  }

  public void preferRange() {
    prefersRange = true;
  }

  public void avoidCache() {
    avoidsCache = true;
  }

  /** Says that it has so many branches that the connection should not keep it. */
  public void markLarge() {
    large = true;
  }

  /** Lets the driver stop after this many rows; zero for all. */
  public void stopAfter(int rows) {
    mostRows = rows;
  }

  public void clear() {
    mostRows = 0;
    text.clear();
    count = 0;
    longestList = 0;
    prefersRange = false;
    avoidsCache = false;
    large = false;
  }

  public String text() {
    return text.text();
  }

  boolean prefersRange() {
    return prefersRange;
  }

  /** The text to hand to the driver, given that which users are shown. */
  public String prepared(String text, Vendor vendor) {
    return avoidsCache ? vendor.uncached(text) : text;
  }

  /** The same, where Keyset runs it. */
  String toRun(String text, Vendor vendor) {
    return large ? vendor.unkept(text) : prepared(text, vendor);
  }

  /** The values, for a client that binds them itself. */
  public List<@Nullable Object> portableValues(Vendor vendor) {
    List<@Nullable Object> portable = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Object value = values[i] instanceof Key key ? key.value() : values[i];
      portable.add(value == null || value instanceof Null ? null : vendor.portable(value));
    }
    return portable;
  }

  /** The class of each of {@link #portableValues}, also of those that are null. */
  public List<Class<?>> portableTypes(Vendor vendor) {
    List<Class<?>> types = new ArrayList<>(count);
    for (Object value : portableValues(vendor)) {
      Class<?> declared =
          values[types.size()] instanceof Null absent ? absent.type() : Object.class;
      types.add(value == null ? vendor.portableType(declared) : value.getClass());
    }
    return types;
  }

  /** Whether the database can bind this many values. */
  public boolean fits(Vendor vendor) {
    return count <= vendor.maxParameters();
  }

  /**
   * Drivers report an array that they lack, or too many values, obscurely or drop the connection.
   */
  public void checkValues(String method, Vendor vendor) {
    for (int i = 0; i < count && !vendor.hasArrays(); i++) {
      if (values[i] instanceof SqlArray) {
        throw new KeysetException(
            method
                + " binds an SQL array, and "
                + vendor.name()
                + " has none (KS215). Write IN (:name) for it.");
      }
    }
    if (!fits(vendor)) {
      throw tooLong(
          method
              + " would bind "
              + count
              + " values, and the limit of "
              + title(vendor)
              + " is "
              + vendor.maxParameters(),
          null);
    } else if (longestList > vendor.maxListElements()) {
      throw tooLong(
          method
              + " would bind a list of "
              + longestList
              + " values, and the limit of "
              + title(vendor)
              + " is "
              + vendor.maxListElements(),
          null);
    }
  }

  /** The exception for a failure, which is the request's fault if its list was too long. */
  KeysetException failed(String method, String sql, SQLException failure, Vendor vendor) {
    return longestList > LONG_LIST && vendor.findsTooLarge(failure)
        ? tooLong(
            method
                + " bound a list of "
                + longestList
                + " values, which is too long for "
                + title(vendor),
            failure)
        : new KeysetSqlException(method + " failed", sql, failure);
  }

  private static String title(Vendor vendor) {
    return vendor.family() == Dialect.STANDARD ? vendor.name() : vendor.family().name();
  }

  private static InvalidPageRequestException tooLong(String problem, @Nullable Throwable cause) {
    return new InvalidPageRequestException(
        problem + ". Pass a smaller collection to IN, or put the values in a table and join it.",
        cause);
  }

  void bindTo(PreparedStatement prepared, Vendor vendor) throws SQLException {
    if (mostRows > 0) {
      prepared.setMaxRows(mostRows);
    }
    for (int i = 0; i < count; i++) {
      try {
        if (values[i] instanceof Key key) {
          bindKey(prepared, i + 1, key, vendor);
        } else if (values[i] instanceof Null absent) {
          boolean untyped = absent.compared() && vendor.comparesNullsByType();
          vendor.bindNull(prepared, i + 1, untyped ? Object.class : absent.type());
        } else {
          vendor.bind(prepared, i + 1, values[i]);
        }
      } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
        throw new SQLException("The driver cannot bind parameter $" + (i + 1), "22008", e);
      }
    }
  }

  private static void bindKey(PreparedStatement prepared, int index, Key key, Vendor vendor)
      throws SQLException {
    if (key.value() == null || key.parameter() == null) {
      vendor.bindKey(prepared, index, key.value());
    } else {
      vendor.bindKey(prepared, index, key.value(), key.parameter());
    }
  }
}
