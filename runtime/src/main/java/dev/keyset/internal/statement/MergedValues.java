package dev.keyset.internal.statement;

import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Vendor;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The values of a mergeOn, each once and none null. */
final class MergedValues {
  /** Beyond this, parsing one subquery for each value costs more than most plain queries. */
  static final int MOST = 500;

  private static final Set<KeyType> NUMBERS = EnumSet.of(KeyType.INTEGER, KeyType.DECIMAL);

  /** Besides numbers, what is bound again just as it was read. */
  private static final Set<KeyType> READABLE =
      EnumSet.of(KeyType.TEXT, KeyType.UNIQUE_ID, KeyType.BYTES, KeyType.STORED);

  /** Two values of one such class that differ in Java differ in every database. */
  private static final Set<Class<?>> EXACT =
      Set.of(Long.class, Integer.class, Short.class, UUID.class);

  private final List<Object> values;
  private final boolean distinctInDatabase;
  private final Repeats loop;

  private MergedValues(List<Object> values, boolean distinctInDatabase) {
    this.values = values;
    loop = new Repeats(values.size());
    this.distinctInDatabase = distinctInDatabase;
  }

  static MergedValues of(@Nullable List<?> elements) {
    Set<Object> distinct = new LinkedHashSet<>();
    for (Object element : Objects.requireNonNullElse(elements, List.of())) {
      if (element != null && distinct.add(element) && distinct.size() > MOST) {
        break;
      }
    }
    List<Object> values = List.copyOf(distinct);
    Class<?> type = values.isEmpty() ? Object.class : values.get(0).getClass();
    return new MergedValues(
        values, EXACT.contains(type) && values.stream().allMatch(type::isInstance));
  }

  /**
   * Runs the statement of {@code Seek.fetchValues}. It gives no values, so that the plain query
   * runs, if binding them would not find the rows that the subquery finds.
   */
  static MergedValues fetch(Session session, BoundSql statement) {
    List<@Nullable Object> values = new ArrayList<>();
    session.query(statement, result -> read(result, session.vendor(), values));
    // The limit counts a NULL too, so a result that reaches it may lack values.
    return new MergedValues(values.size() > MOST ? List.of() : of(values).values, true);
  }

  private static int read(ResultSet result, Vendor vendor, List<@Nullable Object> values)
      throws SQLException {
    ResultSetMetaData columns = result.getMetaData();
    KeyType type = vendor.keyType(columns, 1);
    boolean alike = areAlike(columns, 1, vendor);
    // The classes of release 0.2 do not select this one.
    alike &= columns.getColumnCount() < 4 || areAlike(columns, 4, vendor);
    while (alike && result.next() && result.getInt(3) == 1) {
      values.add(type.read(result, 1));
    }
    return values.size();
  }

  /** Whether a column has the type of the merged one, which is the second. */
  private static boolean areAlike(ResultSetMetaData columns, int column, Vendor vendor)
      throws SQLException {
    // In an index of whole numbers, MySQL looks up 0.5 as 1.
    KeyType type = vendor.columnType(columns, column);
    return NUMBERS.contains(type)
        ? (type == vendor.columnType(columns, 2) && columns.getScale(column) == columns.getScale(2))
        : READABLE.contains(vendor.keyType(columns, column))
            && columns.getColumnTypeName(column).equals(columns.getColumnTypeName(2));
  }

  int size() {
    return values.size();
  }

  boolean areDistinctInDatabase() {
    return distinctInDatabase;
  }

  /**
   * Half of what the database can bind is left for the rest of the statement.
   *
   * @param binds how many single values the statement binds for each of these
   * @param lists the lists that it binds for each of these
   */
  boolean fit(int binds, @Nullable List<?>[] lists, Vendor vendor) {
    long each = binds;
    for (List<?> list : lists) {
      if (list != null && !list.isEmpty()) {
        each += (long) list.size() * (list.get(0) instanceof Object[] tuple ? tuple.length : 1);
      }
    }
    return !values.isEmpty() && size() <= MOST && size() * each <= vendor.maxParameters() / 2;
  }

  Repeats loop() {
    return loop;
  }

  Object current() {
    return values.get(loop.index());
  }
}
