package dev.keyset.internal.paging;

import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ResultRow;
import dev.keyset.internal.vendor.ExactKeys;
import dev.keyset.internal.vendor.KeyColumn;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.internal.vendor.Nullability;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Seek;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one page from its statements, until it has all that it needs. */
final class Fetch<T extends @Nullable Object> extends SeekBuilder implements Lookup.Reader {
  private static final int WIDENING = 10;
  private static final int LIMITED_TRIES = 3;

  /** Stands for the offset of a keyset page. */
  private static final long SEEKS = -1;

  private final Call<T> call;
  private final Sort sort;
  private final Rows<T> rows;
  private final long offset;
  private final ExactKeys exactKeys;
  private final boolean hasKeys;
  private @Nullable ResultRow row;
  private int limit;

  /** How often the current statement has been widened, and how many rows came before it. */
  private int widenings;

  private int earlierRows;

  /** Whether a result showed something about the keys that its statement did not allow for. */
  private boolean misread;

  private boolean merging;

  private Fetch(
      Call<T> call,
      Sort sort,
      @Nullable Object @Nullable [] keys,
      boolean inclusive,
      Rows<T> rows,
      long offset) {
    super(sort, keys, inclusive);
    this.call = call;
    this.sort = sort;
    this.rows = rows;
    this.offset = offset;
    Guards.checkHazards(call.plan(), sort, call.vendor());
    exactKeys = offset == SEEKS ? sort.exactKeys(call.vendor()) : ExactKeys.NONE;
    hasKeys = keys != null;
    if (exactKeys.needsSeekInPlace()) {
      call.session().keepConditionsInPlace();
    }
    startStatement();
  }

  /** {@code keys} are the move's, as the session compares them. */
  static <T extends @Nullable Object> Rows<T> keyset(
      Call<T> call, Move move, @Nullable Object @Nullable [] keys) {
    Sort sort = move.sort();
    Branches.check(call, sort);
    while (true) {
      Rows<T> rows = new Rows<>(sort, move.size());
      Fetch<T> fetch = new Fetch<>(call, sort, keys, move.inclusive(), rows, SEEKS);
      fetch.take(call.plan().method(), seek -> move.run(call.statements(), seek));
      // Metadata overlooks some NULLs, such as those of an outer join in a view.
      if (sort.lastKey().nulls() == Sort.Nulls.UNDECIDED && rows.sawNull(sort.keyCount() - 1)) {
        sort.learn(Nullability.ALLOWED);
      }
      fetch.misread |= sort.lastKeyMayBeNull() && !fetch.lastKeyMayBeNull();
      if (!fetch.misread) {
        return rows;
      }
    }
  }

  static <T extends @Nullable Object> Rows<T> numbered(
      Call<T> call, Sort sort, boolean reversed, long offset, int size) {
    while (true) {
      Rows<T> rows = new Rows<>(sort, size);
      Fetch<T> fetch = new Fetch<>(call, sort, null, false, rows, offset);

      fetch.take(
          call.plan().method(),
          reversed ? call.statements()::offsetReversed : call.statements()::offset);
      if (!fetch.misread) {
        return rows;
      }
    }
  }

  private void startStatement() {
    widenings = 0;
    earlierRows = rows.count();
    // Inside a CTE, one row more shows whether the limit cut the last key short.
    limit = rows.missing() + (sort.cteKeys() > 0 ? 1 : 0);
  }

  @Override
  Vendor vendor() {
    return call.vendor();
  }

  @Override
  int limit() {
    return limit;
  }

  /** The same for each statement of a page, so that the database can reuse what it parsed. */
  @Override
  long rangeLimit() {
    return Math.max(offset, 0) + rows.count() + rows.missing();
  }

  @Override
  boolean canMerge(MergedValues values, long bindsEach) {
    merging = values.canMerge(bindsEach, call.vendor()) && !mayHideDigits();
    return merging;
  }

  /** A merge joins rows to their keys, and a quotient in a view does not equal its rounded copy. */
  private boolean mayHideDigits() {
    return vendor().hidesDigits() && sort.hasUnprovenDecimal();
  }

  @Override
  MergedValues readValues(BoundSql finished) {
    return MergedValues.fetch(call.session(), finished);
  }

  @Override
  public boolean unitesInOrder() {
    return exactKeys.unitesInOrder();
  }

  @Override
  public boolean needsRows() {
    return !rows.isFull() && !misread;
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
  public Seek bindOffset() {
    return bind(offset);
  }

  @Override
  public Seek hintsAt(int place) {
    statement().replace(place, 0, call.session().hints());
    return this;
  }

  @Override
  @Nullable Object neighbour(int key, int step) {
    return call.vendor().neighbour(key(key), rows.type(key - 1), step);
  }

  @Override
  @Nullable String lowest(int key) {
    return call.vendor().lowest(rows.type(key - 1));
  }

  @Override
  ExactKeys.@Nullable Form exactForm(int key) {
    return exactKeys.form(key - 1);
  }

  @Override
  void run(BoundSql finished) {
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
    boolean watches = exactKeys.watchesRows();
    for (boolean full = !needsRows(); !full && result.next(); read++) {
      if (watches) {
        learn(exactKeys.learnFromRow(result, rows.keyColumns()));
        if (misread) {
          break;
        }
      }
      current.moveTo(result, rows.count());
      full = rows.add(method.map(current));
    }
    return read;
  }

  /** Asks each time, as a key's type can change with an argument's type or with the schema. */
  private ResultRow describe(ResultSet result) throws SQLException {
    KeyColumn[] keys = rows.keyColumns();
    ResultRow described =
        new ResultRow(
            call.session(), call.plan().columns(), result, keys, exactKeys.extraColumns());
    ResultSetMetaData metadata = result.getMetaData();
    for (int i = 0; i < keys.length; i++) {
      int position = described.position(sort.key(i).column());
      KeyType type = call.vendor().keyType(metadata, position);
      keys[i].readFrom(position, type);
      if (offset == SEEKS || (merging && type == KeyType.DECIMAL && vendor().hidesDigits())) {
        study(metadata, i, keys[i]);
      }
    }
    misread |= merging && mayHideDigits();

    learn(exactKeys.learn(metadata, keys, call.session()));
    if (exactKeys.extraColumns() > 0) {
      readExactForms(keys, metadata.getColumnCount());
    }
    return described;
  }

  private void study(ResultSetMetaData metadata, int key, KeyColumn column) throws SQLException {
    KeyTraits known = sort.traits()[key];
    if (known == null || known.type() != column.type()) {
      known = vendor().traits(metadata, column.position(), sort.key(key).name(), call.session());
      sort.learn(key, known);
    }
    misread |= hasKeys && !Objects.equals(known.parameter(), parameter(key));
    if (key == sort.keyCount() - 1 && sort.needsNullability()) {
      sort.learn(vendor().nullability(metadata, column.position(), call.session()));
    }
  }

  private void learn(ExactKeys shown) {
    if (!shown.equals(exactKeys)) {
      sort.learn(shown);
      for (int i = 0; i < sort.keyCount(); i++) {
        misread |= !Objects.equals(shown.form(i), exactKeys.form(i));
      }
    }
  }

  private void readExactForms(KeyColumn[] keys, int columns) {
    int position = columns - exactKeys.extraColumns();
    for (int i = 0; i < keys.length; i++) {
      ExactKeys.Form form = exactKeys.form(i);
      position += form == null ? 0 : 1;
      if (form != null && form.type() != null) {
        keys[i].readFrom(position, form.type());
      } else if (form != null) {
        // It may yet prove to be a number, and a cursor may hold it as one.
        keys[i].readFrom(keys[i].position(), KeyType.LITERAL);
      }
    }
  }
}
