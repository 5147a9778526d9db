package dev.keyset.processor.openapi;

import static dev.keyset.processor.openapi.Document.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.CompilationSubject;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.web.PageParameters;
import dev.keyset.web.PageResponse;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest {
  private static final String AWKWARD_SORT = "a\"b\\c\té😀</x>";
  private static final String SOURCE =
      """
      import com.fasterxml.jackson.annotation.*;
      import org.jspecify.annotations.NonNull;

      enum Kind { CASH, @JsonProperty("loan") LOAN }
      enum Coded { CASH, LOAN; @JsonValue int code() { return ordinal(); } }
      enum Shown { CASH, LOAN; @Override public String toString() { return "a " + name(); } }
      record Wide(long id, @NonNull String name, Kind kind, @NonNull Kind fixed, Coded coded, Shown shown,
          Optional<BigDecimal> price, OptionalInt rank, Double ratio, Boolean flag, Character letter, UUID token,
          byte[] blob, LocalDate born, LocalTime alarm, LocalDateTime seen, OffsetDateTime sent, Instant moment,
          @JsonProperty("e-mail") String mail, @JsonIgnore String secret) {}
      class Bean {
        private long id;
        private boolean flag;
        private String secret;
        public String name;
        public long getId() { return id; }
        public void setId(long id) { this.id = id; }
        public boolean isFlag() { return flag; }
        public void setFlag(boolean flag) { this.flag = flag; }
        public void setSecret(String secret) { this.secret = secret; }
      }
      class Outer { record Wide(long id) {} }
      record PageLinks(long id) {}
      record Größe<T>(long id, T name) {}

      @KeysetDefaults(defaultSize = 2, maxSize = 7)
      @KeysetQuery(sql = "SELECT * FROM wide", orderBy = "id", sorts = {
          @NamedSort(name = "newest", orderBy = "-id"),
          @NamedSort(name = "-signed", orderBy = "-id"),
          @NamedSort(name = %s, orderBy = {"name", "id"})})
      interface Wides {
        KeysetPage<Wide> page(KeysetRequest request);
        OffsetPage<Wide> numbered(OffsetRequest request);
        long count();
        @KeysetQuery(sql = "SELECT * FROM wide WHERE id > ?", orderBy = "id", maxSize = 50, defaultSize = 9)
        KeysetPage<Wide> page(long after, KeysetRequest request);
      }
      @KeysetQuery(sql = "SELECT id, name, flag, secret FROM wide WHERE id = 1", orderBy = "id")
      interface Others {
        KeysetPage<Bean> beans(KeysetRequest request);
        KeysetPage<Map<String, Object>> maps(KeysetRequest request);
        KeysetPage<Outer.Wide> nested(KeysetRequest request);
        KeysetPage<PageLinks> clash(KeysetRequest request);
        KeysetPage<Größe<String>> generic(KeysetRequest request);
        @KeysetQuery(sql = "SELECT id FROM wide", orderBy = "id")
        KeysetPage<Long> ids(KeysetRequest request);
        @KeysetQuery(sql = "SELECT * FROM wide", orderBy = "id")
        KeysetPage<Wide> wide(KeysetRequest request);
      }
      @KeysetQuery(sql = "SELECT id FROM wide")
      interface Counts { long count(); }
      """
          .formatted(Compiled.literal(AWKWARD_SORT));
  private static final String SMALL =
      "@KeysetQuery(sql = \"SELECT id FROM wide\") interface Counts { long count(); }";

  @AutoClose private static Database database;
  private static Compiled compiled;
  private static Document wides;
  private static DaoHandle dao;

  @BeforeAll
  static void compile() {
    compiled = compileAll();
    wides = Document.of(compiled, "Wides");
    database = Engine.H2.open();
    database.execute(
        """
        CREATE TABLE wide (id BIGINT PRIMARY KEY, name VARCHAR, fixed VARCHAR, kind VARCHAR, coded VARCHAR,
          shown VARCHAR, price DECIMAL(9, 2), rank INT, ratio DOUBLE, flag BOOLEAN, letter CHAR(1), token UUID,
          blob VARBINARY, born DATE, alarm TIME, seen TIMESTAMP, sent TIMESTAMP WITH TIME ZONE,
          moment TIMESTAMP WITH TIME ZONE, mail VARCHAR, secret VARCHAR)
        """,
        """
        INSERT INTO wide VALUES (1, 'a', 'CASH', 'LOAN', 'LOAN', 'LOAN', 1.5, 2, 0.5, TRUE, 'x', RANDOM_UUID(),
          X'00ff', '2020-01-02', '10:15:00', '2020-01-02 10:15:00', '2020-01-02 10:15:00+01',
          '2020-01-02 10:15:00+01', 'mail', 'secret')
        """,
        "INSERT INTO wide (id, name, fixed) SELECT x, 'b', 'LOAN' FROM SYSTEM_RANGE(2, 30)");
    dao = compiled.dao("Wides", KeysetConfig.of(database.dataSource()));
  }

  private static Compiled compileAll() {
    // Jackson's annotations have no processor to claim them.
    return Compiled.of(SOURCE, Compiled.LIBRARIES, "-Akeyset.openapi=true", "-Xlint:-processing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Wides", "Others", "Counts"})
  void passesSwaggerParser(String name) {
    SwaggerParseResult result =
        new OpenAPIV3Parser().readContents(Document.of(compiled, name).text());

    assertThat(result.getMessages()).isEmpty();
    assertThat(result.isOpenapi31()).isTrue();
  }

  @Test
  void describesEveryShapeOfAKeysetPage() {
    for (KeysetRequest request :
        List.of(
            KeysetRequest.first(),
            KeysetRequest.last(3).withTotal(),
            KeysetRequest.afterKey(2, 30L))) {
      KeysetPage<?> page = dao.call("page", request);
      assertShapes("WideKeyset", page, PageParameters.ofQuery("q=é").response(page, "/wide"));
    }
  }

  @Test
  void describesEveryShapeOfANumberedPage() {
    for (int number : new int[] {1, 8, 15, 99}) {
      OffsetRequest counted = OffsetRequest.of(number);
      for (OffsetRequest request : List.of(counted, counted.withoutTotal())) {
        OffsetPage<?> page = dao.call("numbered", request);
        assertShapes("WideOffset", page, PageParameters.ofQuery("").response(page, ""));
      }
    }
  }

  private static void assertShapes(String prefix, Object page, PageResponse<?> response) {
    Map.of("Page", page, "Response", response, "Flat", response.toFlatMap())
        .forEach(
            (shape, value) ->
                assertThat(wides.faults(prefix + shape, written(value))).as(shape).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id|null",
        "name|null",
        "fixed|null",
        "kind|\"LOAN\"",
        "price|\"1\"",
        "rank|1.5",
        "token|\"x\"",
        "born|\"2020\"",
        "sent|\"2020-01-02T10:15:00\"",
        "e-mail|1"
      })
  void refusesRowsThatCannotOccur(String property, String value) {
    KeysetPage<?> page = dao.call("page", KeysetRequest.first());
    ObjectNode row = (ObjectNode) written(page.items().get(0));

    row.set(property, JSON.readTree(value));

    assertThat(wides.faults("Wide", row)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "beans, Bean",
    "maps, MapStringObjectRow",
    "nested, Wide",
    "wide, Wide2",
    "clash, PageLinks2",
    "generic, Gr__eString",
    "ids, LongRow"
  })
  void givesEachRowTypeASchemaOfItsOwn(String method, String row) {
    KeysetPage<?> page =
        compiled
            .dao("Others", KeysetConfig.of(database.dataSource()))
            .call(method, KeysetRequest.first());

    assertThat(page.items()).isNotEmpty();
    assertThat(Document.of(compiled, "Others").faults(row + "KeysetPage", written(page))).isEmpty();
  }

  @Test
  void statesTheSizesInForce() {
    JsonNode size = wides.at("parameters/Wides.page.per_page/schema");
    KeysetPage<?> usual = dao.call("page", KeysetRequest.first());
    KeysetPage<?> largest = dao.call("page", KeysetRequest.first(1000));

    assertThat(size.get("default").asInt()).isEqualTo(usual.size()).isEqualTo(2);
    assertThat(size.get("maximum").asInt()).isEqualTo(largest.size()).isEqualTo(7);
    assertThat(wides.at("parameters/Wides.page2.per_page/schema/maximum").asInt()).isEqualTo(50);
    assertThat(wides.at("parameters").propertyNames())
        .contains("cursor", "after", "after_i", "before", "before_i", "page", "order")
        .doesNotContain("Wides.page2.sort", "Wides.count.per_page");
  }

  @Test
  void listsSortsThatTheDaoAccepts() {
    List<String> sorts =
        wides
            .at("parameters/Wides.page.sort/schema/enum")
            .valueStream()
            .map(JsonNode::asString)
            .toList();

    assertThat(sorts).hasSize(6).contains("newest", "-newest", AWKWARD_SORT);
    for (String sort : sorts) {
      KeysetPage<?> page =
          dao.call("page", PageParameters.of(Map.of("sort", sort)).keysetRequest());
      assertThat(page.items()).hasSize(2);
    }
  }

  @Test
  void describesTheSortsThatARequestCanCombine() {
    Compiled grid =
        Compiled.of(
            """
            @KeysetQuery(sql = "SELECT id, name, flag FROM wide", orderBy = "id", maxSortColumns = 2,
                sortable = {"id", "name nulls always last", "flag"}, sorts = @NamedSort(name = "a.b", orderBy = "-id"))
            interface Grid { KeysetPage<Map<String, Object>> page(KeysetRequest request); }
            """,
            "-Akeyset.openapi=true");
    String pattern =
        Document.of(grid, "Grid").at("parameters/Grid.page.sort/schema/pattern").asString();

    assertThat(List.of("name", "-name", "-a.b", "name,-flag", "-flag,id"))
        .allMatch(sort -> sort.matches(pattern));
    assertThat(List.of("", "aXb", "--name", "name,", "name,a.b", "name,flag,id"))
        .noneMatch(sort -> sort.matches(pattern));
  }

  @Test
  void describesCappedTotals() {
    KeysetPage<?> page = dao.call("page", KeysetRequest.first().withTotalUpTo(1));

    assertShapes("WideKeyset", page, PageParameters.ofQuery("").response(page, ""));
    assertThat(wides.at("schemas/WideKeysetPage/properties").propertyNames())
        .containsAll(written(page).propertyNames())
        .contains("totalIsExact");
    assertThat(wides.at("schemas/KeysetMeta/properties").propertyNames())
        .contains("total_is_exact");
  }

  @Test
  void declaresNoOrderThatWouldContradictAMinus() {
    assertThat(wides.at("parameters/order/schema").propertyNames()).containsExactly("type", "enum");
  }

  @Test
  void isTheSameOnEveryBuild() {
    assertThat(Document.of(compileAll(), "Wides")).isEqualTo(wides);
  }

  @Test
  void writesNothingUnlessAsked() {
    assertThat(Compiled.of(SMALL).compilation().generatedFiles())
        .noneMatch(file -> file.getName().endsWith(".json"));
    assertThat(Document.of(Compiled.of(SMALL, "-Akeyset.openapi"), "Counts").text())
        .contains("3.1.0");
  }

  @Test
  void refusesAnotherValueOfTheOption() {
    CompilationSubject.assertThat(
            Compiled.attempt(List.of(Compiled.source("Small", SMALL)), "-Akeyset.openapi=yaml")
                .compilation())
        .hadErrorContaining("[KS008] -Akeyset.openapi has no value \"yaml\"");
  }

  private static JsonNode written(Object value) {
    return JSON.readTree(JSON.writeValueAsString(value));
  }
}
