package dev.keyset.processor.conformance;

import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the random tests share: their seed, their number of rounds, and the tally of their walks.
 */
final class Draws {
  static final int ROUNDS = Integer.getInteger("keyset.queries", 24);

  /** The file in which scripts/random-walks collects the numbers of walks. */
  private static final @Nullable String COUNTS = System.getProperty("keyset.walkCounts");

  private final Random random;

  Draws(Product engine) {
    random = new Random(RandomWalks.SEED * 1_000_003 + engine.toString().hashCode());
  }

  /** A number from 0 up to, but not including, the bound. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** So many of the choices, with repeats. */
  <T> List<T> some(int count, List<T> choices) {
    return IntStream.range(0, count).mapToObj(any -> pick(choices)).toList();
  }

  static synchronized void tally(String kind, Object engine, int walks) throws IOException {
    if (COUNTS != null) {
      Files.writeString(
          Path.of(COUNTS), kind + " " + engine + " " + walks + "\n", StandardOpenOption.APPEND);
    }
  }

  /** The first column of a query, whose values are whole numbers. */
  static List<Integer> ids(Database database, String sql, Object... arguments) {
    return database.rows(sql, arguments).stream()
        .map(row -> ((Number) row.get(0)).intValue())
        .toList();
  }
}
