package dev.keyset.internal.request;

import dev.keyset.InvalidCursorException;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.internal.cursor.BadCursors;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.cursor.Position;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.method.Sort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What all cursors of one walk share.
 *
 * @param binding the digest of the arguments that they are tied to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made for each page.
public record CursorScope(
    MethodDescription description,
    Codec codec,
    Sort sort,
    boolean reversed,
    byte @Nullable [] binding) {
  public Position at(@Nullable Object[] keys, boolean backward, boolean inclusive) {
    return new Position(
        backward, inclusive, reversed, sort.name(), sort.fingerprint(), binding, keys);
  }

  /** The keys of a cursor, which must be of this walk. Null at an end of the order. */
  @Nullable Object @Nullable [] keysOf(Position position) {
    if (!position.sort().equals(sort.name())
        || position.fingerprint() != sort.fingerprint()
        || position.reversed() != reversed) {
      throw otherOrder();
    } else if (!Arrays.equals(binding, position.binding())) {
      throw BadCursors.because("was issued for other filter values");
    } else if (position.keys().length == 0) {
      return null;
    }
    checkFit(position.keys(), true);
    return position.keys();
  }

  static InvalidCursorException otherOrder() {
    return BadCursors.because("was issued for another sort order");
  }

  void checkFit(@Nullable Object[] keys, boolean fromCursor) {
    if (keys.length != sort.keyCount()) {
      throw misfit(fromCursor, "it takes " + sort.keyCount() + " values, not " + keys.length, null);
    }
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] == null && !sort.key(i).nullable()) {
        throw misfit(fromCursor, sort.key(i).name() + " cannot be null", null);
      }
    }
  }

  public InvalidPageRequestException misfit(
      boolean fromCursor, String reason, @Nullable Throwable cause) {
    if (fromCursor) {
      return new InvalidCursorException(
          "The cursor's values do not fit the sort order. Start again from the first page.", cause);
    }
    return new InvalidPageRequestException(
        "The key values do not fit the order " + sort + ": " + reason + ".", cause);
  }

  /** The keys as a session compares them. */
  public @Nullable Object[] inSession(@Nullable Object[] keys, Session session) {
    if (!session.vendor().convertsKeysInSession()) {
      return keys;
    }
    @Nullable Object[] converted = new Object[keys.length];
    for (int i = 0; i < keys.length; i++) {
      Object key = keys[i];
      converted[i] =
          key == null ? null : session.vendor().inSession(key, sort.key(i).name(), session);
    }
    return converted;
  }
}
