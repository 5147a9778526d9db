package dev.keyset.benchmarks;

import dev.keyset.KeysetQuery;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.benchmarks.Stopwatch.Timing;
import java.time.Duration;

/** A deep numbered page of a wide table on MariaDB, with and without {@code deferredKey}. */
record DeferredKeySuite(boolean quick) implements Suite {
  private static final int SIZE = 20;

  record Article(long id, int score, String body) {}

  interface Articles {
    String SQL = "SELECT id, score, body FROM article";

    @KeysetQuery(
        sql = SQL,
        orderBy = {"score", "id"})
    OffsetPage<Article> plain(OffsetRequest request);

    @KeysetQuery(
        sql = SQL,
        orderBy = {"score", "id"},
        deferredKey = "id")
    OffsetPage<Article> deferred(OffsetRequest request);
  }

  @Override
  public void run(Report report) throws Exception {
    int depth = quick ? 5_000 : 500_000;
    try (Database database = Database.create(Engine.MARIADB)) {
      database.execute(
          "CREATE TABLE article (id BIGINT PRIMARY KEY, score INTEGER NOT NULL, body VARCHAR(500) NOT NULL)");
      database.fill(
          "article", "id, id * 7919 % 100003, REPEAT('x', 500)", depth / 5 * 6, "score, id");
      Articles articles = new DeferredKeySuite_ArticlesImpl(database.dataSource());
      OffsetRequest request = OffsetRequest.of(depth / SIZE + 1, SIZE).withoutTotal();
      OffsetPage<Article> page = articles.deferred(request);
      if (page.items().size() != SIZE || !page.items().equals(articles.plain(request).items())) {
        throw new IllegalStateException("The two pages differ");
      }
      Stopwatch stopwatch = new Stopwatch(quick ? 1 : 15, Duration.ofSeconds(8));
      Timing plain = stopwatch.add(() -> articles.plain(request));
      Timing deferred = stopwatch.add(() -> articles.deferred(request));
      stopwatch.run();
      report.section(
          "deferred",
          new Table(1, database.title(), "Milliseconds a page")
              .row("Plain `OFFSET`", Table.figure(plain.millis()))
              .row("`deferredKey`", Table.figure(deferred.millis())),
          new Targets().atLeast("Speed-up", 3, plain.millis() / deferred.millis(), "×"));
    }
  }
}
