package dev.keyset.example.web;

import dev.keyset.KeysetRequest;
import dev.keyset.web.PageParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the template needs to know of the request: the way of paging, the filter and the sort.
 *
 * @param columns those of the sort, with a minus before each that descends
 */
public record TableView(String path, AccountFilter filter, List<String> columns) {
  static TableView of(String path, AccountFilter filter, PageParameters parameters) {
    KeysetRequest asked = parameters.keysetRequest();
    String[] names = asked.sort().orElse("id").toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1);
    // A sign before the text is the first column's alone; order=desc and ",desc" turn them all.
    boolean signed = asked.sortAsWritten().orElse("").matches("(?i)-(?!.*,\\s*desc(ending)?$).*");
    List<String> columns = new ArrayList<>();
    for (String name : names) {
      boolean turned = columns.isEmpty() ? asked.isReversed() : asked.isReversed() && !signed;
      String bare = name.replaceFirst("^[-+]", "");
      columns.add(name.startsWith("-") != turned ? "-" + bare : bare);
    }
    return new TableView(path, filter, columns);
  }

  /** The value of the parameter {@code sort}. */
  public String sort() {
    return String.join(",", columns);
  }

  /** The value of {@code aria-sort} for a column. */
  public String direction(String column) {
    return columns.contains(column)
        ? "ascending"
        : columns.contains("-" + column) ? "descending" : "none";
  }

  /** The sort that a click on a column asks for. */
  public String toggled(String column) {
    return columns.get(0).equals(column) ? "-" + column : column;
  }

  /** The same for a shift-click, which keeps the first column and sorts its ties. */
  public String added(String column) {
    String first = columns.get(0);
    if (first.equals(column) || first.equals("-" + column)) {
      return columns.size() == 1 ? toggled(column) : toggled(column) + "," + columns.get(1);
    }
    return first + "," + (columns.contains(column) ? "-" + column : column);
  }
}
