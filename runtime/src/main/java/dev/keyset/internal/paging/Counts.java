package dev.keyset.internal.paging;

import dev.keyset.KeysetException;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.spi.Description;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Row;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Runs the statements that count. */
final class Counts implements Lookup.Reader {
  /** Stands in for a method that counts, of whose rows only the keys are read. */
  static final QueryMethod<Boolean> KEYS_ONLY =
      new QueryMethod<>() {
        @Override
        public void describe(Description query) {}

        @Override
        public Boolean map(Row row) {
          return true;
        }
      };

  private final String method;
  private long count;

  private Counts(Call<?> call) {
    method = call.plan().method();
  }

  static Total total(Call<?> call, OptionalLong cap) {
    return total(call, null, cap);
  }

  /** What numbered pages count can depend on their sort. */
  static Total total(Call<?> call, @Nullable Sort sort, OptionalLong cap) {
    Counts counts = new Counts(call);
    // One row beyond the cap shows whether there are more.
    int limit = (int) Math.min(cap.orElse(Long.MAX_VALUE), SeekBuilder.UNLIMITED - 1L) + 1;
    Question question = new Question(call.session(), sort, null, false, limit, counts);
    question.take(
        counts.method,
        limit < SeekBuilder.UNLIMITED ? call.statements()::countUpTo : call.statements()::count);
    return Total.capped(counts.count, cap);
  }

  /** The rows that a move would give if pages had no size, and at most {@code cap}. */
  static long along(Call<?> call, Move move, OptionalLong cap) {
    @Nullable Object[] until = move.until();
    if (move.keys() == null && until == null) {
      return total(call, cap).rows();
    }
    long rows = move.keys() == null ? total(call, OptionalLong.empty()).rows() : beyond(call, move);
    if (until != null) {
      rows = Math.max(rows - beyond(call, move.from(until, move.backward(), true, 0)), 0);
    }
    return Total.capped(rows, cap).rows();
  }

  /** The first row of the move shows whether its values fit, as it would for a page. */
  private static long beyond(Call<?> call, Move move) {
    @Nullable Object[] keys = Objects.requireNonNull(move.keys());
    if (Walk.page(call, move.withSize(0)).count() == 0) {
      return 0;
    }
    Counts counts = new Counts(call);
    Question question =
        new Question(
            call.session(),
            move.sort(),
            move.route().inSession(keys, call.session()),
            move.inclusive(),
            SeekBuilder.UNLIMITED,
            counts);
    question.take(
        counts.method,
        move.descends() ? call.statements()::countPrevious : call.statements()::countNext);
    return counts.count;
  }

  @Override
  public int read(ResultSet result) throws SQLException {
    if (!result.next()) {
      return 0;
    }
    count = result.getLong(1);
    if (result.next()) {
      throw new KeysetException(
          method
              + ": countSql gave more than one row. Write SELECT COUNT(*) FROM (...) around it.");
    }
    return 1;
  }
}
