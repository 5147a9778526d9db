package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.KeysetException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** SQL arrays, read into collections and bound from them. */
class ArraysTest {
  @AutoClose
  private static final Shop SHOP =
      new Shop(
          Compiled.of(
              """
              enum Mood { GLAD, SAD }
              record Code(long value) {}
              record Listed(List<String> words, Set<Code> numbers, Optional<List<Mood>> moods, List<Instant> times) {}
              record Arrayed(String[] words, long[] numbers, int[][] grid) {
                @Override public String toString() { return Arrays.deepToString(new Object[] {words, numbers, grid}); }
              }
              interface Things {
                @KeysetQuery(sql = "SELECT words, numbers, moods, times FROM thing ORDER BY id") List<Listed> listed();
                @KeysetQuery(sql = "SELECT words, numbers, grid FROM thing WHERE id = :id") List<Arrayed> arrayed(int id);
                @KeysetQuery(sql = "SELECT words FROM thing WHERE id = 1") List<List<String>> alone();

                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE id = ANY(:ids)") long primitive(long[] ids);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE id <> ALL (:ids)") long others(Set<Integer> ids);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE id = ANY(:ids) AND id IN (:ids)") long coded(List<Code> ids);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE (:all IS NULL OR id = ANY(:all))") long optional(List<Long> all);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE token = ANY(:a) AND born = ANY(:b) AND seen = ANY(:c) AND price = ANY(:d) AND mood = ANY(:e)")
                long typed(List<UUID> a, List<LocalDate> b, List<Instant> c, List<BigDecimal> d, List<Mood> e);
                @KeysetQuery(sql = "SELECT n FROM UNNEST(:numbers) AS u(n)", orderBy = "n") List<Long> unnested(List<Long> numbers);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE 'a' = ANY(:words) AND CARDINALITY(:words) = 2") long words(List<String> words);

                default long codes() { return coded(List.of(new Code(1), new Code(3), new Code(9))); }
                default long ofTypes(UUID a, LocalDate b, Instant c, BigDecimal d) {
                  return typed(List.of(a), List.of(b), List.of(c), List.of(d), List.of(Mood.GLAD));
                }
              }
              @KeysetDefaults(dialects = Dialect.POSTGRESQL)
              interface Operators {
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE words && :tags") long overlap(String[] tags);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE :tags<@CAST(words AS TEXT[])") long within(List<String> tags);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE numbers @> :some AND moods && :moods") long contains(List<Long> some, Set<Mood> moods);
                @KeysetQuery(sql = "SELECT COUNT(*) FROM thing WHERE words = CAST(:words AS VARCHAR[])") long same(List<String> words);
                @KeysetQuery(sql = "SELECT w FROM unnest(ARRAY['x'] || :words) w") List<String> echo(List<String> words);
                default long containing(long number) { return contains(List.of(number), Set.of(Mood.SAD)); }
              }
              """));

  private static final UUID TOKEN = new UUID(1, 2);

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL"})
  void arraysAreReadAndStayValidAfterTheCall(Engine engine) {
    List<?> listed;
    DaoHandle dao;
    try (Database database = withThings(engine)) {
      dao = SHOP.dao("Things", database);
      listed = dao.call("listed");
      assertThat(dao.<List<?>>call("arrayed", 1))
          .hasToString("[[[a, null], [3, 1, 3], [[1, 2], [3, 4]]]]");
      assertThat(dao.<List<?>>call("arrayed", 2)).hasToString("[[null, null, null]]");
      assertThat(dao.<List<Object>>call("alone")).containsExactly(Arrays.asList("a", null));
      assertThatThrownBy(() -> dao.call("arrayed", 3))
          .isExactlyInstanceOf(KeysetException.class)
          .hasMessageStartingWith("Things.arrayed: an element of the column \"numbers\" is NULL");
    }

    assertThat(listed)
        .map(Object::toString)
        .containsExactly(
            "Listed[words=[a, null], numbers=[Code[value=3], Code[value=1]], moods=Optional[[SAD]], times=[2020-01-02T02:04:05.123456Z]]",
            "Listed[words=null, numbers=null, moods=Optional.empty, times=null]",
            "Listed[words=[], numbers=[null], moods=Optional.empty, times=null]");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL"})
  void listsAreBoundAsArrays(Engine engine) {
    try (Database database = withThings(engine)) {
      DaoHandle dao = SHOP.dao("Things", database);

      assertThat(dao.<Long>call("primitive", new long[] {1, 3, 9})).isEqualTo(2);
      assertThat(dao.<Long>call("primitive", new long[0])).isZero();
      assertThat(dao.<Long>call("others", Set.of(1))).isEqualTo(2);
      assertThat(dao.<Long>call("others", Set.of())).isEqualTo(3);
      assertThat(dao.<Long>call("codes")).isEqualTo(2);
      assertThat(dao.<Long>call("optional", (Object) null)).isEqualTo(3);
      assertThat(dao.<Long>call("optional", Arrays.asList(2L, null))).isEqualTo(1);
      assertThat(dao.<List<Long>>call("unnested", List.of(5L, 4L))).containsExactly(4L, 5L);
      assertThat(dao.<Long>call("words", List.of("b", "a"))).isEqualTo(3);
      assertThat(
              dao.<Long>call(
                  "ofTypes",
                  TOKEN,
                  LocalDate.of(2020, 1, 2),
                  Instant.parse("2020-01-02T02:04:05.123456Z"),
                  new BigDecimal("1.50")))
          .isEqualTo(1);
    }
  }

  @Test
  void anOperatorGivesTheArrayItsType() {
    try (Database database = withThings(Engine.POSTGRESQL)) {
      DaoHandle dao = SHOP.dao("Operators", database);
      List<String> awkward = Arrays.asList("a\"b", "c\\", "{d,e}", "", " ", "NULL", null, "é'");

      assertThat(dao.<Long>call("overlap", (Object) new String[] {"z", "a"})).isEqualTo(1);
      assertThat(dao.<Long>call("overlap", (Object) null)).isZero();
      assertThat(dao.<Long>call("within", List.of())).isEqualTo(2);
      assertThat(dao.<Long>call("containing", 3L)).isEqualTo(1);
      assertThat(dao.<Long>call("same", Arrays.asList("a", null))).isEqualTo(1);
      assertThat(dao.<List<String>>call("echo", awkward).subList(1, 9)).isEqualTo(awkward);
    }
  }

  @Test
  void aDatabaseWithoutArraysSaysSo() {
    DaoHandle dao = SHOP.dao("Things", Engine.SQLITE);

    assertThatThrownBy(() -> dao.call("listed")).hasMessageContaining("KS215");
    assertThatThrownBy(() -> dao.call("codes")).hasMessageContaining("IN (:ids)");
    assertThatThrownBy(() -> dao.call("primitive", new long[] {1}))
        .hasMessageContaining("KS215")
        .hasMessageContaining("IN (:name)");
  }

  private static Database withThings(Engine engine) {
    Database database = engine.open();
    database.execute(
        "CREATE TYPE mood AS ENUM ('GLAD', 'SAD')",
        """
        CREATE TABLE thing (id INT PRIMARY KEY, words VARCHAR(9) ARRAY, numbers INT ARRAY, moods %s ARRAY,
          times TIMESTAMP(6) WITH TIME ZONE ARRAY, grid INT %s, token UUID, born DATE,
          seen TIMESTAMP(6) WITH TIME ZONE, price DECIMAL(5, 2), mood mood)"""
            .formatted(
                engine == Engine.H2 ? "ENUM('GLAD', 'SAD')" : "mood",
                engine == Engine.H2 ? "ARRAY ARRAY" : "[][]"),
        """
        INSERT INTO thing VALUES (1, ARRAY['a', NULL], ARRAY[3, 1, 3], ARRAY[CAST('SAD' AS mood)], ARRAY[%1$s],
          ARRAY[ARRAY[1, 2], ARRAY[3, 4]], '%2$s', DATE '2020-01-02', %1$s, 1.5, 'GLAD')"""
            .formatted("TIMESTAMP WITH TIME ZONE '2020-01-02 03:04:05.123456+01'", TOKEN),
        "INSERT INTO thing (id) VALUES (2)",
        "INSERT INTO thing (id, words, numbers) VALUES (3, CAST(ARRAY[] AS VARCHAR(9) ARRAY), ARRAY[CAST(NULL AS INT)])");
    return database;
  }
}
