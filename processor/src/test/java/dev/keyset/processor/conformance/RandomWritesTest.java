package dev.keyset.processor.conformance;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Inserts and deletes rows between the statements of one call. Rows with even ids last, and must be
 * seen exactly once. A count must be true of some moment during its call.
 */
class RandomWritesTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Row(int id, Integer v) implements java.util.function.IntSupplier {
            public int getAsInt() { return id; }
          }
          @KeysetQuery(sql = "SELECT id, v FROM k", orderBy = {"v nulls last", "-id"})
          interface Written {
            KeysetPage<Row> page(KeysetRequest request);
            long count(KeysetRequest request);
          }
          """);

  private static final int LASTING = 10;
  private static final String ORDERED =
      "SELECT id FROM k ORDER BY CASE WHEN v IS NULL THEN 1 ELSE 0 END, v, id DESC";

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void lastingRowsAreSeenOnce(Engine engine) throws IOException {
    Draws draws = new Draws(engine);
    try (Database database = engine.open()) {
      database.execute(
          "CREATE TABLE k (id INT PRIMARY KEY, v INT)", "CREATE INDEX k_keys ON k (v, id DESC)");
      for (int round = 0; round < Draws.ROUNDS / 4; round++) {
        database.execute("DELETE FROM k", insert(draws, IntStream.range(0, 2 * LASTING)));
        new Round(database, draws).check();
      }
    }
    Draws.tally("writes", engine, 4 * (Draws.ROUNDS / 4));
  }

  private static String insert(Draws draws, IntStream ids) {
    return ids.mapToObj(id -> "(" + id + ", " + draws.pick(List.of("1", "2", "3", "NULL")) + ")")
        .collect(Collectors.joining(", ", "INSERT INTO k VALUES ", ""));
  }

  private static final class Round {
    private final Database database;
    private final Draws draws;
    private final DaoHandle dao;
    private final Function<KeysetRequest, KeysetPage<Integer>> pages;
    private final List<Integer> lasting;
    private final Map<Integer, String> cursors = new HashMap<>();

    /** The table's order after each write of the current count. */
    private final List<List<Integer>> moments = new ArrayList<>();

    private boolean recordsMoments;
    private int nextId = 2 * LASTING + 1;

    Round(Database database, Draws draws) {
      this.database = database;
      this.draws = draws;
      KeysetConfig quiet = KeysetConfig.of(database.dataSource());
      KeysetPage<Integer> all = ids(COMPILED.dao("Written", quiet)).apply(KeysetRequest.first(100));
      IntStream.range(0, all.items().size())
          .forEach(row -> cursors.put(all.items().get(row), all.cursorAt(row)));
      lasting = lastingOf(Draws.ids(database, ORDERED));
      dao = COMPILED.dao("Written", quiet.withListener((sql, rows, time) -> write()));
      pages = ids(dao);
    }

    private static Function<KeysetRequest, KeysetPage<Integer>> ids(DaoHandle dao) {
      return request ->
          dao.<KeysetPage<IntSupplier>>call("page", request).map(row -> row.getAsInt());
    }

    private static List<Integer> lastingOf(List<Integer> ids) {
      return ids.stream().filter(id -> id % 2 == 0).toList();
    }

    /** Every fleeting row goes, so that a look-up finds none that its page has read. */
    private void write() {
      int first = nextId;
      nextId += 2 * (1 + draws.below(6));
      database.execute(
          "DELETE FROM k WHERE id % 2 = 1",
          insert(draws, IntStream.iterate(first, id -> id < nextId, id -> id + 2)));
      if (recordsMoments) {
        moments.add(Draws.ids(database, ORDERED));
      }
    }

    void check() {
      int size = 1 + draws.below(6);
      assertThat(lastingOf(Walks.forward(pages, size))).isEqualTo(lasting);
      assertThat(lastingOf(Walks.backward(pages, size))).isEqualTo(lasting);
      int from = draws.below(LASTING - 1);
      int to = from + 1 + draws.below(LASTING - 1 - from);
      String start = cursors.get(lasting.get(from));
      String end = cursors.get(lasting.get(to));
      assertThat(lastingOf(Walks.forward(request -> pages.apply(request.until(end)), size)))
          .isEqualTo(lasting.subList(0, to));
      assertThat(lastingOf(Walks.backward(request -> pages.apply(request.until(start)), size)))
          .isEqualTo(lasting.subList(from + 1, LASTING));
      assertThat(pages.apply(KeysetRequest.around(end, size)).items())
          .contains(lasting.get(to))
          .doesNotHaveDuplicates();
      checkCount(KeysetRequest.first().until(end), order -> order.indexOf(lasting.get(to)));
      checkCount(
          KeysetRequest.after(start).until(end),
          order -> order.indexOf(lasting.get(to)) - order.indexOf(lasting.get(from)) - 1);
    }

    private void checkCount(KeysetRequest request, Function<List<Integer>, Integer> oracle) {
      moments.clear();
      moments.add(Draws.ids(database, ORDERED));
      recordsMoments = true;
      long count = dao.call("count", request);
      recordsMoments = false;
      assertThat(moments.stream().map(oracle)).contains((int) count);
    }
  }
}
