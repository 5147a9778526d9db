package dev.keyset.internal.cursor;

import dev.keyset.KeysetException;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Turns positions into cursors and back. {@code FORMAT.md} specifies the format.
 *
 * @param expiry null if cursors last for ever
 */
public record Codec(Seal seal, @Nullable Expiry expiry) {
  public static final Codec PLAIN = new Codec(new Checksum(), null);

  static final int MAX_LENGTH = 8192;

  private static final int VERSION = 1;
  private static final int FINGERPRINT_BYTES = 4;

  // The flags, as the format numbers them.
  private static final int BACKWARD = 1;
  private static final int INCLUSIVE = 2;
  private static final int REVERSED = 4;
  private static final int BOUND = 8;
  private static final int STAMPED = 16;

  private static final long UNSTAMPED = -1;

  /** How long cursors last. */
  public record Expiry(long lifeMillis, Clock clock) {}

  public Codec expiringAfter(Duration life, Clock clock) {
    if (life.isNegative() || life.isZero()) {
      throw new IllegalArgumentException("A cursor's life must be positive, but is " + life);
    }
    boolean endless = life.toSeconds() >= Long.MAX_VALUE / 1000;
    return new Codec(seal, new Expiry(endless ? Long.MAX_VALUE : life.toMillis(), clock));
  }

  public String encode(Position position) {
    String cursor = encodeAtAnyLength(position);
    if (cursor.length() > MAX_LENGTH) {
      throw new KeysetException(
          "This row's sort keys need a cursor of "
              + cursor.length()
              + " characters, and the limit is "
              + MAX_LENGTH
              + ". Sort by a shorter key, such as a prefix of the text, followed by a unique one.");
    }
    return cursor;
  }

  public String encodeAtAnyLength(Position position) {
    byte[] binding = position.binding();
    ByteWriter out = new ByteWriter();
    out.put(VERSION);
    out.put(seal.mode());
    out.put(
        (position.backward() ? BACKWARD : 0)
            | (position.inclusive() ? INCLUSIVE : 0)
            | (position.reversed() ? REVERSED : 0)
            | (binding == null ? 0 : BOUND)
            | (expiry == null ? 0 : STAMPED));
    if (expiry != null) {
      out.putNumber(expiry.clock().millis());
    }
    out.putText(position.sort());
    out.putFixed(position.fingerprint(), FINGERPRINT_BYTES);
    if (binding != null) {
      out.putBytes(binding);
    }
    out.putNumber(position.keys().length);
    for (Object key : position.keys()) {
      KeyFormat.write(out, key);
    }
    return seal.close(out).toBase64();
  }

  public Position decode(String cursor) {
    ByteReader in = payloadOf(cursor);
    int flags = in.get();
    long issued = (flags & STAMPED) == 0 ? UNSTAMPED : in.number();
    String sort = in.text();
    int fingerprint = (int) in.fixed(FINGERPRINT_BYTES);
    byte[] binding = (flags & BOUND) == 0 ? null : in.bytes();
    @Nullable Object[] keys = new Object[in.count()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = KeyFormat.read(in);
    }
    if (flags >= 2 * STAMPED || issued < UNSTAMPED || !in.atEnd()) {
      throw BadCursors.damaged();
    } else if (expiry != null
        && (issued == UNSTAMPED || expiry.clock().millis() - issued > expiry.lifeMillis())) {
      throw BadCursors.because("has expired");
    }
    return new Position(
        (flags & BACKWARD) != 0,
        (flags & INCLUSIVE) != 0,
        (flags & REVERSED) != 0,
        sort,
        fingerprint,
        binding,
        keys);
  }

  private ByteReader payloadOf(String cursor) {
    if (cursor.length() > MAX_LENGTH) {
      throw BadCursors.because("is longer than " + MAX_LENGTH + " characters");
    }
    byte[] bytes = UrlBase64.decode(cursor);
    if (bytes.length < Seal.HEADER_BYTES || bytes[0] != VERSION || bytes[1] != seal.mode()) {
      throw BadCursors.damaged();
    }
    return seal.open(bytes);
  }
}
