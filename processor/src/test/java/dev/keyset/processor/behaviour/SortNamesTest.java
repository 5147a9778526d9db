package dev.keyset.processor.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.OffsetPage;
import dev.keyset.processor.conformance.Corpus;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.web.PageParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sort whose name looks like a direction wins over the direction. */
class SortNamesTest {

  private static final Compiled COMPILED =
      Compiled.of(
          """
          @KeysetQuery(sql = "SELECT id, g, v FROM t", orderBy = "id", sortable = "g", sorts = {
              @NamedSort(name = "id", orderBy = "id"),
              @NamedSort(name = "id,desc", orderBy = {"v", "id"}),
              @NamedSort(name = "v,asc", orderBy = {"v", "-id"}),
              @NamedSort(name = "-g", orderBy = {"-g", "id"})})
          interface Sorted {
            KeysetPage<Map<String, Object>> page(KeysetRequest request);

            OffsetPage<Map<String, Object>> numbered(OffsetRequest request);
          }
          """,
          "-Akeyset.dialects=h2");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sort=id,desc            | [5, 1, 2, 3, 4]
          sort=ID,DESC            | [5, 1, 2, 3, 4]
          sort=-id,desc           | [4, 3, 2, 1, 5]
          sort=id,desc&order=desc | [4, 3, 2, 1, 5]
          sort=v,asc              | [5, 2, 1, 3, 4]
          sort=-id                | [5, 4, 3, 2, 1]
          sort=id,descending      | [5, 4, 3, 2, 1]
          sort=id,asc             | [1, 2, 3, 4, 5]
          sort=g,desc             | [4, 5, 3, 1, 2]
          sort=g&order=desc       | [5, 4, 3, 2, 1]
          """)
  void inKeysetAndNumberedPagesAndInTheirLinks(String query, String ids) {
    try (Database database = Engine.H2.open()) {
      database.execute(Corpus.TABLES.toArray(String[]::new));
      DaoHandle dao = COMPILED.dao("Sorted", KeysetConfig.of(database.dataSource()));

      List<Object> walked = new ArrayList<>();
      for (String url = "?per_page=2&" + query; url != null; ) {
        PageParameters parameters = PageParameters.ofQuery(url);
        KeysetPage<Map<String, Object>> page = dao.call("page", parameters.keysetRequest());
        page.forEach(row -> walked.add(row.get("id")));
        url = parameters.response(page, "").nextUrl();
      }
      OffsetPage<Map<String, Object>> numbered =
          dao.call("numbered", PageParameters.ofQuery(query).offsetRequest());

      assertThat(walked).hasToString(ids);
      assertThat(numbered.map(row -> row.get("id")).items()).hasToString(ids);
    }
  }
}
