package dev.keyset;

import static dev.keyset.CursorFixtures.FINGERPRINT;
import static dev.keyset.CursorFixtures.at;
import static dev.keyset.CursorFixtures.expiring;
import static dev.keyset.CursorFixtures.key;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.keyset.internal.cursor.ArgumentDigest;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.cursor.Position;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Version 1 of the format in the runtime's FORMAT.md. Users store cursors, so these texts never
 * change: a new layout needs a new version.
 */
class CursorVectorsTest {
  private static final Object[] KEYS = {"A-17", 42L};
  private static final LocalDateTime MOMENT = LocalDateTime.parse("2024-02-29T13:14:15.123456789");
  private static final ZoneOffset OFFSET = ZoneOffset.of("-03:30");
  private static final String DIGEST = "2d6b8ebfac652c960eb6ecd5ceabcaed";

  @Test
  void plain() {
    assertPinned(CursorCodec.plain(), at(KEYS), "AQAAAKCeQdYEAghBLTE3AVRQp94o");
  }

  @Test
  void signed() {
    assertPinned(
        CursorCodec.signed(key(0, 32)),
        at(KEYS),
        "AQEAAKCeQdYEAghBLTE3AVR6WkFmvTciCb_uPA_kxMSMH24cjMMEp9sRtFvBgMMZkw");
  }

  @Test
  void encrypted() {
    // The nonce is random, so only reading can be pinned.
    Position read =
        CursorCodec.encrypted(key(0, 32))
            .codec()
            .decode("AQIAAQIDBAUGBwgJCgtHAnaFhDPGGYUAurqG6CxhrhXgmamEcg_SdyCXsuYh");
    assertThat(read).usingRecursiveComparison().isEqualTo(at(KEYS));
  }

  static List<Arguments> tags() {
    return List.of(
        arguments(null, "AQAAAKCeQdYCAOP4n48"),
        arguments(-9007199254740993L, "AQAAAKCeQdYCAYGAgICAgIAgwyeiNg"),
        arguments("it's é 😀", "AQAAAKCeQdYCAhhpdCdzIMOpIPCfmIA2bVjn"),
        arguments(new BigDecimal("-1234.500"), "AQAAAKCeQdYCAwYG7Sm81SdYhg"),
        arguments(0.1, "AQAAAKCeQdYCBD-5mZmZmZmasEwWrQ"),
        arguments(0.1f, "AQAAAKCeQdYCBT3MzM1X2bis"),
        arguments(true, "AQAAAKCeQdYCBgGOux6z"),
        arguments(new byte[] {0, -1}, "AQAAAKCeQdYCBwQA_-dLFl8"),
        arguments(
            UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
            "AQAAAKCeQdYCCBI-RWfomxLTpFZCZhQXQACP-x3f"),
        arguments(MOMENT.toLocalDate(), "AQAAAKCeQdYCCYy1ArIM_wg"),
        arguments(MOMENT.toLocalTime(), "AQAAAKCeQdYCCqrMpKvy1RWfoo_D"),
        arguments(MOMENT, "AQAAAKCeQdYCC4y1AqrMpKvy1RXdTm-2"),
        arguments(MOMENT.atOffset(OFFSET), "AQAAAKCeQdYCDIy1AqrMpKvy1RXvxAFScV8T"),
        arguments(MOMENT.toLocalTime().atOffset(OFFSET), "AQAAAKCeQdYCDarMpKvy1RXvxAG7fxcW"),
        arguments(MOMENT.toInstant(ZoneOffset.UTC), "AQAAAKCeQdYCDs6MhN4MqrTedUqUhDM"),
        arguments("a\ud83d", "AQAAAKCeQdYCDwQAYdg9gnkV7w"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("tags")
  void keyValue(Object value, String cursor) {
    assertPinned(CursorCodec.plain(), at(value), cursor);
  }

  @ParameterizedTest
  @CsvSource({
    "true, false, false, AQABAKCeQdYEAghBLTE3AVTpXAXA",
    "false, true, false, AQACAKCeQdYEAghBLTE3AVT4IW-5",
    "false, false, true, AQAEAKCeQdYEAghBLTE3AVTa27tL"
  })
  void flag(boolean backward, boolean inclusive, boolean reversed, String cursor) {
    assertPinned(
        CursorCodec.plain(),
        new Position(backward, inclusive, reversed, "", FINGERPRINT, null, KEYS),
        cursor);
  }

  @Test
  void endOfTheOrder() {
    Position end = new Position(true, false, false, "", FINGERPRINT, null, new Object[0]);
    assertPinned(CursorCodec.plain(), end, "AQABAKCeQdYA3IeHNg");
  }

  @Test
  void everyField() {

    Position position =
        new Position(
            true, true, true, "newest", FINGERPRINT, HexFormat.of().parseHex(DIGEST), KEYS);

    assertPinned(
        expiring(CursorCodec.plain(), Duration.ofHours(1), 1_700_000_000_000L),
        position,
        "AQAfgKCr_vliDG5ld2VzdKCeQdYgLWuOv6xlLJYOtuzVzqvK7QQCCEEtMTcBVBhFq2U");
  }

  @Test
  void digest() {
    Object[] values = {
      "active",
      List.of(3, -1, 200, 3),
      new BigDecimal("1.500"),
      MOMENT.atOffset(OFFSET),
      Duration.ofHours(1)
    };
    assertThat(HexFormat.of().formatHex(ArgumentDigest.of(values))).isEqualTo(DIGEST);
  }

  private static void assertPinned(CursorCodec codec, Position position, String cursor) {
    assertPinned(codec.codec(), position, cursor);
  }

  private static void assertPinned(Codec codec, Position position, String cursor) {
    assertThat(codec.encode(position)).isEqualTo(cursor);
    assertThat(codec.decode(cursor)).usingRecursiveComparison().isEqualTo(position);
  }
}
