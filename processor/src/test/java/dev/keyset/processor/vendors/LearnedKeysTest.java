package dev.keyset.processor.vendors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.PageQuery;
import dev.keyset.UnstableOrderException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Proxies;
import dev.keyset.processor.testing.Walks;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys about which a driver, a catalogue or an earlier connection says something untrue. */
class LearnedKeysTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Row(int id, Object s) { @Override public String toString() { return "" + id; } }
          @KeysetQuery(sql = "SELECT id, v AS s FROM k", orderBy = {"s", "id"})
          interface Keyed {
            KeysetPage<Row> page(KeysetRequest request);
            PageQuery<Row> query(KeysetRequest request);
          }
          """);

  private static Database with(Engine engine, String type, String... values) {
    Database database = engine.open();
    database.execute(
        "CREATE TABLE k (id INT PRIMARY KEY, v " + type + ")",
        IntStream.range(0, values.length)
            .mapToObj(row -> "(" + (row + 1) + ", " + values[row] + ")")
            .collect(Collectors.joining(", ", "INSERT INTO k VALUES ", "")));
    return database;
  }

  private static void assertWalks(DaoHandle dao, String ids) {
    Function<KeysetRequest, KeysetPage<Object>> pages = dao.bound("page");
    assertThat(Walks.forward(pages, 1)).hasToString(ids);
    assertThat(Walks.backward(pages, 1)).hasToString(ids);
  }

  private static void assertWalks(Database database, String settings, String ids)
      throws SQLException {
    try (database;
        Connection connection = DriverManager.getConnection(database.url() + settings)) {
      assertWalks(COMPILED.dao("Keyed", KeysetConfig.of(connection)), ids);
    }
  }

  @Test
  void aCollationOfSeveralLevelsIsSortedByAllOfThem() throws SQLException {
    assertWalks(
        with(
            Engine.MARIADB,
            "VARCHAR(50) COLLATE utf8mb4_uca1400_as_cs",
            "'A'",
            "'A'",
            "'a'",
            "'b'"),
        "",
        "[3, 1, 2, 4]");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void aSortKeyMayBeLongerThanItsText(Engine engine) throws SQLException {
    String start = "'" + "ﬃ".repeat(200);
    assertWalks(
        with(engine, "TEXT COLLATE utf8mb4_unicode_ci", start + "b'", start + "a'"), "", "[2, 1]");
  }

  @Test
  void anEnumThatTheCatalogueDoesNotFindIsNoChar() throws SQLException {
    assertWalks(
        with(Engine.MYSQL, "ENUM('z', 'a')", "'a'", "'z'"),
        "&useCursorFetch=true&defaultFetchSize=100",
        "[2, 1]");
  }

  @Test
  void aDriverMayPadAChar() throws SQLException {
    assertWalks(
        with(Engine.MYSQL, "CHAR(5)", "'a'", "'a'", "'a'", "'b'", "'b'"),
        "&padCharsWithSpace=true",
        "[1, 2, 3, 4, 5]");
  }

  @Test
  void aRealIsFoundWithoutBinaryTransfer() throws SQLException {
    assertWalks(with(Engine.POSTGRESQL, "real", "0.7", "0.7"), "&binaryTransfer=false", "[1, 2]");
  }

  @Test
  void aKeyTooLongToSortIsNamed() {
    try (Database database =
        with(Engine.MYSQL, "TEXT COLLATE utf8mb4_unicode_ci", "REPEAT('x', 16400)", "'y'")) {
      assertThatThrownBy(
              () -> assertWalks(COMPILED.dao("Keyed", KeysetConfig.of(database.dataSource())), ""))
          .isInstanceOf(UnstableOrderException.class)
          .hasMessageContaining("a sort key of (s, id) is longer than");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void anOrdinaryTextCostsOneStatementAPage(Engine engine) {
    try (Database database = with(engine, "VARCHAR(255)", "REPEAT('я', 255)", "'a'", "'b'")) {
      List<String> statements = new ArrayList<>();
      DaoHandle dao =
          COMPILED.dao(
              "Keyed",
              KeysetConfig.of(database.dataSource())
                  .withListener((sql, rows, time) -> statements.add(sql)));
      dao.call("page", KeysetRequest.first());
      statements.clear();

      assertThat(Walks.<Object>forward(dao.bound("page"), 2)).hasToString("[2, 3, 1]");
      assertThat(statements).hasSizeBetween(2, 3);
      statements.clear();
      dao.call("page", KeysetRequest.first());
      assertThat(statements).hasSize(1);
    }
  }

  @Test
  void oneDaoServesEachDatabaseThatItsSourceLeadsTo() {
    try (Database chars = with(Engine.MARIADB, "CHAR(1)", "'a'", "NULL", "'z'");
        Database enums = with(Engine.MARIADB, "ENUM('z', 'a')", "'a'", "NULL", "'z'");
        Database numbers = with(Engine.POSTGRESQL, "INT", "5", "NULL", "7")) {
      AtomicReference<Database> route = new AtomicReference<>();
      DataSource routing =
          Proxies.proxy(
              DataSource.class,
              (proxy, method, arguments) -> route.get().dataSource().getConnection());
      DaoHandle dao = COMPILED.dao("Keyed", KeysetConfig.of(routing));
      for (int round = 0; round < 2; round++) {
        route.set(chars);
        assertWalks(dao, "[2, 1, 3]");
        route.set(enums);
        assertWalks(dao, "[2, 3, 1]");
        route.set(numbers);
        assertThat(dao.<PageQuery<?>>call("query", KeysetRequest.afterKey(1, 5, 1)).sql())
            .contains("(v, id) >");
        assertWalks(dao, "[1, 3, 2]");
      }
    }
  }
}
