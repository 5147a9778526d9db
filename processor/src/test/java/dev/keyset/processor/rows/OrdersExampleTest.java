package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A shop's orders on PostgreSQL, with every feature of rows at once, checked against the schema.
 */
class OrdersExampleTest {
  private static final String SCHEMA =
      """
      CREATE TABLE customer (id BIGINT PRIMARY KEY, name TEXT NOT NULL);
      CREATE TABLE orders (id BIGINT PRIMARY KEY, total JSONB NOT NULL, tags TEXT[] NOT NULL,
        customer_id BIGINT REFERENCES customer, created_at TIMESTAMPTZ NOT NULL);
      CREATE INDEX ON orders (created_at, id);
      CREATE TABLE line (order_id BIGINT REFERENCES orders, position INT, sku TEXT NOT NULL,
        quantity INT NOT NULL, PRIMARY KEY (order_id, position));
      """;

  private static final String SOURCE =
      """
      record Money(BigDecimal amount, String currency) {}
      final class MoneyConverters {
        static final tools.jackson.databind.json.JsonMapper JSON = new tools.jackson.databind.json.JsonMapper();
        @KeysetConverter static Money read(String json) { return JSON.readValue(json, Money.class); }
        @KeysetConverter static String write(Money money) { return JSON.writeValueAsString(money); }
      }

      record OrderId(long value) {}
      record Customer(long id, String name) {}
      record Line(String sku, int quantity) {}
      record Order(OrderId id, Money total, List<String> tags, Optional<Customer> customer, List<Line> lines) {}

      @KeysetDefaults(converters = MoneyConverters.class)
      interface Orders {
        @KeysetQuery(
            sql = \"""
                SELECT o.id, o.total, o.tags, c.id AS customer_id, c.name AS customer_name
                FROM orders o LEFT JOIN customer c ON c.id = o.customer_id
                WHERE o.tags && :tags\""",
            orderBy = {"-o.created_at", "-o.id"},
            hiddenKeys = true,
            children = @ChildQuery(
                into = "lines",
                sql = "SELECT l.sku, l.quantity FROM line l WHERE l.order_id = :parent.id ORDER BY l.position"))
        KeysetPage<Order> page(List<String> tags, KeysetRequest request);

        @KeysetQuery(sql = "SELECT id FROM orders WHERE total = CAST(:total AS JSONB)")
        List<Long> costing(Money total);

        default List<Long> costingTwoEuros() { return costing(new Money(new BigDecimal("2"), "EUR")); }
      }
      """;

  @Test
  void pagesWholeOrders(@TempDir Path folder) throws IOException {
    Path schema = Files.writeString(folder.resolve("shop.sql"), SCHEMA);
    Compiled compiled = Compiled.of(SOURCE, Compiled.LIBRARIES, "-Akeyset.schema=" + schema);
    try (Database database = Engine.POSTGRESQL.open()) {
      database.execute(
          SCHEMA,
          "INSERT INTO customer VALUES (7, 'Ann')",
          """
          INSERT INTO orders VALUES
            (1, '{"amount": 1.5, "currency": "EUR"}', '{gift,rush}', 7, '2024-03-01'),
            (2, '{"amount": 2, "currency": "EUR"}', '{bulk}', 7, '2024-02-01'),
            (3, '{"amount": 3, "currency": "NOK"}', '{rush}', NULL, '2024-01-01')""",
          "INSERT INTO line VALUES (1, 2, 'pen', 3), (1, 1, 'ink', 1), (2, 1, 'pad', 9)");
      var orders = compiled.dao("Orders", KeysetConfig.of(database.dataSource()));
      Function<KeysetRequest, KeysetPage<Object>> pages = orders.bound("page", List.of("rush"));

      assertThat(Walks.forward(pages, 1))
          .isEqualTo(Walks.backward(pages, 1))
          .map(Object::toString)
          .containsExactly(
              "Order[id=OrderId[value=1], total=Money[amount=1.5, currency=EUR], tags=[gift, rush], customer=Optional[Customer[id=7, name=Ann]], lines=[Line[sku=ink, quantity=1], Line[sku=pen, quantity=3]]]",
              "Order[id=OrderId[value=3], total=Money[amount=3, currency=NOK], tags=[rush], customer=Optional.empty, lines=[]]");
      assertThat(orders.<List<Long>>call("costingTwoEuros")).containsExactly(2L);
    }
  }
}
