package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.PageQuery;
import dev.keyset.processor.conformance.Case.Trait;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Walks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Asserts that every way of paging a case gives the rows of its oracle. */
public final class Agreement {
  /** Whether the slowest engines take every case, in every way. */
  public static final boolean THOROUGH = Boolean.getBoolean("keyset.thorough");

  private final Case query;
  private final DaoHandle dao;
  private final DataSource database;
  private final List<List<String>> expected;
  private final Object[] arguments;
  private final @Nullable String sort;
  private final boolean reversible;
  private final Function<KeysetRequest, KeysetPage<Object>> pages;
  private int walks;

  public Agreement(Case query, DaoHandle dao, DataSource database, List<List<String>> expected) {
    this.query = query;
    this.dao = dao;
    this.database = database;
    this.expected = expected;
    arguments = query.arguments().toArray();
    sort = query.traits().contains(Trait.NAMED_SORT) ? query.sort() : null;
    reversible = !query.traits().contains(Trait.NULLS_STAY);
    pages = method("page");
  }

  /** How often the rows have been paged from one end to the other, and found right. */
  int walks() {
    return walks;
  }

  public void checkCount() {
    if (has(Kind.COUNT)) {
      assertThat(dao.<Long>call("count", arguments)).as("count").isEqualTo(expected.size());
    }
    if (has(Kind.PAGE)) {
      checkTotals();
    }
  }

  private void checkTotals() {
    assertThat(pages.apply(KeysetRequest.first(1).withTotal()).total())
        .as("total")
        .hasValue(expected.size());
    for (int cap : new int[] {1, Math.max(expected.size(), 1)}) {
      KeysetPage<?> capped = pages.apply(KeysetRequest.first(1).reversed().withTotalUpTo(cap));
      assertThat(capped.total()).as("total up to %d", cap).hasValue(Math.min(expected.size(), cap));
      assertThat(capped.totalIsExact()).as("exact up to %d", cap).isEqualTo(expected.size() <= cap);
    }
  }

  private boolean has(Kind kind) {
    return query.kinds().contains(kind);
  }

  public void checkWalks(int size) {
    if (size == 1 && has(Kind.LIST) && sort == null) {
      sameRows("list", dao.call("list", arguments));
    }
    if (has(Kind.PAGE)) {
      same("forward by " + size, Walks.forward(pages, size));
      same("backward by " + size, Walks.backward(pages, size));
    }
    if (has(Kind.PAGE) && reversible) {
      same(
          "reversed by " + size,
          turned(Walks.forward(request -> pages.apply(request.reversed()), size)));
    }
    if (has(Kind.STREAM)) {
      Function<KeysetRequest, Stream<Object>> streams = method("stream");
      same("stream by " + size, streams.apply(KeysetRequest.first(size)).toList());
      same("backward stream by " + size, turned(streams.apply(KeysetRequest.last(size)).toList()));
    }
    if (has(Kind.NUMBERED) && !query.traits().contains(Trait.GROUPED_PAGES)) {
      same("numbered by " + size, numbered(size, false));
      if (reversible) {
        same("numbered and reversed by " + size, turned(numbered(size, true)));
      }
    }
    if (has(Kind.PAGE_QUERY)) {
      same("PageQuery forward by " + size, Walks.forward(this::runByHand, size));
      same("PageQuery backward by " + size, Walks.backward(this::runByHand, size));
    }
  }

  /** Counts, walks, seeks and moves, each at one size. */
  public void checkEveryWay() {
    checkCount();
    checkWalks(2);
    if (!expected.isEmpty()) {
      checkSeeksFrom(expected.size() / 2, 2);
      checkMoves(0, expected.size() - 1, 1, false);
      checkMoves(expected.size() / 2, 0, 3, true);
    }
  }

  /**
   * For engines whose statements are slow. Walks in both directions, and checks the other ways of
   * paging for every sixth case, or for all if {@link #THOROUGH}.
   */
  public void checkSparingly(int caseNumber) {
    int size = 2;
    if (caseNumber % 6 != 0 && !THOROUGH) {
      same("forward by " + size, Walks.forward(pages, size));
      same("backward by " + size, Walks.backward(pages, size));
      return;
    }
    checkWalks(size);
    if (!expected.isEmpty()) {
      checkSeeksFrom(expected.size() / 2, size);
    }
  }

  /** Seeks from one row in both directions, with and without that row. */
  public void checkSeeksFrom(int row, int size) {
    if (query.traits().contains(Trait.GROUPED_PAGES)) {
      return;
    }
    String cursor = cursorOf(row, false);
    samePage(KeysetRequest.after(cursor, size), row + 1, row + 1 + size);
    samePage(KeysetRequest.after(cursor, size).inclusive(), row, row + size);
    samePage(KeysetRequest.before(cursor, size), row - size, row);
    samePage(KeysetRequest.before(cursor, size).inclusive(), row + 1 - size, row + 1);
  }

  /** The same, from the values of that row's keys. */
  void checkSeeksFromKeys(int row, Object[] keys, int size) {
    samePage(KeysetRequest.afterKey(size, keys), row + 1, row + 1 + size);
    samePage(KeysetRequest.beforeKey(size, keys).inclusive(), row + 1 - size, row + 1);
  }

  /** Moves back and forth, with a new size each time. */
  void wander(Random random, int moves) {
    KeysetPage<Object> page = pages.apply(KeysetRequest.first(1));
    int from = 0;
    for (int move = 0; move < moves && (page.hasNext() || page.hasPrevious()); move++) {
      int size = 1 + random.nextInt(4);
      boolean onward = page.hasNext() && (!page.hasPrevious() || random.nextInt(3) > 0);
      int to = onward ? Math.min(from + page.items().size() + size, expected.size()) : from;
      from = onward ? from + page.items().size() : Math.max(from - size, 0);
      page =
          pages.apply(KeysetRequest.of(onward ? page.nextCursor() : page.previousCursor(), size));
      assertThat(page.map(Oracle::text).items())
          .as("move %d", move)
          .isEqualTo(expected.subList(from, to));
      assertThat(page.hasNext()).isEqualTo(to < expected.size());
      assertThat(page.hasPrevious()).isEqualTo(from > 0);
    }
  }

  /** Goes from one row until another, opens a page around it, and counts from it. */
  public void checkMoves(int row, int bound, int size, boolean reversed) {
    checkUntil(row, bound, size, reversed && reversible);
    checkAround(row, size, reversed && reversible);
  }

  /** Goes from one row until another, and counts the rows on the way. */
  public void checkUntil(int row, int bound, int size, boolean reversed) {
    if (query.traits().contains(Trait.GROUPED_PAGES)) {
      return;
    }
    List<List<String>> rows = reversed ? turned(expected) : expected;
    String cursor = cursorOf(row, reversed);
    String until = cursorOf(bound, reversed);
    String where =
        " from row " + row + " until row " + bound + " by " + size + (reversed ? ", reversed" : "");

    List<List<String>> ahead = rows.subList(row + 1, Math.max(bound, row + 1));
    List<List<String>> behind = rows.subList(Math.min(bound + 1, row), row);
    KeysetRequest after = KeysetRequest.after(cursor, size).until(until);
    KeysetRequest before = KeysetRequest.before(cursor, size).until(until);
    assertThat(follow(after, false)).as("forward%s", where).isEqualTo(ahead);
    assertThat(follow(before, true)).as("backward%s", where).isEqualTo(behind);

    if (!has(Kind.COUNT_FROM)) {
      return;
    }
    Function<KeysetRequest, Long> counts = method("countFrom");
    assertThat(counts.apply(after.until(null)))
        .as("count after%s", where)
        .isEqualTo(rows.size() - row - 1);
    assertThat(counts.apply(before.inclusive()))
        .as("count before%s", where)
        .isEqualTo(Math.max(row - bound, 0));
  }

  public void checkAround(int row, int size, boolean reversed) {
    if (query.traits().contains(Trait.GROUPED_PAGES)) {
      return;
    }
    List<List<String>> rows = reversed ? turned(expected) : expected;
    String cursor = cursorOf(row, reversed);
    String where = " row " + row + " by " + size + (reversed ? ", reversed" : "");
    int from = Math.max(Math.min(row - size / 2, rows.size() - size), 0);
    int to = Math.min(from + size, rows.size());
    KeysetPage<Object> around = pages.apply(KeysetRequest.around(cursor, size));
    assertThat(around.map(Oracle::text).items())
        .as("around%s", where)
        .isEqualTo(rows.subList(from, to));
    assertThat(List.of(around.hasPrevious(), around.hasNext()))
        .as("flags around%s", where)
        .containsExactly(from > 0, to < rows.size());
  }

  /** The rows of a request and of those that follow from it, in sort order. */
  private List<List<String>> follow(KeysetRequest start, boolean backward) {
    List<List<String>> rows = new ArrayList<>();
    for (KeysetRequest request = start; request != null && rows.size() <= expected.size(); ) {
      KeysetPage<Object> page = pages.apply(request);
      rows.addAll(backward ? 0 : rows.size(), page.map(Oracle::text).items());
      request = (backward ? page.previousRequest() : page.nextRequest()).orElse(null);
    }
    return rows;
  }

  private String cursorOf(int row, boolean reversed) {
    KeysetRequest first = KeysetRequest.first(100);
    KeysetPage<Object> page = pages.apply(reversed ? first.reversed() : first);
    for (int passed = 100; passed <= row; passed += 100) {
      page = pages.apply(page.nextRequest().orElseThrow());
    }
    return page.cursorAt(row % 100);
  }

  private void samePage(KeysetRequest request, int from, int to) {
    KeysetPage<Object> page = pages.apply(request.withExactFlags());
    assertThat(page.map(Oracle::text).items())
        .as("%s, rows %d to %d", request, from, to)
        .isEqualTo(expected.subList(Math.max(from, 0), Math.min(to, expected.size())));
    assertThat(page.hasPrevious()).as("hasPrevious of rows %d to %d", from, to).isEqualTo(from > 0);
    assertThat(page.hasNext())
        .as("hasNext of rows %d to %d", from, to)
        .isEqualTo(to < expected.size());
  }

  private List<Object> numbered(int size, boolean reversed) {
    Function<OffsetRequest, OffsetPage<Object>> numbered = dao.bound("numbered", arguments);
    List<Object> rows = new ArrayList<>();
    for (int number = 1; number <= expected.size() + 1; number++) {
      OffsetRequest request = OffsetRequest.of(number, size).sortedBy(sort);
      request = reversed ? request.reversed() : request;
      boolean counted = !reversed || number % 2 == 1;
      OffsetPage<Object> page = numbered.apply(counted ? request : request.withoutTotal());
      assertThat(page.total())
          .as("total of numbered page %d", number)
          .isEqualTo(counted ? OptionalLong.of(expected.size()) : OptionalLong.empty());
      rows.addAll(page.items());
      if (!page.hasNext()) {
        break;
      }
    }
    return rows;
  }

  private KeysetPage<Object> runByHand(KeysetRequest request) {
    Function<KeysetRequest, PageQuery<Object>> queries = method("query");
    PageQuery<Object> page = queries.apply(request);
    return page.sanitize(List.<Object>copyOf(Oracle.run(database, page.sql(), page.arguments())));
  }

  private <R> Function<KeysetRequest, R> method(String name) {
    Function<KeysetRequest, R> bound = dao.bound(name, arguments);
    return request -> bound.apply(request.sortedBy(sort));
  }

  private void same(String walk, List<Object> rows) {
    sameRows(walk, rows);
    walks++;
  }

  private void sameRows(String walk, List<Object> rows) {
    List<List<String>> actual = rows.stream().map(Oracle::text).toList();
    if (query.traits().contains(Trait.GROUPED_PAGES)) {
      assertThat(actual).as(walk).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(actual.stream().map(row -> row.get(0)))
          .as(walk)
          .isEqualTo(expected.stream().map(row -> row.get(0)).toList());
    } else {
      assertThat(actual).as(walk).isEqualTo(expected);
    }
  }

  private static <T> List<T> turned(List<T> rows) {
    List<T> turned = new ArrayList<>(rows);
    Collections.reverse(turned);
    return turned;
  }
}
