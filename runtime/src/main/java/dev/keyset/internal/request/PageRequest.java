package dev.keyset.internal.request;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetCall.Kind;
import dev.keyset.KeysetRequest;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.cursor.GivenKeys;
import dev.keyset.internal.cursor.Position;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.method.SortChoice;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A keyset request, checked against its query: in which order, from where, which way and how far.
 *
 * @param keys null at an end of the order
 * @param fromCursor whether the keys came from a cursor, not from the program
 * @param until the keys to stop before; null for no bound
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made for each page.
public record PageRequest(
    CursorScope scope,
    @Nullable Object @Nullable [] keys,
    boolean backward,
    boolean inclusive,
    int size,
    boolean fromCursor,
    @Nullable Object @Nullable [] until) {

  /** {@code binding} is the digest of the arguments that cursors are tied to, if there are any. */
  public static PageRequest of(
      MethodDescription description, Codec codec, byte @Nullable [] binding, KeysetRequest asked) {
    Objects.requireNonNull(asked, "request");
    int size = asked.wantsItems() ? description.size(asked.size()) : 0;
    Position start = decode(codec, asked.cursor());
    SortChoice chosen =
        description
            .sortChoices()
            .of(
                asked.sort(),
                asked.sortAsWritten(),
                asked.isReversed(),
                start == null ? "" : start.sort());
    Position bound = decode(codec, asked.until());
    Optional<List<@Nullable Object>> givenKeys = asked.keys();
    // Key values say nothing about their order, so a bound cannot change it under them.
    Position leading = start != null || givenKeys.isPresent() ? start : bound;
    CursorScope scope =
        leading == null
            ? new CursorScope(description, codec, chosen.sort(), chosen.reversed(), binding)
            : new CursorScope(
                description,
                codec,
                sortOf(description, leading, asked.sort().isPresent(), chosen),
                leading.reversed(),
                binding);

    boolean backward = asked.direction() == KeysetRequest.Direction.BACKWARD;
    boolean inclusive = asked.isInclusive();
    @Nullable Object[] keys =
        givenKeys.isPresent()
            ? ((GivenKeys) givenKeys.get()).converted(description.keyConverter())
            : null;
    if (start != null) {
      keys = scope.keysOf(start);
      backward |= asked.direction() == KeysetRequest.Direction.AS_CURSOR && start.backward();
      // The rows before "from K on" do not include K.
      inclusive |= start.inclusive() && backward == start.backward();
    } else if (keys != null) {
      scope.checkFit(keys, false);
    }
    return new PageRequest(
        scope,
        keys,
        backward,
        inclusive,
        size,
        start != null,
        bound == null ? null : scope.keysOf(bound));
  }

  private static @Nullable Position decode(Codec codec, Optional<String> cursor) {
    return cursor.isPresent() ? codec.decode(cursor.get()) : null;
  }

  private static Sort sortOf(
      MethodDescription description, Position position, boolean isNamed, SortChoice chosen) {
    Sort sort = isNamed ? chosen.sort() : description.sortChoices().ofCursor(position.sort());
    if (sort == null || (chosen.reversed() && !position.reversed())) {
      throw CursorScope.otherOrder();
    }
    return sort;
  }

  /** Another request along the same cursors, without a bound. */
  public PageRequest from(
      @Nullable Object @Nullable [] keys, boolean backward, boolean inclusive, int size) {
    return new PageRequest(scope, keys, backward, inclusive, size, true, null);
  }

  /** The same request, after another row. */
  public PageRequest after(@Nullable Object[] keys) {
    return new PageRequest(scope, keys, backward, false, size, true, until);
  }

  /** The same start, for its first row alone. */
  public PageRequest forFirstRow() {
    return new PageRequest(scope, keys, backward, inclusive, 0, fromCursor, null);
  }

  public Sort sort() {
    return scope.sort();
  }

  public Kind kind() {
    if (keys == null) {
      return backward ? Kind.LAST_PAGE : Kind.FIRST_PAGE;
    }
    return backward ? Kind.PREVIOUS_PAGE : Kind.NEXT_PAGE;
  }

  /** Whether it goes against the order as that is declared. */
  public boolean descends() {
    return backward != scope.reversed();
  }

  /** The client's fault: the key values do not suit the sort. */
  public InvalidPageRequestException misfit(String reason, @Nullable Throwable cause) {
    return scope.misfit(fromCursor, reason, cause);
  }
}
