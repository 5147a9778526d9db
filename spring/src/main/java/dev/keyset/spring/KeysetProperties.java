package dev.keyset.spring;

import dev.keyset.Dialect;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings of every DAO.
 *
 * @param timeout Longest time that one statement may take, rounded up to whole seconds.
 * @param dialect Dialect of the statements to run, whatever the database calls itself.
 * @param boundaryCheck Whether to read one more row for each page whose sort keys are not proven to
 *     be exact, to notice a walk that would skip or repeat rows.
 * @param cursor How cursors are protected.
 */
@ConfigurationProperties("keyset")
record KeysetProperties(
    @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration timeout,
    @Nullable Dialect dialect,
    @DefaultValue("true") boolean boundaryCheck,
    @DefaultValue Cursor cursor) {

  /**
   * Keys are bound as text, because Boot prints a value that it cannot convert.
   *
   * @param signingKeys Keys that sign cursors, newest first. Each is at least 32 random bytes, in
   *     Base64.
   * @param encryptionKeys Keys that encrypt cursors, newest first. Each is 16, 24 or 32 random
   *     bytes, in Base64.
   * @param expiry Age at which a cursor is refused. Without it, cursors never expire.
   */
  record Cursor(
      @Nullable List<String> signingKeys,
      @Nullable List<String> encryptionKeys,
      @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration expiry) {

    boolean hasKeys() {
      return signingKeys != null || encryptionKeys != null;
    }

    boolean isEmpty() {
      return !hasKeys() && expiry == null;
    }

    /** Leaves out the keys. */
    @Override
    public String toString() {
      return "Cursor[expiry=" + expiry + "]";
    }
  }
}
