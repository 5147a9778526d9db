package dev.keyset.processor.cost;

import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tables whose runs of ties and NULLs are a third of their rows. The runs of {@code era} follow the
 * primary key, and all others are spread evenly over it.
 */
final class Tables {
  static final int ROWS = 21_600;

  private static final String ITEM =
      """
      CREATE TABLE item (
        id INTEGER PRIMARY KEY, g INTEGER NOT NULL, n INTEGER, k INTEGER NOT NULL,
        status INTEGER NOT NULL, era INTEGER NOT NULL, score INTEGER NOT NULL,
        owner_id INTEGER NOT NULL, name VARCHAR(20) NOT NULL, created %s NOT NULL,
        amount DECIMAL(8, 2) NOT NULL, mood %s NOT NULL, unindexed INTEGER NOT NULL,
        note VARCHAR(20) NOT NULL, label VARCHAR(20))
      """;

  private static final String ITEM_ROWS =
      """
      INSERT INTO item
      SELECT id, g, NULLIF(n, 0), k, status,
        CASE WHEN id < 7200 THEN 0 WHEN id < 14400 THEN 1 ELSE 2 END, id * 7919 %% 21600, id %% 400,
        CASE g WHEN 0 THEN 'ash' WHEN 1 THEN 'elm' ELSE 'oak' END,
        CASE g WHEN 0 THEN %1$s'2024-01-01 10:00:00' WHEN 1 THEN %1$s'2024-01-02 10:00:00'
          ELSE %1$s'2024-01-03 10:00:00' END,
        g + 0.25, CASE g WHEN 0 THEN 'sad' WHEN 1 THEN 'calm' ELSE 'glad' END, g, 'note',
        CASE n WHEN 1 THEN '' WHEN 2 THEN 'red' END
      FROM (
        SELECT a.v + 3 * b.v + 9 * c.v + 27 * d.v + 54 * e.id AS id,
          a.v AS g, b.v AS n, c.v AS status, d.v AS k
        FROM three a, three b, three c, three d, owner e WHERE d.v < 2) digits
      ORDER BY id
      """;

  private Tables() {}

  static void create(Database database) {
    Engine engine = database.engine();
    database.execute(
        "CREATE TABLE three (v INTEGER NOT NULL)",
        "INSERT INTO three VALUES (0), (1), (2)",
        "CREATE TABLE owner (id INTEGER PRIMARY KEY, title VARCHAR(20) NOT NULL)",
        IntStream.range(0, 400)
            .mapToObj(id -> "(" + id + ", 'owner " + id + "')")
            .collect(Collectors.joining(", ", "INSERT INTO owner VALUES ", "")),
        item(engine),
        ITEM_ROWS.formatted(engine == Engine.SQLITE ? "" : "TIMESTAMP "),
        "CREATE TABLE archive (id INTEGER PRIMARY KEY, g INTEGER NOT NULL, n INTEGER, note VARCHAR(20) NOT NULL)",
        "INSERT INTO archive SELECT id + " + ROWS + ", g, n, note FROM item ORDER BY id",
        "CREATE INDEX archive_uniform ON archive (g, id)",
        "CREATE INDEX archive_mixed ON archive (g, id DESC)",
        "CREATE INDEX archive_nullable ON archive (n, id)");
    if (engine.isMySqlServer()) {
      database.execute("CREATE INDEX archive_mirror ON archive (g DESC, id)");
    }
    createIndexes(engine).forEach(database::execute);
    database.execute(engine.isMySql() ? "ANALYZE TABLE item, archive, owner" : "ANALYZE");
  }

  /** The table item and its indexes, for the compiler. */
  static String schema(Engine engine) {
    return item(engine) + ";\n" + String.join(";\n", createIndexes(engine));
  }

  private static String item(Engine engine) {
    return ITEM.formatted(
        engine.isMySql() ? "DATETIME(6)" : "TIMESTAMP",
        engine.isMySql() ? "ENUM('sad', 'calm', 'glad')" : "VARCHAR(4)");
  }

  private static List<String> createIndexes(Engine engine) {
    List<String> indexes = indexes(engine);
    return IntStream.range(0, indexes.size())
        .mapToObj(i -> "CREATE INDEX item_" + i + " ON item (" + indexes.get(i) + ")")
        .toList();
  }

  private static List<String> indexes(Engine engine) {
    List<String> indexes =
        new ArrayList<>(
            List.of(
                "g, id",
                "g, id DESC",
                "n, id",
                "n, id DESC",
                "era, id DESC",
                "score, id DESC",
                "g, k DESC, id",
                "g, n, id",
                "name, id",
                "label, id",
                "created DESC, id",
                "amount, id",
                "status, g, id DESC",
                "status, n, id",
                "g, score"));
    if (engine == Engine.POSTGRESQL) {
      indexes.addAll(List.of("n NULLS FIRST, id", "g, n NULLS FIRST, id"));
    } else if (engine.isMySql()) {
      indexes.add("mood, id");
    }
    if (engine.isMySqlServer()) {
      // The mirrors of those with mixed directions, as the compiler advises.
      indexes.addAll(
          List.of(
              "g DESC, id",
              "n DESC, id",
              "era DESC, id",
              "score DESC, id",
              "g DESC, k, id DESC",
              "created, id DESC",
              "status, g DESC, id"));
    }
    return indexes;
  }
}
