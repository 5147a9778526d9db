package dev.keyset.cluster;

import dev.keyset.processor.conformance.Case;
import dev.keyset.processor.conformance.RandomWalks;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@link RandomWalks} on the cluster, where a query takes many seconds. */
@EnabledIfSystemProperty(
    named = "keyset.queries",
    matches = "\\d+",
    disabledReason = "scripts/random-walks runs it")
class IgniteRandomWalksTest {
  private static final Map<String, String> TYPE_NAMES =
      Map.of("DOUBLE PRECISION", "DOUBLE", "TIMESTAMP(6)", "TIMESTAMP");

  @Test
  void everyWayOfPagingAgreesWithTheUnpagedQuery(@TempDir Path work)
      throws IOException, SQLException {
    RandomWalks walks = new RandomWalks(Integer.getInteger("keyset.queries"), work);
    try (Cluster cluster = new Cluster(work)) {
      cluster.execute(walks.script(type -> TYPE_NAMES.getOrDefault(type, type)));
      walks.walk("IGNITE", new Ignite(cluster.dataSource(0)), 1);
    }
  }

  private record Ignite(DataSource dataSource) implements RandomWalks.Site {
    @Override
    public boolean isStandard() {
      return true;
    }

    @Override
    public boolean lacksSql() {
      return true;
    }

    @Override
    public boolean skips(Case query) {
      return false;
    }
  }
}
