package dev.keyset.internal.fetch;

import dev.keyset.KeysetException;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ResultRow;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.spi.Row;
import dev.keyset.spi.Seek;
import dev.keyset.spi.Statements;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the one statement of a method that does not page. */
public final class FinderFetch<T extends @Nullable Object>
    implements StatementTarget, Lookup.Reader {
  private final DaoCall<?> call;
  private final Row.Mapper<T> mapper;
  private final int most;
  private final List<T> rows = new ArrayList<>();

  private FinderFetch(DaoCall<?> call, Row.Mapper<T> mapper, int most) {
    this.call = call;
    this.mapper = mapper;
    this.most = most;
  }

  public static <T extends @Nullable Object> List<T> list(DaoCall<T> call) {
    FinderFetch<T> finder = new FinderFetch<>(call, call.method()::map, UNLIMITED);
    finder.take(Statements::find);
    ChildFetch.fetch(call, finder.rows);
    return Collections.unmodifiableList(finder.rows);
  }

  public static <T extends @Nullable Object> Optional<T> only(DaoCall<T> call) {
    FinderFetch<T> finder = new FinderFetch<>(call, call.method()::map, 2);
    finder.take(Statements::find);
    Optional<T> only =
        finder.onlyRow("Filter by a unique key, limit it to one row, or return a List.");
    ChildFetch.fetch(call, finder.rows);
    return only;
  }

  public static boolean exists(DaoCall<?> call) {
    FinderFetch<Boolean> finder = new FinderFetch<>(call, row -> true, 1);
    finder.take(Statements::find);
    return !finder.rows.isEmpty();
  }

  public static boolean test(DaoCall<?> call) {
    FinderFetch<Boolean> finder = new FinderFetch<>(call, FinderFetch::isTrue, 2);
    finder.take(Statements::test);
    return finder.onlyRow("Select the test once, or move it to WHERE or HAVING.").orElse(false);
  }

  /** Many databases have no booleans, and drivers differ on which numbers they take for one. */
  private static boolean isTrue(Row row) throws SQLException {
    Object value = row.get(1, Object.class);
    return value instanceof Number number
        ? number.doubleValue() != 0
        : value != null && row.getBoolean(1);
  }

  private Optional<T> onlyRow(String advice) {
    if (rows.size() > 1) {
      throw new KeysetException(
          call.description().method() + ": the query has more than one row. " + advice);
    }
    return rows.isEmpty() ? Optional.empty() : Optional.ofNullable(rows.get(0));
  }

  private void take(BiConsumer<Statements, Seek> statement) {
    StatementBuilder builder = call.builder(this, null);
    statement.accept(call.statements().written(), builder);
    builder.checkFetched(call.description().method());
  }

  @Override
  public int limit() {
    return most;
  }

  @Override
  public void run(BoundSql finished) {
    finished.stopAfter(most == UNLIMITED ? 0 : most);
    call.session().query(finished, this);
  }

  @Override
  public int read(ResultSet result) throws SQLException {
    Row row =
        new ResultRow(call.session(), call.description().columns(), result, ResultRow.NO_KEYS, 0);
    while (rows.size() < most && result.next()) {
      rows.add(mapper.map(row));
    }
    return rows.size();
  }
}
