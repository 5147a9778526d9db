package dev.keyset.web;

import static dev.keyset.web.GivenValues.invalid;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parameters {@code sort} and {@code order}, which must agree.
 *
 * @param text the sort's name, with the direction that it was given
 * @param reverses whether {@code order} reverses a sort that has no minus
 */
record GivenSort(@Nullable String text, boolean reverses) {
  private static final Pattern DIRECTION = Pattern.compile("(?i)(?:(desc)|asc)(?:ending)?");

  static GivenSort read(GivenValues given, String sortName, String orderName) {
    List<String> values = given.texts(sortName);
    String written = values.size() > 1 ? joined(values, sortName) : given.text(sortName);
    String text = values.isEmpty() ? null : signed(values.get(0), sortName);
    String order = given.text(orderName);
    if (order == null) {
      return new GivenSort(written, false);
    }
    String sign = signOf(order);
    if (sign == null) {
      throw invalid(orderName, "must be asc or desc");
    } else if (text != null && contradicts(text, sign)) {
      throw invalid(orderName, "contradicts the sign of \"" + sortName + "\"");
    }
    if (written != null && text != null && text.startsWith("-")) {
      // Both say desc. If "name,desc" is itself a sort, the order asks for its reverse.
      return new GivenSort(written.startsWith("-") ? written : "-" + written, false);
    }
    return new GivenSort(written, sign.equals("-"));
  }

  /** Spring's {@code sort=city,asc&sort=name,desc} means {@code city,-name}. */
  private static String joined(List<String> values, String parameter) {
    StringJoiner columns = new StringJoiner(",");
    for (String value : values) {
      List<String> parts = List.of(value.split(",", -1));
      int last = parts.size() - 1;
      boolean hasDirection = last > 0 && signOf(parts.get(last).strip()) != null;
      for (String part : hasDirection ? parts.subList(0, last) : parts) {
        String column =
            signed(hasDirection ? part + "," + parts.get(last) : part.strip(), parameter);
        String bare = column.startsWith("+") ? column.substring(1) : column;
        // A column named "desc" must not read as the direction of the others.
        columns.add(signOf(bare) == null ? bare : "+" + bare);
      }
    }
    return columns.toString();
  }

  /** Spring's {@code name,desc} means {@code -name}. */
  private static String signed(String text, String parameter) {
    int comma = text.lastIndexOf(',');
    String sign = comma < 0 ? null : signOf(text.substring(comma + 1).strip());
    String name = sign == null ? text : text.substring(0, comma).strip();
    if (name.matches("[-+]?")) {
      throw invalid(parameter, "must name a sort");
    } else if (sign != null && contradicts(name, sign)) {
      throw invalid(parameter, "has two directions");
    }
    return sign == null || name.startsWith(sign) ? name : sign + name;
  }

  private static @Nullable String signOf(String direction) {
    Matcher matcher = DIRECTION.matcher(direction);
    return !matcher.matches() ? null : matcher.group(1) == null ? "+" : "-";
  }

  private static boolean contradicts(String name, String sign) {
    return name.startsWith(sign.equals("-") ? "+" : "-");
  }
}
