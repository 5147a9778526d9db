package dev.keyset.processor.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.RowsExamined;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A merged page examines about values × (size + 1) rows, at any depth. */
class MergeCostTest {
  private static final int ROWS = 27_000;
  private static final int SIZE = 20;
  private static final List<Integer> AUTHORS = List.of(3, 7, 11, 19, 28);

  /** Engines count a row again in the join and in each derived table. The authors have 4,500. */
  private static final long FLAT = 6L * AUTHORS.size() * (SIZE + 1);

  private static final String DAO =
      """
      interface Feed {
        String SQL = "SELECT p.id, p.at, p.score, p.due, a.name FROM post p JOIN author a ON a.id = p.author WHERE p.hidden = 0 AND ";
        @KeysetQuery(sql = SQL + "p.author IN (:ids)", orderBy = {"-p.at not null", "-p.id"}, mergeOn = "p.author",
            sorts = {
              @NamedSort(name = "mixed", orderBy = {"-p.score not null", "p.id"}),
              @NamedSort(name = "nullable", orderBy = {"p.due", "p.id"})})
        KeysetPage<Map<String, Object>> listed(List<Integer> ids, KeysetRequest request);
        @KeysetQuery(sql = SQL + "p.author IN (SELECT f.author FROM follow f)", orderBy = {"-p.at", "-p.id"}, mergeOn = "p.author")
        KeysetPage<Map<String, Object>> followed(KeysetRequest request);
        @KeysetQuery(sql = SQL + "p.author IN (:ids)", orderBy = {"-p.at", "-p.id"})
        KeysetPage<Map<String, Object>> plain(List<Integer> ids, KeysetRequest request);
      }
      """;

  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    compiled = Compiled.of(DAO);
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "SQLITE", "POSTGRESQL", "MARIADB", "MYSQL"})
  void everyPageReadsAboutOnePageOfEachValue(Engine engine) {
    try (Database database = load(engine);
        RowsExamined examined = RowsExamined.on(database)) {
      DaoHandle feed = compiled.dao("Feed", examined.config());
      SoftAssertions softly = new SoftAssertions();
      Function<KeysetRequest, KeysetPage<?>> listed = feed.bound("listed", AUTHORS);
      Map<String, Function<KeysetRequest, KeysetPage<?>>> feeds =
          Map.of(
              "list",
              listed,
              "mixed",
              request -> listed.apply(request.sortedBy("mixed")),
              "nullable",
              request -> listed.apply(request.sortedBy("nullable")),
              "subquery",
              feed.bound("followed"));
      feeds.forEach(
          (name, pages) ->
              requests(name.equals("nullable"))
                  .forEach(
                      (place, request) -> {
                        long rows =
                            examined.by(
                                () -> assertThat(pages.apply(request).items()).hasSize(SIZE));
                        softly
                            .assertThat(rows)
                            .as("%s, %s", name, place)
                            .isBetween(1L, most(engine, name));
                      }));
      if (engine != Engine.SQLITE) {
        softly
            .assertThat(examined.by(() -> feed.call("plain", AUTHORS, KeysetRequest.first(SIZE))))
            .as("the plain query")
            .isGreaterThan(4 * FLAT);
      }
      softly.assertAll();
    }
  }

  /** For the ties of a mixed order, MySQL may take the mirror index and sort each value's run. */
  private static long most(Engine engine, String feed) {
    return engine == Engine.MYSQL && feed.equals("mixed") ? 3 * FLAT : FLAT;
  }

  /** Each first key has three runs of ties, of which the NULLs are one. */
  private static Map<String, KeysetRequest> requests(boolean nullable) {
    Object[] inRun = {1, ROWS / 2};
    Object[] other = {nullable ? null : 1, nullable ? ROWS / 2 : ROWS - 100};
    return Map.of(
        "first", KeysetRequest.first(SIZE),
        "last", KeysetRequest.last(SIZE),
        "after the middle", KeysetRequest.afterKey(SIZE, inRun),
        "before the middle", KeysetRequest.beforeKey(SIZE, inRun),
        "after the other", KeysetRequest.afterKey(SIZE, other),
        "before the other", KeysetRequest.beforeKey(SIZE, other));
  }

  private static Database load(Engine engine) {
    Database database = engine.open();
    database.execute(
        "CREATE TABLE author (id INTEGER PRIMARY KEY, name VARCHAR(9) NOT NULL)",
        IntStream.range(0, 30)
            .mapToObj(id -> "(" + id + ", 'name')")
            .collect(Collectors.joining(", ", "INSERT INTO author VALUES ", "")),
        "CREATE TABLE follow (author INTEGER PRIMARY KEY)",
        AUTHORS.stream()
            .map(id -> "(" + id + ")")
            .collect(Collectors.joining(", ", "INSERT INTO follow VALUES ", "")),
        """
        CREATE TABLE post (id INTEGER PRIMARY KEY, author INTEGER NOT NULL, at INTEGER NOT NULL,
          score INTEGER NOT NULL, due INTEGER, hidden INTEGER NOT NULL)
        """,
        """
        INSERT INTO post
        SELECT id, author, run, run, NULLIF(run, 0), CASE WHEN id % 11 = 0 THEN 1 ELSE 0 END
        FROM (
          SELECT a.id + 30 * b.id + 900 * c.id AS id, a.id AS author, b.id % 3 AS run
          FROM author a, author b, author c) digits
        ORDER BY id
        """,
        "CREATE INDEX post_at ON post (author, at, id)",
        "CREATE INDEX post_score ON post (author, score DESC, id)",
        "CREATE INDEX post_due ON post (author, due, id)");
    if (engine == Engine.MYSQL) {
      // It does not read an index of mixed directions backward.
      database.execute("CREATE INDEX post_mirror ON post (author, score, id DESC)");
    }
    // A table of one page would be scanned for each row that is joined to it.
    database.execute("INSERT INTO author SELECT id + 30, 'other' FROM post WHERE id < 2000");
    database.execute(engine.isMySql() ? "ANALYZE TABLE post, author, follow" : "ANALYZE");
    return database;
  }
}
