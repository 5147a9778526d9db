package dev.keyset.internal.jdbc;

import dev.keyset.internal.vendor.Lookup;
import dev.keyset.internal.vendor.Vendor;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Runs a statement under its timeout, also where the driver would not enforce that. */
final class Timeouts {
  private Timeouts() {}

  /**
   * Returns what the reader does.
   *
   * @param seconds the configured timeout, or zero
   * @param hasSettings whether the SQL changes settings for itself
   */
  static int execute(
      PreparedStatement prepared,
      Lookup.Reader reader,
      int seconds,
      Vendor vendor,
      boolean hasSettings)
      throws SQLException {
    if (seconds == 0 && !hasSettings) {
      return read(prepared, reader);
    }
    // A transaction manager may have set one.
    int before = prepared.getQueryTimeout();
    int limit = before == 0 || seconds == 0 ? before + seconds : Math.min(before, seconds);
    // JDBC reports 200 ms as a second, which is not what may be put back.
    int kept =
        (before > 0 && vendor.keepsTimeout()) ? vendor.timeoutMillis(prepared.getConnection()) : 0;
    if (kept > 0 && kept < 1000L * limit) {
      return read(prepared, reader);
    }
    prepared.setQueryTimeout(limit);
    try {
      boolean watched = limit > 0 && !vendor.enforcesTimeout(hasSettings);
      return watched ? readOrCancel(prepared, reader, limit) : read(prepared, reader);
    } finally {
      if (vendor.keepsTimeout() && !prepared.getConnection().isClosed()) {
        vendor.restoreTimeout(prepared, kept);
      }
    }
  }

  private static int readOrCancel(PreparedStatement prepared, Lookup.Reader reader, int seconds)
      throws SQLException {
    Watchdog watch = Watchdog.start(prepared, seconds);
    try {
      return read(prepared, reader);
    } finally {
      watch.stop();
    }
  }

  private static int read(PreparedStatement prepared, Lookup.Reader reader) throws SQLException {
    try (ResultSet result = prepared.executeQuery()) {
      return reader.read(result);
    }
  }
}
