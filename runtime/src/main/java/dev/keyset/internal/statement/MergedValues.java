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

/** The values of a mergeOn, each once and none null, and the place of a loop over them. */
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
  private int current = -1;

  private MergedValues(List<Object> values, boolean distinctInDatabase) {
    this.values = values;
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
    boolean alike =
        NUMBERS.contains(type)
            ? NUMBERS.contains(vendor.keyType(columns, 2))
            : READABLE.contains(type)
                && columns.getColumnTypeName(1).equals(columns.getColumnTypeName(2));
    while (alike && result.next() && result.getInt(3) == 1) {
      values.add(type.read(result, 1));
    }
    return values.size();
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

  /**
   * Moves to the next value, and writes what goes before it. After the last, returns false and
   * starts over.
   *
   * @param group how many to put in one pair of parentheses, if there are more
   */
  boolean next(BoundSql statement, String separator, int group) {
    boolean grouped = size() > group;
    current = current + 1 < size() ? current + 1 : -1;
    boolean startsGroup = grouped && current % group == 0;
    statement.append(grouped && (current < 0 || (startsGroup && current > 0)) ? ")" : "");
    statement.append(current > 0 ? separator : "");
    statement.append(startsGroup ? "(" : "");
    return current >= 0;
  }

  Object current() {
    return values.get(current);
  }
}
