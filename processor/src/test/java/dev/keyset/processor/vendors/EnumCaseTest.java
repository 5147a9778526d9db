package dev.keyset.processor.vendors;

import static dev.keyset.processor.vendors.Walked.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A column that holds "live" can be read as LIVE, but a filter would not find it. */
class EnumCaseTest {
  @Test
  void theFirstReadThatIgnoresCaseWarns() {
    Compiled compiled =
        Compiled.of(
            """
            enum State { LIVE, GONE }
            record Item(int id, State v) {}
            interface Items {
              @KeysetQuery(sql = "SELECT id, v FROM k", orderBy = "id")
              KeysetPage<Item> page(KeysetRequest request);
            }
            """);
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("dev.keyset");
    log.setFilter(entry -> !warnings.add(entry.getLevel() + " " + entry.getMessage()));
    try (Database database = table(Engine.H2, "v CHAR(9)", "'LIVE'", "'GONE'")) {
      DaoHandle dao = compiled.dao("Items", KeysetConfig.of(database.dataSource()));
      Walks.forward(dao.<KeysetRequest, KeysetPage<Object>>bound("page"), 1);
      assertThat(warnings).isEmpty();

      database.execute("UPDATE k SET v = LOWER(v)");
      Walks.forward(dao.<KeysetRequest, KeysetPage<Object>>bound("page"), 1);
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("WARNING Items.page read 'live' as State.LIVE", "@KeysetConverter");
    } finally {
      log.setFilter(null);
    }
  }

  @Test
  void aLabelThatTheSchemaListsIsReadWithoutAWarning(@TempDir Path folder) throws IOException {
    String column = "v ENUM('red', 'pay-later')";
    Path schema =
        Files.writeString(
            folder.resolve("k.sql"), "CREATE TABLE k (id INT PRIMARY KEY, " + column + ")");
    Compiled compiled =
        Compiled.of(
            """
            enum State { RED, PAY_LATER }
            @KeysetDefaults(schema = %s)
            interface Items { @KeysetQuery(sql = "SELECT v FROM k", orderBy = "id", hiddenKeys = true) List<State> all(); }
            """
                .formatted(Compiled.literal(schema.toString())));
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("dev.keyset");
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try (Database database = table(Engine.H2, column, "'red'", "'pay-later'")) {
      assertThat(compiled.dao("Items", KeysetConfig.of(database.dataSource())).<List<?>>call("all"))
          .hasToString("[RED, PAY_LATER]");
      assertThat(warnings).isEmpty();
    } finally {
      log.setFilter(null);
    }
  }
}
