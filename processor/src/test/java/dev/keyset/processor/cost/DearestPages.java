package dev.keyset.processor.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.PageQuery;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.RowsExamined;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Fetches the pages of one shape at the places where a planner can go wrong. */
final class DearestPages {
  static final int SIZE = 20;
  private static final int MOST_RUNS = 3;

  private final Shape shape;
  private final Set<Move> moves;
  private final RowsExamined examined;
  private final DaoHandle dao;
  private final List<String> statements = new ArrayList<>();
  private final Map<Move, Cost> worst = new EnumMap<>(Move.class);

  /** The rows examined for a page, with what a reader of a failure needs to repeat it. */
  record Cost(long rows, String page) {}

  DearestPages(Shape shape, Set<Move> moves, Compiled compiled, RowsExamined examined) {
    this.shape = shape;
    this.moves = moves;
    this.examined = examined;
    dao =
        compiled.dao(
            shape.daoName(),
            examined.config().withListener((sql, rows, time) -> statements.add(sql)));
  }

  /** The dearest page of each kind. */
  Map<Move, Cost> worst() {
    fetch(Move.END, KeysetRequest.first(SIZE), "first");
    fetch(Move.END, KeysetRequest.last(SIZE), "last");
    KeysetPage<Map<String, Object>> all =
        this.<KeysetPage<Map<String, Object>>>method("page")
            .apply(KeysetRequest.first(2 * Tables.ROWS));
    for (List<Integer> run : runs(all.items())) {
      around(Move.INSIDE, all, run.get(run.size() / 2));
      if (run.size() > 1) {
        around(Move.EDGE, all, run.get(0));
        around(Move.EDGE, all, run.get(run.size() - 1));
      }
    }
    return worst;
  }

  private void around(Move move, KeysetPage<?> all, int index) {
    String cursor = all.cursorAt(index);
    Object row = all.items().get(index);
    fetch(move, KeysetRequest.after(cursor, SIZE), "after " + row);
    fetch(move, KeysetRequest.before(cursor, SIZE), "before " + row);
    if (move == Move.INSIDE && !shape.isPageQuery() && isIndexed()) {
      // A bound so far away that only the database can tell on which side it lies.
      fetch(
          move,
          KeysetRequest.after(cursor, SIZE).until(all.cursorAt(all.items().size() - 1)),
          "until the end from " + row);
      fetch(move, KeysetRequest.around(cursor, SIZE), "around " + row);
    }
  }

  /** Without an index, the further statements of until and around are further scans. */
  private boolean isIndexed() {
    return Shapes.unindexed().stream().noneMatch(other -> other.name.equals(shape.name));
  }

  private <R> Function<KeysetRequest, R> method(String name) {
    Function<KeysetRequest, R> bound = dao.bound(name, shape.arguments());
    return request -> bound.apply(request.sortedBy(shape.sort()));
  }

  private void fetch(Move move, KeysetRequest request, String where) {
    if (!moves.contains(move)) {
      return;
    }
    long rows =
        examined.by(
            () -> {
              statements.clear();
              Object result = method(shape.isPageQuery() ? "query" : "page").apply(request);
              if (result instanceof PageQuery<?> query) {
                statements.add(query.sql());
                examined.run(query.sql(), query.arguments());
              } else if (move != Move.EDGE) {
                assertThat(((KeysetPage<?>) result).items()).as(where).hasSize(SIZE);
              }
            });
    worst.merge(
        move,
        new Cost(rows, where + ":\n" + String.join(";\n", statements)),
        (one, other) -> one.rows() >= other.rows() ? one : other);
  }

  /**
   * The positions of the rows that tie on all keys but the last. Of many runs, three stand for all.
   */
  private List<List<Integer>> runs(List<Map<String, Object>> rows) {
    List<String> keys = shape.keys().subList(0, shape.keys().size() - 1);
    Map<List<Object>, List<Integer>> runs = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      runs.computeIfAbsent(keys.stream().map(rows.get(i)::get).toList(), run -> new ArrayList<>())
          .add(i);
    }
    List<List<Integer>> all = new ArrayList<>(runs.values());
    int count = all.size();
    return count <= MOST_RUNS
        ? all
        : List.of(all.get(count / 10), all.get(count / 2), all.get(count - 1 - count / 10));
  }
}
