package dev.keyset.internal.method;

import dev.keyset.InvalidPageRequestException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    int comma = signed.name.lastIndexOf(',');
    String sign = comma > 0 ? signOf(signed.name.substring(comma + 1)) : null;
    return sign == null || signed.contradicts(sign)
        ? signed
        : new SortName(signed.name.substring(0, comma).strip(), signed.written, sign.equals("-"));
  }

  private static SortName withoutSign(String text) {
    boolean hasSign = text.length() > 1 && "+-".indexOf(text.charAt(0)) >= 0;
    return new SortName(
        hasSign ? text.substring(1).strip() : text, text, hasSign && text.startsWith("-"));
  }

  private static @Nullable String signOf(String direction) {
    String word = direction.strip().toLowerCase(Locale.ROOT);
    if (word.equals("asc") || word.equals("ascending")) {
      return "+";
    }
    return word.equals("desc") || word.equals("descending") ? "-" : null;
  }

  private boolean contradicts(String sign) {
    return written.startsWith(sign.equals("-") ? "+" : "-");
  }

  /**
   * The columns of "city,-name". A direction at the end, as in Spring's "city,name,desc", is that
   * of all.
   */
  static List<SortName> terms(String text) {
    String[] parts = text.split(",", -1);
    String sign = parts.length > 1 ? signOf(parts[parts.length - 1]) : null;
    List<SortName> terms = new ArrayList<>();
    for (int i = 0; i < parts.length - (sign == null ? 0 : 1); i++) {
      SortName term = withoutSign(parts[i].strip());
      if (sign != null && term.contradicts(sign)) {
        throw new InvalidPageRequestException("A column of the sort has two directions.");
      }
      terms.add(sign == null ? term : new SortName(term.name, term.written, sign.equals("-")));
    }
    return terms;
  }

  /**
   * The declared sorts that the text may mean, the most literal first: "-id,desc" itself, the
   * reverse of "id,desc", the sort "-id", and the reverse of "id".
   */
  List<SortName> readings() {
    return List.of(
        new SortName(written, written, false),
        withoutSign(written),
        new SortName((descending ? "-" : "+") + name, written, false),
        this);
  }

  /** What tells requests apart. The sign of "-city,name" is not that of the whole order. */
  public String identity() {
    return (name.contains(",") ? written : name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
