package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Random tables, queries, rows, orders, codecs, page sizes and moves, against the unpaged query.
 */
public final class RandomWalks {
  public static final long SEED = Long.getLong("keyset.seed", 1);

  /** The number of one query to walk alone, printing its statements. */
  private static final @Nullable Integer ONLY = Integer.getInteger("keyset.query");

  private static final int QUERIES_A_TABLE = 6;
  private static final int MOVES = 12;
  private static final List<CursorCodec> CODECS =
      List.of(
          CursorCodec.plain(),
          CursorCodec.signed(new byte[32]).expiringAfter(Duration.ofHours(1)),
          CursorCodec.encrypted(new byte[16]));

  /** The tables' ids are disjoint only by their data, and no index is made for a query. */
  private static final String WITH_SCHEMA =
      "@KeysetDefaults(schema = %s) @SuppressWarnings({\"KS509\", \"KS512\"})\n";

  /** A database to walk on. */
  public interface Site {
    DataSource dataSource();

    /** Whether Keyset runs the standard dialect there. */
    boolean isStandard();

    /** Whether a query may be skipped because the database refuses it unpaged. */
    boolean lacksSql();

    /** Whether to leave out a case that the database is known not to take. */
    boolean skips(Case query);
  }

  private final List<RandomTables> tables = new ArrayList<>();
  private final List<RandomCase> cases = new ArrayList<>();
  private final List<String> declarations = new ArrayList<>();
  private final Compiled compiled;

  /** Draws the queries and compiles them, every other one against a schema in the folder. */
  public RandomWalks(int queries, Path folder) throws IOException {
    Random random = new Random(SEED);
    Path schema = folder.resolve("random.sql");
    String annotations = WITH_SCHEMA.formatted(Compiled.literal(schema.toString()));
    for (int i = 0; i < queries; i++) {
      if (i % QUERIES_A_TABLE == 0) {
        tables.add(new RandomTables(random, "r" + i));
      }
      cases.add(RandomQueries.draw(random, tables.get(tables.size() - 1)));
      declarations.add(cases.get(i).declaration(i % 2 == 0 ? "" : annotations, "Random" + i));
    }
    Files.writeString(schema, String.join(";\n", script(UnaryOperator.identity())));
    compiled = Compiled.of(ONLY == null ? String.join("", declarations) : declarations.get(ONLY));
  }

  /** Creates and fills the tables, in a database that has these names for the standard types. */
  public List<String> script(UnaryOperator<String> typeName) {
    return tables.stream().flatMap(table -> table.script(typeName).stream()).toList();
  }

  /** Pages one query in every {@code step}. */
  public void walk(String name, Site site, int step) throws IOException {
    if (ONLY != null) {
      check(ONLY, site);
      return;
    }
    List<String> failures = new ArrayList<>();
    int walks = 0;
    for (int i = 0; i < cases.size(); i += step) {
      try {
        walks += site.skips(cases.get(i).query()) ? 0 : check(i, site);
      } catch (AssertionError | KeysetException e) {
        failures.add(
            "-Dkeyset.query=%d\n%s%s%s\n%s\n%s"
                .formatted(
                    i,
                    cases.get(i).tables(),
                    declarations.get(i).replaceAll("(?s) \\{\n +KeysetPage.*", "\n"),
                    cases.get(i).query().arguments(),
                    e.getMessage(),
                    e.getCause() == null ? "" : e.getCause()));
      }
    }
    assertThat(failures).as("seed %d on %s", SEED, name).isEmpty();
    assertThat(walks).as("walks").isGreaterThan((site.lacksSql() ? 1 : 5) * cases.size() / step);
    Draws.tally("queries", name, walks);
  }

  private int check(int number, Site site) {
    String unpaged = Oracle.unpaged(cases.get(number).query(), site.isStandard());
    return Oracle.ifItRuns(site.lacksSql(), () -> Oracle.run(site.dataSource(), unpaged, List.of()))
        .map(rows -> check(number, site.dataSource(), rows))
        .orElse(0);
  }

  private int check(int number, DataSource database, List<Map<String, Object>> rows) {
    RandomCase drawn = cases.get(number);
    Random random = new Random(SEED * 31 + number * 1_000_003L);
    KeysetConfig config =
        KeysetConfig.of(database).withCodec(CODECS.get(random.nextInt(CODECS.size())));
    if (ONLY != null) {
      config =
          config.withListener(
              (sql, count, time) -> System.out.println(sql + "\n-- " + count + " rows\n"));
    }
    Agreement agreement =
        new Agreement(
            drawn.query(),
            compiled.dao("Random" + number, config),
            database,
            rows.stream().map(row -> drawn.expected(row, database)).toList());
    agreement.checkCount();
    agreement.checkWalks(1 + random.nextInt(5));
    if (rows.isEmpty()) {
      return 0;
    }
    int row = random.nextInt(rows.size());
    agreement.checkSeeksFrom(row, 1 + random.nextInt(4));
    if (RandomCase.hasExactKeys(drawn.query(), drawn.tables())) {
      agreement.checkSeeksFromKeys(row, drawn.keysOf(rows.get(row)), 1 + random.nextInt(4));
    }
    agreement.checkMoves(
        random.nextInt(rows.size()),
        random.nextInt(rows.size()),
        1 + random.nextInt(5),
        random.nextBoolean());
    agreement.wander(random, MOVES);
    return agreement.walks();
  }
}
