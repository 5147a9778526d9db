package dev.keyset.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.keyset.ChildQuery;
import dev.keyset.KeysetQuery;
import dev.keyset.benchmarks.Stopwatch.Timing;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** How time and memory grow from 100 parents to 1,000, for each kind of link. */
record ManyParentsSuite(boolean quick) implements Suite {
  private static final int FEW = 100;
  private static final int MANY = 1000;
  private static final int CHILDREN = 50;

  record Parent(long id, String code, long part, List<Long> children) {}

  interface Parents {
    String SQL = "SELECT id, code, part FROM parent ORDER BY id LIMIT :count";
    String OF = "SELECT id FROM child WHERE ";

    @KeysetQuery(
        sql = SQL,
        children = @ChildQuery(into = "children", sql = OF + "owner = :parent.id ORDER BY id"))
    List<Parent> byNumber(int count);

    @KeysetQuery(
        sql = SQL,
        children = @ChildQuery(into = "children", sql = OF + "code = :parent.code ORDER BY id"))
    List<Parent> byText(int count);

    @KeysetQuery(
        sql = SQL,
        children =
            @ChildQuery(
                into = "children",
                sql = OF + "part = :parent.part AND owner = :parent.id ORDER BY id"))
    List<Parent> byBoth(int count);
  }

  @Override
  public void run(Report report) throws Exception {
    Table table =
        new Table(2, "Engine", "Link", "100 parents, ms", "1,000, ms", "100, MB", "1,000, MB");
    for (Engine engine : List.of(Engine.POSTGRESQL, Engine.MARIADB, Engine.H2)) {
      try (Database database = Database.create(engine)) {
        database.execute(
            "CREATE TABLE parent (id BIGINT PRIMARY KEY, code VARCHAR(9) NOT NULL, part BIGINT NOT NULL)");
        database.execute(
            "CREATE TABLE child (id BIGINT PRIMARY KEY, owner BIGINT NOT NULL, code VARCHAR(9) NOT NULL, part BIGINT NOT NULL)");
        database.execute("CREATE INDEX child_code ON child (code)");
        database.fill("parent", "id, CONCAT('p', id), id % 7", MANY, "code");
        String owner = "(id % " + MANY + ")";
        database.fill(
            "child",
            "id, %1$s, CONCAT('p', %1$s), %1$s %% 7".formatted(owner),
            MANY * CHILDREN,
            "owner, part");
        Parents parents = new ManyParentsSuite_ParentsImpl(database.dataSource());
        Map<String, IntFunction<List<Parent>>> links = new LinkedHashMap<>();
        links.put("A number", parents::byNumber);
        links.put("Text", parents::byText);
        links.put("Two numbers", parents::byBoth);
        for (Map.Entry<String, IntFunction<List<Parent>>> link : links.entrySet()) {
          measure(database.title(), link.getKey(), link.getValue(), table);
        }
      }
    }
    report.section("parents", table);
  }

  private void measure(String engine, String link, IntFunction<List<Parent>> fetch, Table table)
      throws Exception {
    Stopwatch stopwatch = new Stopwatch(quick ? 1 : 30, Duration.ofSeconds(3));
    Timing few = stopwatch.add(() -> fetch.apply(FEW));
    Timing many = stopwatch.add(() -> fetch.apply(MANY));
    stopwatch.run();
    table.row(
        engine,
        link,
        Table.figure(few.millis()),
        Table.figure(many.millis()),
        megabytes(fetch, FEW),
        megabytes(fetch, MANY));
  }

  private static String megabytes(IntFunction<List<Parent>> fetch, int parents) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    List<Parent> fetched = fetch.apply(parents);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    if (fetched.stream().filter(parent -> parent.children().size() == CHILDREN).count()
        != parents) {
      throw new IllegalStateException("Some parents have the wrong children");
    }
    return Table.figure(bytes / 1e6);
  }
}
