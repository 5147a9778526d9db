package dev.keyset.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyset.KeysetConfig;
import dev.keyset.benchmarks.Database;
import dev.keyset.benchmarks.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The comparison holds only while all do the same job, and the baseline runs Keyset's SQL. */
class FairnessTest {
  private static final int ROWS = 45;

  @ParameterizedTest
  @EnumSource
  void everyLibraryWalksTheSameRows(Library library) throws Exception {
    try (Database database = Database.create(Engine.H2)) {
      database.createItems(ROWS, NextPageBenchmark.INDEX);
      Pages pages = library.open(database.dataSource());
      List<Item> walked = new ArrayList<>();
      String cursor = null;
      do {
        Page page = pages.after(cursor);
        walked.addAll(page.items());
        cursor = page.next();
      } while (cursor != null && walked.size() <= ROWS);
      assertThat(walked)
          .containsExactlyElementsOf(
              LongStream.range(0, ROWS)
                  .mapToObj(id -> new Item(id, "code-" + id % 10, "Item " + id))
                  .sorted(Comparator.comparing(Item::code).thenComparing(item -> -item.id()))
                  .toList());
    }
  }

  @Test
  void theHandWrittenSqlIsKeysetsOnH2() throws Exception {
    assertKeysetRuns(Engine.H2, Variant.DECLARED, HandWritten.TIES, HandWritten.LATER);
    assertKeysetRuns(Engine.H2, Variant.COMBINED, HandWritten.TIES, HandWritten.LATER);
    assertKeysetRuns(
        Engine.H2, Variant.FILTERED, HandWritten.FILTERED_TIES, HandWritten.FILTERED_LATER);
  }

  @Test
  void theHandWrittenSqlIsKeysetsOnPostgreSql() throws Exception {
    assumeTrue(System.getenv("KEYSET_POSTGRESQL_URL") != null, "KEYSET_POSTGRESQL_URL is not set");
    assertKeysetRuns(Engine.POSTGRESQL, Variant.DECLARED, HandWritten.UNITED);
  }

  private static void assertKeysetRuns(Engine engine, Variant variant, String... statements)
      throws Exception {
    try (Database database = Database.create(engine)) {
      database.createItems(ROWS);
      List<String> ran = new ArrayList<>();
      Pages pages =
          new KeysetPages(
              KeysetConfig.of(database.dataSource())
                  .withListener((sql, rows, time) -> ran.add(sql)),
              variant);
      String cursor = pages.cursorOf(new Item(11, "code-1", ""));
      ran.clear();

      pages.after(cursor);

      assertThat(String.join(";", ran)).isEqualToIgnoringWhitespace(String.join(";", statements));
    }
  }
}
