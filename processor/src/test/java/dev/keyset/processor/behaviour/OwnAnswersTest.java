package dev.keyset.processor.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Proxies;
import dev.keyset.processor.testing.Walks;
import dev.keyset.web.Relay;
import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Totals, values and timeouts that must be the database's own, or else say that they are not. */
class OwnAnswersTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          interface Answers {
            @KeysetQuery(sql = "SELECT id FROM k", orderBy = "id", countSql = "SELECT 0 + :estimate FROM k WHERE id = 1")
            OffsetPage<Integer> numbered(int estimate, OffsetRequest request);

            @KeysetQuery(sql = "SELECT id FROM k", orderBy = "id", countSql = "SELECT 0 + :estimate FROM k WHERE id = 1")
            KeysetPage<Integer> page(int estimate, KeysetRequest request);

            @KeysetQuery(sql = "SELECT id FROM k", orderBy = "id", countSql = "SELECT 0 + :estimate FROM k WHERE id = 1")
            long count(int estimate, KeysetRequest request);

            @KeysetQuery(sql = "SELECT id FROM k WHERE id IN (:ids)", orderBy = "id", mergeOn = "id")
            KeysetPage<Integer> merged(List<Integer> ids, KeysetRequest request);

            @KeysetQuery(sql = "SELECT at FROM moment")
            Optional<Instant> moment();

            @KeysetQuery(sql = "SELECT CAST('[\\"a\\"]' AS jsonb) AS tags")
            Optional<List<String>> json();
          }

          @KeysetQuery(
              sql = "WITH page AS (SELECT id FROM k) SELECT page.id, twice.id AS other FROM page JOIN k twice ON twice.id <= 2",
              orderBy = "page.id",
              cte = @CteTarget(name = "page"))
          interface Repeated {
            OffsetPage<Map<String, Object>> numbered(OffsetRequest request);
            KeysetPage<Map<String, Object>> page(KeysetRequest request);
          }
          """);

  private static Database withRows(Engine engine) {
    Database database = engine.open();
    database.execute(
        "CREATE TABLE k (id INT PRIMARY KEY)", "INSERT INTO k VALUES (1), (2), (3), (4), (5)");
    return database;
  }

  private static DaoHandle dao(String name, Database database) {
    return COMPILED.dao(name, KeysetConfig.of(database.dataSource()));
  }

  @ParameterizedTest
  @EnumSource
  void aTotalThatThePageContradictsIsNotExact(Engine engine) {
    try (Database database = withRows(engine)) {
      DaoHandle dao = dao("Answers", database);
      for (int estimate : new int[] {-1, 2}) {
        OffsetPage<?> numbered = dao.call("numbered", estimate, OffsetRequest.of(2, 2));
        assertThat(numbered.total()).hasValue(5);
        assertThat(numbered.totalIsExact()).isFalse();
        KeysetPage<?> page = dao.call("page", estimate, KeysetRequest.first(3).withTotal());
        assertThat(page.total()).hasValue(4);
        assertThat(page.totalIsExact()).isFalse();
      }
      assertThat(dao.<OffsetPage<?>>call("numbered", 99, OffsetRequest.of(9, 2)).totalIsExact())
          .isFalse();
      assertThat(dao.<OffsetPage<?>>call("numbered", 5, OffsetRequest.of(2, 2)).totalIsExact())
          .isTrue();
      assertThatThrownBy(() -> dao.call("count", -1, KeysetRequest.first()))
          .hasMessageContaining("countSql gave -1");

      String fourth = dao.<KeysetPage<?>>call("page", 0, KeysetRequest.first()).cursorAt(3);
      assertThat(dao.<Long>call("count", 1000, KeysetRequest.first().until(fourth))).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void rowsThatAJoinRepeatsArePlacedInTheUnitOfTheTotal(Engine engine) {
    try (Database database = withRows(engine)) {
      DaoHandle dao = dao("Repeated", database);
      OffsetPage<?> second = dao.call("numbered", OffsetRequest.of(2, 2));

      assertThat(second.items()).hasSize(4);
      assertThat(List.of(second.from(), second.to(), second.getTotal()))
          .containsExactly(3L, 4L, 5L);
      assertThatThrownBy(() -> Relay.connection(dao.call("page", KeysetRequest.first(2))))
          .hasMessageContaining("none has a cursor of its own");
    }
  }

  @Test
  void h2KeepsNoMergeOfManyValues() throws Exception {
    try (Database database = withRows(Engine.H2);
        Connection connection = database.connect()) {
      DaoHandle dao = COMPILED.dao("Answers", KeysetConfig.of(connection));
      List<Integer> many = IntStream.range(0, 500).boxed().toList();

      assertThat(Walks.<Integer>forward(dao.bound("merged", many), 2))
          .containsExactly(1, 2, 3, 4, 5);

      Object session = connection.unwrap(JdbcConnection.class).getSession();
      Field cache = session.getClass().getDeclaredField("queryCache");
      cache.setAccessible(true);
      assertThat(((Map<?, ?>) cache.get(session)).keySet())
          .noneMatch(sql -> sql.toString().contains("UNION"));
    }
  }

  @Test
  void h2KeepsItsOwnTimeout() throws SQLException {
    try (Database database = withRows(Engine.H2);
        Connection connection =
            DriverManager.getConnection(database.url() + ";QUERY_TIMEOUT=2200");
        Statement statement = connection.createStatement()) {
      COMPILED
          .dao("Answers", KeysetConfig.of(connection).withTimeout(Duration.ofSeconds(1)))
          .call("page", 0, KeysetRequest.first());

      try (ResultSet setting =
          statement.executeQuery(
              "SELECT setting_value FROM information_schema.settings WHERE setting_name = 'QUERY_TIMEOUT'")) {
        assertThat(setting.next()).isTrue();
        assertThat(setting.getInt(1)).isEqualTo(2200);
      }
    }
  }

  @Test
  void aTimeoutNeedsNoThreadOfTheCommonPool() {
    try (Database database = Engine.SQLITE.open()) {
      database.execute(
          "CREATE VIEW k AS WITH RECURSIVE n (id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id FROM n");
      List<Thread> cancellers = new CopyOnWriteArrayList<>();
      DataSource watched = (DataSource) noting(DataSource.class, database.dataSource(), cancellers);
      DaoHandle dao =
          COMPILED.dao("Answers", KeysetConfig.of(watched).withTimeout(Duration.ofSeconds(1)));

      assertThatThrownBy(() -> dao.call("page", 0, KeysetRequest.last(1)))
          .isInstanceOf(KeysetException.class);
      assertThat(cancellers).map(Thread::getName).containsExactly("keyset-timeout");
    }
  }

  private static Object noting(Class<?> type, Object real, List<Thread> cancellers) {
    return Proxies.proxy(
        type,
        (proxy, method, arguments) -> {
          if (method.getName().equals("cancel")) {
            cancellers.add(Thread.currentThread());
          }
          Object result = Proxies.forward(real, method, arguments);
          return (result instanceof Connection || result instanceof Statement)
              ? noting(method.getReturnType(), result, cancellers)
              : result;
        });
  }

  @Test
  void sqliteReadsAMomentAsItsDriverDoes() throws SQLException {
    try (Database database = Engine.SQLITE.open();
        Connection connection =
            DriverManager.getConnection(database.url() + "&date_precision=seconds")) {
      database.execute(
          "CREATE TABLE moment (at TIMESTAMP)", "INSERT INTO moment VALUES (1577836800)");

      assertThat(
              COMPILED
                  .dao("Answers", KeysetConfig.of(connection))
                  .<Optional<Instant>>call("moment"))
          .hasValue(Instant.parse("2020-01-01T00:00:00Z"));
    }
  }

  @Test
  void jsonIsNoArray() {
    try (Database database = Engine.POSTGRESQL.open()) {
      assertThatThrownBy(() -> dao("Answers", database).call("json"))
          .isInstanceOf(KeysetException.class)
          .hasMessageContainingAll("\"tags\" is no SQL array, but jsonb", "@KeysetConverter");
    }
  }
}
