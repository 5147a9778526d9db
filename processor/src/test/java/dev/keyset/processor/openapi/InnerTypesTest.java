package dev.keyset.processor.openapi;

import static dev.keyset.processor.openapi.Document.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Value types, converted types, arrays, nested rows and children are described as Jackson writes
 * them.
 */
class InnerTypesTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          import com.fasterxml.jackson.annotation.*;
          record Id(@JsonValue long value) {}
          record Code(String text) {}
          record Tree(int size, List<Tree> branches) {
            @KeysetConverter static Tree of(int size) { return new Tree(size, List.of(new Tree(0, null))); }
          }
          record Customer(long id, String name) {}
          record Line(String sku, int quantity) {}
          record Order(Id id, Code code, Tree tree, Set<String> tags, int[] sizes, Optional<Customer> customer, List<Line> lines) {}
          interface Orders {
            @KeysetQuery(sql = "SELECT * FROM orders", orderBy = "id",
                children = @ChildQuery(into = "lines", sql = "SELECT 'pen' AS sku, 2 AS quantity FROM orders WHERE tree = :parent.tree"))
            List<Order> all();
          }
          """,
          Compiled.LIBRARIES,
          "-Akeyset.openapi=true",
          "-Xlint:-processing");

  @Test
  void theSchemasTakeWhatJacksonWritesAndNothingElse() {
    Document document = Document.of(COMPILED, "Orders");
    assertThat(new OpenAPIV3Parser().readContents(document.text()).getMessages()).isEmpty();
    try (Database database = Engine.H2.open()) {
      database.execute(
          "CREATE TABLE orders (id INT, code VARCHAR, tree INT, tags VARCHAR ARRAY, sizes INT ARRAY, customer_id INT, customer_name VARCHAR)",
          "INSERT INTO orders VALUES (1, 'a', 3, ARRAY['x', NULL], ARRAY[1], 7, 'Ann'), (2, NULL, NULL, NULL, NULL, NULL, NULL)");
      List<?> rows = COMPILED.dao("Orders", KeysetConfig.of(database.dataSource())).call("all");
      JsonNode written = JSON.readTree(JSON.writeValueAsString(rows));

      assertThat(written).hasSize(2).allMatch(row -> document.faults("Order", row).isEmpty());
      Map.of(
              "id", "{\"value\": 1}",
              "code", "\"a\"",
              "tree", "{\"size\": 1, \"branches\": [1]}",
              "tags", "[1]",
              "sizes", "[null]",
              "customer", "{\"id\": 7}",
              "lines", "[null]")
          .forEach(
              (property, wrong) -> {
                ObjectNode row = (ObjectNode) written.get(0).deepCopy();
                row.set(property, JSON.readTree(wrong));
                assertThat(document.faults("Order", row)).as(property).isNotEmpty();
              });
    }
  }
}
