package dev.keyset.internal.paging;

import dev.keyset.KeysetException;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ResultRow;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Row;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the one statement of a method that does not page. */
final class Finder<T extends @Nullable Object> extends SeekBuilder implements Lookup.Reader {
  private final Call<?> call;
  private final Row.Mapper<T> mapper;
  private final int most;
  private final List<T> rows = new ArrayList<>();

  private Finder(Call<?> call, Row.Mapper<T> mapper, int most) {
    super(null, null, false);
    this.call = call;
    this.mapper = mapper;
    this.most = most;
  }

  static <T extends @Nullable Object> List<T> list(Call<T> call) {
    Finder<T> finder = new Finder<>(call, call.method()::map, UNLIMITED);
    finder.take(call.plan().method(), call.statements()::find);
    ChildFetch.fetch(call, finder.rows);
    return Collections.unmodifiableList(finder.rows);
  }

  static <T extends @Nullable Object> Optional<T> only(Call<T> call) {
    Finder<T> finder = new Finder<>(call, call.method()::map, 2);
    finder.take(call.plan().method(), call.statements()::find);
    Optional<T> only =
        finder.onlyRow("Filter by a unique key, limit it to one row, or return a List.");
    ChildFetch.fetch(call, finder.rows);
    return only;
  }

  static boolean exists(Call<?> call) {
    Finder<Boolean> finder = new Finder<>(call, row -> true, 1);
    finder.take(call.plan().method(), call.statements()::find);
    return !finder.rows.isEmpty();
  }

  static boolean test(Call<?> call) {
    Finder<Boolean> finder = new Finder<>(call, Finder::isTrue, 2);
    finder.take(call.plan().method(), call.statements()::test);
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
          call.plan().method() + ": the query has more than one row. " + advice);
    }
    return rows.isEmpty() ? Optional.empty() : Optional.ofNullable(rows.get(0));
  }

  @Override
  Vendor vendor() {
    return call.vendor();
  }

  @Override
  int limit() {
    return most;
  }

  @Override
  void run(BoundSql finished) {
    finished.stopAfter(most == UNLIMITED ? 0 : most);
    call.session().query(finished, this);
  }

  @Override
  public int read(ResultSet result) throws SQLException {
    Row row = new ResultRow(call.session(), call.plan().columns(), result, ResultRow.NO_KEYS, 0);
    while (rows.size() < most && result.next()) {
      rows.add(mapper.map(row));
    }
    return rows.size();
  }
}
