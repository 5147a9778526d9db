package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.Dialect;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** H2 resumes an index scan for a list's value where the statement's last run left it. */
class RepeatedOnH2Test {
  private static final String DIALECTS = "-Akeyset.dialects=h2,standard";
  private static final String LISTED = "SELECT id, g, v FROM t WHERE ";

  private static final List<Case> CASES =
      List.of(
          Case.of("list", LISTED + "g IN (:groups)", "g not null", "id")
              .with("List<Integer> groups", List.of(2, 1)),
          Case.of("partly sorted", LISTED + "g IN (1, 2)", "-g", "v", "id"),
          Case.of("subquery", LISTED + "g IN (SELECT v FROM t)", "g", "id"),
          Case.of("array", LISTED + "v < 9 AND g = ANY(ARRAY[1, 2])", "g", "id"),
          Case.of("equalities", LISTED + "v < 9 AND (g = 1 OR t.g = 2)", "g", "id"),
          Case.of("rows", LISTED + "(g, v) IN ((1, 0), (2, 0), (1, 1), (2, 2))", "g", "id"),
          Case.of("alias", "SELECT id, g AS x FROM t WHERE g IN (1, 2)", "x", "id"),
          Case.of("another order", LISTED + "g IN (1, 2)", "v", "id"),
          Case.of(
              "derived", "SELECT * FROM (SELECT id, g AS x FROM t WHERE g IN (1, 2)) d", "x", "id"),
          Case.of(
              "inner table",
              "SELECT a.id, b.id AS other FROM t a LEFT JOIN t b ON b.g IN (a.v, 1) WHERE a.id < 3",
              "a.id",
              "other null"));

  private static final Compiled COMPILED = Corpus.compile(CASES, "", DIALECTS);

  private static final Compiled OTHERS =
      Compiled.of(
          """
          @KeysetQuery(sql = "SELECT id FROM t WHERE g IN (:groups)", orderBy = "id")
          interface Listed {
            KeysetPage<Long> page(List<Integer> groups, KeysetRequest request);
          }
          interface Finder {
            @KeysetQuery(sql = "SELECT id FROM t WHERE g IN (:groups)")
            boolean any(List<Integer> groups);
          }
          @KeysetQuery(sql = "SELECT id, g FROM t WHERE v IN (:values) AND (:g IS NULL OR g = :g)", orderBy = {"g", "id"})
          interface Safe {
            Stream<Map<String, Object>> all(List<Integer> values, Integer g);
          }
          """,
          DIALECTS);

  @ParameterizedTest
  @EnumSource(names = {"H2", "STANDARD"})
  void aStatementGivesTheSameRowsEachTime(Dialect dialect) {
    try (Database database = open()) {
      KeysetConfig config = KeysetConfig.of(database.dataSource()).withDialect(dialect);
      Corpus.checkEach(
          dialect.name(),
          CASES,
          COMPILED,
          database.dataSource(),
          config,
          dialect == Dialect.STANDARD,
          agreement -> {
            agreement.checkCount();
            agreement.checkWalks(2);
            agreement.checkSeeksFrom(1, 2);
          });
    }
  }

  @Test
  void aCappedTotalCountsNoRowOfTheLastOne() {
    try (Database database = open()) {
      DaoHandle dao = OTHERS.dao("Listed", KeysetConfig.of(database.dataSource()));
      dao.call("page", List.of(1, 2), KeysetRequest.first(1).withTotalUpTo(1));

      KeysetPage<?> page =
          dao.call("page", List.of(1, 2), KeysetRequest.first(1).withTotalUpTo(50));
      assertThat(page.total()).hasValue(12);
    }
  }

  @Test
  void aFinderDoesNotFindADeletedRow() {
    try (Database database = open()) {
      DaoHandle dao = OTHERS.dao("Finder", KeysetConfig.of(database.dataSource()));
      assertThat(dao.<Boolean>call("any", List.of(1, 2))).isTrue();
      database.execute("DELETE FROM t WHERE g < 3");

      assertThat(dao.<Boolean>call("any", List.of(1, 2))).isFalse();
    }
  }

  @Test
  void aListOnAnotherColumnKeepsItsStatementsCached() {
    assertThat(OTHERS.generated("Safe")).doesNotContain("avoidCache");
    assertThat(OTHERS.generated("Finder")).contains("avoidCache");
  }

  private static Database open() {
    Database database = Engine.H2.open();
    database.execute(
        "CREATE TABLE t (id INT PRIMARY KEY, g INT NOT NULL, v INT NOT NULL)",
        "INSERT INTO t SELECT x, x / 6, MOD(x, 3) FROM SYSTEM_RANGE(1, 29)",
        "CREATE INDEX t_g ON t (g, id)");
    return database;
  }
}
