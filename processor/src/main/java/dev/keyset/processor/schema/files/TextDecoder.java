package dev.keyset.processor.schema.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.stream.Stream;

/** Turns the bytes of a script into text whose lines end in a line feed. */
final class TextDecoder {

  private static final String WINDOWS_1252 = windows1252();
  private static final int SAMPLE_LENGTH = 512;

  private TextDecoder() {}

  /** Whether this is an archive or database file that is easily taken for a dump. */
  static boolean isBinary(byte[] bytes) {
    String head = head(bytes);
    return Stream.of("PGDMP", "SQLite format 3", "H:2,", "PK\3\4", "\37\213", "toc.dat\0")
        .anyMatch(head::startsWith);
  }

  static String decode(byte[] bytes) {
    Charset charset = charset(head(bytes));
    String text = charset.equals(UTF_8) ? utf8OrWindows1252(bytes) : new String(bytes, charset);
    return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
  }

  /** Whether {@link #decode} has no need to guess at a code page. */
  static boolean isUnicode(byte[] bytes) {
    return !charset(head(bytes)).equals(UTF_8)
        || !UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
            .isError();
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, SAMPLE_LENGTH), ISO_8859_1);
  }

  private static Charset charset(String head) {
    if (head.startsWith("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\377\376")) {
      return UTF_16LE;
    } else if (head.startsWith("\376\377")) {
      return UTF_16BE;
    }
    // Without a byte-order mark, UTF-16 shows by the zero byte in each ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 8) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** Falls back byte by byte, because a UTF-8 dump may hold raw binary values. */
  private static String utf8OrWindows1252(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(WINDOWS_1252.charAt(Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }

  private static String windows1252() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    return new String(all, Charset.forName("windows-1252"));
  }
}
