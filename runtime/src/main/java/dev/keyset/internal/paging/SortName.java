package dev.keyset.internal.paging;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The sort that a request asks for.
 *
 * @param written the name with the direction that a client gave it, as in "-name" or "name,desc"
 * @param descending whether that direction reverses the sort
 */
public record SortName(String name, String written, boolean descending) {

  /** Null for a null or blank name. */
  public static @Nullable SortName of(@Nullable String name) {
    return name == null || name.isBlank() ? null : new SortName(name.strip(), name.strip(), false);
  }

  /** As {@link #of}, for a name that may have a direction. */
  public static @Nullable SortName signed(@Nullable String text) {
    if (text == null || text.isBlank()) {
      return null;
    }
    SortName signed = withoutSign(text.strip());
    Matcher suffix = Suffix.PATTERN.matcher(signed.name);
    if (!suffix.find() || suffix.start() == 0) {
      return signed;
    }
    boolean descending = suffix.group(1) != null;
    boolean contradicts = signed.written.startsWith(descending ? "+" : "-");
    return contradicts
        ? signed
        : new SortName(
            signed.name.substring(0, suffix.start()).strip(), signed.written, descending);
  }

  private static SortName withoutSign(String text) {
    boolean hasSign = text.length() > 1 && "+-".indexOf(text.charAt(0)) >= 0;
    return new SortName(
        hasSign ? text.substring(1).strip() : text, text, hasSign && text.startsWith("-"));
  }

  /**
   * What the text means if a sort is declared with a part of the direction in its name, the most
   * literal first: "-id,desc" itself, then the reverse of "id,desc", then "-id".
   */
  List<SortName> readings() {
    return List.of(
        new SortName(written, written, false),
        withoutSign(written),
        new SortName((descending ? "-" : "+") + name, written, false));
  }

  /** Compiled only for a request that has a direction to read. */
  private static final class Suffix {
    static final Pattern PATTERN = Pattern.compile("(?i),\\s*+(?:(desc)|asc)(?:ending)?$");
  }
}
