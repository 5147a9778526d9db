package dev.keyset.processor.conformance;

import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.ExtraEngine;
import dev.keyset.processor.testing.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A few {@link RandomWalks} on each engine. {@code scripts/random-walks} makes many. */
class RandomWalksTest {

  private static RandomWalks walks;

  @BeforeAll
  static void draw(@TempDir Path folder) throws IOException {
    walks = new RandomWalks(Draws.ROUNDS, folder);
  }

  static Stream<Product> engines() {
    return Stream.concat(Stream.of(Engine.values()), Stream.of(ExtraEngine.values()));
  }

  @ParameterizedTest
  @MethodSource("engines")
  @Execution(ExecutionMode.CONCURRENT)
  void everyWayOfPagingAgreesWithTheUnpagedQuery(Product engine) throws IOException {
    Map<String, String> typeNames = typeNames(engine);
    try (Database database = engine.open()) {
      database.execute(
          walks.script(type -> typeNames.getOrDefault(type, type)).toArray(String[]::new));
      // DuckDB takes ten times as long as the others for a statement.
      walks.walk(engine.toString(), new EngineSite(database), engine == ExtraEngine.DUCKDB ? 5 : 1);
    }
  }

  private static Map<String, String> typeNames(Product engine) {
    if (engine instanceof Engine known && known.isMySql()) {
      return Map.of("REAL", "FLOAT", "TIMESTAMP(6)", "DATETIME(6)", "UUID", known.uuidType());
    }
    return engine == ExtraEngine.DERBY
        ? Map.of("TIMESTAMP(6)", "TIMESTAMP", "UUID", "CHAR(36)")
        : Map.of();
  }

  private record EngineSite(Database database) implements RandomWalks.Site {
    @Override
    public DataSource dataSource() {
      return database.dataSource();
    }

    @Override
    public boolean isStandard() {
      return database.product().isStandard();
    }

    @Override
    public boolean lacksSql() {
      return !database.product().runsAllPortableSql();
    }

    @Override
    public boolean skips(Case query) {
      if (database.product() == ExtraEngine.DERBY) {
        // It cannot sort by a bare IS NULL, and its NULLIF of an ABS may throw under an OR.
        return query.attributes().contains("BOOL_SORT") || query.sql().contains("NULLIF(ABS");
      }
      // Keyset refuses it there, as DisagreeingSeeksTest shows.
      return database.product() == ExtraEngine.HSQLDB && query.attributes().contains("FIRST_LAST");
    }
  }
}
