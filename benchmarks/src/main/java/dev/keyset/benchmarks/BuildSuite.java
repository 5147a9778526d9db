package dev.keyset.benchmarks;

import static dev.keyset.benchmarks.Table.count;
import static dev.keyset.benchmarks.Table.figure;

import dev.keyset.benchmarks.Stopwatch.Timing;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The size of a generated class, and the time of a whole build, beside 0.2.0 and Micronaut Data.
 */
record BuildSuite(boolean quick) implements Suite {
  private static final Path TARGET = Path.of("benchmarks", "target");

  private static final String ORDER_LIST =
      """
      import dev.keyset.*;
      import java.math.BigDecimal;
      import java.time.Instant;

      @KeysetQuery(
          sql = \"""
              SELECT o.id, o.code, o.total, o.placed_at, c.name
              FROM orders o JOIN customer c ON c.id = o.customer_id
              WHERE o.tenant = :tenant AND (:status IS NULL OR o.status = :status) AND (:since IS NULL OR o.placed_at >= :since)\""",
          orderBy = {"-o.placed_at", "-o.id"},
          sortable = {"o.code", "o.total", "c.name"})
      interface OrderList# {
        record Row(long id, String code, BigDecimal total, Instant placedAt, String name) {}

        KeysetPage<Row> page(long tenant, String status, Instant since, KeysetRequest r);
      }
      """;

  private static final String ONE_COLUMN_LESS = ORDER_LIST.replace("\"o.total\", ", "");

  private static final String MERGED =
      ORDER_LIST
          .replace("o.tenant = :tenant", "o.tenant IN (:tenants)")
          .replace("long tenant", "java.util.List<Long> tenants")
          .replace("\"c.name\"}", "\"o.id\"}, mergeOn = \"o.tenant\"");

  /**
   * The nearest that it has: an entity, and a repository that pages it by cursor in one dialect.
   */
  private static final String MICRONAUT =
      """
      package orders;

      import io.micronaut.data.annotation.*;
      import io.micronaut.data.jdbc.annotation.JdbcRepository;
      import io.micronaut.data.model.*;
      import io.micronaut.data.model.query.builder.sql.Dialect;
      import io.micronaut.data.repository.GenericRepository;
      import java.math.BigDecimal;
      import java.time.Instant;

      @MappedEntity("orders")
      record Order#(@Id Long id, long tenant, String status, String code, BigDecimal total, Instant placedAt) {}

      @JdbcRepository(dialect = Dialect.POSTGRES)
      interface OrderList# extends GenericRepository<Order#, Long> {
        CursoredPage<Order#> findByTenantAndStatusAndPlacedAtGreaterThanEquals(
            long tenant, String status, Instant since, CursoredPageable pageable);
      }
      """;

  @Override
  public void run(Report report) throws Exception {
    String own = Jvm.classPath("keyset-.*");
    String earlier = jarOfRelease("runtime") + File.pathSeparator + jarOfRelease("processor");
    String micronaut = Files.readString(TARGET.resolve("micronaut.classpath")).strip();
    int daos = quick ? 2 : 100;

    long lines = lines(ORDER_LIST, own);
    long earlierLines = lines(ORDER_LIST, earlier);
    long column = lines - lines(ONE_COLUMN_LESS, own);
    long merged = lines(MERGED, own);
    Stopwatch stopwatch = new Stopwatch(quick ? 1 : 4, Duration.ofHours(1));
    Timing now = stopwatch.add(() -> compile(ORDER_LIST, daos, own));
    Timing before = stopwatch.add(() -> compile(ORDER_LIST, daos, earlier));
    Timing peer = stopwatch.add(() -> checkBeans(compile(MICRONAUT, daos, micronaut)));
    stopwatch.run();

    report.section(
        "build",
        new Table(1, "", "This version", "0.2.0", "Micronaut Data")
            .row("Lines generated", count(lines), count(earlierLines), "")
            .row(
                "Lines for one more sortable column",
                count(column),
                count(earlierLines - lines(ONE_COLUMN_LESS, earlier)),
                "")
            .row("Lines generated with `mergeOn`", count(merged), count(lines(MERGED, earlier)), "")
            .row("Seconds to compile " + daos, seconds(now), seconds(before), seconds(peer)),
        new Targets()
            .atMost("Lines generated", 400, lines)
            .atMost("Lines for one more sortable column", 3, column)
            .atMost("Lines with `mergeOn`", 1000, merged)
            .atMost("Time, against 0.2.0", 0.4, now.millis() / before.millis(), "×")
            .atMost("Time, against Micronaut Data", 1, now.millis() / peer.millis(), "×"));
  }

  private static String jarOfRelease(String module) {
    return TARGET.resolve("0.2.0/%1$s/target/keyset-%1$s-0.2.0.jar".formatted(module)).toString();
  }

  private static long lines(String dao, String jars) throws IOException, InterruptedException {
    return Files.readAllLines(compile(dao, 1, jars).resolve("OrderList0Impl.java")).size();
  }

  private static Path compile(String dao, int copies, String jars)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(TARGET, "build");
    List<String> arguments =
        new ArrayList<>(List.of("-cp", jars, "-processorpath", jars, "-d", folder.toString()));
    for (int copy = 0; copy < copies; copy++) {
      Path source = folder.resolve("OrderList" + copy + ".java");
      arguments.add(Files.writeString(source, dao.replace("#", "" + copy)).toString());
    }
    Jvm.run("javac", arguments.toArray(String[]::new));
    return folder;
  }

  private static Path checkBeans(Path folder) {
    if (!Files.exists(folder.resolve("orders/OrderList0$Intercepted.class"))) {
      throw new IllegalStateException("Micronaut's processor did not run");
    }
    return folder;
  }

  private static String seconds(Timing timing) {
    return figure(timing.millis() / 1000);
  }
}
