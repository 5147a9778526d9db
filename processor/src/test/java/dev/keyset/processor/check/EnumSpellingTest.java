package dev.keyset.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.PageQuery;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An enum parameter finds the rows that hold it as the schema spells it. */
class EnumSpellingTest {
  private static final String VALUES = "('live', 'New', 'DONE')";
  private static final String CHECKED = "VARCHAR(9) CHECK (v IN " + VALUES + ")";
  private static final String DAO =
      """
      @SuppressWarnings("KS512")
      interface Things {
        enum State { LIVE, NEW, DONE }

        @KeysetQuery(sql = "SELECT id FROM k WHERE v = :state", orderBy = "id", bindCursorTo = "state")
        KeysetPage<Integer> page(State state, KeysetRequest request);

        @KeysetQuery(sql = "SELECT id FROM k WHERE v = :state", orderBy = "id")
        PageQuery<Integer> query(State state, KeysetRequest request);

        @KeysetQuery(sql = "SELECT id FROM k WHERE v IN (:states)")
        long among(List<State> states);

        @KeysetQuery(sql = "SELECT id FROM k WHERE (:state IS NULL OR :state <> v)")
        long others(Optional<State> state);

        @KeysetQuery(sql = "SELECT id FROM k WHERE v = ANY(:states)")
        long any(State[] states);

        @KeysetQuery(sql = "SELECT id FROM k WHERE v = :state OR (:state = 'LIVE' AND id = 4)", orderBy = "id")
        List<Integer> orPinned(State state);

        @KeysetQuery(sql = "SELECT id FROM k WHERE v IN (:states) AND 'NEW' IN (:states)", orderBy = "id", mergeOn = "v",
            countSql = "SELECT COUNT(*) FROM k WHERE 'NEW' IN (:states)")
        KeysetPage<Integer> merged(List<State> states, KeysetRequest request);
      }
      """;

  private static String schema;
  private static Compiled compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    schema =
        Diagnosed.schema(
            folder, "CREATE TABLE k (id INTEGER PRIMARY KEY, w VARCHAR(9), v " + CHECKED + ")");
    compiled = Compiled.of(DAO, schema);
  }

  @ParameterizedTest
  @CsvSource({
    "H2, false",
    "SQLITE, false",
    "MARIADB, false",
    "POSTGRESQL, false",
    "POSTGRESQL, true"
  })
  void findsTheRows(Engine engine, boolean enumType) {
    try (Database database = engine.open()) {
      if (enumType) {
        database.execute("CREATE TYPE state AS ENUM " + VALUES);
      }
      fill(database, enumType ? "state" : CHECKED);
      DaoHandle dao = compiled.dao("Things", KeysetConfig.of(database.dataSource()));
      Object[] states = states(compiled);
      KeysetPage<Integer> live = dao.call("page", states[0], KeysetRequest.first(9));
      assertThat(live.items()).containsExactly(1, 2);
      assertThat(dao.<Long>call("among", List.of(states[1], states[2]))).isEqualTo(2);
      assertThat(dao.<Long>call("others", Optional.of(states[1]))).isEqualTo(3);
      assertThat(dao.<Long>call("others", Optional.empty())).isEqualTo(4);
      assertThat(dao.<List<Integer>>call("orPinned", states[0])).containsExactly(1, 2, 4);
      KeysetPage<Integer> merged =
          dao.call("merged", List.of(states[0], states[1]), KeysetRequest.first(9).withTotal());
      assertThat(merged.items()).containsExactly(1, 2, 3);
      assertThat(merged.total()).hasValue(4);
      PageQuery<Integer> query = dao.call("query", states[1], KeysetRequest.first(9));
      assertThat(query.arguments()).first().isEqualTo("New");
      assertThat(query.argumentTypes()).first().isEqualTo(String.class);
      if (engine == Engine.H2 || engine == Engine.POSTGRESQL) {
        assertThat(dao.<Long>call("any", (Object) states)).isEqualTo(4);
      }
    }
  }

  @Test
  void aCursorThatIsTiedToTheParameterOpensWithoutTheSchema() {
    try (Database database = Engine.H2.open()) {
      fill(database, CHECKED);
      KeysetConfig config = KeysetConfig.of(database.dataSource());
      KeysetPage<Integer> first =
          compiled.dao("Things", config).call("page", states(compiled)[0], KeysetRequest.first(1));
      Compiled plain = Compiled.of(DAO, "-Akeyset.dialects=h2");
      KeysetPage<Integer> next =
          plain
              .dao("Things", config)
              .call("page", states(plain)[0], KeysetRequest.of(first.nextCursor(), 1));
      assertThat(next.hasPrevious()).isTrue();
    }
  }

  @Test
  void warnsWhereNoSpellingServes() {
    Diagnosed diagnosed =
        new Diagnosed(
            List.of(
                "interface Dao { enum State { LIVE } @KeysetQuery(sql = \"SELECT x FROM (SELECT v AS x FROM k UNION ALL SELECT w FROM k) u WHERE x = :s\") long count(State s); }",
                "@SuppressWarnings(\"KS512\") interface Dao { enum State { LIVE } record Row(int id, State v) {}"
                    + " @KeysetQuery(sql = \"SELECT id, v FROM k\", orderBy = {\"v\", \"id\"}) PageQuery<Row> query(KeysetRequest request); }"),
            "-proc:only",
            schema);
    assertThat(diagnosed.messages(0)).singleElement().asString().contains("[KS516]", "k.v and k.w");
    assertThat(diagnosed.codes(1)).isEqualTo("KS515");
  }

  private static void fill(Database database, String type) {
    database.execute(
        "CREATE TABLE k (id INTEGER PRIMARY KEY, v " + type + ")",
        "INSERT INTO k VALUES (1, 'live'), (2, 'live'), (3, 'New'), (4, 'DONE')");
  }

  private static Object[] states(Compiled daos) {
    return daos.load("Things$State").getEnumConstants();
  }

  @ParameterizedTest
  @CsvSource({"H2", "POSTGRESQL"})
  void elementsAreSpelledLikeSingleValues(Engine engine, @TempDir Path folder) throws IOException {
    String[] ddl = {
      "CREATE TYPE pay AS ENUM ('now', 'pay-later')",
      "CREATE TABLE k (id INT PRIMARY KEY, v pay, tints %s ARRAY)"
          .formatted(engine == Engine.H2 ? "ENUM('now', 'pay-later')" : "pay")
    };
    Compiled daos =
        Compiled.of(
            """
            interface Things {
              enum Pay { NOW, PAY_LATER, NEVER }
              record Pair(int id, Pay pay) {}
              @KeysetQuery(sql = "SELECT id FROM k WHERE v = :p") long single(Pay p);
              @KeysetQuery(sql = "SELECT id FROM k WHERE :p = ANY(tints)") long element(Pay p);
              @KeysetQuery(sql = "SELECT id FROM k WHERE tints[1] = :p") long subscript(Pay p);
              @KeysetQuery(sql = "SELECT id FROM k WHERE (id, v) = (2, :p)") long row(Pay p);
              @KeysetQuery(sql = "SELECT id FROM k WHERE (id, v) IN (:ps)") long pairs(List<Pair> ps);
              @KeysetQuery(sql = "SELECT id FROM k WHERE tints && :ps") long overlap(List<Pay> ps);
              default List<Long> all(boolean arrays) {
                Pay p = Pay.PAY_LATER;
                return List.of(single(p), element(p), subscript(p), row(p),
                    pairs(List.of(new Pair(2, p))), arrays ? overlap(List.of(p)) : 1);
              }
            }
            """,
            Diagnosed.schema(folder, String.join(";", ddl)));
    assertThat(daos.compilation().notes().toString()).contains("[KS517]", "for NEVER of");
    try (Database database = engine.open()) {
      database.execute(ddl);
      database.execute(
          "INSERT INTO k VALUES (1, 'now', NULL), (2, 'pay-later', ARRAY[CAST('pay-later' AS pay)])");
      DaoHandle dao = daos.dao("Things", KeysetConfig.of(database.dataSource()));
      assertThat(dao.<List<Long>>call("all", engine == Engine.POSTGRESQL)).containsOnly(1L);
    }
  }
}
