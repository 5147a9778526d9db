package dev.keyset;

import dev.keyset.internal.cursor.ArgumentDigest;
import dev.keyset.internal.cursor.GivenKeys;
import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.method.SortName;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which keyset page to fetch. Immutable. Requests that mean the same are equal.
 *
 * <p>A size below 1 is an {@link InvalidPageRequestException}; one above the query's maximum is
 * clamped. Without a size, the query's default applies.
 */
public final class KeysetRequest {
  /** Which way a request goes from its cursor or key values, or else from an end. */
  public enum Direction {
    /** In sort order. */
    FORWARD,
    /** Against the sort order. */
    BACKWARD,
    /** The way that the cursor points. */
    AS_CURSOR,
    /** To both sides. */
    AROUND
  }

  /** Where a request starts: at a cursor, at key values, or with neither at an end. */
  private record Start(
      Direction direction,
      @Nullable String cursor,
      @Nullable List<@Nullable Object> keys,
      boolean inclusive) {}

  private enum Option {
    REVERSED,
    TOTAL,
    EXACT_FLAGS,
    NO_ITEMS
  }

  /** Stands for the query's default size, and for a total without a cap. */
  static final int UNSET = 0;

  private final Start start;
  private final int size;
  private final Set<Option> options;
  private final @Nullable SortName sort;
  private final @Nullable String until;
  private final long totalCap;

  private KeysetRequest(
      Start start,
      int size,
      Set<Option> options,
      @Nullable SortName sort,
      @Nullable String until,
      long totalCap) {
    this.start = start;
    this.size = size;
    this.options = options;
    this.sort = sort;
    this.until = until;
    this.totalCap = totalCap;
  }

  /** The first page, in the default size. */
  public static KeysetRequest first() {
    return at(null, UNSET, Direction.FORWARD);
  }

  /** The first page. */
  public static KeysetRequest first(int size) {
    return at(null, checked(size), Direction.FORWARD);
  }

  /** The last page, in the default size. */
  public static KeysetRequest last() {
    return at(null, UNSET, Direction.BACKWARD);
  }

  /** The last {@code size} rows. */
  public static KeysetRequest last(int size) {
    return at(null, checked(size), Direction.BACKWARD);
  }

  /** As {@link #of(String, int)}, in the default size. */
  public static KeysetRequest of(@Nullable String cursor) {
    return at(cursor, UNSET, Direction.AS_CURSOR);
  }

  /**
   * The page that a cursor points to, in the direction and sort that it carries. A null or blank
   * cursor means the first page.
   */
  public static KeysetRequest of(@Nullable String cursor, int size) {
    return at(cursor, checked(size), Direction.AS_CURSOR);
  }

  /** As {@link #after(String, int)}, in the default size. */
  public static KeysetRequest after(@Nullable String cursor) {
    return at(cursor, UNSET, Direction.FORWARD);
  }

  /** The rows after a cursor's row. A null or blank cursor means the first page. */
  public static KeysetRequest after(@Nullable String cursor, int size) {
    return at(cursor, checked(size), Direction.FORWARD);
  }

  /** As {@link #before(String, int)}, in the default size. */
  public static KeysetRequest before(@Nullable String cursor) {
    return at(cursor, UNSET, Direction.BACKWARD);
  }

  /** The rows before a cursor's row. A null or blank cursor means the last page. */
  public static KeysetRequest before(@Nullable String cursor, int size) {
    return at(cursor, checked(size), Direction.BACKWARD);
  }

  /** As {@link #around(String, int)}, in the default size. */
  public static KeysetRequest around(@Nullable String cursor) {
    return at(cursor, UNSET, Direction.AROUND);
  }

  /**
   * The page that has a cursor's row, or the place where it was, in its middle. Where one side runs
   * out, the other fills the page. A null or blank cursor means the first page.
   */
  public static KeysetRequest around(@Nullable String cursor, int size) {
    return at(cursor, checked(size), Direction.AROUND);
  }

  /** The rows after these values, one for each sort key. No row needs to have them. */
  public static KeysetRequest afterKey(int size, @Nullable Object... values) {
    return from(new Start(Direction.FORWARD, null, keysOf(values), false), checked(size));
  }

  /** The rows before these values, one for each sort key. No row needs to have them. */
  public static KeysetRequest beforeKey(int size, @Nullable Object... values) {
    return from(new Start(Direction.BACKWARD, null, keysOf(values), false), checked(size));
  }

  /** Returns a copy that includes the row at the cursor or key. */
  public KeysetRequest inclusive() {
    if ((start.cursor() == null && start.keys() == null) || start.direction() == Direction.AROUND) {
      return this;
    }
    Start including = new Start(start.direction(), start.cursor(), start.keys(), true);
    return new KeysetRequest(including, size, options, sort, until, totalCap);
  }

  /**
   * Returns a copy that stops before a cursor's row, in either direction, whether or not that row
   * still exists. The cursor must be of the same order. Null or blank means no such bound.
   *
   * @throws InvalidPageRequestException if this request is {@link #around(String)} a cursor
   */
  public KeysetRequest until(@Nullable String cursor) {
    String bound = stripped(cursor);
    if (bound != null && start.direction() == Direction.AROUND) {
      throw new InvalidPageRequestException(
          "A page around a cursor goes both ways, so it cannot stop at another cursor.");
    }
    return new KeysetRequest(start, size, options, sort, bound, totalCap);
  }

  /** Returns the cursor that the request stops before. */
  public Optional<String> until() {
    return Optional.ofNullable(until);
  }

  /**
   * Returns a copy that uses a {@link NamedSort}. A cursor from another sort is then refused. Null
   * or blank picks none: the cursor's sort applies, or else the default.
   */
  public KeysetRequest sortedBy(@Nullable String name) {
    return new KeysetRequest(start, size, options, SortName.of(name), until, totalCap);
  }

  /**
   * As {@link #sortedBy}, for a name as clients write it: {@code -name} and {@code name,desc} also
   * reverse the request, unless the query declares a sort of that very name, direction and all.
   * Several sortable columns, each with its own sign, make one order: {@code "city,-name"}.
   */
  public KeysetRequest sortedAs(@Nullable String signedName) {
    SortName signed = SortName.signed(signedName);
    KeysetRequest sorted = new KeysetRequest(start, size, options, signed, until, totalCap);
    return signed != null && signed.descending() ? sorted.reversed() : sorted;
  }

  /**
   * Returns a copy with every key's direction and NULL placement turned round; a second call turns
   * them back. Cursors remember this, and one from the unreversed order is refused.
   */
  public KeysetRequest reversed() {
    return new KeysetRequest(
        start, size, with(Option.REVERSED, !isReversed()), sort, until, totalCap);
  }

  /** Returns a copy that also counts all rows, for {@link KeysetPage#total}. */
  public KeysetRequest withTotal() {
    return new KeysetRequest(start, size, with(Option.TOTAL, true), sort, until, UNSET);
  }

  /**
   * Returns a copy that also counts the rows, but no further than {@code cap}. {@link
   * KeysetPage#totalIsExact} says whether that was all of them.
   *
   * @throws InvalidPageRequestException if the cap is below 1
   */
  public KeysetRequest withTotalUpTo(long cap) {
    return new KeysetRequest(start, size, with(Option.TOTAL, true), sort, until, checkedCap(cap));
  }

  /**
   * Returns a copy that asks the database whether rows exist on the side one came from. Otherwise
   * they are assumed to.
   */
  public KeysetRequest withExactFlags() {
    return new KeysetRequest(start, size, with(Option.EXACT_FLAGS, true), sort, until, totalCap);
  }

  /** Returns a copy for a page of size 0, which has only its flags, cursors and total. */
  public KeysetRequest withoutItems() {
    return new KeysetRequest(start, size, with(Option.NO_ITEMS, true), sort, until, totalCap);
  }

  /** Returns which way the request goes. */
  public Direction direction() {
    return start.direction();
  }

  /** Returns the cursor that the request starts at. */
  public Optional<String> cursor() {
    return Optional.ofNullable(start.cursor());
  }

  /** Returns the key values that the request starts at, before any converter is applied. */
  public Optional<List<@Nullable Object>> keys() {
    return Optional.ofNullable(start.keys());
  }

  /** Returns the size that was asked for; empty for the query's default. */
  public OptionalInt size() {
    return size == UNSET ? OptionalInt.empty() : OptionalInt.of(size);
  }

  /** Returns the name of the sort that was asked for. */
  public Optional<String> sort() {
    return Optional.ofNullable(sort).map(SortName::name);
  }

  /** Returns the name of the sort, with the direction that it had in {@link #sortedAs}. */
  public Optional<String> sortAsWritten() {
    return Optional.ofNullable(sort).map(SortName::written);
  }

  /** Returns whether the request is {@link #inclusive}. */
  public boolean isInclusive() {
    return start.inclusive();
  }

  /** Returns whether the request is {@link #reversed}. Its cursor may be so even if it is not. */
  public boolean isReversed() {
    return options.contains(Option.REVERSED);
  }

  /** Returns whether the request asks for a total, with or without a cap. */
  public boolean wantsTotal() {
    return options.contains(Option.TOTAL);
  }

  /** Returns the cap of {@link #withTotalUpTo}. */
  public OptionalLong totalCap() {
    return totalCap == UNSET ? OptionalLong.empty() : OptionalLong.of(totalCap);
  }

  /** Returns whether the request is {@link #withExactFlags}. */
  public boolean wantsExactFlags() {
    return options.contains(Option.EXACT_FLAGS);
  }

  /** Returns false if the request is {@link #withoutItems}. */
  public boolean wantsItems() {
    return !options.contains(Option.NO_ITEMS);
  }

  /**
   * The same options, from a cursor of this request's page. A bound lies ahead, so it means nothing
   * on the way back; and a page without items would lead nowhere.
   */
  KeysetRequest continuedAt(String cursor, boolean turnsBack) {
    return new KeysetRequest(
        new Start(Direction.AS_CURSOR, cursor, null, false),
        size,
        with(Option.NO_ITEMS, false),
        sort,
        turnsBack ? null : until,
        totalCap);
  }

  private Set<Option> with(Option option, boolean on) {
    Set<Option> changed = EnumSet.noneOf(Option.class);
    changed.addAll(options);
    if (on) {
      changed.add(option);
    } else {
      changed.remove(option);
    }
    return changed;
  }

  private static KeysetRequest at(@Nullable String given, int size, Direction direction) {
    String cursor = stripped(given);
    boolean fromFirst = cursor == null && direction != Direction.BACKWARD;
    return from(new Start(fromFirst ? Direction.FORWARD : direction, cursor, null, false), size);
  }

  private static KeysetRequest from(Start start, int size) {
    return new KeysetRequest(start, size, Collections.emptySet(), null, null, UNSET);
  }

  static @Nullable String stripped(@Nullable String text) {
    return text == null || text.isBlank() ? null : text.strip();
  }

  static int checked(int size) {
    if (size < 1) {
      throw new InvalidPageRequestException(
          "The page size must be at least 1, but is " + size + ".");
    }
    return size;
  }

  /** No table has more rows than the largest long, so that is no cap. */
  static long checkedCap(long cap) {
    if (cap < 1) {
      throw new InvalidPageRequestException(
          "The cap of a total must be at least 1, but is " + cap + ".");
    }
    return cap == Long.MAX_VALUE ? UNSET : cap;
  }

  /** Sorts are found in any letter case. */
  static @Nullable String identityOf(@Nullable SortName sort) {
    return sort == null ? null : sort.identity();
  }

  private static List<@Nullable Object> keysOf(@Nullable Object @Nullable [] values) {
    // Java passes a lone null as the array itself.
    return new GivenKeys(values);
  }

  private List<@Nullable Object> identity() {
    List<@Nullable Object> keys = start.keys();
    return Arrays.<@Nullable Object>asList(
        start.direction(),
        start.cursor(),
        keys == null ? null : keys.stream().map(KeyValues::identity).toList(),
        start.inclusive(),
        size,
        options,
        identityOf(sort),
        until,
        totalCap);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeysetRequest that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  /**
   * Describes the request, so that unequal ones print differently and can serve as a cache's keys.
   * A digest stands for its cursors and key values.
   */
  @Override
  public String toString() {
    boolean atEnd = start.cursor() == null && start.keys() == null;
    String way =
        switch (start.direction()) {
          case FORWARD -> atEnd ? "first" : "after";
          case BACKWARD -> atEnd ? "last" : "before";
          case AS_CURSOR -> "cursor";
          case AROUND -> "around";
        };
    return "KeysetRequest["
        + way
        + (atEnd
            ? ""
            : " "
                + digest(
                    start.keys() == null ? new Object[] {start.cursor()} : start.keys().toArray()))
        + (start.keys() == null ? "" : ", by keys")
        + (start.inclusive() ? ", inclusive" : "")
        + (until == null ? "" : ", until " + digest(new Object[] {until}))
        + (wantsTotal() ? ", with total" : "")
        + (wantsExactFlags() ? ", with exact flags" : "")
        + (wantsItems() ? "" : ", without items")
        + describe(size, totalCap, isReversed(), sort);
  }

  private static String digest(@Nullable Object[] values) {
    return HexFormat.of().formatHex(ArgumentDigest.of(values));
  }

  /** The sort comes last, as a client chooses its text. */
  static String describe(int size, long totalCap, boolean reversed, @Nullable SortName sort) {
    return (totalCap == UNSET ? "" : ", total up to " + totalCap)
        + (size == UNSET ? "" : ", size " + size)
        + (reversed ? ", reversed" : "")
        + (sort == null
            ? ""
            : ", sorted by " + (sort.name().contains(",") ? sort.written() : sort.name()))
        + "]";
  }
}
