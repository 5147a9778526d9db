package dev.keyset.processor.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.Dialect;
import dev.keyset.InvalidCursorException;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.processor.conformance.Corpus;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import dev.keyset.web.PageParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Orders that a request puts together from sortable columns. */
class CombinedSortsTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          @KeysetQuery(sql = "SELECT id, x, y, z FROM n", orderBy = "id", maxSortColumns = 3,
              sortable = {"x nulls first", "y nulls always last", "z nulls always first"},
              sorts = {@NamedSort(name = "newest", orderBy = "-id"), @NamedSort(name = "z,x", orderBy = "-id")})
          interface Grid {
            KeysetPage<Map<String, Object>> page(KeysetRequest request);
            OffsetPage<Map<String, Object>> numbered(OffsetRequest request);
          }
          @KeysetQuery(sql = "SELECT id, x, y FROM n", orderBy = "id", sortable = {"x", "y"})
          interface Single { KeysetPage<Map<String, Object>> page(KeysetRequest request); }
          @KeysetDefaults(maxSortColumns = 2)
          @KeysetQuery(sql = "SELECT id FROM n", orderBy = "id", hiddenKeys = true, sortable = {"x nulls first", "y nulls always last"})
          interface Hidden { KeysetPage<Map<String, Object>> page(KeysetRequest request); }
          """);

  @AutoClose private static Database h2;
  private static DaoHandle grid;

  @BeforeAll
  static void open() {
    h2 = filled(Engine.H2);
    grid = dao("Grid", h2);
  }

  @ParameterizedTest
  @EnumSource
  void everyOrderAgreesWithTheUnpagedQuery(Engine engine) {
    try (Database database = filled(engine)) {
      DaoHandle dao = dao("Grid", database);
      List<String> sorts =
          orders(List.of("x", "y", "z")).filter(sort -> !sort.matches("-?z,x")).toList();
      assertThat(sorts).as("all but the declared sort and its reverse").hasSize(76);
      for (String sort : sorts) {
        List<Object> expected = unpaged(database, sort);
        OffsetPage<Map<String, Object>> numbered =
            dao.call("numbered", OffsetRequest.of(2, 4).sortedAs(sort));

        assertThat(ids(Walks.forward(pages(dao, sort), 3))).as(sort).isEqualTo(expected);
        assertThat(ids(Walks.backward(pages(dao, sort), 4))).as(sort).isEqualTo(expected);
        assertThat(ids(numbered.items())).as(sort).isEqualTo(expected.subList(4, 8));
      }
    }
  }

  @Test
  void hiddenKeysFollowTheOrder() {
    for (String sort : orders(List.of("x", "y")).toList()) {
      List<Map<String, Object>> rows = Walks.forward(pages(dao("Hidden", h2), sort), 2);

      assertThat(ids(rows)).as(sort).isEqualTo(unpaged(h2, sort));
      assertThat(rows).allMatch(row -> row.size() == 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sort=x,-y                       | x,-y
          sort=-X, %2By                   | -x,y
          sort=x,asc&sort=y,desc          | x,-y
          sort=x,desc&sort=z&sort=y,DESC  | -x,z,-y
          sort=x,y,desc                   | -x,-y
          sort=x,y,desc&sort=z,asc        | -x,-y,z
          sort=x,-y&order=desc            | -x,y
          sort=y&order=desc               | -y
          sort=id                         | id
          sort=-id                        | -id
          sort=z,x                        | -id
          """)
  void linksKeepTheOrderOfAUrl(String query, String sort) {
    List<Map<String, Object>> walked = new ArrayList<>();
    for (String url = "?per_page=2&" + query; url != null; ) {
      PageParameters parameters = PageParameters.ofQuery(url);
      KeysetPage<Map<String, Object>> page = grid.call("page", parameters.keysetRequest());
      walked.addAll(page.items());
      url = parameters.response(page, "").nextUrl();
    }
    OffsetPage<Map<String, Object>> numbered =
        grid.call("numbered", PageParameters.ofQuery(query).offsetRequest());

    assertThat(ids(walked)).isEqualTo(unpaged(h2, sort));
    assertThat(ids(numbered.items())).isEqualTo(unpaged(h2, sort));
  }

  @ParameterizedTest
  @CsvSource({"'x,-z'", "'-x,y'", "-y", "'-y,-z,x'"})
  void aCursorCarriesItsOrderToAnotherInstance(String sort) {
    KeysetPage<Map<String, Object>> first =
        grid.call("page", KeysetRequest.first(3).sortedAs(sort));
    Function<KeysetRequest, KeysetPage<Map<String, Object>>> other = dao("Grid", h2).bound("page");
    List<Object> rest = unpaged(h2, sort).subList(3, 6);

    assertThat(ids(other.apply(KeysetRequest.of(first.nextCursor(), 3)).items())).isEqualTo(rest);
    assertThat(ids(other.apply(first.nextRequest().orElseThrow()).items())).isEqualTo(rest);
    assertThatThrownBy(() -> other.apply(KeysetRequest.of(first.nextCursor()).sortedAs("x,z")))
        .isInstanceOf(InvalidCursorException.class);
    assertThatThrownBy(() -> dao("Single", h2).call("page", KeysetRequest.of(first.nextCursor())))
        .isInstanceOf(InvalidCursorException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Grid   | x,w                  | Unknown sort column "w". Allowed sort columns: x, y, z.
          Grid   | x,newest             | Unknown sort column "newest"
          Grid   | x,                   | Unknown sort column ""
          Grid   | x,y; DROP TABLE n    | Unknown sort column
          Grid   | x,-X                 | The sort has the column "x" twice.
          Grid   | x,y,z,x              | The sort has 4 columns, and may have 3.
          Grid   | x,-y,asc             | two directions
          Single | x,y                  | The sort has 2 columns, and may have 1.
          """)
  void aBadOrderIsRefusedBeforeAnySql(String dao, String sort, String message) {
    DaoHandle unconnected = COMPILED.dao(dao, KeysetConfig.of(Dialect.H2));

    assertThatThrownBy(() -> unconnected.call("page", KeysetRequest.first().sortedAs(sort)))
        .isInstanceOf(InvalidPageRequestException.class)
        .hasMessageContaining(message);
  }

  /** Every order of some of the columns, in every direction. */
  private static Stream<String> orders(List<String> columns) {
    return columns.stream()
        .flatMap(
            column -> {
              List<String> others =
                  columns.stream().filter(other -> !other.equals(column)).toList();
              return Stream.of(column, "-" + column)
                  .flatMap(
                      first ->
                          Stream.concat(
                              Stream.of(first), orders(others).map(rest -> first + "," + rest)));
            });
  }

  private static List<Object> unpaged(Database database, String sort) {
    StringJoiner terms = new StringJoiner(", ");
    String direction = "";
    for (String term : sort.split(",", -1)) {
      direction = term.startsWith("-") ? " DESC" : "";
      String column = term.replace("-", "");
      boolean nullsFirst = column.equals("z") || term.equals("x");
      terms.add("CASE WHEN %s IS NULL THEN %d ELSE 1 END".formatted(column, nullsFirst ? 0 : 2));
      terms.add(column + direction);
    }
    // A single column's sort has the tie-breaker as declared, and its reverse turns that too.
    return database.rows("SELECT id FROM n ORDER BY " + terms + ", id" + direction).stream()
        .map(row -> row.get(0))
        .toList();
  }

  private static Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages(
      DaoHandle dao, String sort) {
    return request -> dao.call("page", request.sortedAs(sort));
  }

  private static List<Object> ids(List<Map<String, Object>> rows) {
    return rows.stream().map(row -> row.get("id")).toList();
  }

  private static DaoHandle dao(String name, Database database) {
    return COMPILED.dao(name, KeysetConfig.of(database.dataSource()));
  }

  private static Database filled(Engine engine) {
    Database database = engine.open();
    database.execute(Corpus.TABLES.toArray(String[]::new));
    return database;
  }
}
