package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.Dialect;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.ExtraEngine;
import dev.keyset.processor.testing.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Children of children, limits for each parent, and child queries that no IN list can batch. */
class ChildPathsTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Pet(int id, String name, List<Integer> visits) {
            @Override public String toString() { return name + visits; }
          }
          record Owner(int id, List<Pet> pets) { @Override public String toString() { return id + "" + pets; } }
          record Keeper(int id, Set<Pet> pets) { @Override public String toString() { return id + "" + pets; } }
          record Animal(int id, Optional<Keeper> keeper) {
            @Override public String toString() { return id + ":" + keeper.map(Keeper::toString).orElse("-"); }
          }
          record Listed(int id, List<String> found) { @Override public String toString() { return id + "" + found; } }

          @KeysetQuery(sql = "SELECT id FROM keeper", orderBy = "id", children = {
              @ChildQuery(into = "pets.visits", sql = "SELECT id FROM visit WHERE pet = :parent.id ORDER BY id DESC"),
              @ChildQuery(into = "pets", sql = "SELECT id, name FROM pet WHERE keeper = :parent.id ORDER BY name")})
          interface Owners {
            KeysetPage<Owner> page(KeysetRequest request);
            List<Owner> all();
          }

          interface Animals {
            @KeysetQuery(sql = "SELECT id, keeper AS keeper_id FROM pet", orderBy = "id", children = {
                @ChildQuery(into = "keeper.pets", sql = "SELECT id, name FROM pet WHERE keeper = :parent.id ORDER BY name"),
                @ChildQuery(into = "keeper.pets.visits", sql =
                    "SELECT id FROM visit WHERE pet = :parent.id ORDER BY id DESC LIMIT 1")})
            List<Animal> all();
          }

          record Chosen(int id, List<Map<String, Object>> pets) {
            @Override public String toString() { return pets.stream().map(pet -> pet.get("name") + "/" + pet.size()).toList().toString(); }
          }
          interface Choices {
            @KeysetQuery(sql = "SELECT id FROM keeper WHERE id = 1 UNION ALL SELECT id FROM keeper WHERE id > 1", orderBy = "id", children =
                @ChildQuery(into = "pets", sql =
                    "SELECT * FROM pet WHERE keeper = :parent.id AND id NOT IN (:hidden) ORDER BY LOWER(name) LIMIT :most OFFSET :skipped"))
            Stream<Chosen> some(List<Integer> hidden, int most, int skipped, KeysetRequest request);
          }
          """
              + IntStream.range(0, Shapes.ALL.size())
                  .mapToObj(
                      shape ->
                          """
                          @KeysetQuery(sql = "SELECT id, town FROM keeper", orderBy = "id", children = @ChildQuery(into = "found", sql = %s))
                          interface Shape%d { List<Listed> all(); }
                          """
                              .formatted(Compiled.literal(Shapes.ALL.get(shape)), shape))
                  .collect(Collectors.joining()));

  private static final class Shapes {
    static final List<String> ALL =
        List.of(
            "SELECT name FROM pet WHERE keeper = :parent.id ORDER BY name DESC LIMIT 1",
            "SELECT name FROM pet WHERE keeper > :parent.id OR keeper IS NULL ORDER BY -id",
            "SELECT name FROM pet WHERE LOWER(town) = :parent.town GROUP BY name ORDER BY 1 DESC",
            "SELECT name AS called FROM pet WHERE keeper = :parent.id AND town = :parent.town ORDER BY called DESC",
            "SELECT name FROM pet WHERE (:parent.town IS NULL OR town = :parent.town) ORDER BY id DESC",
            "SELECT MAX(name) FROM pet WHERE keeper = :parent.id",
            "SELECT LAG(name) OVER (ORDER BY name) AS earlier FROM pet WHERE keeper = :parent.id ORDER BY name",
            "SELECT name FROM pet WHERE keeper = :parent.id UNION SELECT town FROM keeper WHERE id = :parent.id AND id < 3 ORDER BY 1",
            "WITH own AS (SELECT id, name FROM pet WHERE keeper = :parent.id) SELECT name FROM own ORDER BY id DESC",
            "WITH every_pet AS (SELECT * FROM pet) SELECT DISTINCT name FROM every_pet WHERE town = :parent.town ORDER BY name DESC");
  }

  private static final List<String> OWNERS = List.of("1[ace[3, 1], bo[2]]", "2[]", "3[cy[]]");
  private static final List<String> TOWNS = List.of("'oslo'", "'rome'", "NULL");

  private final List<String> statements = new ArrayList<>();

  static Stream<Product> engines() {
    return Stream.concat(Stream.of(Engine.values()), Stream.of(ExtraEngine.values()));
  }

  private static Database clinic(Product engine) {
    Database database = engine.open();
    database.execute(
        "CREATE TABLE keeper (id INT PRIMARY KEY, town VARCHAR(9))",
        "CREATE TABLE pet (id INT PRIMARY KEY, keeper INT, name VARCHAR(9), town VARCHAR(9))",
        "CREATE TABLE visit (id INT PRIMARY KEY, pet INT)",
        "INSERT INTO keeper VALUES (1, 'oslo'), (2, 'rome'), (3, NULL)",
        "INSERT INTO pet VALUES (1, 1, 'bo', 'oslo'), (2, 1, 'ace', 'oslo'), (3, 3, 'cy', 'rome'), (4, NULL, 'dot', 'rome')",
        "INSERT INTO visit VALUES (1, 2), (2, 1), (3, 2)");
    return database;
  }

  private DaoHandle dao(String name, KeysetConfig config) {
    return COMPILED.dao(name, config.withListener((sql, rows, time) -> statements.add(sql)));
  }

  @ParameterizedTest
  @EnumSource
  void ownersWithPetsWithVisitsTakeThreeStatements(Engine engine) {
    try (Database database = clinic(engine)) {
      DaoHandle owners = dao("Owners", KeysetConfig.of(database.dataSource()));

      assertThat(owners.<KeysetPage<?>>call("page", KeysetRequest.first()).items())
          .hasToString(OWNERS.toString());
      assertThat(statements).hasSize(3);
      assertThat(owners.<List<?>>call("all")).hasToString(OWNERS.toString());
      assertThat(
              owners
                  .<KeysetPage<?>>call("page", KeysetRequest.last(2))
                  .nextItem()
                  .map(Object::toString))
          .hasValue(OWNERS.get(0));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPathLeadsThroughANestedRowThatMayBeAbsent(Engine engine) {
    try (Database database = clinic(engine)) {
      assertThat(dao("Animals", KeysetConfig.of(database.dataSource())).<List<?>>call("all"))
          .hasToString("[1:1[ace[3], bo[2]], 2:1[ace[3], bo[2]], 3:3[cy[]], 4:-]");
      assertThat(statements).hasSize(3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLimitMayBeAnArgument(Engine engine) {
    try (Database database = clinic(engine)) {
      KeysetConfig own = KeysetConfig.of(database.dataSource());
      for (KeysetConfig config :
          engine == Engine.H2 ? List.of(own, own.withDialect(Dialect.STANDARD)) : List.of(own)) {
        DaoHandle dao = dao("Choices", config);
        assertThat(some(dao, List.of(), 1, 0)).isEqualTo("[[ace/4], [], [cy/4]]");
        assertThat(some(dao, List.of(), 2, 0)).isEqualTo("[[ace/4, bo/4], [], [cy/4]]");
        assertThat(some(dao, List.of(), 2, 1)).isEqualTo("[[bo/4], [], []]");
        assertThat(some(dao, List.of(2), 1, 0)).isEqualTo("[[bo/4], [], [cy/4]]");
      }
    }
  }

  private static String some(DaoHandle dao, List<Integer> hidden, int most, int skipped) {
    return dao.<Stream<?>>call("some", hidden, most, skipped, KeysetRequest.first(3))
        .toList()
        .toString();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anyQueryGivesWhatItWouldForOneParent(Product engine) {
    try (Database database = clinic(engine)) {
      KeysetConfig own = KeysetConfig.of(database.dataSource());
      boolean speaksStandard = engine == Engine.H2 || engine == Engine.POSTGRESQL;
      for (KeysetConfig config :
          speaksStandard ? List.of(own, own.withDialect(Dialect.STANDARD)) : List.of(own)) {
        for (int shape = 0; shape < Shapes.ALL.size(); shape++) {
          String sql = Shapes.ALL.get(shape);
          if (lacks(engine, sql)) {
            continue;
          }
          statements.clear();
          assertThat(dao("Shape" + shape, config).<List<?>>call("all"))
              .as(sql)
              .hasToString(oneByOne(database, sql));
          assertThat(statements).hasSize(2);
        }
      }
    }
  }

  private static boolean lacks(Product engine, String sql) {
    return (engine == ExtraEngine.DERBY && sql.matches(".*(LIMIT|OVER|WITH|IS NULL OR).*"))
        || (engine == ExtraEngine.HSQLDB && sql.contains("OVER"));
  }

  private static String oneByOne(Database database, String sql) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(
            id ->
                id
                    + database
                        .rows(
                            sql.replace(":parent.id", "" + id)
                                .replace(
                                    ":parent.town",
                                    TOWNS.get(id - 1).replace("NULL", "NULLIF('a', 'a')")))
                        .stream()
                        .map(row -> row.get(0))
                        .toList()
                        .toString())
        .toList()
        .toString();
  }
}
