package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two columns of random types and collations, as a child's link and as a merge's subquery. */
class RandomPairsTest {
  private static final String CHILDREN =
      "SELECT c.id FROM c WHERE c.v = :parent.v ORDER BY c.w DESC, c.id DESC";
  private static final String MERGED = "SELECT id, w FROM c WHERE v IN (SELECT v FROM p)";

  private static final Compiled COMPILED =
      Compiled.of(
          """
          record Parent(int id, List<Integer> all, List<Integer> best, List<Integer> counted) {
            @Override public String toString() { return id + "" + all + best + counted; }
          }
          record Child(int id, int w) { @Override public String toString() { return "" + id; } }
          interface Pairs {
            @KeysetQuery(sql = "SELECT id, v FROM p", orderBy = "id", children = {
                @ChildQuery(into = "all", sql = "%1$s"),
                @ChildQuery(into = "best", sql = "%1$s LIMIT 2"),
                @ChildQuery(into = "counted", sql = "SELECT COUNT(*) FROM c WHERE :parent.v = v")})
            KeysetPage<Parent> parents(KeysetRequest request);

            @KeysetQuery(sql = "%2$s", orderBy = {"w", "id"}, mergeOn = "v")
            KeysetPage<Child> merged(KeysetRequest request);
          }
          """
              .formatted(CHILDREN, MERGED));

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void childrenAndMergesAreThoseThatTheDatabaseFinds(Engine engine) throws IOException {
    Draws draws = new Draws(engine);
    List<ColumnKind> kinds = ColumnKind.of(engine);
    List<String> failures = new ArrayList<>();
    int walks = 0;
    try (Database database = engine.open()) {
      for (int round = 0; round < Draws.ROUNDS; round++) {
        ColumnKind parent = draws.pick(kinds);
        ColumnKind child =
            draws.pick(kinds.stream().filter(kind -> kind.canReferTo(parent, engine)).toList());
        List<String> values = values(draws, parent, 5);
        // Under another collation than the index has, MySQL's plain query depends on its plan.
        boolean indexed = draws.below(3) > 0 && !(engine.isMySqlServer() && parent.ownCollation());
        String[] script = script(draws, parent, values, child, indexed ? "v, w, id" : "w");
        database.execute(script);
        // A server may keep what it prepared for the earlier tables, so each round has its own
        // connection.
        try (Connection connection = database.connect()) {
          DaoHandle dao = COMPILED.dao("Pairs", KeysetConfig.of(connection));
          int size = 1 + draws.below(5);
          walks += walk(dao.bound("merged"), size, Draws.ids(database, MERGED + " ORDER BY w, id"));
          boolean collated = parent.ownCollation() || child.ownCollation();
          walks +=
              walk(
                  dao.bound("parents"),
                  size,
                  parents(database, values.size(), collated && parent.family().equals("text")));
        } catch (AssertionError | KeysetException | SQLException failure) {
          failures.add(String.join(";\n", script) + "\n" + failure + "\n" + failure.getCause());
        }
        database.execute("DROP TABLE p", "DROP TABLE c");
      }
    }
    assertThat(failures).as("seed %d", RandomWalks.SEED).isEmpty();
    Draws.tally("pairs", engine, walks);
  }

  private static List<String> values(Draws draws, ColumnKind kind, int count) {
    return draws.some(count, Stream.concat(kind.literals().stream(), Stream.of("NULL")).toList());
  }

  private static String[] script(
      Draws draws, ColumnKind parent, List<String> parents, ColumnKind child, String index) {
    List<String> children = values(draws, child, 12);
    return new String[] {
      "CREATE TABLE p (id INT PRIMARY KEY, v " + parent.type() + ")",
      "CREATE TABLE c (id INT PRIMARY KEY, w INT NOT NULL, v " + child.type() + ")",
      "CREATE INDEX c_keys ON c (" + index + ")",
      IntStream.range(0, parents.size())
          .mapToObj(id -> "(" + id + ", " + parents.get(id) + ")")
          .collect(Collectors.joining(", ", "INSERT INTO p VALUES ", "")),
      IntStream.range(0, children.size())
          .mapToObj(id -> "(" + id + ", " + draws.below(4) + ", " + children.get(id) + ")")
          .collect(Collectors.joining(", ", "INSERT INTO c VALUES ", ""))
    };
  }

  /**
   * Runs the child query for each parent. That parent's own column stands for its value, to give it
   * its type; but where a collation is named, the child's must decide, so the value is bound.
   */
  private static List<String> parents(Database database, int count, boolean bound) {
    List<String> parents = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      String joined =
          CHILDREN
              .replace("FROM c WHERE", "FROM c, p WHERE p.id = " + id + " AND")
              .replace(":parent", "p");
      List<Integer> all =
          (bound && database.engine() != Engine.POSTGRESQL)
              ? Draws.ids(
                  database,
                  CHILDREN.replace(":parent.v", "?"),
                  database.rows("SELECT v FROM p WHERE id = " + id).get(0).toArray())
              : Draws.ids(database, joined);
      parents.add(id + "" + all + all.stream().limit(2).toList() + List.of(all.size()));
    }
    return parents;
  }

  private static int walk(
      Function<KeysetRequest, KeysetPage<Object>> pages, int size, List<?> expected) {
    assertThat(Walks.forward(pages, size)).hasToString(expected.toString());
    assertThat(Walks.backward(pages, size)).hasToString(expected.toString());
    return 2;
  }
}
