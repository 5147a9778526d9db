package dev.keyset.internal.paging;

import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Arguments;
import dev.keyset.spi.Seek;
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

/** The part of a {@link SeekBuilder} that repeats SQL for each value of a mergeOn. */
abstract class MergeBuilder implements Seek {
  private @Nullable MergedValues merged;

  abstract Vendor vendor();

  abstract BoundSql statement();

  /** How many rows the next statement should read. */
  abstract int limit();

  /** The rows from the start of the order, or from the cursor, to the end of the page. */
  long rangeLimit() {
    return limit();
  }

  /** Whether a statement that repeats this many bound values for each of these can run. */
  boolean canMerge(MergedValues values, long bindsEach) {
    return false;
  }

  MergedValues readValues(BoundSql finished) {
    throw new IllegalStateException("Only a page that runs itself reads the values of a merge.");
  }

  @Override
  public final void mergeOn(@Nullable Object values) {
    merged = MergedValues.of(Arguments.list(values));
  }

  @Override
  public final void fetchValues() {
    merged = readValues(statement());
    statement().clear();
  }

  @Override
  public final Seek bindValuesLimit() {
    return bind(MergedValues.MOST + 1);
  }

  @Override
  public final boolean merges(int binds, @Nullable List<?>... lists) {
    long bindsEach = binds;
    for (List<?> list : lists) {
      if (list != null && !list.isEmpty()) {
        bindsEach +=
            (long) list.size() * (list.get(0) instanceof Object[] tuple ? tuple.length : 1);
      }
    }
    return canMerge(merged(), bindsEach);
  }

  @Override
  public final boolean hasDistinctValues() {
    return merged().areDistinctInDatabase();
  }

  @Override
  public final boolean hasDistinctValues(int least, int most) {
    return hasDistinctValues() && merged().size() >= least && merged().size() <= most;
  }

  @Override
  public boolean unitesInOrder() {
    return true;
  }

  @Override
  public final boolean nextValue(String separator) {
    MergedValues values = merged();
    int group = vendor().branchesAGroup();
    boolean grouped = values.size() > group && separator.contains("UNION");
    if (!values.next()) {
      sql(grouped ? ")" : "");
      return false;
    }
    boolean startsGroup = grouped && values.index() % group == 0;
    if (values.index() > 0) {
      sql(startsGroup ? ")" + separator + "(" : separator);
    } else if (startsGroup) {
      sql("(");
    }
    return true;
  }

  @Override
  public final Seek bindValue() {
    return bind(merged().current());
  }

  @Override
  public final Seek bindInferredValue() {
    statement().bindKey(merged().current(), null);
    return this;
  }

  private MergedValues merged() {
    return Objects.requireNonNull(merged);
  }

  @Override
  public final Seek writeRangeLimitAt(int place) {
    statement().replace(place, 1, String.valueOf(rangeLimit()));
    return this;
  }

  /** The values of a mergeOn, each once and none null, and the place of a loop over them. */
  static final class MergedValues {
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

    /** Half of what the database can bind is left for the rest of the statement. */
    boolean canMerge(long bindsEach, Vendor vendor) {
      return vendor.mergesRanges()
          && !values.isEmpty()
          && size() <= MOST
          && size() * bindsEach <= vendor.maxParameters() / 2;
    }

    /** Moves to the next value; after the last, returns false and starts over. */
    boolean next() {
      current = current + 1 < size() ? current + 1 : -1;
      return current >= 0;
    }

    int index() {
      return current;
    }

    Object current() {
      return values.get(current);
    }
  }
}
