package dev.keyset.benchmarks;

import static dev.keyset.benchmarks.Table.figure;

import dev.keyset.benchmarks.Stopwatch.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The time that a fresh javac takes over many queries, in all dialects. */
record ProcessorSuite(boolean quick) implements Suite {
  private static final int QUERIES_A_DAO = 4;

  /** Each copy has tables of its own, so that no two queries are the same. */
  private static final String DAO =
      """
      import dev.keyset.*;
      import java.util.List;

      interface Dao# {
        record Row(long id, String code, Integer rating) {}

        @KeysetQuery(
            sql = "SELECT id, code, rating FROM item# WHERE status = :status",
            orderBy = {"code", "-id"})
        KeysetPage<Row> plain(String status, KeysetRequest request);

        @KeysetQuery(
            sql = "SELECT i.id, o.code, i.rating FROM item# i JOIN owner# o ON o.id = i.owner_id"
                + " WHERE i.status IN (:statuses) AND (:code IS NULL OR o.code = :code)",
            orderBy = {"i.rating nulls last", "o.code", "i.id"})
        KeysetPage<Row> joined(List<String> statuses, String code, KeysetRequest request);

        @KeysetQuery(
            sql = "SELECT id, code, rating FROM item# UNION ALL SELECT id, code, rating FROM old#",
            orderBy = {"-rating", "id"})
        KeysetPage<Row> united(KeysetRequest request);

        @KeysetQuery(
            sql = "SELECT id, code, MAX(stars) AS rating FROM review# GROUP BY id, code",
            orderBy = {"-rating", "code", "id"})
        OffsetPage<Row> grouped(OffsetRequest request);
      }
      """;

  @Override
  public void run(Report report) throws Exception {
    int few = quick ? 4 : 200;
    Table table =
        new Table(0, "Queries", "Seconds, without", "Seconds, with", "Milliseconds more a query");
    List<Double> each = new ArrayList<>();
    for (int queries : List.of(few, 10 * few)) {
      Path folder = sources(queries);
      Stopwatch stopwatch = new Stopwatch(quick ? 1 : 4, Duration.ZERO);
      Timing without = stopwatch.add(() -> process(folder, queries, "keyset-runtime.*"));
      Timing with = stopwatch.add(() -> process(folder, queries, "keyset-.*"));
      stopwatch.run();
      if (!Files.exists(folder.resolve("Dao0Impl.java"))) {
        throw new IllegalStateException("The processor did not run");
      }
      double millis = (with.millis() - without.millis()) / queries;
      each.add(millis);
      table.row(
          "%,d".formatted(queries),
          figure(without.millis() / 1000),
          figure(with.millis() / 1000),
          figure(millis));
    }
    Targets targets =
        new Targets()
            .atMost("Time a query, in the smaller build", 25, each.get(0), " ms")
            .atMost("Time for ten times the queries", 10, 10 * each.get(1) / each.get(0), "×");
    report.section("processor", table, targets);
  }

  private static Path sources(int queries) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("benchmarks/target"), "queries");
    for (int dao = 0; dao < queries / QUERIES_A_DAO; dao++) {
      Files.writeString(source(folder, dao), DAO.replace("#", "" + dao));
    }
    return folder;
  }

  private static Path source(Path folder, int dao) {
    return folder.resolve("Dao" + dao + ".java");
  }

  private static String process(Path folder, int queries, String processorJars)
      throws IOException, InterruptedException {
    return javac(
        folder,
        queries,
        "-proc:only",
        "-cp",
        Jvm.classPath("keyset-runtime.*"),
        "-processorpath",
        Jvm.classPath(processorJars));
  }

  private static String javac(Path folder, int queries, String... options)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", folder.toString()));
    for (int dao = 0; dao < queries / QUERIES_A_DAO; dao++) {
      arguments.add(source(folder, dao).toString());
    }
    return Jvm.run("javac", arguments.toArray(String[]::new));
  }
}
