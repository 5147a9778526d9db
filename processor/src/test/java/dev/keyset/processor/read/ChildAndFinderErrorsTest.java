package dev.keyset.processor.read;

import static dev.keyset.processor.read.Expected.error;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Faults in child queries, finders and lists. */
class ChildAndFinderErrorsTest {
  private static final String SHARED =
      """
      record Order(long id, List<String> lines) {}
      record Buyer(long id, List<Order> orders) {}
      record Shop(long id, List<Buyer> buyers) {}
      record Pair(long a, long b) {}
      """;

  private static Expected child(String sql, String message) {
    return error(
        """
        @KeysetQuery(sql = "SELECT id FROM orders", orderBy = "id", children = @ChildQuery(into = "lines", sql = »"%s"))
        interface Dao { List<Order> all(); }"""
            .formatted(sql),
        message);
  }

  @TestFactory
  Stream<DynamicTest> children() {
    String own = "SELECT sku FROM line WHERE order_id = :parent.id";
    return Expected.inOneCompilation(
        SHARED,
        List.of(
            child(
                "SELECT sku FROM line",
                "[KS422] This child query does not say whose rows these are."),
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM buyer", children = @ChildQuery(into = »"orders.lines", sql = "%s"))
                interface Dao { List<Buyer> all(); }"""
                    .formatted(own),
                "[KS421] \"orders.lines\" lies inside the list \"orders\", which no child query fills. Add @ChildQuery(into = \"orders\", sql = ...)"),
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM buyer", children = {
                    @ChildQuery(into = "orders", sql = "SELECT id FROM orders WHERE buyer = :parent.id"),
                    @ChildQuery(into = »"orders.line", sql = "%s")})
                interface Dao { List<Buyer> all(); }"""
                    .formatted(own),
                "[KS421] Order has no component \"line\" to fill. Did you mean \"lines\"?"),
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM buyer", children =
                    @ChildQuery(into = "buyers", sql = "SELECT id FROM buyer WHERE shop = :parent.id"))
                interface Dao { List<Shop> »all(); }""",
                "[KS007] The component \"orders\" of Buyer has the type List<Order>, which no column can be read as. Fill it with children = @ChildQuery(into = \"buyers.orders\", sql = ...)"),
            child(
                own + "d",
                "[KS421] :parent.idd must name one component or selected column of the parent. Did you mean \"id\"?"),
            child(own + " AND sku = :sku", "[KS301] The method all has no parameter \"sku\"."),
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM orders", children = @ChildQuery(into = »"line", sql = "%s"))
                interface Dao { List<Order> all(); }"""
                    .formatted(own),
                "[KS421] Order has no component \"line\" to fill. Did you mean \"lines\"?"),
            error(
                """
                @KeysetQuery(sql = "SELECT a, b FROM orders", children = @ChildQuery(into = "b", sql = "%s"))
                interface Dao { List<Pair> »all(); }"""
                    .formatted(own),
                "[KS421] The component \"b\" of Pair has the type long, which a @ChildQuery cannot fill."),
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM orders", orderBy = "id", children = @ChildQuery(into = »"lines", sql = "%s"))
                interface Dao { PageQuery<Order> query(KeysetRequest request); }"""
                    .formatted(own),
                "[KS421] A PageQuery gives one statement")));
  }

  @TestFactory
  Stream<DynamicTest> findersAndLists() {
    return Expected.inOneCompilation(
        SHARED,
        List.of(
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM t")
                interface Dao { List<Long> all(KeysetRequest »request); }""",
                "[KS004] all does not page, and takes no request."),
            error(
                """
                @KeysetQuery(sql = »"SELECT id FROM t ORDER BY id", orderBy = "-id")
                interface Dao { List<Long> all(); }""",
                "[KS404]"),
            error(
                """
                @KeysetQuery(sql = »"SELECT SUM(v) FROM t")
                interface Dao { long total(); }""",
                "[KS410] A method that returns long counts rows, and this query always has one. For the value of SUM(v), return Optional<Long>."),
            error(
                """
                @KeysetQuery(sql = »"SELECT MAX(v) FROM t")
                interface Dao { boolean any(); }""",
                "[KS410] A method that returns boolean asks whether there is a row"),
            error(
                """
                @KeysetQuery(sql = "SELECT id FROM t WHERE (a, b, c) IN (:pairs) AND (a, b) IN (:ids) AND id = ANY(:more)")
                interface Dao { long count(List<Pair> »pairs, List<Long> »ids, List<Pair> »more); }""",
                "[KS305] :pairs has the type List<Pair>, which cannot be bound. (a, b, c) takes a collection of records of 3 components.",
                "[KS305] :ids has the type List<Long>, which cannot be bound. (a, b) takes",
                "[KS305] :more has the type List<Pair>, which cannot be bound. A collection of records can only fill"),
            error(
                """
                @KeysetDefaults(dialects = Dialect.SQLITE)
                interface Dao {
                  @KeysetQuery(sql = »"SELECT id, lines FROM t") List<Order> all();
                  @KeysetQuery(sql = "SELECT id FROM t WHERE id = ANY(:ids)") long count(long[] »ids);
                }""",
                "[KS215] The component \"lines\" of Order is read from an SQL array, and SQLite has none.",
                "[KS215] :ids is an SQL array here, and SQLite has none. Write IN (:ids)")));
  }
}
