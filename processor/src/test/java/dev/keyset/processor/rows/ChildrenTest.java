package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each parent gets the rows that its child query would give if it ran for that parent alone. */
class ChildrenTest {
  @AutoClose
  private static final Shop SHOP =
      new Shop(
          Compiled.of(
              """
              record OrderId(long value) {}
              record Line(String sku, int quantity) {
                @Override public String toString() { return sku + quantity; }
              }
              record Order(OrderId id, List<Line> lines, Set<OrderId> siblings) {
                Order { lines = List.copyOf(lines); }
                @Override public String toString() {
                  return id.value() + "" + lines + siblings.stream().map(OrderId::value).toList();
                }
              }
              @KeysetQuery(sql = "SELECT id, customer_id FROM orders WHERE id >= :least", orderBy = "id", children = {
                  @ChildQuery(into = "lines", sql =
                      "SELECT * FROM line WHERE order_id = :parent.id AND (:most IS NULL OR quantity <= :most) ORDER BY place"),
                  @ChildQuery(into = "siblings", sql =
                      "SELECT o.id FROM orders o WHERE :parent.customer_id = o.customer_id ORDER BY 1 DESC")})
              interface Orders {
                KeysetPage<Order> page(long least, Integer most, KeysetRequest request);
                OffsetPage<Order> numbered(long least, Integer most, OffsetRequest request);
                Stream<Order> stream(long least, Integer most, KeysetRequest request);
                List<Order> list(long least, Integer most);
                Optional<Order> only(long least, Integer most);
                long count(long least, Integer most);
                boolean any(long least);
              }

              class Summed {
                long id;
                String state;
                long placed;
                List<Line> lines;
                List<Map<String, Object>> alike;
                @Override public String toString() { return id + "" + lines + alike; }
              }
              interface Sums {
                @KeysetQuery(sql = "SELECT * FROM orders WHERE id IN (1, 2, 4)", orderBy = "id", children = {
                    @ChildQuery(into = "lines", sql =
                        "SELECT sku, SUM(quantity) AS quantity FROM line WHERE order_id = :parent.id GROUP BY sku ORDER BY sku"),
                    @ChildQuery(into = "alike", sql =
                        "SELECT DISTINCT paid FROM orders WHERE (state = :parent.state AND placed = :parent.placed)")})
                List<Summed> all();
              }

              record Tag(int id, String code, List<Integer> uses) {
                @Override public String toString() { return id + "" + uses; }
              }
              interface Tags {
                @KeysetQuery(sql = "SELECT id, code FROM tag", orderBy = "id", children =
                    @ChildQuery(into = "uses", sql = "SELECT id FROM used WHERE code = :parent.code ORDER BY id"))
                List<Tag> byText();

                @KeysetQuery(sql = "SELECT id, code FROM tag", orderBy = "id", children =
                    @ChildQuery(into = "uses", sql = "SELECT id FROM used WHERE id = :parent.id"))
                List<Tag> byNumber();
              }
              """));

  private static final List<String> ORDERS =
      List.of("1[ink1, pen3, pen4][4, 1]", "2[][]", "3[pad2][3]", "4[pen5][4, 1]", "5[cap9][5]");

  @ParameterizedTest
  @EnumSource
  void everyKindOfMethodFillsItsRows(Engine engine) {
    DaoHandle dao = SHOP.dao("Orders", engine);
    Function<KeysetRequest, KeysetPage<Object>> pages = dao.bound("page", 0L, null);

    assertThat(texts(Walks.forward(pages, 2))).isEqualTo(ORDERS);
    assertThat(texts(Walks.backward(pages, 2))).isEqualTo(ORDERS);
    assertThat(texts(dao.<Stream<?>>call("stream", 0L, null, KeysetRequest.first(2)).toList()))
        .isEqualTo(ORDERS);
    assertThat(texts(dao.<OffsetPage<?>>call("numbered", 0L, null, OffsetRequest.of(2, 2)).items()))
        .isEqualTo(ORDERS.subList(2, 4));
    assertThat(texts(dao.call("list", 0L, null))).isEqualTo(ORDERS);
    assertThat(texts(dao.call("list", 0L, 3))).startsWith("1[ink1, pen3][4, 1]").endsWith("5[][5]");
    assertThat(dao.<Optional<?>>call("only", 5L, null).map(Object::toString))
        .hasValue(ORDERS.get(4));
    assertThat(dao.<Long>call("count", 2L, null)).isEqualTo(4);
    assertThat(dao.<Boolean>call("any", 5L)).isTrue();
  }

  @Test
  void aPageCostsOneStatementForEachChildQueryAndNoneForOtherRows() {
    DaoHandle dao = SHOP.dao("Orders", Engine.H2);

    KeysetPage<?> page = dao.call("page", 0L, null, KeysetRequest.first(3));
    assertThat(SHOP.statements).hasSize(3);
    assertThat(SHOP.statements.get(1)).contains("order_id IN (?, ?, ?)");
    assertThat(page.nextItem().map(Object::toString)).hasValue(ORDERS.get(3));
    assertThat(SHOP.statements).as("once the row read ahead was asked for").hasSize(5);

    SHOP.statements.clear();
    dao.call("page", 6L, null, KeysetRequest.first(3));
    assertThat(SHOP.statements).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void groupsAndDistinctRowsStayWithTheirParent(Engine engine) {
    assertThat(texts(SHOP.dao("Sums", engine).call("all")))
        .containsExactly("1[ink1, pen7][{paid=Y}]", "2[][{paid=N}]", "4[pen5][{paid=Y}]");
  }

  @ParameterizedTest
  @EnumSource
  void textMatchesAsTheDatabaseCompares(Engine engine) {
    try (Database database = withTags(engine)) {
      database.execute(
          "INSERT INTO tag VALUES (1, 'java'), (2, 'JAVA'), (3, 'sql'), (4, NULL), (5, 'java'), (6, 'Java'), (7, 'c')",
          "INSERT INTO used VALUES (1, 'Java'), (2, 'SQL'), (3, 'jAVA'), (4, NULL), (5, 'go')");
      List<String> oneByOne =
          IntStream.rangeClosed(1, 7)
              .mapToObj(
                  tag ->
                      tag
                          + database
                              .rows(
                                  "SELECT u.id FROM used u, tag t WHERE u.code = t.code AND t.id = ? ORDER BY u.id",
                                  tag)
                              .stream()
                              .map(row -> row.get(0))
                              .toList()
                              .toString())
              .toList();

      assertThat(texts(SHOP.dao("Tags", database).call("byText"))).isEqualTo(oneByOne);
      assertThat(oneByOne).contains("2[1, 3]", "4[]");
      assertThat(SHOP.statements).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "SQLITE", "POSTGRESQL", "MARIADB"})
  void manyTextsAreFetchedInParts(Engine engine) {
    try (Database database = withTags(engine)) {
      int tags = 1100;
      database.execute(
          IntStream.range(0, tags)
              .mapToObj(id -> "(" + id + ", 'c" + id + "')")
              .collect(Collectors.joining(", ", "INSERT INTO tag VALUES ", "")),
          "INSERT INTO used SELECT id, UPPER(code) FROM tag",
          "CREATE INDEX used_code ON used (code)");

      assertThat(texts(SHOP.dao("Tags", database).call("byText")))
          .isEqualTo(IntStream.range(0, tags).mapToObj(id -> id + "[" + id + "]").toList());
      assertThat(SHOP.statements).hasSize(engine == Engine.SQLITE ? 4 : 3);
    }
  }

  @Test
  void moreNumbersThanCanBeBoundAreFetchedInParts() {
    try (Database database = withTags(Engine.POSTGRESQL)) {
      int tags = 66_000;
      database.execute(
          "INSERT INTO tag (id) SELECT generate_series(1, " + tags + ")",
          "INSERT INTO used (id) SELECT id FROM tag");

      assertThat(texts(SHOP.dao("Tags", database).call("byNumber")))
          .isEqualTo(IntStream.rangeClosed(1, tags).mapToObj(id -> id + "[" + id + "]").toList());
      assertThat(SHOP.statements).hasSize(3);
    }
  }

  private static Database withTags(Engine engine) {
    Database database = engine.open();
    if (engine == Engine.POSTGRESQL) {
      database.execute("CREATE EXTENSION citext");
    }
    String text =
        switch (engine) {
          case H2 -> "VARCHAR_IGNORECASE(9)";
          case SQLITE -> "TEXT COLLATE NOCASE";
          case POSTGRESQL -> "CITEXT";
          default -> "VARCHAR(9) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci";
        };
    database.execute(
        "CREATE TABLE tag (id INT PRIMARY KEY, code " + text + ")",
        "CREATE TABLE used (id INT PRIMARY KEY, code " + text + ")");
    return database;
  }

  private static List<String> texts(List<?> rows) {
    return rows.stream().map(Object::toString).toList();
  }
}
