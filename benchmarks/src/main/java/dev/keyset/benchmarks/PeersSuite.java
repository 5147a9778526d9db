package dev.keyset.benchmarks;

import static dev.keyset.benchmarks.Table.figure;
import static dev.keyset.benchmarks.peers.Library.KEYSET;

import dev.keyset.benchmarks.peers.Library;
import dev.keyset.benchmarks.peers.NextPageBenchmark;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs {@link NextPageBenchmark} under JMH: on a small H2 table, and deep in a PostgreSQL one. */
record PeersSuite(boolean quick) implements Suite {
  private static final int ROUNDS = 5;

  @Override
  public void run(Report report) throws Exception {
    Scores small = new Scores();
    Scores deep = new Scores();
    // In rounds, so that neither a busy spell nor one JVM's luck falls on one library alone.
    for (int round = 0; round < (quick ? 1 : ROUNDS); round++) {
      for (Library library : Library.values()) {
        small.measure(
            library,
            options("small", 12)
                .measurementTime(TimeValue.milliseconds(200))
                .measurementIterations(quick ? 3 : 10));
      }
    }
    try (Database database = Database.create(Engine.POSTGRESQL)) {
      int rows = quick ? 30_000 : 1_000_000;
      database.createItems(rows, NextPageBenchmark.INDEX);
      for (Library library : Library.values()) {
        deep.measure(
            library,
            options("deep", 6)
                .param("database", database.name)
                .param("depth", String.valueOf(rows / 100 * 55)));
      }
    }
    Table table =
        new Table(1, "Library", "H2, µs", "H2, bytes", "PostgreSQL, µs", "PostgreSQL, bytes");
    for (Library library : Library.values()) {
      table.row(
          library.title(),
          small.spread(library),
          figure(small.bytes(library)),
          deep.spread(library),
          figure(deep.bytes(library)));
    }
    report.section("peers", table, targets(small, deep));
  }

  private static Targets targets(Scores small, Scores deep) {
    return new Targets()
        .atLeast(
            "H2: lead over the fastest peer with keyset paging", 3, small.lead(peer -> true), "×")
        .atLeast(
            "PostgreSQL: lead over each such peer as it comes",
            100,
            deep.lead(peer -> !peer.isTuned()),
            "×")
        .atLeast(
            "PostgreSQL: lead over each such peer, tuned", 20, deep.lead(Library::isTuned), "×");
  }

  private ChainedOptionsBuilder options(String benchmark, int warmUps) {
    TimeValue iteration = TimeValue.milliseconds(quick ? 100 : 1000);
    return new OptionsBuilder()
        .include(NextPageBenchmark.class.getName() + "." + benchmark)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC")
        .forks(1)
        .warmupTime(iteration)
        .warmupIterations(quick ? 1 : warmUps)
        .measurementTime(iteration)
        .measurementIterations(quick ? 3 : 4)
        .addProfiler(GCProfiler.class)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
  }

  /** One figure for each fork: the median of its iterations. */
  private static final class Scores {
    private final Map<Library, ListStatistics> micros = new EnumMap<>(Library.class);
    private final Map<Library, ListStatistics> bytes = new EnumMap<>(Library.class);

    void measure(Library library, ChainedOptionsBuilder options) throws RunnerException {
      RunResult run = new Runner(options.param("library", library.name()).build()).runSingle();
      ListStatistics times = new ListStatistics();
      ListStatistics allocations = new ListStatistics();
      for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
        times.addValue(iteration.getPrimaryResult().getScore());
        allocations.addValue(
            Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore());
      }
      of(micros, library).addValue(times.getPercentile(50));
      of(bytes, library).addValue(allocations.getPercentile(50));
      System.out.println("  " + library.title() + ": " + spread(library) + " µs");
    }

    /** The median fork. */
    double micros(Library library) {
      return of(micros, library).getPercentile(50);
    }

    /** The median fork, and if there were several, the fastest and the slowest. */
    String spread(Library library) {
      ListStatistics forks = of(micros, library);
      return figure(micros(library))
          + (forks.getN() == 1
              ? ""
              : " (" + figure(forks.getMin()) + " to " + figure(forks.getMax()) + ")");
    }

    double bytes(Library library) {
      return of(bytes, library).getPercentile(50);
    }

    /** How many times faster Keyset is than the fastest of these peers with keyset paging. */
    double lead(Predicate<Library> peers) {
      return Stream.of(Library.values())
              .filter(Library::isKeysetPeer)
              .filter(peers)
              .mapToDouble(this::micros)
              .min()
              .orElseThrow()
          / micros(KEYSET);
    }

    private static ListStatistics of(Map<Library, ListStatistics> figures, Library library) {
      return figures.computeIfAbsent(library, first -> new ListStatistics());
    }
  }
}
