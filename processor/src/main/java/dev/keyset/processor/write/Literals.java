package dev.keyset.processor.write;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Java's string literals, in ASCII, so that they read the same in any source encoding. */
final class Literals {
  /** A string constant holds 65,535 bytes, and a character takes up to three. */
  static final int LONGEST = 20_000;

  private Literals() {}

  static String string(String text) {
    return '"' + escaped(text).replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  static String numbers(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** A text block that starts on a new line. It may be indented as a whole. */
  static String textBlock(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' && Character.isWhitespace(text.charAt(i))) {
        // A Unicode escape does not keep these from being stripped, and they have no other.
        return string(text);
      }
    }
    // The compiler strips white space from the ends of lines, and any indent that all lines share.
    String body = escaped(text).replace("\"\"", "\"\\\"").replace(" \n", "\\s\n");
    if (text.endsWith("\"")) {
      body = body.replaceAll("(?<!\\\\)((?:\\\\\\\\)*+)\"\\z", "$1\\\\\"");
    } else if (text.endsWith(" ")) {
      body = body.substring(0, body.length() - 1) + "\\s";
    }
    boolean allIndented = body.lines().allMatch(line -> line.isEmpty() || line.startsWith(" "));
    if ((body.startsWith(" ") && allIndented) || body.startsWith("\n")) {
      body = (body.startsWith(" ") ? "\\s" : "\\n") + body.substring(1);
    }
    return "\"\"\"\n" + body + "\"\"\"";
  }

  /** Leaves quotes and line feeds to the caller. */
  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        escaped.append("\\\\");
      } else if (c < ' ' && c != '\n') {
        escaped.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else if (c > '~') {
        // javac 17 misreads a Unicode escape that directly follows an escaped backslash.
        if (i > 0 && text.charAt(i - 1) == '\\') {
          escaped.replace(escaped.length() - 2, escaped.length(), "\\134");
        }
        escaped.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
