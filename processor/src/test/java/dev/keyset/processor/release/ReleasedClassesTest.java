package dev.keyset.processor.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyset.Dialect;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.PageQuery;
import dev.keyset.processor.conformance.Oracle;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import dev.keyset.web.Relay;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the classes that each release generated, as it compiled them, on today's runtime, and opens
 * the cursors that it issued. A failure here breaks users: mend the code, never the records.
 */
@ParameterizedClass
@MethodSource("dev.keyset.processor.release.Release#all")
class ReleasedClassesTest {

  private static final Map<Release, Compiled> REGENERATED = new HashMap<>();

  private final Release release;
  @AutoClose private final URLClassLoader released;

  ReleasedClassesTest(Release release) throws IOException {
    this.release = release;
    released =
        new URLClassLoader(
            new URL[] {release.generatedJar().toUri().toURL()}, getClass().getClassLoader());
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfMethodAgreesWithTheUnpagedQuery(Engine engine) {
    try (Database database = Situation.open(engine)) {
      DaoHandle filtered = dao("Filtered", database);
      List<Integer> ids = List.of(7, 8);
      String sql = Situation.FILTERED + Situation.BY_X;
      assertWalks(filtered.bound("page", 2, ids), database, sql);
      assertWalks(
          filtered.bound("page", null, List.of()),
          database,
          "SELECT id, x FROM n" + Situation.BY_X);

      List<List<String>> rows = unpaged(database, sql);
      KeysetPage<Map<String, Object>> counted =
          filtered.call("page", 2, ids, KeysetRequest.first(2).withTotal());
      assertThat(counted.total()).hasValue(rows.size());
      assertThat(filtered.<Long>call("count", 2, ids)).isEqualTo(rows.size());
      OffsetPage<Map<String, Object>> numbered =
          filtered.call("numbered", 2, ids, OffsetRequest.of(2, 3));
      assertThat(text(numbered.items())).isEqualTo(rows.subList(3, 6));
      assertThat(numbered.total()).hasValue(rows.size());
      Collections.reverse(rows);
      numbered = filtered.call("numbered", 2, ids, OffsetRequest.of(2, 3).reversed());
      assertThat(text(numbered.items())).isEqualTo(rows.subList(3, 6));

      numbered = filtered.call("numbered", 2, ids, OffsetRequest.of(1, 3).sortedBy("newest"));
      assertThat(ids(numbered.items())).containsExactly("11", "10", "9");
      assertThat(numbered.total()).hasValue(rows.size());

      DaoHandle plain = dao("Plain", database);
      assertThat(plain.<Stream<?>>call("stream", KeysetRequest.first()).map(Object::toString))
          .containsExactlyElementsOf(
              unpaged(database, "SELECT id, v FROM t ORDER BY id DESC").stream()
                  .map(row -> "Pair[id=" + row.get(0) + ", v=" + row.get(1) + "]")
                  .toList());
      assertWalks(
          request -> {
            PageQuery<Map<String, Object>> query = plain.call("query", 3, request);
            return query.sanitize(
                Oracle.run(database.dataSource(), query.sql(), query.arguments()));
          },
          database,
          "SELECT id, v FROM t WHERE id <> 3 ORDER BY v, id");
    }
  }

  @ParameterizedTest
  @EnumSource
  void ctesUnionsAndKeyTypesAgreeWithTheUnpagedQuery(Engine engine) {
    try (Database database = Situation.open(engine)) {
      DaoHandle shapes = dao("Shapes", database);
      assertWalks(
          shapes.bound("cte"),
          database,
          "SELECT id FROM n WHERE z = 'b' OR id IN (SELECT id FROM p) ORDER BY id");
      assertWalks(
          shapes.bound("union"),
          database,
          "SELECT id FROM t UNION ALL SELECT id FROM c ORDER BY 1");
      assertWalks(
          shapes.bound("nullableLast"),
          database,
          "SELECT x FROM (SELECT DISTINCT x FROM n) d ORDER BY CASE WHEN x IS NULL THEN 1 ELSE 0 END, x");
      for (Situation situation : Situation.of(release, engine)) {
        if (situation.dao().equals("Keyed")) {
          database.execute(situation.setUp().toArray(String[]::new));
          assertThat(ids(Walks.forward(situation.pages(this::dao, database), 1)))
              .as(situation.name())
              .isEqualTo(ids(database, situation));
        }
      }
    }
  }

  @Test
  void questionMarksAndBracesReachTheDatabase() {
    try (Database database = Situation.open(Engine.POSTGRESQL)) {
      assertWalks(
          dao("Operators", database).bound("page"),
          database,
          "SELECT id FROM p WHERE name IN ('a', 'b') ORDER BY id");
    }
  }

  @Test
  void everyGetterReadsAndAnUnsupportedDialectIsExplained() {
    try (Database database = Situation.open(Engine.H2)) {
      OffsetPage<?> page = dao("Getters", database).call("page", OffsetRequest.of(1, 1));
      assertThat(page.items().get(0))
          .hasToString(
              "All[yes=true, b=2, s=3, id=1, l=5, f=6.5, d=7.5, c=b, text=text, big=8.25, letter=B]");
      assertThatThrownBy(() -> dao("OneDialect", database).call("count"))
          .isInstanceOf(KeysetException.class)
          .hasMessageContaining("H2")
          .hasMessageContaining("never closed");
    }
  }

  @Test
  void convertersChildrenFindersAndArraysGiveWhatTheyDid() {
    assumeTrue(release.isAtLeast("0.2.0"), "They came with 0.2.0.");
    try (Database database = Situation.open(Engine.H2)) {
      DaoHandle families = dao("Families", database);
      assertThat(families.<List<?>>call("all"))
          .map(Object::toString)
          .containsExactly(
              "Family[id=1, eldest=Optional[Eldest[id=10, pid=1]], children=[Child[id=Code[text=#10]], Child[id=Code[text=#11]], Child[id=Code[text=#12]]], numbers=[1]]",
              "Family[id=2, eldest=Optional[Eldest[id=13, pid=2]], children=[Child[id=Code[text=#13]]], numbers=[2]]",
              "Family[id=3, eldest=Optional.empty, children=[], numbers=[]]");
      assertThat(families.<Optional<String>>call("name", 2)).contains("A");
      assertThat(families.<Boolean>call("hasChildren", 2)).isTrue();
      assertThat(families.<Boolean>call("hasSeveral", 2)).isFalse();
      assertThat(families.<Long>call("count", KeysetRequest.afterKey(1, 10))).isEqualTo(3);
      assertThat(dao("Arrayed", database).<List<?>>call("find", List.of(1, 2), List.of("b", "a")))
          .hasToString("[Numbers[numbers=[1, 7], name=true]]");
    }
  }

  @Test
  void combinedOrdersAndChildrenOfChildrenGiveWhatTheyDid() {
    assumeTrue(release.isAtLeast("0.3.0"), "They came with 0.3.0.");
    try (Database database = Situation.open(Engine.H2)) {
      Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages =
          dao("Combined", database).bound("page");
      assertThat(text(Walks.forward(request -> pages.apply(request.sortedAs("-x,z")), 2)))
          .isEqualTo(unpaged(database, "SELECT id, x, z FROM n ORDER BY x DESC NULLS LAST, z, id"));
      assertThat(dao("Descendants", database).<List<?>>call("all").get(1))
          .hasToString("Family[id=2, name=A, children=[Child[id=13, siblings=[13]]]]");
    }
  }

  @Test
  void aClassWithoutTheStatementForUntilRefusesItBeforeAnySql() {
    assumeFalse(release.isAtLeast("0.2.0"), "Its classes have that statement.");
    try (Database database = Situation.open(Engine.H2)) {
      KeysetPage<?> all = dao("Shapes", database).call("union", KeysetRequest.first());
      KeysetRequest between = Relay.request(5, null, null, all.cursorAt(2));
      KeysetConfig unconnected = KeysetConfig.of(Dialect.H2);

      assertThatThrownBy(() -> dao("Shapes", unconnected).call("union", between))
          .isInstanceOf(InvalidPageRequestException.class)
          .hasMessageContaining("compile the DAO again");
      assertThatThrownBy(() -> dao("Plain", unconnected).call("stream", between))
          .isInstanceOf(InvalidPageRequestException.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void storedCursorsOpenInOldAndNewClasses(Engine engine) {
    assumeTrue(release.isAtLeast("0.2.0") || !engine.isMySqlServer(), "0.1.0 had no such server.");
    BiFunction<String, KeysetConfig, DaoHandle> old = this::dao;
    BiFunction<String, KeysetConfig, DaoHandle> regenerated =
        REGENERATED.computeIfAbsent(release, first -> Compiled.of(List.of(release.declarations())))
            ::dao;
    try (Database database = Situation.open(engine)) {
      for (Situation situation : Situation.of(release, engine)) {
        database.execute(situation.setUp().toArray(String[]::new));
        String[] stored =
            release
                .read("cursors.tsv")
                .lines()
                .filter(line -> line.startsWith(engine + "\t" + situation.name() + "\t"))
                .findFirst()
                .orElseThrow()
                .split("\t", -1);
        List<String> all = ids(database, situation);
        for (BiFunction<String, KeysetConfig, DaoHandle> classes : List.of(old, regenerated)) {
          Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages =
              situation.pages(classes, database);
          assertThat(ids(pages.apply(KeysetRequest.of(stored[2])).items()))
              .as("after the cursor for " + situation.name())
              .isEqualTo(all.subList(situation.size(), all.size()));
          assertThat(ids(pages.apply(KeysetRequest.of(stored[3])).items()))
              .as("before the cursor for " + situation.name())
              .isEqualTo(all.subList(0, situation.size()));
        }
      }
    }
  }

  private DaoHandle dao(String name, Database database) {
    return dao(name, KeysetConfig.of(database.dataSource()));
  }

  private DaoHandle dao(String name, KeysetConfig config) {
    try {
      return DaoHandle.of(released.loadClass("test." + name + "Impl"), config);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static void assertWalks(
      Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages,
      Database database,
      String sql) {
    List<List<String>> expected = unpaged(database, sql);
    assertThat(expected).hasSizeGreaterThan(1);
    for (int size = 1; size <= 3; size++) {
      assertThat(text(Walks.forward(pages, size))).as(sql).isEqualTo(expected);
      assertThat(text(Walks.backward(pages, size))).as(sql).isEqualTo(expected);
    }
    KeysetPage<Map<String, Object>> all = pages.apply(KeysetRequest.first());
    for (int i = 0; i < expected.size(); i++) {
      assertThat(text(pages.apply(KeysetRequest.after(all.cursorAt(i)).inclusive()).items()))
          .as(sql)
          .isEqualTo(expected.subList(i, expected.size()));
    }
  }

  private static List<List<String>> unpaged(Database database, String sql) {
    return new ArrayList<>(text(Oracle.run(database.dataSource(), sql, List.of())));
  }

  private static List<List<String>> text(List<Map<String, Object>> rows) {
    return rows.stream().map(Oracle::text).toList();
  }

  private static List<String> ids(Database database, Situation situation) {
    return ids(Oracle.run(database.dataSource(), situation.unpaged(), List.of()));
  }

  private static List<String> ids(List<Map<String, Object>> rows) {
    return rows.stream().map(row -> row.values().iterator().next().toString()).toList();
  }
}
