package dev.keyset.benchmarks;

import dev.keyset.ChildQuery;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetQuery;
import dev.keyset.KeysetRequest;
import dev.keyset.benchmarks.Stopwatch.Timing;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A page of parents with children, a value type and a nested row on H2, against plain JDBC. */
record ChildrenSuite(boolean quick) implements Suite {
  private static final int SIZE = 20;
  private static final int CHILDREN = 5;
  private static final int ORDERS = 100;

  private static final String ORDERS_SQL =
      "SELECT o.id, o.cents, c.id AS customer_id, c.name AS customer_name"
          + " FROM orders o LEFT JOIN customer c ON c.id = o.customer_id";
  private static final String PARENTS_BY_HAND =
      ORDERS_SQL + " ORDER BY o.id FETCH FIRST ? ROWS ONLY";
  private static final String CHILDREN_BY_HAND =
      "SELECT l.sku, l.quantity, l.order_id AS keyset_link FROM line l WHERE l.order_id IN (%s) ORDER BY l.place";

  record OrderId(long value) {}

  record Customer(long id, String name) {}

  record Line(String sku, int quantity) {}

  record Order(OrderId id, long cents, @Nullable Customer customer, List<Line> lines) {}

  interface Orders {
    @KeysetQuery(
        sql = ORDERS_SQL,
        orderBy = "o.id",
        children =
            @ChildQuery(
                into = "lines",
                sql =
                    "SELECT l.sku, l.quantity FROM line l WHERE l.order_id = :parent.id ORDER BY l.place"))
    KeysetPage<Order> page(KeysetRequest request);
  }

  @Override
  public void run(Report report) throws Exception {
    try (Database database = Database.create(Engine.H2)) {
      create(database);
      DataSource source = database.dataSource();
      Orders orders = new ChildrenSuite_OrdersImpl(source);
      KeysetRequest request = KeysetRequest.first(SIZE);
      checkFairness(source, request);

      Stopwatch stopwatch = new Stopwatch(quick ? 30 : 3000, Duration.ofSeconds(20));
      Timing byHand = stopwatch.add(() -> byHand(source));
      Timing keyset = stopwatch.add(() -> orders.page(request).items());
      stopwatch.run();
      report.section(
          "children",
          new Table(1, database.title(), "Microseconds a page")
              .row("Hand-written JDBC", Table.figure(byHand.micros()))
              .row("Keyset", Table.figure(keyset.micros())),
          new Targets()
              .atMost(
                  "Time, against hand-written JDBC", 1.15, keyset.micros() / byHand.micros(), "×"));
    }
  }

  private static void create(Database database) throws SQLException {
    database.execute(
        """
        CREATE TABLE customer (id BIGINT PRIMARY KEY, name VARCHAR(40) NOT NULL);
        CREATE TABLE orders (id BIGINT PRIMARY KEY, cents BIGINT NOT NULL, customer_id BIGINT);
        CREATE TABLE line (order_id BIGINT, place INTEGER, sku VARCHAR(20) NOT NULL,
          quantity INTEGER NOT NULL, PRIMARY KEY (order_id, place));
        INSERT INTO customer SELECT x, 'Customer ' || x FROM SYSTEM_RANGE(1, 9);
        INSERT INTO orders SELECT x, 100 * x, NULLIF(MOD(x, 10), 0) FROM SYSTEM_RANGE(1, %d);
        INSERT INTO line SELECT id, x, 'sku-' || x, x FROM orders, SYSTEM_RANGE(1, %d);
        ANALYZE
        """
            .formatted(ORDERS, CHILDREN));
  }

  /** Both must run the same statements, and give the same rows. */
  private static void checkFairness(DataSource source, KeysetRequest request) throws SQLException {
    List<String> statements = new ArrayList<>();
    KeysetConfig config =
        KeysetConfig.of(source)
            .withListener((sql, rows, time) -> statements.add(sql.replaceAll("\\s+", " ")));
    List<Order> page = new ChildrenSuite_OrdersImpl(config).page(request).items();
    if (!page.equals(byHand(source))
        || !statements.equals(List.of(PARENTS_BY_HAND, childrenOf(SIZE)))) {
      throw new IllegalStateException("Keyset ran " + statements + ", and gave " + page);
    }
  }

  private static String childrenOf(int parents) {
    return CHILDREN_BY_HAND.replace("%s", String.join(", ", Collections.nCopies(parents, "?")));
  }

  private static List<Order> byHand(DataSource source) throws SQLException {
    List<Order> orders = new ArrayList<>(SIZE);
    Map<Long, List<Line>> lines = new HashMap<>();
    try (Connection connection = source.getConnection()) {
      try (PreparedStatement statement = connection.prepareStatement(PARENTS_BY_HAND)) {
        statement.setInt(1, SIZE + 1);
        try (ResultSet result = statement.executeQuery()) {
          while (result.next() && orders.size() < SIZE) {
            long customerId = result.getLong(3);
            Customer customer =
                result.wasNull() ? null : new Customer(customerId, result.getString(4));
            Order order =
                new Order(
                    new OrderId(result.getLong(1)), result.getLong(2), customer, new ArrayList<>());
            orders.add(order);
            lines.put(order.id().value(), order.lines());
          }
        }
      }
      try (PreparedStatement statement = connection.prepareStatement(childrenOf(orders.size()))) {
        for (int i = 0; i < orders.size(); i++) {
          statement.setLong(i + 1, orders.get(i).id().value());
        }
        try (ResultSet result = statement.executeQuery()) {
          while (result.next()) {
            lines
                .computeIfAbsent(result.getLong(3), id -> new ArrayList<>())
                .add(new Line(result.getString(1), result.getInt(2)));
          }
        }
      }
    }
    return orders;
  }
}
