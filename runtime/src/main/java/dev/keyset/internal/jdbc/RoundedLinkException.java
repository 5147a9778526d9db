package dev.keyset.internal.jdbc;

/**
 * Starts a call over, because the database rounded a value by which children are found. The
 * statements then select it once more, exactly.
 */
public final class RoundedLinkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RoundedLinkException() {
    super(null, null, false, false);
  }
}
