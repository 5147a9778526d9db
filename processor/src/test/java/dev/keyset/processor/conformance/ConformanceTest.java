package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.keyset.Dialect;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.ExtraEngine;
import dev.keyset.processor.testing.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the corpus on every engine, in both directions and at several page sizes. */
class ConformanceTest {
  /** Such a run compiles only the dialects that it can run, and walks at three sizes. */
  private static final boolean QUICK = Database.areAllEmbedded();

  private static final List<Case> CASES =
      Corpus.cases().stream()
          .filter(query -> !QUICK || query.isFor(Engine.H2) || query.isFor(Engine.SQLITE))
          .toList();

  /** What a database gets wrong or refuses as the user asked for it, paged or not. */
  private static final Map<Product, String> BEYOND =
      Map.of(
          // It has no parameters in a select list, and Keyset refuses the other two there.
          ExtraEngine.HSQLDB,
          "deferred key after a parameter|list among arguments|CTE read twice|.*FIRST_LAST",
          // Nor has it; and it cannot sort by a bare IS NULL.
          ExtraEngine.DERBY,
          "deferred key after a parameter|.*BOOL_SORT",
          // No field holds JSON exactly, as a PageQuery needs. DisagreeingSeeksTest walks it.
          Engine.MYSQL,
          "extracted JSON",
          Engine.MYSQL_SERVER_PREPARES,
          "extracted JSON");

  private static Compiled compiled;

  static boolean runsOn(Product engine, Case query) {
    return query.isFor(engine) && !query.name().matches(BEYOND.getOrDefault(engine, ""));
  }

  @BeforeAll
  static void compile() {
    compiled =
        QUICK
            ? Corpus.compile(CASES, ConformanceTest::embeddedDialects)
            : Corpus.compile(CASES, "");
  }

  private static String embeddedDialects(Case query) {
    return Stream.of(Engine.H2, Engine.SQLITE)
        .filter(query::isFor)
        .map(engine -> "Dialect." + engine)
        .collect(Collectors.joining(", ", "@KeysetDefaults(dialects = {", "})\n"));
  }

  @TestFactory
  Stream<DynamicTest> h2() {
    return corpus(Engine.H2, false);
  }

  @TestFactory
  Stream<DynamicTest> sqlite() {
    return corpus(Engine.SQLITE, false);
  }

  @TestFactory
  Stream<DynamicTest> postgresql() {
    return corpus(Engine.POSTGRESQL, false);
  }

  @TestFactory
  Stream<DynamicTest> mariaDb() {
    return corpus(Engine.MARIADB, false);
  }

  @TestFactory
  Stream<DynamicTest> mariaDbThroughConnectorJ() {
    return corpus(Engine.MARIADB_CONNECTOR_J, false);
  }

  @TestFactory
  Stream<DynamicTest> mySql() {
    return corpus(Engine.MYSQL, false);
  }

  @TestFactory
  Stream<DynamicTest> mySqlPreparedOnServer() {
    return corpus(Engine.MYSQL_SERVER_PREPARES, false);
  }

  @TestFactory
  Stream<DynamicTest> postgresql18() {
    return corpus(ExtraEngine.POSTGRESQL_18, false);
  }

  @TestFactory
  Stream<DynamicTest> duckDb() {
    return corpus(ExtraEngine.DUCKDB, true);
  }

  @TestFactory
  Stream<DynamicTest> hsqldb() {
    return corpus(ExtraEngine.HSQLDB, true);
  }

  @TestFactory
  Stream<DynamicTest> derby() {
    return corpus(ExtraEngine.DERBY, true);
  }

  @TestFactory
  Stream<DynamicTest> standardOnH2() {
    assumeFalse(QUICK, "The standard dialect runs with -Dkeyset.engines=all");
    return corpus(Engine.H2, true);
  }

  private static Stream<DynamicTest> corpus(Product engine, boolean standard) {
    Database database = engine.open();
    database.execute(Corpus.TABLES.toArray(String[]::new));
    KeysetConfig detected = KeysetConfig.of(database.dataSource());
    KeysetConfig config =
        standard && !engine.isStandard() ? detected.withDialect(Dialect.STANDARD) : detected;
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < CASES.size(); i++) {
      Case query = CASES.get(i);
      String dao = "Case" + i;
      if (runsOn(engine, query) && (!standard || query.isPortable())) {
        Oracle.rowsIfItRuns(database, query, standard)
            .map(
                rows ->
                    dynamicTest(
                        query.name(),
                        () -> check(query, compiled.dao(dao, config), database, rows)))
            .ifPresent(tests::add);
      }
    }
    // Derby, which has the least, lacks WITH, LIMIT and windows.
    assertThat(tests).as("cases that %s runs", engine).hasSizeGreaterThan(CASES.size() / 3);
    return tests.stream().onClose(database::close);
  }

  private static void check(
      Case query, DaoHandle dao, Database database, List<List<String>> expected) {
    try {
      if (!query.expected().isEmpty()) {
        assertThat(expected.stream().map(row -> row.get(0)).collect(Collectors.joining(" ")))
            .isEqualTo(query.expected());
      }
      Agreement agreement = new Agreement(query, dao, database.dataSource(), expected);
      agreement.checkCount();
      if (database.product() == ExtraEngine.DUCKDB) {
        agreement.checkSparingly(CASES.indexOf(query));
        return;
      }
      // Sizes and moves matter to the dialect more than to the server or the driver.
      if (database.product() instanceof ExtraEngine
          || database.product() == Engine.MARIADB_CONNECTOR_J
          || database.product() == Engine.MYSQL_SERVER_PREPARES) {
        agreement.checkWalks(2);
        if (!expected.isEmpty()) {
          agreement.checkSeeksFrom(expected.size() / 2, 2);
        }
        return;
      }
      boolean everySize =
          !QUICK && (database.product() == Engine.H2 || database.product() == Engine.SQLITE);
      for (int size = 1; size <= expected.size() + 1; size++) {
        if (everySize || size <= 2 || size == expected.size()) {
          agreement.checkWalks(size);
        }
      }
      for (int row = 0; row < expected.size(); row += everySize ? 1 : 2) {

        agreement.checkSeeksFrom(row, 2);
      }
      if (!expected.isEmpty()) {
        agreement.checkMoves(0, expected.size() - 1, 1, false);
        agreement.checkMoves(expected.size() / 2, 0, 3, true);
      }
    } catch (AssertionError | KeysetException e) {
      // Surefire reports a dynamic test by its number.
      throw new AssertionError(
          query.name() + ": " + e.getMessage() + (e.getCause() == null ? "" : "\n" + e.getCause()),
          e);
    }
  }
}
