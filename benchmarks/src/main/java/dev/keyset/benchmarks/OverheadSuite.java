package dev.keyset.benchmarks;

import static dev.keyset.benchmarks.Table.figure;

import dev.keyset.benchmarks.Stopwatch.Timing;
import dev.keyset.benchmarks.peers.NextPageBenchmark;
import dev.keyset.benchmarks.peers.Variant;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * What Keyset adds to a page on H2. Both sides take turns in one JVM, as separate ones vary more
 * than they differ.
 */
record OverheadSuite(boolean quick) implements Suite {
  @Override
  public void run(Report report) throws Exception {
    try (Database database = Database.create(Engine.H2)) {
      database.createItems(32, NextPageBenchmark.INDEX);
      Stopwatch stopwatch = new Stopwatch(quick ? 10 : 1500, Duration.ofMinutes(1));
      Map<Variant, Timing> byHand = new EnumMap<>(Variant.class);
      Map<Variant, Timing> keyset = new EnumMap<>(Variant.class);
      for (Variant variant : Variant.values()) {
        byHand.put(variant, stopwatch.add(variant.byHand(database.dataSource())));
        keyset.put(variant, stopwatch.add(variant.withKeyset(database.dataSource())));
      }
      stopwatch.run();

      Table table = new Table(1, database.title(), "By hand, µs", "Keyset, µs");
      Targets targets = new Targets();
      byHand.forEach(
          (variant, baseline) -> {
            double micros = Objects.requireNonNull(keyset.get(variant)).micros();
            table.row(variant.title(), figure(baseline.micros()), figure(micros));
            targets.atMost(
                variant.title(),
                variant == Variant.COMBINED ? 1.25 : 1.15,
                micros / baseline.micros(),
                "×");
          });
      report.section("overhead", table, targets);
    }
  }
}
