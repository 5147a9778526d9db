package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.RowsExamined;
import dev.keyset.processor.testing.Walks;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Links of types that Java cannot compare. {@code RandomPairsTest} draws many more. */
class ChildLinksTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Parent(int id, List<Integer> found) { @Override public String toString() { return "" + found; } }
          @KeysetQuery(sql = "SELECT * FROM p", orderBy = "id", children =
              @ChildQuery(into = "found", sql = "SELECT id FROM c WHERE v = :parent.v ORDER BY id"))
          interface Linked {
            KeysetPage<Parent> page(KeysetRequest request);
            OffsetPage<Parent> numbered(OffsetRequest request);
            List<Parent> all();
          }
          interface Others {
            @KeysetQuery(sql = "SELECT id FROM p", orderBy = "id", children =
                @ChildQuery(into = "found", sql = "SELECT id FROM c WHERE :parent.id = ANY(v) ORDER BY id"))
            List<Parent> inArray();

            @KeysetQuery(sql = "SELECT id, v FROM p", orderBy = "id", children =
                @ChildQuery(into = "found", sql = "SELECT id FROM c WHERE v->>'tag' = :parent.v ORDER BY id"))
            List<Parent> inJson();

            @KeysetQuery(sql = "SELECT id, v FROM p", orderBy = "id", children =
                @ChildQuery(into = "found", sql = "SELECT id FROM c WHERE v = :parent.v ORDER BY w DESC LIMIT 2"))
            List<Parent> latest();

            @KeysetQuery(sql = "SELECT id, v FROM p", orderBy = "id", children =
                @ChildQuery(into = "found", sql = "SELECT id FROM c WHERE v = :parent.v AND w = :parent.id"))
            List<Parent> composite();
          }
          """);

  private static final String ID = "00000000-0000-4000-8000-00000000000f";

  private static Database with(
      Engine engine, String parentType, String parents, String childType, String children) {
    Database database = engine.open();
    database.execute(
        "CREATE TABLE p (id INT PRIMARY KEY, v " + parentType + ")",
        "CREATE TABLE c (id INT PRIMARY KEY, v " + childType + ")",
        "INSERT INTO p VALUES " + parents,
        "INSERT INTO c VALUES " + children);
    return database;
  }

  private static void assertFinds(Database database, String children) {
    try (database) {
      DaoHandle dao = COMPILED.dao("Linked", KeysetConfig.of(database.dataSource()));
      assertThat(dao.<List<?>>call("all")).hasToString(children);
      assertThat(Walks.<Object>forward(dao.bound("page"), 2)).hasToString(children);
      assertThat(dao.<OffsetPage<?>>call("numbered", OffsetRequest.of(1)).items())
          .hasToString(children);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "M.*", mode = EnumSource.Mode.MATCH_ALL)
  void valuesThatADriverReadsAlikeHaveTheirOwnChildren(Engine engine) {
    Map.of(
            "TINYINT(1)", "(1, 0), (2, 1), (3, 2)",
            "BIT(8)", "(1, 0), (2, 1), (3, 2)",
            "TIME(3)", "(1, '01:00:00'), (2, '25:00:00'), (3, '01:00:00.5')",
            "FLOAT", "(1, 0.1), (2, 1), (3, 1.0000001)")
        .forEach(
            (type, rows) -> assertFinds(with(engine, type, rows, type, rows), "[[1], [2], [3]]"));
  }

  @ParameterizedTest
  @EnumSource(names = "M.*", mode = EnumSource.Mode.MATCH_ALL)
  void aParentThatTheChildsCharacterSetLacksHasNone(Engine engine) {
    assertFinds(
        with(
            engine,
            "VARCHAR(9)",
            "(1, 'é'), (2, '日本'), (3, 'É')",
            "VARCHAR(9) COLLATE latin1_bin",
            "(1, 'é'), (2, '??')"),
        "[[1], [], []]");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB"})
  void aUuidFindsItsTextAndItsBytes(Engine engine) {
    String row = "(1, '" + ID + "')";
    assertFinds(with(engine, "UUID", row, "VARCHAR(36)", row), "[[1]]");
    if (engine != Engine.POSTGRESQL) {
      assertFinds(
          with(engine, "UUID", row, "BINARY(16)", "(1, X'" + ID.replace("-", "") + "')"), "[[1]]");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCharFindsItsForeignKey(Engine engine) {
    assertFinds(with(engine, "CHAR(3)", "(1, 'UK')", "VARCHAR(3)", "(1, 'UK')"), "[[1]]");
  }

  @Test
  void aLinkMayBeInAnArrayOrInJson() {
    try (Database arrays =
            with(Engine.POSTGRESQL, "INT", "(1, 0), (2, 0)", "INT[]", "(7, '{1, 2}'), (8, '{2}')");
        Database json =
            with(
                Engine.POSTGRESQL,
                "TEXT",
                "(1, 'a'), (2, 'b')",
                "JSONB",
                "(7, '{\"tag\": \"b\"}')")) {
      assertThat(
              COMPILED.dao("Others", KeysetConfig.of(arrays.dataSource())).<List<?>>call("inArray"))
          .hasToString("[[7], [7, 8]]");
      assertThat(COMPILED.dao("Others", KeysetConfig.of(json.dataSource())).<List<?>>call("inJson"))
          .hasToString("[[], [7]]");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "SQLITE", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aLimitAndACompositeLinkReadLittleMoreThanTheyKeep(Engine engine) {
    int parents = 20;
    int each = 200;
    try (Database database = engine.open()) {
      database.execute(
          "CREATE TABLE p (id INT PRIMARY KEY, v VARCHAR(9))",
          "CREATE TABLE c (id INT PRIMARY KEY, v VARCHAR(9), w INT)",
          "CREATE INDEX c_link ON c (v, w)",
          IntStream.range(0, parents)
              .mapToObj(id -> "(" + id + ", 'v" + id + "')")
              .collect(Collectors.joining(", ", "INSERT INTO p VALUES ", "")),
          IntStream.range(0, parents * each)
              .mapToObj(id -> "(" + id + ", 'v" + id / each + "', " + id % each + ")")
              .collect(Collectors.joining(", ", "INSERT INTO c VALUES ", "")),
          engine.isMySql() ? "ANALYZE TABLE c" : "ANALYZE");
      try (RowsExamined examined = RowsExamined.on(database)) {
        DaoHandle dao = COMPILED.dao("Others", examined.config());
        assertThat(dao.<List<?>>call("latest").get(1)).hasToString("[399, 398]");
        assertThat(dao.<List<?>>call("composite").get(1)).hasToString("[201]");

        assertThat(examined.by(() -> dao.call("latest"))).isLessThan(parents * 15L);
        assertThat(examined.by(() -> dao.call("composite"))).isLessThan(parents * 15L);
      }
    }
  }
}
