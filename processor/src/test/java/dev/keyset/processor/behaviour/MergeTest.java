package dev.keyset.processor.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.UnstableOrderException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What mergeOn must get right beyond the corpus: odd values, odd keys, and its limits. */
@ParameterizedClass
@EnumSource(Engine.class)
class MergeTest {
  private static final String DAO =
      """
      interface Posts {
        String SQL = "SELECT id, mood, score, score / 4.0 AS quarter, score / 3.0 AS third, at FROM post WHERE ";
        @KeysetQuery(sql = SQL + "author IN (:ids)", orderBy = {"-score", "id"}, mergeOn = "author",
            sorts = {
              @NamedSort(name = "mood", orderBy = {"mood", "id"}),
              @NamedSort(name = "quarter", orderBy = {"quarter", "id"}),
              @NamedSort(name = "third", orderBy = {"third", "id"}),
              @NamedSort(name = "at", orderBy = {"-at", "-id"})})
        KeysetPage<Map<String, Object>> merged(List<Integer> ids, KeysetRequest request);
        @KeysetQuery(sql = SQL + "author IN (:ids)", orderBy = {"-score", "id"})
        KeysetPage<Map<String, Object>> plain(List<Integer> ids, KeysetRequest request);
        @KeysetQuery(sql = SQL + "author IN (:ids)", orderBy = {"mood", "id"}, mergeOn = "author")
        OffsetPage<Map<String, Object>> numbered(List<Integer> ids, OffsetRequest request);
        @KeysetQuery(sql = SQL + "author IN (:ids) AND id NOT IN (:seen)", orderBy = "id", mergeOn = "author")
        KeysetPage<Map<String, Object>> unseen(List<Integer> ids, List<Integer> seen, KeysetRequest request);
        @KeysetQuery(sql = SQL + "tag IN (:tags)", orderBy = "id", mergeOn = "tag")
        KeysetPage<Map<String, Object>> tagged(List<String> tags, KeysetRequest request);
        @KeysetQuery(sql = SQL + "tag IN (SELECT loose FROM wanted)", orderBy = "id", mergeOn = "tag")
        KeysetPage<Map<String, Object>> loose(KeysetRequest request);
        @KeysetQuery(sql = SQL + "tag IN (SELECT strict FROM wanted)", orderBy = "id", mergeOn = "tag")
        KeysetPage<Map<String, Object>> strict(KeysetRequest request);
        @KeysetQuery(sql = SQL + "code IN (SELECT loose FROM wanted)", orderBy = "id", mergeOn = "code")
        KeysetPage<Map<String, Object>> coded(KeysetRequest request);
        @KeysetQuery(sql = SQL + "author IN (SELECT n FROM many WHERE n <= :most)", orderBy = "id", mergeOn = "author")
        KeysetPage<Map<String, Object>> followed(int most, KeysetRequest request);
        @KeysetQuery(sql = SQL + "mood = ANY(:moods)", orderBy = "id", mergeOn = "mood", bindCursorTo = "moods")
        KeysetPage<Map<String, Object>> moody(String[] moods, KeysetRequest request);
        @KeysetQuery(sql = SQL + "mood = ANY(:moods)", orderBy = "id", bindCursorTo = "moods")
        KeysetPage<Map<String, Object>> plainlyMoody(String[] moods, KeysetRequest request);
        @KeysetQuery(sql = "SELECT id FROM post WHERE author IN (:ids)", orderBy = {"-score", "id"}, mergeOn = "author", hiddenKeys = true)
        KeysetPage<Map<String, Object>> hidden(List<Integer> ids, KeysetRequest request);
        @KeysetQuery(sql = "SELECT mood FROM post WHERE author IN (:ids)", orderBy = "mood", mergeOn = "author")
        KeysetPage<Map<String, Object>> tied(List<Integer> ids, KeysetRequest request);
      }
      """;
  private static final List<Integer> AUTHORS = List.of(1, 2, 3);

  private static Compiled compiled;
  private static Database database;

  private final Engine engine;
  private final List<String> statements = new ArrayList<>();
  private DaoHandle posts;

  MergeTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeAll
  static void compile() {
    compiled = Compiled.of(DAO);
  }

  @BeforeParameterizedClassInvocation
  static void load(Engine engine) {
    database = engine.open();
    String loose = "VARCHAR(9)";
    String strict = "VARCHAR(9)";
    String mood = "ENUM('sad', 'calm', 'glad')";
    if (engine == Engine.H2) {
      loose = "VARCHAR_IGNORECASE(9)";
    } else if (engine == Engine.SQLITE) {
      loose += " COLLATE NOCASE";
      mood = "TEXT";
    } else if (engine.isMySql()) {
      loose += " CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci";
      strict += " CHARACTER SET utf8mb4 COLLATE utf8mb4_bin";
    } else {
      database.execute(
          "CREATE COLLATION loose (provider = icu, locale = '@colStrength=secondary', deterministic = false)",
          "CREATE TYPE mood AS " + mood);
      loose += " COLLATE loose";
      mood = "mood";
    }
    database.execute(
        "CREATE TABLE post (id INT PRIMARY KEY, author INT, tag %s, code %s, mood %s, score INT, at TIMESTAMP NULL)"
            .formatted(loose, strict, mood),
        """
        INSERT INTO post VALUES
          (1, 1, 'a', 'a', 'glad', 1, '2026-01-01 10:00:00'), (2, 1, 'A', 'A', 'sad', 2, NULL),
          (3, 2, 'b', 'b', 'calm', 2, '2026-01-02 10:00:00'), (4, 2, 'B', 'B', 'sad', NULL, NULL),
          (5, 3, 'c', 'c', 'calm', 4, '2026-01-01 10:00:00'), (6, 3, 'a', 'a', 'glad', 5, NULL),
          (7, 1, 'b', 'b', 'sad', 2, '2026-01-03 10:00:00'), (8, 501, NULL, NULL, 'sad', 7, NULL)
        """,
        "CREATE TABLE wanted (loose %s, strict %s)".formatted(loose, strict),
        "INSERT INTO wanted VALUES ('a', 'a'), ('A', 'B'), ('B', NULL)",
        "CREATE TABLE many (n INT)",
        "INSERT INTO many VALUES ("
            + String.join("), (", upTo(501).stream().map(String::valueOf).toList())
            + ")");
  }

  @AfterParameterizedClassInvocation
  static void drop() {
    if (database != null) {
      database.close();
    }
  }

  @BeforeEach
  void connect() {
    posts =
        compiled.dao(
            "Posts",
            KeysetConfig.of(database.dataSource())
                .withListener((sql, rows, time) -> statements.add(sql)));
  }

  @Test
  void valuesThatTheDatabaseHoldsEqualGiveEachRowOnce() {
    assertWalks(
        posts.bound("tagged", List.of("a", "A", "B", "b")), "tag IN ('a', 'b') ORDER BY id");
    assertMerged(true);
    assertWalks(posts.bound("loose"), "tag IN (SELECT loose FROM wanted) ORDER BY id");
    assertMerged(true);
  }

  @Test
  void aSubqueryOfAnotherCollationFindsWhatThePlainQueryFinds() {
    assertWalks(posts.bound("strict"), "tag IN (SELECT strict FROM wanted) ORDER BY id");
    assertWalks(posts.bound("coded"), "code IN (SELECT loose FROM wanted) ORDER BY id");
  }

  @Test
  void namedSortsKeepTheOrderOfEnumsFractionsAndTimes() {
    Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages = posts.bound("merged", AUTHORS);
    assertWalks(
        request -> pages.apply(request.sortedBy("quarter")), "author < 4 ORDER BY score, id");
    assertWalks(request -> pages.apply(request.sortedBy("mood")), "author < 4 ORDER BY mood, id");
    assertWalks(
        request -> pages.apply(request.sortedBy("at")), "author < 4 ORDER BY at DESC, id DESC");
    assertMerged(true);
  }

  @Test
  void aKeyThatIsKeptWithFewerDigitsStillFindsItsRow() {
    KeysetPage<Map<String, Object>> page =
        posts.call("merged", AUTHORS, KeysetRequest.first(10).sortedBy("third"));
    assertThat(ids(page.items())).isEqualTo(unpaged("author < 4 ORDER BY score, id"));
  }

  @Test
  void numberedPagesKeepTheOrderOfAnEnum() {
    OffsetPage<Map<String, Object>> page = posts.call("numbered", AUTHORS, OffsetRequest.of(2, 2));
    assertThat(ids(page.items())).isEqualTo(unpaged("author < 4 ORDER BY mood, id").subList(2, 4));
  }

  @Test
  void cursorsPassBetweenTheMergedAndThePlainQuery() {
    KeysetPage<?> merged = posts.call("merged", AUTHORS, KeysetRequest.first(3));
    KeysetPage<?> plain = posts.call("plain", AUTHORS, KeysetRequest.first(3));
    assertThat(merged.nextCursor()).isNotNull().isEqualTo(plain.nextCursor());
    assertThat(merged.items()).isEqualTo(plain.items());
  }

  @Test
  void anArrayOfTextsTakesTheTypeOfItsColumn() {
    assumeTrue(engine == Engine.H2 || engine == Engine.POSTGRESQL, "has arrays");
    Object moods = new String[] {"sad", "glad", "sad"};
    assertWalks(posts.bound("moody", moods), "mood IN ('sad', 'glad') ORDER BY id");
    assertMerged(true);
    KeysetPage<?> merged = posts.call("moody", moods, KeysetRequest.first(3));
    KeysetPage<?> plain = posts.call("plainlyMoody", moods, KeysetRequest.first(3));
    assertThat(merged.nextCursor()).isNotNull().isEqualTo(plain.nextCursor());
  }

  @Test
  void aKeyMayBeHidden() {
    assertWalks(posts.bound("hidden", AUTHORS), "author < 4 ORDER BY score DESC, id");
    assertThat(firstPage("hidden", AUTHORS).get(0)).containsOnlyKeys("id");
  }

  @Test
  void pastFiveHundredValuesThePlainQueryRuns() {
    List<Integer> repeated = new ArrayList<>(upTo(500));
    repeated.addAll(Collections.nCopies(100, 1));
    assertThat(ids(firstPage("unseen", repeated, List.of()))).hasSize(7);
    assertMerged(true);
    assertThat(ids(firstPage("unseen", upTo(501), List.of()))).hasSize(8);
    assertMerged(false);
    assertThat(ids(firstPage("followed", 3))).hasSize(7);
    assertMerged(true);
    assertThat(ids(firstPage("followed", 501))).hasSize(8);
    assertMerged(database.engine().name().startsWith("POSTGRESQL"));
  }

  @Test
  void aLongListBesideTheMergeStaysWithinWhatTheDatabaseBinds() {
    List<Integer> seen = upTo(1000).subList(2, 1000);
    assertThat(ids(firstPage("unseen", upTo(200), seen))).containsExactly(1, 2);
  }

  @Test
  void rowsThatAreAlikeStillReachTheGuard() {
    KeysetPage<?> all = posts.call("tied", AUTHORS, KeysetRequest.first(10));
    assertThat(all.items()).hasSize(7);
    assertThatThrownBy(() -> posts.call("tied", AUTHORS, KeysetRequest.first(1)))
        .isInstanceOf(UnstableOrderException.class);
  }

  @Test
  void aNullListIsRefusedByName() {
    assertThatThrownBy(() -> posts.call("merged", null, KeysetRequest.first(1)))
        .isInstanceOf(KeysetException.class)
        .hasMessageContaining(":ids is null");
  }

  private List<Map<String, Object>> firstPage(String method, Object... arguments) {
    Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages = posts.bound(method, arguments);
    return pages.apply(KeysetRequest.first(10)).items();
  }

  private void assertWalks(
      Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages, String rest) {
    List<Object> expected = unpaged(rest);
    assertThat(expected).hasSizeGreaterThan(2);
    for (int size : List.of(1, 2, 10)) {
      assertThat(ids(Walks.forward(pages, size))).as(rest).isEqualTo(expected);
      assertThat(ids(Walks.backward(pages, size))).as(rest).isEqualTo(expected);
    }
  }

  /** Whether the latest statement was a merge. SQLite never needs one. */
  private void assertMerged(boolean merged) {
    String latest = statements.get(statements.size() - 1);
    assertThat(latest.contains("keyset_value") || latest.contains("keyset_range"))
        .as(latest)
        .isEqualTo(merged && engine != Engine.SQLITE);
  }

  private static List<Object> unpaged(String rest) {
    return database.rows("SELECT id FROM post WHERE " + rest).stream()
        .map(row -> row.get(0))
        .toList();
  }

  private static List<Object> ids(List<Map<String, Object>> rows) {
    return rows.stream().map(row -> row.get("id")).toList();
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }
}
