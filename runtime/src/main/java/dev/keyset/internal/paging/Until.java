package dev.keyset.internal.paging;

import dev.keyset.KeysetSqlException;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.spi.Seek;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Stops a page before a cursor's row. A second condition in the page's own statement would let a
 * scan run on in search of rows that are not there, so the page is fetched as ever and then cut.
 */
final class Until {
  /** How often a page is fetched again because a row vanished while it was being cut. */
  private static final int TRIES = 5;

  private final Call<?> call;
  private final Move move;
  private final Move fromBound;
  private final @Nullable Object[] bound;

  private Until(Call<?> call, Move move, @Nullable Object[] bound) {
    this.call = call;
    this.move = move;
    fromBound = move.from(bound, move.backward(), false, 0);
    this.bound = bound;
  }

  /** The rows of a move, as far as its bound if it has one. */
  static <T extends @Nullable Object> Rows<T> page(Call<T> call, Move move) {
    @Nullable Object[] bound = move.until();
    if (bound == null) {
      return Walk.page(call, move);
    }
    Until until = new Until(call, move, bound);
    for (int tries = 0; tries < TRIES; tries++) {
      Rows<T> rows = Walk.page(call, move);
      if (until.cut(rows)) {
        return rows;
      }
    }
    throw Guards.inexact(move.route(), "a row cannot be found by its own keys");
  }

  /** Returns false if a row that decides where to cut is no longer there. */
  private boolean cut(Rows<?> rows) {
    Guards.checkTypes(call.vendor(), fromBound, rows, null);
    int end = Math.min(rows.count(), rows.kept() + 1);
    for (int row = 0; row < end; row++) {
      if (rows.matches(row, bound)) {
        rows.truncate(row);
        return true;
      }
    }
    if (end == 0 || lies(rows.keys(end - 1), true)) {
      return true;
    }
    int firstBeyond = end - 1;
    for (int low = 0; low < firstBeyond; ) {
      int middle = (low + firstBeyond) >>> 1;
      if (lies(rows.keys(middle), true)) {
        low = middle + 1;
      } else {
        firstBeyond = middle;
      }
    }
    // A row that was deleted just now is on neither side.
    boolean confirmed = lies(rows.keys(firstBeyond), false);
    rows.truncate(firstBeyond);
    return confirmed;
  }

  /**
   * Whether the row with these keys exists, and lies short of the bound or else at or beyond it.
   */
  private boolean lies(@Nullable Object[] row, boolean shortOfBound) {
    Session session = call.session();
    int expected = shortOfBound == move.descends() ? 1 : 0;
    boolean[] found = {false};
    try {
      @Nullable Object[] keys = Arrays.copyOf(move.route().inSession(row, session), 2 * row.length);
      System.arraycopy(move.route().inSession(bound, session), 0, keys, row.length, row.length);
      Lookup.Reader reader =
          result -> {
            found[0] = result.next();
            return found[0] ? 1 : 0;
          };
      new Question(session, move.sort(), keys, !move.descends(), 1, reader) {
        @Override
        public Seek bindExpected() {
          return bind(expected);
        }
      }.take(call.plan().method(), call.statements()::compare);
    } catch (KeysetSqlException failure) {
      throw Blame.of(call, fromBound, failure);
    }
    return found[0];
  }
}
