package dev.keyset.benchmarks;

import static dev.keyset.benchmarks.Table.figure;

import dev.keyset.benchmarks.Items.Row;
import dev.keyset.benchmarks.OrderTimings.Order;
import dev.keyset.benchmarks.Stopwatch.Timing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Deep pages on every engine, against the first page by primary key, the OR chain and OFFSET. */
final class FlatCostSuite implements Suite {
  private static final String FIRST_PAGE = Items.SQL + " ORDER BY id LIMIT 21";

  // Depths, in thousandths of the table. Each tenth is a run; the NULLs are the first or the last.
  private static final List<Integer> MIDDLES = List.of(50, 550, 950);
  private static final List<Integer> BORDERS = List.of(100, 500, 900);
  private static final List<Integer> CHARTED = List.of(1, 50, 250, 550, 750, 950);
  private static final int MIDDLE = 550;

  private final int rows;
  private final int turns;
  private final Chart chart;
  private final Targets targets = new Targets();
  private final Table table =
      new Table(
          2,
          "Engine",
          "Order",
          "First 21 by id",
          "Keyset, inside a run",
          "Keyset, across runs",
          "OR chain",
          "`OFFSET`");

  FlatCostSuite(boolean quick) {
    rows = quick ? 30_000 : 1_000_000;
    turns = quick ? 3 : 60;
    chart = new Chart(rows, CHARTED.stream().map(this::depth).toList());
  }

  /** One line of the table. */
  private record Line(
      String order, List<Timing> inside, List<Timing> across, Timing orChain, Timing offset) {}

  @Override
  public void run(Report report) throws Exception {
    for (Engine engine : Engine.values()) {
      try (Database database = Database.create(engine)) {
        measure(database);
      }
    }
    report.file("page-time.svg", chart.toSvg());
    report.section(
        "flat",
        table,
        targets,
        "![Page time against depth, for Keyset, the OR chain and OFFSET](page-time.svg)");
  }

  private void measure(Database database) throws Exception {
    Items items = new ItemsImpl(database.dataSource());
    Order mixed = new Order("mixed", "category", Row::category, true, items::mixed);
    List<Order> orders =
        List.of(
            new Order("uniform", "category", Row::category, false, items::uniform),
            mixed,
            new Order("nullable", "rating", Row::rating, false, items::nullable));
    List<String> indexes = new ArrayList<>(orders.stream().map(Order::columns).toList());
    if (database.engine == Engine.MYSQL) {
      // As the compiler advises: MySQL reads no ranges of an index of mixed directions in reverse.
      indexes.add("category DESC, id");
    }
    database.createItems(rows, indexes.toArray(String[]::new));

    Stopwatch stopwatch = new Stopwatch(turns, Duration.ofMillis(600));
    Timing first = stopwatch.add(() -> OrderTimings.query(database.dataSource(), FIRST_PAGE));
    List<Line> lines = new ArrayList<>();
    for (Order order : orders) {
      lines.add(line(order.title(), new OrderTimings(database, stopwatch, order)));
    }
    chart.add(panel(database.title(), new OrderTimings(database, stopwatch, mixed)));
    stopwatch.run();

    double worst = 0;
    for (Line line : lines) {
      worst = Math.max(worst, Math.max(slowest(line.inside), slowest(line.across)));
      table.row(
          database.title(),
          line.order,
          figure(first.micros()),
          figure(slowest(line.inside)),
          figure(slowest(line.across)),
          figure(line.orChain.micros()),
          figure(line.offset.micros()));
    }
    targets.atMost(
        database.title() + ": slowest page, against the first 21 by id",
        database.engine == Engine.POSTGRESQL ? 3 : 5,
        worst / first.micros(),
        "×");
  }

  private Line line(String order, OrderTimings timings) throws Exception {
    List<Timing> inside = new ArrayList<>();
    for (int middle : MIDDLES) {
      inside.add(timings.keyset(depth(middle), false));
      inside.add(timings.keyset(depth(middle), true));
    }
    List<Timing> across = new ArrayList<>();
    for (int border : BORDERS) {
      across.add(timings.keyset(depth(border) - OrderTimings.SIZE / 2, false));
      across.add(timings.keyset(depth(border) + OrderTimings.SIZE / 2, true));
    }
    return new Line(
        order, inside, across, timings.orChain(depth(MIDDLE)), timings.offset(depth(MIDDLE)));
  }

  private Chart.Panel panel(String title, OrderTimings timings) throws Exception {
    Chart.Panel panel =
        new Chart.Panel(title, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int place : CHARTED) {
      panel.keyset().add(timings.keyset(depth(place), false));
      panel.orChain().add(timings.orChain(depth(place)));
      panel.offset().add(timings.offset(depth(place)));
    }
    return panel;
  }

  private int depth(int thousandths) {
    return rows / 1000 * thousandths;
  }

  private static double slowest(List<Timing> timings) {
    return timings.stream().mapToDouble(Timing::micros).max().orElseThrow();
  }
}
