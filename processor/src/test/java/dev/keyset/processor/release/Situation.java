package dev.keyset.processor.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.conformance.Corpus;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A query whose cursors a release has stored. Like {@link Release}, it uses nothing newer than
 * 0.1.0.
 *
 * @param setUp statements to run first
 * @param unpaged selects the same rows in the same order, with the id first
 * @param size the size of the pages that issued the cursors
 */
record Situation(
    String name,
    List<String> setUp,
    CursorCodec codec,
    String dao,
    KeysetRequest first,
    String unpaged,
    int size) {

  /** The rows of {@code Filtered} for a least id of 2 and the ids 7 and 8. */
  static final String FILTERED = "SELECT id, x FROM n WHERE id >= 2 AND id NOT IN (7, 8)";

  static final String BY_X = " ORDER BY CASE WHEN x IS NULL THEN 1 ELSE 0 END, x, id DESC";

  private static final byte[] KEY = "a key that only the tests employ".getBytes(UTF_8);

  /** {@code classes} makes a DAO of a name. */
  Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages(
      BiFunction<String, KeysetConfig, DaoHandle> classes, Database database) {
    KeysetConfig config = KeysetConfig.of(database.dataSource()).withCodec(codec);
    Object[] arguments = dao.equals("Filtered") ? new Object[] {2, List.of(7, 8)} : new Object[0];
    return classes.apply(dao, config).bound("page", arguments);
  }

  static Database open(Engine engine) {
    Database database = engine.open();
    database.execute(Corpus.TABLES.toArray(String[]::new));
    return database;
  }

  static List<Situation> of(Release release, Engine engine) {
    CursorCodec plain = CursorCodec.plain();
    String byX = FILTERED + BY_X;
    KeysetRequest two = KeysetRequest.first(2);
    List<Situation> all =
        new ArrayList<>(
            List.of(
                filtered("bound", plain, two, byX, 2),
                filtered("null", plain, KeysetRequest.first(7), byX, 7),
                filtered("named", plain, two.sortedBy("newest"), FILTERED + " ORDER BY id DESC", 2),
                filtered(
                    "reversed",
                    plain,
                    two.sortedBy("newest").reversed(),
                    FILTERED + " ORDER BY id",
                    2),
                filtered("signed", CursorCodec.signed(KEY), two, byX, 2),
                filtered("encrypted", CursorCodec.encrypted(KEY), two, byX, 2),
                filtered(
                    "expiring",
                    CursorCodec.signed(KEY).expiringAfter(Duration.ofDays(36_500)),
                    two,
                    byX,
                    2)));
    keyTypes(engine).forEach(type -> all.add(keyed(type.split(" \\| ", -1))));
    if (release.isAtLeast("0.2.0")) {
      String byWord = " ORDER BY CASE WHEN z IS NULL THEN 1 ELSE 0 END, z DESC, id";
      all.add(plain("sortable", "Sortable", two.sortedBy("x"), "SELECT id FROM n" + BY_X));
      all.add(
          plain(
              "sortable, reversed",
              "Sortable",
              two.sortedBy("word").reversed(),
              "SELECT id FROM n" + byWord));
      all.add(
          plain(
              "sortable tie-breaker",
              "Sortable",
              two.sortedBy("id"),
              "SELECT id FROM n ORDER BY id"));
      all.add(plain("hidden key", "Hidden", two, "SELECT id FROM t ORDER BY ABS(v - 8), id"));
      all.add(
          plain("merged", "Merged", two, "SELECT id FROM t WHERE g IN (1, 3) ORDER BY v DESC, id"));
    }
    return all;
  }

  private static Situation plain(String name, String dao, KeysetRequest first, String unpaged) {
    return new Situation(name, List.of(), CursorCodec.plain(), dao, first, unpaged, 2);
  }

  private static Situation filtered(
      String name, CursorCodec codec, KeysetRequest first, String unpaged, int size) {
    return new Situation(name, List.of(), codec, "Filtered", first, unpaged, size);
  }

  /** The cursors lie inside a run of ties, where a value that is slightly off shows. */
  private static Situation keyed(String... typeLowHigh) {
    return new Situation(
        typeLowHigh[0],
        List.of(
            "DROP TABLE IF EXISTS k",
            "CREATE TABLE k (id INT PRIMARY KEY, v " + typeLowHigh[0] + " NOT NULL)",
            String.format(
                "INSERT INTO k VALUES (1, %2$s), (2, %1$s), (3, %1$s), (4, %1$s), (5, %1$s)",
                typeLowHigh[1], typeLowHigh[2])),
        CursorCodec.plain(),
        "Keyed",
        KeysetRequest.first(2),
        "SELECT id FROM k ORDER BY v, id",
        2);
  }

  /** Each is a type, a lower value and a higher one. */
  private static List<String> keyTypes(Engine engine) {
    String times = " | '2024-02-29 10:00:00.000001' | '2024-02-29 10:00:00.000002'";
    String uuids =
        " | '0a000000-0000-4000-8000-000000000001' | '7b000000-0000-4000-8000-000000000002'";
    List<String> types =
        new ArrayList<>(
            List.of(
                "BIGINT | -9007199254740993 | 9007199254740993",
                "VARCHAR(9) | 'aé' | 'b'",
                "DECIMAL(12,4) | 1.0001 | 1.0002",
                "DOUBLE PRECISION | 0.1 | 0.3",
                "BOOLEAN | FALSE | TRUE",
                "DATE | '2024-02-28' | '2024-02-29'",
                "TIME(3) | '10:00:00.001' | '10:00:00.002'",
                "TIMESTAMP(6)" + times));
    String bytes = " | X'00FF' | X'FF00'";
    if (engine.isMySql()) {
      types.addAll(
          List.of(
              "DATETIME(6)" + times,
              "FLOAT | 0.1 | 0.3",
              "ENUM('s','l') | 's' | 'l'",
              "VARBINARY(2)" + bytes));
    } else if (engine == Engine.SQLITE) {
      types.add("BLOB" + bytes);
    } else {
      types.addAll(
          List.of(
              "REAL | 0.1 | 0.3",
              "UUID" + uuids,
              "TIMESTAMP WITH TIME ZONE | '2024-02-29 10:00:00+02' | '2024-02-29 10:00:00+01'",
              engine == Engine.H2 ? "VARBINARY(2)" + bytes : "INET | '10.0.0.9' | '10.0.0.10'"));
    }
    return types;
  }
}
