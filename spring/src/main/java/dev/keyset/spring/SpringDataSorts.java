package dev.keyset.spring;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.OffsetRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.springframework.data.domain.Sort;

/** Converts between Spring Data's sorts and the text that {@code sortedAs} takes. */
final class SpringDataSorts {
  private static final Pattern DIRECTION = Pattern.compile("(?i)(asc|desc)(ending)?");

  private SpringDataSorts() {}

  /** Empty if it is unsorted. */
  static String toText(Sort sort) {
    List<Sort.Order> orders = sort.toList();
    StringJoiner text = new StringJoiner(",");
    for (Sort.Order order : orders) {
      String name = order.getProperty();
      if (order.isIgnoreCase() || order.getNullHandling() != Sort.NullHandling.NATIVE) {
        throw new InvalidPageRequestException(
            "Sort by names and directions alone. The query declares how to treat letter case and NULLs.");
      } else if (orders.size() > 1 && name.contains(",")) {
        throw new InvalidPageRequestException("Give each order of the sort one column.");
      }
      // A column named "desc" must not read as the direction of the others.
      boolean ambiguous = orders.size() > 1 && DIRECTION.matcher(name).matches();
      text.add((order.isDescending() ? "-" : ambiguous ? "+" : "") + name);
    }
    return text.toString();
  }

  static Sort toSort(OffsetRequest request) {
    String name = request.sort().orElse("");
    if (name.isEmpty() && request.isReversed()) {
      throw new InvalidPageRequestException("Name the sort to reverse.");
    } else if (name.isEmpty()) {
      return Sort.unsorted();
    } else if (!name.contains(",")) {
      return Sort.by(List.of(order(name, request.isReversed())));
    }
    String written = request.sortAsWritten().orElseThrow();
    // A request counts the direction in its text as a reversal.
    boolean textReverses =
        !name.equals(written) && request.sortedAs(written).isReversed() != request.isReversed();
    Sort columns = Sort.by(columns(written));
    return request.isReversed() == textReverses ? columns : columns.reverse();
  }

  /** A direction at the end is that of all columns. */
  private static List<Sort.Order> columns(String written) {
    List<String> parts = List.of(written.split("\\s*,\\s*", -1));
    String last = parts.get(parts.size() - 1);
    boolean hasDirection = DIRECTION.matcher(last).matches();
    boolean allDescend = hasDirection && Character.toLowerCase(last.charAt(0)) == 'd';
    List<Sort.Order> orders = new ArrayList<>();
    for (String part : parts.subList(0, parts.size() - (hasDirection ? 1 : 0))) {
      String column = part.replaceFirst("^[-+]\\s*", "");
      if (column.isEmpty() || (hasDirection && part.startsWith(allDescend ? "+" : "-"))) {
        throw new InvalidPageRequestException(
            "Give each column of the sort a name and one direction.");
      }
      orders.add(order(column, allDescend || part.startsWith("-")));
    }
    return orders;
  }

  private static Sort.Order order(String name, boolean descending) {
    return descending ? Sort.Order.desc(name) : Sort.Order.asc(name);
  }
}
