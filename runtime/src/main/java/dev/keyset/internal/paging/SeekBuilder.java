package dev.keyset.internal.paging;

import dev.keyset.KeysetException;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.vendor.ExactKeys;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.SqlArray;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Arguments;
import dev.keyset.spi.Hazard;
import dev.keyset.spi.Seek;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts together the statements that generated code dictates. A subclass says what becomes of each,
 * and supplies what only a result can show.
 */
abstract class SeekBuilder extends MergeBuilder {
  /** The limit that stands for none. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  private final BoundSql statement = new BoundSql();
  private final @Nullable Sort sort;
  private final boolean allowsForNulls;

  /** What was known when the statements began, as another thread may learn more meanwhile. */
  private final @Nullable KeyTraits[] traits;

  private final @Nullable Object @Nullable [] keys;
  private final boolean inclusive;
  private boolean fetched;

  /** {@code keys} may hold several positions in the sort, one after the other. */
  SeekBuilder(@Nullable Sort sort, @Nullable Object @Nullable [] keys, boolean inclusive) {
    this.sort = sort;
    traits = sort == null ? new KeyTraits[0] : sort.traits();
    allowsForNulls = sort != null && (sort.lastKeyMayBeNull() || endsInNull(keys, sort.keyCount()));
    this.keys = keys;
    this.inclusive = inclusive;
  }

  private static boolean endsInNull(@Nullable Object @Nullable [] keys, int keyCount) {
    for (int last = keyCount - 1; keys != null && last < keys.length; last += keyCount) {
      if (keys[last] == null) {
        return true;
      }
    }
    return false;
  }

  /** Has generated code write its statements here. With none, the answer would be 0 or no rows. */
  final void take(String method, Consumer<Seek> statements) {
    statements.accept(this);
    if (!fetched) {
      throw new KeysetException(
          method
              + " has no statement for this request. Compile its DAO again, with a keyset-processor of the same version as keyset-runtime.");
    }
  }

  /** Takes a finished statement, which is cleared afterwards. */
  abstract void run(BoundSql finished);

  @Override
  final BoundSql statement() {
    return statement;
  }

  final @Nullable Object key(int key) {
    return Objects.requireNonNull(keys)[key - 1];
  }

  /** How a key, counted from 0, is sent. */
  final KeyTraits.@Nullable Parameter parameter(int key) {
    KeyTraits known = traits[key];
    return known == null ? null : known.parameter();
  }

  /** See {@link Vendor#neighbour}. */
  @Nullable Object neighbour(int key, int step) {
    return key(key);
  }

  /** See {@link Vendor#lowest}. */
  @Nullable String lowest(int key) {
    return null;
  }

  ExactKeys.@Nullable Form exactForm(int key) {
    return null;
  }

  @Override
  public final String sortName() {
    return sort == null ? "" : sort.name();
  }

  @Override
  public final boolean lastKeyMayBeNull() {
    return allowsForNulls;
  }

  @Override
  public final boolean limitsLockedRows() {
    return vendor().limitsLockedRows();
  }

  @Override
  public final boolean hidesDigits() {
    return vendor().hidesDigits();
  }

  @Override
  public final boolean keepsCteUsesApart() {
    return vendor().refusal(Hazard.SHARED_CTE) == null;
  }

  @Override
  public final boolean ordersRanges() {
    return vendor().ordersRanges();
  }

  @Override
  public final boolean isInclusive() {
    return inclusive;
  }

  @Override
  public final boolean hasKey(int key) {
    return key(key) != null;
  }

  @Override
  public final boolean hasElements(@Nullable List<?> elements, String parameter) {
    if (elements == null) {
      throw new KeysetException(
          "The collection :"
              + parameter
              + " is null. Pass an empty one, or make the filter optional: (:"
              + parameter
              + " IS NULL OR ...).");
    }
    return !elements.isEmpty();
  }

  @Override
  public final boolean hasLimit() {
    return limit() < UNLIMITED;
  }

  @Override
  public final boolean knowsLowest(int key) {
    return lowest(key) != null;
  }

  @Override
  public boolean needsRows() {
    return true;
  }

  @Override
  public boolean widensLimit() {
    return false;
  }

  @Override
  public final Seek sql(String text) {
    statement.append(text);
    return this;
  }

  @Override
  public final Seek bind(@Nullable Object argument) {
    statement.bind(argument);
    return this;
  }

  @Override
  public final Seek bind(@Nullable Object argument, Class<?> type) {
    statement.bind(argument, type);
    return this;
  }

  @Override
  public final Seek bindCompared(@Nullable Object argument, Class<?> type) {
    statement.bindCompared(argument, type);
    return this;
  }

  @Override
  public final Seek bindArray(@Nullable Object elements, String type) {
    return bind(SqlArray.of(Arguments.list(elements), type, false));
  }

  @Override
  public final Seek bindInferredArray(@Nullable Object elements, String type) {
    return bind(SqlArray.of(Arguments.list(elements), type, true));
  }

  @Override
  public final Seek bindEachAt(int place, @Nullable Object given) {
    List<?> elements = given instanceof List<?> list ? list : Arguments.list(given);
    StringBuilder text = new StringBuilder();
    if (elements != null) {
      writePlaceholders(elements, text, place);
      statement.bindEach(elements);
    }
    statement.replace(place, 1, text.isEmpty() ? "NULL" : text.toString());
    return this;
  }

  private void writePlaceholders(List<?> elements, StringBuilder text, int place) {
    String separator = "";
    for (Object element : elements) {
      text.append(separator);
      separator = ", ";
      if (element instanceof Object[] row) {
        writePlaceholders(Arrays.asList(row), text.append('('), place);
        text.append(')');
      } else {
        placeholderAt(place + text.length());
        text.append('?');
      }
    }
  }

  @Override
  public final Seek bindKey(int key) {
    statement.bindKey(key(key), null);
    return this;
  }

  @Override
  public final Seek bindKeyAt(int place, int key) {
    KeyTraits.Parameter parameter = parameter((key - 1) % traits.length);
    if (parameter != null) {
      statement.replace(place, 1, parameter.sql());
    }
    statement.bindKey(key(key), parameter);
    return this;
  }

  @Override
  public final Seek bindAboveKey(int key) {
    return bind(neighbour(key, 1));
  }

  @Override
  public final Seek bindBelowKey(int key) {
    return bind(neighbour(key, -1));
  }

  @Override
  public final Seek bindLimit() {
    return bind(limit());
  }

  @Override
  public Seek bindOffset() {
    throw new IllegalStateException("Only a numbered page has an offset.");
  }

  @Override
  public Seek bindParentsAt(int place, int link) {
    throw new IllegalStateException("Only a child query has parents.");
  }

  @Override
  public Seek matchParentsAt(int place, String... links) {
    throw new IllegalStateException("Only a child query has parents.");
  }

  @Override
  public Seek bindExpected() {
    throw new IllegalStateException("Only a comparison expects an answer.");
  }

  @Override
  public final Seek writeLimitAt(int place) {
    statement.replace(place, 1, String.valueOf(limit()));
    return this;
  }

  @Override
  public final Seek writeLowestAt(int place, int key) {
    statement.replace(place, 1, Objects.requireNonNull(lowest(key)));
    return this;
  }

  @Override
  public Seek hintsAt(int place) {
    return this;
  }

  @Override
  public final Seek exactKeysAt(int place, String... expressions) {
    for (int key = 1; key <= expressions.length; key++) {
      ExactKeys.Form form = exactForm(key);
      if (form != null) {
        statement.replace(
            place, 0, ", " + form.before() + expressions[key - 1] + ending(form, key));
      }
    }
    return this;
  }

  @Override
  public final boolean beginsExactKey(int key) {
    ExactKeys.Form form = exactForm(key);
    if (form != null) {
      sql(", " + form.before());
    }
    return form != null;
  }

  @Override
  public final Seek endExactKey(int key) {
    return sql(ending(Objects.requireNonNull(exactForm(key)), key));
  }

  private static String ending(ExactKeys.Form form, int key) {
    return form.after() + " AS keyset_exact" + key;
  }

  @Override
  public Seek placeholderAt(int place) {
    return this;
  }

  @Override
  public Seek operatorAt(int place) {
    return this;
  }

  @Override
  public final Seek preferRange() {
    statement.preferRange();
    return this;
  }

  @Override
  public final Seek avoidCache() {
    statement.avoidCache();
    return this;
  }

  @Override
  public final void fetch() {
    run(statement);
    fetched = true;
    statement.clear();
  }
}
