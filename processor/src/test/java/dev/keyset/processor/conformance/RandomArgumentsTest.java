package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Finders with random enums, converted values, lists, tuples and arrays, compiled with and without
 * a schema. The oracle is the same SQL with the values written in.
 */
class RandomArgumentsTest {
  private static final String TABLE =
      "CREATE TABLE k (id INT NOT NULL PRIMARY KEY, n INT NOT NULL, tint VARCHAR(9) NOT NULL CHECK (tint IN ('RED', 'DARK_BLUE')), cents BIGINT NOT NULL, made DATE NOT NULL)";

  private static final String TYPES =
      """
      enum Tint { RED, DARK_BLUE }
      record Money(BigDecimal amount) {
        @KeysetConverter static long cents(Money money) { return money.amount().movePointRight(2).longValueExact(); }
      }
      record Pair(int n, Tint tint) {}
      """;

  /** Makes the arguments of a method from random numbers, and writes them as SQL too. */
  private record Filter(String sql, String parameter, String argument, String literal) {}

  private static final List<Filter> FILTERS =
      List.of(
          new Filter("tint = :p", "Tint", "Tint.values()[a % 2]", "tint = $t"),
          new Filter(
              "tint IN (:p)",
              "List<Tint>",
              "List.of(Tint.values()[a % 2], Tint.values()[b % 2])",
              "tint IN ($t, $u)"),
          new Filter("tint = ANY(:p)", "Tint[]", "new Tint[] {Tint.values()[a % 2]}", "tint = $t"),
          new Filter("cents > :p", "Money", "new Money(BigDecimal.valueOf(a, 2))", "cents > $a"),
          new Filter(
              "cents NOT IN (:p)",
              "Set<Money>",
              "Set.of(new Money(BigDecimal.valueOf(a, 2)))",
              "cents <> $a"),
          new Filter(
              "cents = ANY(:p)",
              "List<Money>",
              "List.of(new Money(BigDecimal.valueOf(a, 2)), new Money(BigDecimal.valueOf(b, 2)))",
              "cents IN ($a, $b)"),
          new Filter("n = ANY(:p)", "int[]", "new int[] {a, b}", "n IN ($a, $b)"),
          new Filter(
              "made = ANY(:p)",
              "List<LocalDate>",
              "List.of(LocalDate.of(2000, 1, 1 + a))",
              "made = '2000-01-0$d'"),
          new Filter(
              "(n, tint) IN (:p)",
              "List<Pair>",
              "List.of(new Pair(a, Tint.values()[b % 2]), new Pair(b, Tint.values()[a % 2]))",
              "((n = $a AND tint = $u) OR (n = $b AND tint = $t))"),
          new Filter(
              "(:p IS NULL OR n < :p)", "Integer", "a == 0 ? null : a", "($a = 0 OR n < $a)"));

  private static Compiled compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Path schema = Files.writeString(folder.resolve("k.sql"), TABLE);
    String withSchema =
        "@KeysetDefaults(schema = "
            + Compiled.literal(schema.toString())
            + ") @SuppressWarnings(\"KS512\")";
    compiled =
        Compiled.of(
            TYPES
                + IntStream.range(0, FILTERS.size())
                    .mapToObj(
                        i ->
                            declaration("Plain" + i, "", FILTERS.get(i))
                                + declaration("Checked" + i, withSchema, FILTERS.get(i)))
                    .collect(Collectors.joining()));
  }

  private static String declaration(String name, String annotations, Filter filter) {
    return """
    %2$s interface %1$s {
      @KeysetQuery(sql = "SELECT id FROM k WHERE %3$s", orderBy = "id") KeysetPage<Integer> page(%4$s p, KeysetRequest request);
      @KeysetQuery(sql = "SELECT id FROM k WHERE %3$s ORDER BY id") List<Integer> list(%4$s p);
      @KeysetQuery(sql = "SELECT id FROM k WHERE %3$s") long count(%4$s p);
      @KeysetQuery(sql = "SELECT id FROM k WHERE id = 1 AND %3$s") boolean exists(%4$s p);
      @KeysetQuery(sql = "SELECT id FROM k WHERE id = 1 AND %3$s") Optional<Integer> only(%4$s p);
      @KeysetQuery(sql = "SELECT CASE WHEN %3$s THEN 1 ELSE 0 END FROM k WHERE id = 1") boolean test(%4$s p);

      default Object argument(int a, int b) { return %5$s; }
    }
    """
        .formatted(name, annotations, filter.sql(), filter.parameter(), filter.argument());
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void everyFinderGivesTheAnswerOfTheSqlWithItsValuesWrittenIn(Engine engine) throws IOException {
    Draws draws = new Draws(engine);
    boolean hasArrays = engine == Engine.H2 || engine == Engine.POSTGRESQL;
    List<Filter> filters =
        FILTERS.stream().filter(filter -> hasArrays || !filter.sql().contains("ANY")).toList();
    int walks = 0;
    try (Database database = engine.open()) {
      database.execute(
          TABLE,
          IntStream.range(0, 12)
              .mapToObj(
                  id ->
                      "(%d, %d, %s, %d, '2000-01-0%d')"
                          .formatted(
                              id,
                              draws.below(4),
                              tint(draws.below(2)),
                              draws.below(4),
                              1 + draws.below(4)))
              .collect(Collectors.joining(", ", "INSERT INTO k VALUES ", "")));
      for (int round = 0; round < Draws.ROUNDS; round++) {
        Filter filter = draws.pick(filters);
        int a = draws.below(4);
        int b = draws.below(4);
        String where =
            filter
                .literal()
                .replace("$a", "" + a)
                .replace("$b", "" + b)
                .replace("$d", "" + (a + 1))
                .replace("$t", tint(a))
                .replace("$u", tint(b));
        List<Integer> ids = Draws.ids(database, "SELECT id FROM k WHERE " + where + " ORDER BY id");
        for (String name : List.of("Plain", "Checked")) {
          DaoHandle dao =
              compiled.dao(name + FILTERS.indexOf(filter), KeysetConfig.of(database.dataSource()));
          Object[] argument = {dao.call("argument", a, b)};
          assertThat(
                  List.<Object>of(
                      Walks.forward(dao.bound("page", argument), 1 + draws.below(4)),
                      dao.call("list", argument),
                      dao.call("count", argument),
                      dao.call("exists", argument),
                      dao.call("only", argument),
                      dao.call("test", argument)))
              .as("%s: %s as %s", name, filter.sql(), where)
              .containsExactly(
                  ids,
                  ids,
                  (long) ids.size(),
                  ids.contains(1),
                  Optional.of(1).filter(ids::contains),
                  ids.contains(1));
          walks += ids.isEmpty() ? 0 : 1;
        }
      }
    }
    Draws.tally("arguments", engine, walks);
  }

  private static String tint(int number) {
    return number % 2 == 0 ? "'RED'" : "'DARK_BLUE'";
  }
}
