package dev.keyset.benchmarks;

import dev.keyset.benchmarks.Stopwatch.Timing;
import dev.keyset.benchmarks.peers.FirstPage;
import dev.keyset.benchmarks.peers.Library;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The time from starting a JVM to its exit after one page. */
record StartSuite(boolean quick) implements Suite {
  /** The peers' jars would slow both of these, and so hide the difference between them. */
  private static final String WITHOUT_PEERS = "(benchmarks|keyset-runtime|h2-).*";

  @Override
  public void run(Report report) throws Exception {
    Stopwatch stopwatch = new Stopwatch(quick ? 1 : 30, Duration.ofSeconds(12));
    Map<Library, Timing> timings = new EnumMap<>(Library.class);
    for (Library library : Library.values()) {
      if (!library.isTuned()) {
        boolean lean = library == Library.JDBC || library == Library.KEYSET;
        String classPath = Jvm.classPath(lean ? WITHOUT_PEERS : ".*");
        timings.put(
            library,
            stopwatch.add(
                () ->
                    Jvm.run("java", "-cp", classPath, FirstPage.class.getName(), library.name())));
      }
    }
    stopwatch.run();
    Table table = new Table(1, "Library", "Start to first page, ms");
    timings.forEach((library, timing) -> table.row(library.title(), Table.figure(timing.millis())));
    double ratio =
        Objects.requireNonNull(timings.get(Library.KEYSET)).millis()
            / Objects.requireNonNull(timings.get(Library.JDBC)).millis();
    report.section(
        "start", table, new Targets().atMost("Against hand-written JDBC", 1.1, ratio, "×"));
  }
}
