package dev.keyset.processor.conformance;

import dev.keyset.KeysetConfig;
import dev.keyset.processor.conformance.Case.Trait;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Walks along indexes whose columns differ in direction, where MySQL misorders a chain's ranges.
 */
@Tag("slow")
class MixedIndexesTest {
  private static final String ALL = "SELECT id, a, b FROM t";
  private static final String FILTERED = ALL + " WHERE a = 1";

  private static final List<String> INDEXES =
      List.of("a, b DESC, id DESC", "a, b DESC, id", "a DESC, b, id", "f, a DESC, b DESC, id");

  private static final List<Case> CASES =
      List.of(
          Case.of("filter, descending", FILTERED, "-b", "-id"),
          Case.of("filter, mixed", FILTERED, "b", "-id"),
          Case.of("filter, ascending", FILTERED, "b", "id"),
          Case.of("filter, NULLs highest", FILTERED, "-b null", "-id"),
          Case.of("three keys", ALL, "a", "-b", "id"),
          Case.of("three keys, reversed", ALL, "-a", "b", "id"),
          Case.of("three keys and a filter", ALL + " WHERE f = 0", "-a", "-b", "id"),
          Case.of("union", FILTERED + " UNION ALL " + ALL + " WHERE a = 2", "-b", "-id"),
          Case.of("merged", ALL + " WHERE a IN (:ids)", "-b", "-id")
              .with("List<Integer> ids", List.of(1, 2))
              .annotated("mergeOn = \"a\""),
          Case.of(
                  "CTE",
                  "WITH x AS ("
                      + ALL
                      + ") SELECT x.a, x.b, x.id, u.id AS other FROM x JOIN t u ON u.id IN (1, 2) WHERE x.id < 20",
                  "x.a",
                  "-x.b",
                  "x.id",
                  "other")
              .annotated("cte = @CteTarget(name = \"x\")", Trait.NO_PAGE_QUERY));

  private static final Compiled COMPILED = Corpus.compile(CASES, "", "-Akeyset.dialects=mysql");

  @ParameterizedTest
  @EnumSource(names = {"MYSQL", "MARIADB"})
  void everyWayOfPagingAgreesWithTheUnpagedQuery(Engine engine) {
    INDEXES.forEach(index -> walk(engine, index));
  }

  private static void walk(Engine engine, String index) {
    try (Database database = engine.open()) {
      database.execute(
          "CREATE TABLE t (id INT PRIMARY KEY, f INT NOT NULL, a INT NOT NULL, b INT)",
          IntStream.range(0, 48)
              .mapToObj(id -> "(%d, %d, %d, NULLIF(%d, 0))".formatted(id, id / 36, id % 3, id % 4))
              .collect(Collectors.joining(", ", "INSERT INTO t VALUES ", "")),
          "CREATE INDEX t_keys ON t (" + index + ")");
      KeysetConfig config = KeysetConfig.of(database.dataSource());
      Corpus.checkEach(
          index,
          CASES,
          COMPILED,
          database.dataSource(),
          config,
          false,
          agreement -> agreement.checkWalks(3));
    }
  }
}
