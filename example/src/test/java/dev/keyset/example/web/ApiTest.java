package dev.keyset.example.web;

import static dev.keyset.example.web.RunningApp.get;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ApiTest {
  private static final JsonMapper JSON = new JsonMapper();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|id",
        "name|name, id",
        "-city|city DESC, id DESC",
        "balance|balance, id",
        "-opened|opened DESC, id DESC"
      })
  void linksWalkTheUnpagedQueryBothWays(String sort, String orderBy) throws Exception {
    List<Long> all =
        RunningApp.ids("WHERE status = 'frozen' AND name LIKE 'Fern Bay%' ORDER BY " + orderBy);
    Schema schema = schema("AccountKeysetResponse");
    String first = "/api/accounts?name=fern+BAY&status=frozen&per_page=6&sort=" + sort;

    List<Long> forward = new ArrayList<>();
    for (String url = first; url != null; ) {
      JsonNode page = page(url, schema);
      forward.addAll(ids(page));
      url = page.at("/links/next").stringValue(null);
    }
    List<Long> backward = new ArrayList<>();
    for (String url = page(first, schema).at("/links/last").asString(); url != null; ) {
      JsonNode page = page(url, schema);
      backward.addAll(0, ids(page));
      url = page.at("/links/prev").stringValue(null);
    }

    assertThat(all).hasSizeGreaterThan(12);
    assertThat(forward).isEqualTo(all);
    assertThat(backward).isEqualTo(all);
  }

  @Test
  void answersNumberedPagesWithATotal() throws Exception {
    Schema schema = schema("AccountOffsetResponse");
    String url = "/api/accounts?page=3&sort=city";

    JsonNode page = page(url, schema);

    assertThat(ids(page)).isEqualTo(RunningApp.ids("ORDER BY city, id LIMIT 20 OFFSET 40"));
    assertThat(page.at("/meta/total").asLong()).isEqualTo(20_000);
    assertThat(get(url).headers().firstValue("X-Total-Count")).contains("20000");
    assertThat(ids(page("/api/accounts?page=9999", schema))).isEmpty();

    ((ObjectNode) page.at("/data/0")).putNull("name");
    assertThat(schema.validate(page)).as("faults of a broken response").hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"%25", "_", "!", "%27", "z%00z"})
  void filtersByPlainText(String name) throws Exception {
    assertThat(ids(page("/api/accounts?name=" + name, schema("AccountKeysetResponse")))).isEmpty();
  }

  @Test
  void ignoresParametersThatItDoesNotKnow() throws Exception {
    String query = "?name%5B0%5D=x&status.length=1";

    assertThat(ids(page("/api/accounts" + query, schema("AccountKeysetResponse"))))
        .isEqualTo(RunningApp.ids("ORDER BY id LIMIT 20"));
    assertThat(get("/" + query).statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "cursor=AQAE, Start again from the first page",
    "sort=colour, balance",
    "per_page=0, per_page",
    "per_page=ten, per_page",
    "order=up, asc or desc"
  })
  void explainsBadRequests(String query, String advice) throws Exception {
    HttpResponse<String> api = get("/api/accounts?" + query);
    HttpResponse<String> html = get("/?" + query);

    assertThat(List.of(api.statusCode(), html.statusCode())).containsOnly(400);
    assertThat(JSON.readTree(api.body()).get("detail").asString()).contains(advice);
    assertThat(html.body()).contains(advice);
  }

  private static JsonNode page(String url, Schema schema) throws Exception {
    JsonNode page = JSON.readTree(get(url).body());
    assertThat(schema.validate(page)).as(url).isEmpty();
    return page;
  }

  private static List<Long> ids(JsonNode page) {
    return page.get("data").valueStream().map(row -> row.get("id").asLong()).toList();
  }

  private static Schema schema(String name) throws Exception {
    String document = get("/api/openapi.json").body().replace("#/components/schemas/", "#/$defs/");
    ObjectNode root = JSON.createObjectNode().put("$ref", "#/$defs/" + name);
    root.set("$defs", JSON.readTree(document).at("/components/schemas"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(root);
  }
}
