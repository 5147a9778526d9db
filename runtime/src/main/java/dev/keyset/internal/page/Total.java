package dev.keyset.internal.page;

import java.util.OptionalLong;

/**
 * The number of rows on all pages.
 *
 * @param exact false if the count stopped at a cap, or the page contradicts it
 */
public record Total(long rows, boolean exact) {
  /** A total that the user counted. */
  public static Total given(long rows) {
    if (rows < 0) {
      throw new IllegalArgumentException("The total must not be negative, but is " + rows);
    }
    return new Total(rows, true);
  }

  /** {@code counted} must be exact, or else above the cap. */
  public static Total capped(long counted, OptionalLong cap) {
    long most = cap.orElse(Long.MAX_VALUE);
    return new Total(Math.min(counted, most), counted <= most);
  }
}
