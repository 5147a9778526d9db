package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Methods that return a List, an Optional, a boolean, or the user's own count. */
class FindersTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Placed(long id, long placed) { @Override public String toString() { return "" + id; } }
          interface Orders {
            @KeysetQuery(sql = "SELECT id, placed FROM orders", orderBy = {"-placed", "id"}, maxSize = 2)
            List<Placed> all();
            @KeysetQuery(sql = "SELECT placed FROM orders", orderBy = "placed")
            List<Long> withTies();
            @KeysetQuery(sql = "SELECT id FROM orders ORDER BY placed * :sign, id LIMIT :most")
            List<Long> ownOrder(int sign, int most);
            @KeysetQuery(sql = "SELECT id FROM orders LIMIT :most", orderBy = "-id")
            List<Long> ownLimit(int most);
            @KeysetQuery(sql = "SELECT id FROM orders", orderBy = {"-placed", "id"}, hiddenKeys = true)
            List<Long> byHiddenKey();
            @KeysetQuery(sql = "SELECT id FROM orders WHERE id < 2 UNION SELECT id FROM customer", orderBy = "-id")
            List<Long> united();

            @KeysetQuery(sql = "SELECT id, placed FROM orders WHERE placed = :placed")
            Optional<Placed> at(long placed);
            @KeysetQuery(sql = "SELECT MAX(cents) FROM orders WHERE id = ?")
            Optional<Long> cents(long id);

            @KeysetQuery(sql = "SELECT * FROM orders o JOIN line l ON l.order_id = o.id WHERE o.id >= :least")
            boolean hasRow(long least);
            @KeysetQuery(sql = "SELECT EXISTS (SELECT 1 FROM orders WHERE id >= :least)")
            boolean exists(long least);
            @KeysetQuery(sql = "SELECT COUNT(*) > 0 FROM orders WHERE id >= :least")
            Boolean counted(long least);
            @KeysetQuery(sql = "SELECT CASE WHEN MAX(id) > 4 THEN 1 END FROM orders WHERE id >= :least")
            boolean tested(long least);
            @KeysetQuery(sql = "SELECT COUNT(*) FROM orders WHERE id >= :least")
            boolean some(long least);
            @KeysetQuery(sql = "SELECT COUNT(*) FROM orders WHERE id >= :least GROUP BY state")
            boolean hasGroup(long least);

            @KeysetQuery(sql = "SELECT COUNT(*) FROM orders WHERE id > :least") long count(long least);
            @KeysetQuery(sql = "SELECT count(DISTINCT cents) AS n FROM orders WHERE id > ?") long prices(long least);
            @KeysetQuery(sql = "SELECT (SELECT COUNT(*) FROM orders WHERE id > :least)") long inside(long least);
            @KeysetQuery(sql = "SELECT COUNT(*) FROM orders WHERE id > :least HAVING COUNT(*) > 3") long many(long least);
            @KeysetQuery(sql = "SELECT COUNT(*) FROM orders WHERE id > :least GROUP BY state") long groups(long least);
          }
          """);

  @AutoClose private static final Shop SHOP = new Shop(COMPILED);

  @ParameterizedTest
  @EnumSource
  void aListHasAllRowsInOrder(Engine engine) {
    DaoHandle dao = SHOP.dao("Orders", engine);

    assertThat(dao.<List<?>>call("all")).hasToString("[5, 1, 3, 4, 2]");
    assertThat(SHOP.statements).hasSize(1);
    assertThat(dao.<List<Long>>call("withTies")).containsExactly(10L, 20L, 20L, 30L, 50L);
    assertThat(dao.<List<Long>>call("ownOrder", -1, 3)).containsExactly(5L, 1L, 3L);
    assertThat(dao.<List<Long>>call("ownLimit", 2)).containsExactly(5L, 4L);
    assertThat(dao.<List<Long>>call("byHiddenKey")).containsExactly(5L, 1L, 3L, 4L, 2L);
    assertThat(dao.<List<Long>>call("united")).containsExactly(9L, 8L, 7L, 1L);
  }

  @ParameterizedTest
  @EnumSource
  void anOptionalHasTheOnlyRow(Engine engine) {
    DaoHandle dao = SHOP.dao("Orders", engine);

    assertThat(dao.<Optional<?>>call("at", 30L)).hasToString("Optional[1]");
    assertThat(dao.<Optional<?>>call("at", 31L)).isEmpty();
    assertThat(dao.<Optional<Long>>call("cents", 3L)).hasValue(250L);
    assertThat(dao.<Optional<Long>>call("cents", 2L)).isEmpty();
    assertThatThrownBy(() -> dao.call("at", 20L))
        .isExactlyInstanceOf(KeysetException.class)
        .hasMessageStartingWith("Orders.at: the query has more than one row.");
  }

  @ParameterizedTest
  @EnumSource
  void aBooleanIsARowOrTheTestThatWasWritten(Engine engine) {
    DaoHandle dao = SHOP.dao("Orders", engine);
    for (String method : List.of("hasRow", "exists", "counted", "tested", "some", "hasGroup")) {
      assertThat(dao.<Boolean>call(method, 2L)).as(method).isTrue();
      assertThat(dao.<Boolean>call(method, 6L)).as(method).isFalse();
    }
  }

  @Test
  void aBooleanReadsOneRow() {
    List<Integer> read = new ArrayList<>();
    KeysetConfig config =
        KeysetConfig.of(SHOP.on(Engine.H2).dataSource())
            .withListener((sql, rows, time) -> read.add(rows));

    COMPILED.dao("Orders", config).call("hasRow", 0L);

    assertThat(read).containsExactly(1);
  }

  @ParameterizedTest
  @EnumSource
  void aCountThatTheUserWroteIsNotCountedAgain(Engine engine) {
    DaoHandle dao = SHOP.dao("Orders", engine);

    assertThat(
            List.of("count", "prices", "inside", "many", "groups").stream()
                .map(method -> dao.<Long>call(method, 2L)))
        .containsExactly(3L, 3L, 3L, 0L, 2L);
    assertThat(dao.<Long>call("count", 9L)).isZero();
  }

  /** Lines of SQL, and what the method gives for the ids 1, 2 and 99. */
  private static final List<String> ANSWERS =
      """
      SELECT placed > 20 FROM orders WHERE id = :id # true false false
      SELECT cents IS NOT NULL FROM orders WHERE id = :id # true false false
      SELECT CASE paid WHEN 'Y' THEN 1 ELSE 0 END FROM orders WHERE id = :id # true false false
      SELECT COALESCE((SELECT paid = 'Y' FROM orders WHERE id = :id), FALSE) # true false false
      SELECT ok FROM (SELECT id, NOT (placed<=20) AS ok FROM orders) d WHERE id = :id # true false false
      SELECT 1 FROM orders WHERE id = :id AND paid = 'Y' UNION SELECT 0 ORDER BY 1 DESC LIMIT 1 # true false false
      WITH c AS (SELECT COUNT(*) AS n FROM line WHERE order_id = :id) SELECT n FROM c # true false false
      SELECT placed - 10 FROM orders WHERE id >= :id # true true false
      SELECT LOWER(paid) FROM orders WHERE id >= :id # true true false
      SELECT 0 FROM orders WHERE id >= :id # true true false
      SELECT id FROM orders WHERE id >= :id UNION SELECT (SELECT MAX(id) FROM orders) FROM line WHERE order_id = :id # true true false
      SELECT (SELECT COUNT(*) FROM line WHERE order_id = :id) + (SELECT COUNT(*) FROM customer) # 6 3 3
      SELECT (SELECT COUNT(*) FROM line l WHERE l.order_id = o.id) FROM orders o WHERE id = :id # 3 0 0
      WITH c AS (SELECT COUNT(*) AS n FROM line WHERE order_id = :id) SELECT n FROM c # 3 0 0
      SELECT * FROM (SELECT COUNT(*) AS n FROM line WHERE order_id = :id) c # 3 0 0
      SELECT n FROM (SELECT COUNT(*) AS n FROM line WHERE order_id = :id) c WHERE n > 0 # 1 0 0
      """
          .lines()
          .toList();

  private static final Compiled ANSWERING =
      Compiled.of(
          IntStream.range(0, ANSWERS.size())
                  .mapToObj(
                      i ->
                          "@KeysetQuery(sql = \"%s\") %s m%d(long id);"
                              .formatted(
                                  ANSWERS.get(i).split(" # ", -1)[0],
                                  ANSWERS.get(i).endsWith("false") ? "boolean" : "long",
                                  i))
                  .collect(Collectors.joining("\n", "interface Answers {", "}"))
              + """
              @KeysetQuery(sql = "SELECT (SELECT MAX(quantity) FROM line WHERE order_id = o.id) FROM orders o")
              interface Shared { List<Integer> all(); long count(); boolean any(); }
              interface Casts {
                record Row(String id, String placed) {}
                @KeysetQuery(sql = "SELECT id::text, CAST(placed AS text) FROM orders", orderBy = {"placed", "id"})
                KeysetPage<Row> page(KeysetRequest request);
                @KeysetQuery(sql = "SELECT x::text FROM (SELECT id * 5 AS x FROM orders) d", orderBy = "x", hiddenKeys = true)
                KeysetPage<String> hidden(KeysetRequest request);
                @KeysetQuery(sql = "SELECT EXISTS (SELECT 1 FROM orders WHERE id = 99) AS exists") boolean exists();
              }
              """);

  @ParameterizedTest
  @EnumSource
  void oneValueThatIsAskedForIsTheAnswer(Engine engine) {
    KeysetConfig config = KeysetConfig.of(SHOP.on(engine).dataSource());
    DaoHandle dao = ANSWERING.dao("Answers", config);
    for (int i = 0; i < ANSWERS.size(); i++) {
      StringBuilder answers = new StringBuilder("#");
      for (long id : new long[] {1, 2, 99}) {
        answers.append(' ').append(dao.<Object>call("m" + i, id));
      }
      assertThat(ANSWERS.get(i)).endsWith(answers);
    }
    assertThat(ANSWERING.dao("Shared", config).<Long>call("count")).isEqualTo(5);
    assertThat(ANSWERING.dao("Shared", config).<Boolean>call("any")).isTrue();
  }

  @Test
  void aCastIsFoundByItsColumnsName() {
    DaoHandle dao =
        ANSWERING.dao("Casts", KeysetConfig.of(SHOP.on(Engine.POSTGRESQL).dataSource()));
    assertThat(dao.<KeysetPage<?>>call("page", KeysetRequest.first(2)).items())
        .hasToString("[Row[id=2, placed=10], Row[id=3, placed=20]]");
    assertThat(dao.<KeysetPage<String>>call("hidden", KeysetRequest.first(2)).items())
        .containsExactly("5", "10");
    assertThat(dao.<Boolean>call("exists")).isFalse();
  }
}
