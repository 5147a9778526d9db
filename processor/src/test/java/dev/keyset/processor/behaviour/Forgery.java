package dev.keyset.processor.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.UUID;
import java.util.zip.CRC32;

/** Writes plain cursors as any client can, from the format in the runtime's FORMAT.md. */
final class Forgery {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private Forgery() {}

  /** A forward cursor of the default sort. */
  static String cursor(String order, Object... keys) {
    Forgery forgery = new Forgery();
    forgery.out.writeBytes(new byte[] {1, 0, 0, 0});
    forgery.checksum(order.getBytes(UTF_8));
    forgery.number(keys.length);
    for (Object key : keys) {
      forgery.key(key);
    }
    forgery.checksum(forgery.out.toByteArray());
    return Base64.getUrlEncoder().withoutPadding().encodeToString(forgery.out.toByteArray());
  }

  private void key(Object key) {
    if (key == null) {
      tagged(0);
    } else if (key instanceof Long number) {
      tagged(1, number);
    } else if (key instanceof String text) {
      tagged(2);
      bytes(text.getBytes(UTF_8));
    } else if (key instanceof BigDecimal decimal) {
      tagged(3, decimal.scale());
      bytes(decimal.unscaledValue().toByteArray());
    } else if (key instanceof Double number) {
      tagged(4);
      out.writeBytes(ByteBuffer.allocate(8).putDouble(number).array());
    } else if (key instanceof Boolean truth) {
      tagged(6);
      out.write(truth ? 1 : 0);
    } else if (key instanceof byte[] bytes) {
      tagged(7);
      bytes(bytes);
    } else if (key instanceof UUID id) {
      tagged(8);
      out.writeBytes(
          ByteBuffer.allocate(16)
              .putLong(id.getMostSignificantBits())
              .putLong(id.getLeastSignificantBits())
              .array());
    } else if (key instanceof LocalDate date) {
      tagged(9, date.toEpochDay());
    } else if (key instanceof LocalTime time) {
      tagged(10, time.toNanoOfDay());
    } else if (key instanceof LocalDateTime local) {
      tagged(11, local.toLocalDate().toEpochDay(), local.toLocalTime().toNanoOfDay());
    } else if (key instanceof OffsetDateTime zoned) {
      tagged(
          12,
          zoned.toLocalDate().toEpochDay(),
          zoned.toLocalTime().toNanoOfDay(),
          zoned.getOffset().getTotalSeconds());
    } else {
      tagged(14, ((Instant) key).getEpochSecond(), 0);
    }
  }

  private void tagged(int tag, long... numbers) {
    out.write(tag);
    for (long number : numbers) {
      number(number);
    }
  }

  private void bytes(byte[] bytes) {
    number(bytes.length);
    out.writeBytes(bytes);
  }

  private void number(long number) {
    long rest = (number << 1) ^ (number >> 63);
    for (; (rest >>> 7) != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  private void checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    out.writeBytes(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
  }
}
