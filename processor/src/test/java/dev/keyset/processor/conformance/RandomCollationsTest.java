package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.UnstableOrderException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Text keys on MySQL and MariaDB, under their collations and the drivers' settings. The oracle
 * ranks the rows by comparing them, as the servers' own sorts are what goes wrong.
 */
class RandomCollationsTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Row(int id, String s) { @Override public String toString() { return "" + id; } }
          @KeysetDefaults(dialects = Dialect.MYSQL)
          @KeysetQuery(sql = "SELECT id, v AS s FROM k WHERE id < 100", orderBy = {"s not null", "id"})
          interface Texts { KeysetPage<Row> page(KeysetRequest request); }
          """);

  private static final List<String> TYPES =
      List.of(
          "CHAR(5)",
          "CHAR(255)",
          "VARCHAR(2)",
          "VARCHAR(50)",
          "VARCHAR(255)",
          "VARCHAR(1000)",
          "TEXT");

  private static final List<String> ENDINGS =
      List.of(
          "a", "A", "á", "Á", "b", "ab", "aB", "a ", "a\t", "", "ß", "ss", "ä", "ae", "ch", "d",
          "ア", "あ", "я", "Я", "😀", "a-");

  /** Long starts, of characters with one weight and with many. */
  private static final List<String> STARTS =
      List.of("", "", "", "x".repeat(300), "ﬃ".repeat(200), "ﷺ".repeat(100));

  private static final List<String> SETTINGS =
      List.of(
          "",
          "&useServerPrepStmts=true",
          "&padCharsWithSpace=true",
          "&useCursorFetch=true&defaultFetchSize=100",
          "&useServerPrepStmts=true&cachePrepStmts=true&tinyInt1isBit=false");

  /** The collations whose sort is seen to disagree with their comparison, and their close kin. */
  private static final String INCONSISTENT =
      "latin7_.*|big5_chinese.*|.*_czech_cs|tis620_thai.*|.*_thai_520_w2";

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MARIADB_CONNECTOR_J", "MYSQL"})
  @Execution(ExecutionMode.CONCURRENT)
  void aRandomCollationIsWalkedOrRefused(Engine engine) throws IOException, SQLException {
    Draws draws = new Draws(engine);
    try (Database database = engine.open()) {
      check(database, draws, draws.some(Draws.ROUNDS, collations(database)));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void everyCollationIsWalkedOrRefused(Engine engine) throws IOException, SQLException {
    try (Database database = engine.open()) {
      check(database, new Draws(engine), collations(database));
    }
  }

  private static List<String> collations(Database database) {
    String sql =
        database.engine().isMySqlServer()
            ? "SELECT collation_name FROM information_schema.collations"
            : "SELECT full_collation_name FROM information_schema.collation_character_set_applicability";
    return database.rows(sql).stream().map(row -> row.get(0).toString()).sorted().toList();
  }

  private static void check(Database database, Draws draws, List<String> collations)
      throws IOException, SQLException {
    List<String> failures = new ArrayList<>();
    int walks = 0;
    Map<String, Connection> connections = new HashMap<>();
    for (String setting : SETTINGS) {
      connections.put(setting, DriverManager.getConnection(database.url() + setting));
    }
    for (String collation : collations) {
      String type = draws.pick(TYPES);
      String setting = draws.pick(SETTINGS);
      String start = draws.pick(STARTS);
      List<String> endings = draws.some(7, ENDINGS);
      fill(database, type + " COLLATE `" + collation + "`", start, endings);
      List<Integer> expected =
          Draws.ids(
              database,
              "SELECT a.id FROM k a, k b WHERE a.id < 100 AND b.id < 100 GROUP BY a.id ORDER BY SUM(b.v < a.v), a.id");
      AtomicInteger statements = new AtomicInteger();
      KeysetConfig config =
          KeysetConfig.of(connections.get(setting))
              .withListener((sql, rows, time) -> statements.incrementAndGet());
      Function<KeysetRequest, KeysetPage<Object>> pages =
          COMPILED.dao("Texts", config).bound("page");
      try {
        assertThat(Walks.forward(pages, 1 + draws.below(3))).hasToString(expected.toString());
        assertThat(Walks.backward(pages, 1 + draws.below(3))).hasToString(expected.toString());
        statements.set(0);
        assertThat(pages.apply(KeysetRequest.first(1)).items()).hasSize(1);
        assertThat(statements.get())
            .as("statements for a short, proven key")
            .isLessThanOrEqualTo(start.isEmpty() ? 1 : 2);
        walks += 2;
      } catch (AssertionError | KeysetException failure) {
        if (!isTrueReason(failure, collation, type)) {
          failures.add(
              List.of(collation, type, setting, start.length(), endings)
                  + " "
                  + failure
                  + " "
                  + failure.getCause());
        }
      }
    }
    for (Connection connection : connections.values()) {
      connection.close();
    }
    assertThat(failures).as("seed %d", RandomWalks.SEED).isEmpty();
    assertThat(walks).isGreaterThan(collations.size());
    Draws.tally("collations", database.engine(), walks);
  }

  private static boolean isTrueReason(Throwable failure, String collation, String type) {
    String message = failure instanceof UnstableOrderException ? failure.getMessage() : "";
    return (message.contains("sorts otherwise than it compares") && collation.matches(INCONSISTENT))
        || (message.contains("with its padding")
            && type.startsWith("CHAR")
            && collation.contains("nopad"))
        || (message.contains("declared too long")
            && type.equals("TEXT")
            && collation.matches(".*uca1400.*(_as_c.|_cs)"));
  }

  /** The rows beyond 100 make the server sort as it does for a large table. */
  private static void fill(Database database, String type, String start, List<String> endings) {
    StringJoiner rows = new StringJoiner(", ", "INSERT IGNORE INTO k VALUES ", "");
    for (int id = 0; id < endings.size(); id++) {
      rows.add("(" + id + ", '" + start + endings.get(id) + "')");
    }
    IntStream.range(100, 130).forEach(id -> rows.add("(" + id + ", '')"));
    database.execute(
        "DROP TABLE IF EXISTS k",
        "CREATE TABLE k (id INT NOT NULL, v " + type + " NOT NULL) ENGINE=MyISAM",
        rows.toString());
  }
}
