package dev.keyset.processor.vendors;

import static dev.keyset.processor.vendors.Walked.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.KeysetConfig;
import dev.keyset.UnstableOrderException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.ExtraEngine;
import dev.keyset.processor.testing.Walks;
import dev.keyset.processor.vendors.Walked.Query;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys that a plain seek compares in another way than ORDER BY sorts them. */
class DisagreeingSeeksTest {
  private static final String GREATEST = "SELECT id, MAX(v) AS m FROM k GROUP BY id";

  private static final Query PLAIN = new Query("SELECT id, v FROM k", "v", "id");
  private static final Query DESCENDING = new Query("SELECT id, v FROM k", "-v", "id");
  private static final Query GROUPED =
      new Query("SELECT id, v, COUNT(*) AS n FROM k GROUP BY id", "v", "id");
  private static final Query AGGREGATE = new Query(GREATEST, "m", "id");
  private static final Query DERIVED =
      new Query("SELECT k.id, d.m FROM (" + GREATEST + ") d JOIN k ON k.id = d.id", "m", "k.id");
  private static final Query VIEW = new Query("SELECT id, m FROM w", "m", "id");
  private static final Query JSON = new Query("SELECT id, v->'$.n' AS n FROM k", "n", "id");
  private static final Query QUOTIENT = new Query("SELECT id, v / 3 AS q FROM k", "q", "id");
  private static final Query IN_CTE =
      new Query("WITH x AS (SELECT id, v FROM k) SELECT id, v FROM x", "v", "id");
  private static final Query UNION =
      new Query("SELECT id, v FROM k UNION ALL SELECT id + 10, w FROM k", "v", "id");
  private static final Query UNNAMED = new Query("SELECT id FROM k UNION SELECT v FROM k", "id");
  private static final Query SHARED =
      new Query(
          "WITH x AS (SELECT id, v FROM k) SELECT id, (SELECT MAX(v) FROM x) AS m FROM x", "-id");
  private static final Walked WALKED =
      new Walked(
          PLAIN,
          DESCENDING,
          GROUPED,
          AGGREGATE,
          DERIVED,
          VIEW,
          JSON,
          QUOTIENT,
          IN_CTE,
          UNION,
          UNNAMED,
          SHARED);

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MARIADB_CONNECTOR_J", "MYSQL", "MYSQL_SERVER_PREPARES"})
  void anEnumIsWalkedWhereverItComesFrom(Engine engine) {
    for (String type : List.of("ENUM('s', 'l', '1x')", "CHAR(2)")) {
      try (Database database =
          table(engine, "v " + type, "'l'", "'s'", "'1x'", "'s'", "'s'", "NULL")) {
        database.execute("CREATE VIEW w AS " + GREATEST);
        for (Query query : List.of(GROUPED, AGGREGATE, DERIVED, VIEW)) {
          WALKED.assertAgrees(query, database);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MYSQL", "MYSQL_SERVER_PREPARES"})
  void jsonIsComparedAsJson(Engine engine) {
    try (Database database =
        table(
            engine,
            "v JSON",
            "'{\"n\": 10}'",
            "'{\"n\": 2}'",
            "'{\"n\": \"a\"}'",
            "'{\"n\": 2}'",
            "'{}'")) {
      WALKED.assertAgrees(JSON, database);
    }
  }

  @Test
  void aQuotientIsWalkedOrElseCaught() {
    try (Database database = table(Engine.MYSQL, "v INT", "2", "2", "4", "4")) {
      WALKED.assertAgrees(QUOTIENT, database);

      database.execute("CREATE VIEW w AS SELECT id, v / 3 AS m FROM k");
      WALKED.assertRefused(
          VIEW, KeysetConfig.of(database.dataSource()), 1, "sort key m as it sorts it", "CAST");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void longTextIsSortedWholeAfterAWith(Engine engine) {
    String start = "'" + "m".repeat(520);
    try (Database database =
        table(engine, "v TEXT COLLATE utf8mb4_general_ci", start + "b'", start + "a'")) {
      WALKED.assertGives(IN_CTE, KeysetConfig.of(database.dataSource()), List.of("2", "1"));
    }
  }

  @Test
  void aNullPlacementThatHsqldbIgnoresIsRefused() {
    try (Database database = table(ExtraEngine.HSQLDB, "v INT", "1", "NULL", "2")) {
      database.execute("CREATE INDEX k_v ON k (v, id)");
      DaoHandle dao =
          Compiled.of(
                  """
              @KeysetQuery(sql = "SELECT id, v FROM k", orderBy = {"-v nulls first", "-id"}, nullSort = NullSort.FIRST_LAST)
              interface Spelled { KeysetPage<Map<String, Object>> page(KeysetRequest request); }
              """)
              .dao("Spelled", KeysetConfig.of(database.dataSource()));

      assertThatThrownBy(() -> Walks.forward(dao.bound("page"), 1))
          .isInstanceOf(UnstableOrderException.class)
          .hasMessageContaining("Remove nullSort = FIRST_LAST");
    }
  }

  @Test
  void floatsThatPostgreSqlRoundsAreCaught() throws SQLException {
    String third = "1 / 3.0::float8";
    try (Database database =
            table(Engine.POSTGRESQL, "v FLOAT8", third, third, "4 * " + third, "4 * " + third);
        Connection usual = database.connect();
        Connection connection =
            DriverManager.getConnection(database.url() + "&binaryTransfer=false")) {
      WALKED.assertAgrees(DESCENDING, database);

      Database.executeOn(connection, "SET extra_float_digits = 0");
      WALKED.assertRefused(
          DESCENDING, KeysetConfig.of(connection), 1, "sort key v", "extra_float_digits");

      // By default the driver goes over to binary transfer while Keyset looks into the
      // disagreement.
      Database.executeOn(usual, "SET extra_float_digits = 0");
      assertThat(Walks.forward(WALKED.pages(DESCENDING, KeysetConfig.of(usual)), 1))
          .containsExactly("3", "4", "1", "2");
    }
  }

  @Test
  void anEnumIsRefusedOnDuckDb() {
    try (Database database = table(ExtraEngine.DUCKDB, "v ENUM('s', 'l')", "'s'", "'l'")) {
      WALKED.assertRefused(
          PLAIN, KeysetConfig.of(database.dataSource()), 1, "sort key v", "enum_code");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POSTGRESQL | TEXT                     | TEXT COLLATE "en-x-icu"        | COLLATE
          MARIADB    | TEXT COLLATE utf8mb4_bin | TEXT                           | COLLATE
          SQLITE     | TEXT                     | INT                            | CAST
          MYSQL      | TEXT                     | TEXT COLLATE utf8mb4_bin       | COLLATE
          """)
  void branchesThatSortUnlikeEachOtherAreRefused(
      Engine engine, String one, String other, String fix) {
    String[] rows = {"'a', 'B'", "'C', 'a'", "'b', 'c'"};
    try (Database database = table(engine, "v " + one + ", w " + other, rows)) {
      WALKED.assertRefused(UNION, KeysetConfig.of(database.dataSource()), 1, "do not sort v", fix);
    }
    try (Database database = table(engine, "v " + other + ", w " + other, rows)) {
      WALKED.assertAgrees(UNION, database);
    }
  }

  @ParameterizedTest
  @CsvSource({"TEXT COLLATE NOCASE, TEXT", "TEXT, TEXT COLLATE NOCASE"})
  void sqliteSeeksOutsideSuchBranches(String one, String other) {
    try (Database database =
        table(
            Engine.SQLITE,
            "v " + one + ", w " + other,
            "'a', 'B'",
            "'C', 'a'",
            "'10', '9'",
            "'9', '10'")) {
      WALKED.assertAgrees(UNION, database);
    }
  }

  @Test
  void aCteThatIsReadTwiceIsRefusedOnHsqldb() {
    try (Database database = table(ExtraEngine.HSQLDB, "v INT", "1", "2")) {
      WALKED.assertAgrees(IN_CTE, database);
      WALKED.assertRefused(SHARED, KeysetConfig.of(database.dataSource()), 1, "CTE twice");
    }
  }

  @Test
  void derbyNeedsEveryBranchToNameItsColumns() {
    try (Database database = table(ExtraEngine.DERBY, "v INT", "7", "1", "NULL")) {
      WALKED.assertGives(
          UNNAMED, KeysetConfig.of(database.dataSource()), List.of("1", "2", "3", "7", "NULL"));
    }
  }
}
