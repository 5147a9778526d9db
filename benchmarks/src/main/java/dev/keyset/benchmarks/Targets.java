package dev.keyset.benchmarks;

import static dev.keyset.benchmarks.Table.figure;

import java.util.ArrayList;
import java.util.List;

/** A Markdown list of results, each beside its target. */
final class Targets {
  private final List<String> lines = new ArrayList<>();

  Targets atMost(String measure, double target, double result, String unit) {
    return add(
        measure, figure(result) + unit, "at most " + figure(target) + unit, result <= target);
  }

  Targets atMost(String measure, long target, long result) {
    return add(measure, Table.count(result), "at most " + Table.count(target), result <= target);
  }

  Targets atLeast(String measure, double target, double result, String unit) {
    return add(
        measure, figure(result) + unit, "at least " + figure(target) + unit, result >= target);
  }

  private Targets add(String measure, String result, String target, boolean met) {
    lines.add(
        "- %s: %s, which %s the target of %s."
            .formatted(measure, result, met ? "meets" : "**misses**", target));
    return this;
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
