package dev.keyset.internal.fetch;

import dev.keyset.KeysetSqlException;
import dev.keyset.UnstableOrderException;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ResultRow;
import dev.keyset.internal.method.KeyFacts;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.method.SortChoice;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.internal.vendor.KeyColumn;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.spi.QueryMethod;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one page from its statements, until it has all that it needs. */
public final class PageFetch<T extends @Nullable Object> implements StatementTarget, Lookup.Reader {

  private static final int WIDENING = 10;
  private static final int LIMITED_TRIES = 3;

  /**
   * A fetch is repeated only after it has learned something, and a key has only so much to show.
   */
  private static final int TRIES_A_KEY = 20;

  private final DaoCall<T> call;
  private final Sort sort;
  private final PageRows<T> rows;
  private final long offset;
  private final KeyStudy study;
  private final StatementBuilder builder;
  private @Nullable ResultRow row;
  private int limit;

  /** How often the current statement has been widened, and how many rows came before it. */
  private int widenings;

  private int earlierRows;

  private PageFetch(DaoCall<T> call, SeekKeys keys, int size, long offset) {
    this.call = call;
    sort = keys.sort();
    rows = new PageRows<>(sort, size);
    this.offset = offset;
    study = new KeyStudy(call, keys);
    builder = call.builder(this, keys);
    startStatement();
  }

  /** The rows of a keyset page as the database gives them. */
  public static <T extends @Nullable Object> PageRows<T> keyset(
      DaoCall<T> call, PageRequest request) {
    return keyset(call, request, null);
  }

  /** The same, from statements that stop before a bound. They may scan on in search of rows. */
  public static <T extends @Nullable Object> PageRows<T> keyset(
      DaoCall<T> call, PageRequest request, @Nullable Object @Nullable [] bound) {
    BranchCheck.check(call, request.sort());
    return fetch(call, call.keysOf(request, bound, true), request.size(), 0);
  }

  public static <T extends @Nullable Object> PageRows<T> numbered(
      DaoCall<T> call, SortChoice order, long offset, int size) {
    return fetch(
        call,
        SeekKeys.of(order.sort(), call.vendor(), null, order.reversed(), false),
        size,
        offset);
  }

  private static <T extends @Nullable Object> PageRows<T> fetch(
      DaoCall<T> call, SeekKeys known, int size, long offset) {
    RowChecks.checkHazards(call.description(), known.sort(), call.vendor());
    SeekKeys keys = known;
    for (int tries = 0; tries < TRIES_A_KEY * known.sort().keyCount(); tries++) {
      PageFetch<T> fetch = new PageFetch<>(call, keys, size, offset);
      if (fetch.stands(keys)) {
        return fetch.rows;
      }
      keys = fetch.study.learned();
    }
    throw new UnstableOrderException(
        call.description().method()
            + ": the database keeps changing the types of "
            + known.sort()
            + ". CAST each key to one type.");
  }

  /**
   * Runs the statements, and returns false if their results showed that they were the wrong ones.
   */
  private boolean stands(SeekKeys keys) {
    if (!keys.exact()) {
      call.statements().numbered(builder);
      return !study.outdatesStatements();
    }
    for (KeyFacts key : keys.facts()) {
      if (key.exact().needsSeekInPlace()) {
        call.session().keepConditionsInPlace();
      }
      call.session().widenSortTo(key.exact().sortBytes());
    }
    try {
      call.statements().page(builder, false);
    } catch (KeysetSqlException failure) {
      throw call.session().hasWidenedSort() && call.vendor().lacksSortMemory(failure.getCause())
          ? tooLongToSort(failure)
          : failure;
    }
    study.finish(rows);
    return !study.outdatesStatements();
  }

  private UnstableOrderException tooLongToSort(KeysetSqlException failure) {
    UnstableOrderException refusal =
        new UnstableOrderException(
            call.description().method()
                + ": a sort key of "
                + sort
                + " is longer than the database can sort whole. Sort by a prefix, such as"
                + " LEFT(key, 100), followed by a unique key; or raise sort_buffer_size.");
    refusal.addSuppressed(failure);
    return refusal;
  }

  private void startStatement() {
    widenings = 0;
    earlierRows = rows.count();
    // Inside a CTE, one row more shows whether the limit cut the last key short.
    limit = rows.missing() + (sort.cteKeys() > 0 ? 1 : 0);
  }

  @Override
  public int limit() {
    return limit;
  }

  @Override
  public long offset() {
    return offset;
  }

  /** The same for each statement of a page, so that the database can reuse what it parsed. */
  @Override
  public long rangeLimit() {
    return offset + rows.count() + rows.missing();
  }

  @Override
  public boolean needsRows() {
    return !rows.isFull() && !study.outdatesStatements();
  }

  /**
   * Too few rows may mean that the CTE has no more, or that the outer query dropped them. Only a
   * run without a limit tells which, and near the end of the CTE that run is cheap.
   */
  @Override
  public boolean widensLimit() {
    if (sort.cteKeys() == 0 || !needsRows() || widenings == LIMITED_TRIES) {
      startStatement();
      return false;
    }
    rows.truncate(earlierRows);
    widenings++;
    limit =
        widenings == LIMITED_TRIES ? UNLIMITED : (int) Math.min((long) limit * WIDENING, UNLIMITED);
    return true;
  }

  @Override
  public KeyType typeOf(int key) {
    return rows.type(key);
  }

  @Override
  public void run(BoundSql finished) {
    call.session().query(finished, this);
    if (sort.cteKeys() == 0) {
      startStatement();
    }
  }

  @Override
  public int read(ResultSet result) throws SQLException {
    ResultRow current = row;
    if (current == null) {
      current = describe(result);
      row = current;
    }
    QueryMethod<T> method = call.method();
    int read = 0;
    boolean watches = study.watchesRows();
    for (boolean full = !needsRows(); !full && result.next(); read++) {
      if (watches) {
        study.watch(result, rows.keyColumns());
        if (study.outdatesStatements()) {
          break;
        }
      }
      current.moveTo(result, rows.count());
      full = rows.add(method.map(current));
    }
    return read;
  }

  private ResultRow describe(ResultSet result) throws SQLException {
    KeyColumn[] keys = rows.keyColumns();
    ResultRow described =
        new ResultRow(
            call.session(), call.description().columns(), result, keys, study.extraColumns());
    ResultSetMetaData metadata = result.getMetaData();
    for (int key = 0; key < keys.length; key++) {
      int position = described.position(sort.position(key));
      keys[key].readFrom(position, call.vendor().keyType(metadata, position));
    }
    study.study(metadata, keys, builder.isMerging());
    return described;
  }
}
