package dev.keyset.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.conformance.Corpus;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens cursors of version 1, put together from the runtime's FORMAT.md, with newly generated DAOs.
 * Users store such cursors, so these never change: they pin the text behind an order's fingerprint.
 */
class StoredCursorsTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          interface Stored {
            @KeysetQuery(sql = "SELECT t.id, t.v FROM t", orderBy = {"t.v", "t.id DESC"},
                sorts = @NamedSort(name = "newest", orderBy = "-id"))
            KeysetPage<Map<String, Object>> qualified(KeysetRequest request);

            @KeysetQuery(sql = "SELECT id, a AS x FROM t", orderBy = {"-x null", "id not null"})
            KeysetPage<Map<String, Object>> aliased(KeysetRequest request);

            @KeysetQuery(sql = "SELECT id, ABS(t.v - 8) AS d FROM t", orderBy = {"d", "id"})
            KeysetPage<Map<String, Object>> computed(KeysetRequest request);

            @KeysetQuery(sql = "SELECT id, COALESCE(p.\\"NAME\\", 'No Name') AS n FROM p",
                orderBy = {"n nulls last", "id"})
            KeysetPage<Map<String, Object>> quoted(KeysetRequest request);

            @KeysetQuery(sql = "SELECT id, name FROM p", orderBy = {"name COLLATE NOCASE", "id"})
            KeysetPage<Map<String, Object>> collated(KeysetRequest request);
          }
          """);

  @ParameterizedTest
  @CsvSource({
    "qualified, AQAAAJQhUugEAQoBBGDHPqc, 1 3 4",
    "aliased, AQAAADlCpZIEAAECMwaVEQ, 2 3 4 5",
    "computed, AQAAAHskgIsEAQQBCHy8cEA, 1 2 5",
    "quoted, AQAAAOUX6o4EAgJBAQS7kRJo, 3 1",
    "collated, AQAAAHFRv4EEAgJBAQQ11809, 3 1",
    "qualified, AQABDG5ld2VzdDE0eQ4CAQbuXgs5, 5 4"
  })
  void opens(String method, String cursor, String ids) {
    try (Database database = Engine.SQLITE.open()) {
      database.execute(Corpus.TABLES.toArray(String[]::new));
      KeysetPage<Map<String, Object>> page =
          COMPILED
              .dao("Stored", KeysetConfig.of(database.dataSource()))
              .call(method, KeysetRequest.of(cursor));

      assertThat(page.items().stream().map(row -> row.get("id").toString()).collect(joining(" ")))
          .isEqualTo(ids);
    }
  }
}
