package dev.keyset.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table, and the way that figures are written in it. */
final class Table {
  private final List<String> lines = new ArrayList<>();

  /** The first {@code labels} columns hold text, and the others figures. */
  Table(int labels, String... headings) {
    row(headings);
    lines.add("|" + "---|".repeat(labels) + "--:|".repeat(headings.length - labels));
  }

  Table row(String... cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
    return this;
  }

  /** A cell for a column whose heading names the target. */
  static String ratio(double value, boolean met) {
    return met ? figure(value) + "×" : "**" + figure(value) + "×, missed**";
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Three significant digits, or all whole ones. */
  static String figure(double value) {
    int decimals = Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0;
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
