package dev.keyset.benchmarks;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetQuery;
import dev.keyset.KeysetRequest;
import dev.keyset.benchmarks.FeedPeers.Post;
import dev.keyset.benchmarks.Stopwatch.Timing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;

/** Pages under an IN list against hand-written merges and jOOQ, and a capped total. */
final class FeedsSuite implements Suite {
  private static final int AUTHORS = 200;
  private static final int CAP = 1000;
  private static final int FEW = 10;
  private static final int MANY = 100;

  interface Posts {
    String SQL = "SELECT id, author, created, title FROM post WHERE ";

    @KeysetQuery(
        sql = SQL + "author IN (:authors)",
        orderBy = {"-created not null", "-id"},
        mergeOn = "author")
    KeysetPage<Post> merged(List<Long> authors, KeysetRequest request);

    @KeysetQuery(
        sql = SQL + "author IN (:authors)",
        orderBy = {"-created not null", "-id"})
    KeysetPage<Post> plain(List<Long> authors, KeysetRequest request);

    @KeysetQuery(sql = SQL + "title <> :title", orderBy = "-id")
    KeysetPage<Post> filtered(String title, KeysetRequest request);
  }

  private final boolean quick;
  private final int rows;
  private final Table pages =
      new Table(
          2,
          "Engine",
          "Best by hand",
          "Values",
          "By hand",
          "`mergeOn`",
          "Ratio, target at most 1.5×",
          "Without `mergeOn`");
  private final Table totals =
      new Table(
          1,
          "Engine",
          "Page with a full total",
          "Capped at 1,000",
          "Speed-up, target at least 50×");
  private final Targets targets = new Targets();

  FeedsSuite(boolean quick) {
    this.quick = quick;
    rows = quick ? 20_000 : 1_000_000;
  }

  @Override
  public void run(Report report) throws Exception {
    for (Engine engine : Engine.values()) {
      try (Database database = Database.create(engine)) {
        database.execute(
            "CREATE TABLE post (id BIGINT PRIMARY KEY, author BIGINT NOT NULL, created BIGINT NOT NULL, title VARCHAR(40) NOT NULL)");
        database.fill(
            "post",
            "id, id % " + AUTHORS + " * 7919 % " + AUTHORS + ", id - id % 4, CONCAT('Post ', id)",
            rows,
            "author, created, id");
        Posts posts = new FeedsSuite_PostsImpl(database.dataSource());
        measurePages(database, posts, FEW);
        measurePages(database, posts, MANY);
        measureTotals(database, posts);
      }
    }
    report.section("feeds", pages, totals, targets);
  }

  private void measurePages(Database database, Posts posts, int values) throws Exception {
    List<Long> authors =
        LongStream.range(0, values).map(i -> i * AUTHORS / values).boxed().toList();
    KeysetPage<Post> middle =
        posts.merged(authors, KeysetRequest.afterKey(1, rows / 2L, rows / 2L));
    KeysetRequest request = KeysetRequest.of(middle.nextCursor(), FeedPeers.SIZE);
    FeedPeers peers = new FeedPeers(database, authors, middle.items().get(0));
    List<Post> expected = posts.plain(authors, request).items();

    Stopwatch stopwatch = stopwatch();
    Timing merged = checked(stopwatch, () -> withCursor(posts.merged(authors, request)), expected);
    Timing plain = checked(stopwatch, () -> withCursor(posts.plain(authors, request)), expected);
    Map<String, Timing> byHand = new LinkedHashMap<>();
    for (Map.Entry<String, Callable<List<Post>>> form : peers.byHand().entrySet()) {
      byHand.put(form.getKey(), checked(stopwatch, form.getValue(), expected));
    }
    List<Timing> jooq = new ArrayList<>();
    if (database.engine == Engine.POSTGRESQL && values == FEW) {
      jooq.add(checked(stopwatch, peers.jooq(), expected));
    }
    stopwatch.run();

    Map.Entry<String, Timing> best =
        byHand.entrySet().stream()
            .min(Comparator.comparingDouble(form -> form.getValue().micros()))
            .orElseThrow();
    String title = database.title();
    double ratio = merged.micros() / best.getValue().micros();
    pages.row(
        title,
        best.getKey(),
        String.valueOf(values),
        Table.figure(best.getValue().micros()),
        Table.figure(merged.micros()),
        Table.ratio(ratio, ratio <= 1.5),
        Table.figure(plain.micros()));

    for (Timing seek : jooq) {
      targets.atLeast(
          title + ", " + values + " values, speed-up over jOOQ's `seek`",
          15,
          seek.micros() / merged.micros(),
          "×");
    }
  }

  private void measureTotals(Database database, Posts posts) throws Exception {
    KeysetRequest first = KeysetRequest.first(FeedPeers.SIZE);
    Stopwatch stopwatch = stopwatch();
    Timing full =
        checked(
            stopwatch,
            () -> posts.filtered("", first.withTotal()).total().orElseThrow(),
            (long) rows);
    Timing capped =
        checked(
            stopwatch,
            () -> posts.filtered("", first.withTotalUpTo(CAP)).total().orElseThrow(),
            (long) CAP);
    stopwatch.run();
    double speedUp = full.micros() / capped.micros();
    totals.row(
        database.title(),
        Table.figure(full.micros()),
        Table.figure(capped.micros()),
        Table.ratio(speedUp, speedUp >= 50));
  }

  private Stopwatch stopwatch() {
    return new Stopwatch(quick ? 2 : 150, Duration.ofSeconds(2));
  }

  private static List<Post> withCursor(KeysetPage<Post> page) {
    return page.nextCursor() == null ? List.of() : page.items();
  }

  /** Times a job only if it gives the right answer. */
  private static <T> Timing checked(Stopwatch stopwatch, Callable<T> job, T expected)
      throws Exception {
    T actual = job.call();
    if (!actual.equals(expected)) {
      throw new IllegalStateException("Expected " + expected + ", but got " + actual);
    }
    return stopwatch.add(job);
  }
}
