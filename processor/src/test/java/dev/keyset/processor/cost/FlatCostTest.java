package dev.keyset.processor.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.RowsExamined;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every page costs what the first one costs, by the rows that the engine examines. Run with {@code
 * -Dkeyset.printCosts} to see the figures of all pages.
 */
@ParameterizedClass
@EnumSource(names = {"H2", "SQLITE", "POSTGRESQL", "MARIADB", "MYSQL"})
class FlatCostTest {
  /** Room for joins, unions and sorting a page, and far below the shortest run: 2,400 rows. */
  private static final long FLAT = 300;

  private static final boolean PRINTS = Boolean.getBoolean("keyset.printCosts");

  private static Compiled compiled;
  private static Database database;
  private static RowsExamined examined;

  private final Engine engine;

  FlatCostTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            Stream.of(Shapes.indexed(), Shapes.unindexed(), Shapes.combined())
                .flatMap(List::stream)
                .map(Shape::declaration)
                .collect(Collectors.joining()));
  }

  @BeforeParameterizedClassInvocation
  static void load(Engine engine) {
    database = engine.open();
    Tables.create(database);
    examined = RowsExamined.on(database);
  }

  @AfterParameterizedClassInvocation
  static void drop() {
    if (examined != null) {
      examined.close();
    }
    if (database != null) {
      database.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> anIndexServesEveryPage() {
    return DynamicTest.stream(
        Shapes.indexed().stream()
            .filter(shape -> shape.runsOn(engine))
            .filter(shape -> !moves(shape).isEmpty()),
        shape -> shape.name,
        this::assertFlat);
  }

  @TestFactory
  Stream<DynamicTest> anOrderCombinedAtRunTimeCostsWhatTheDeclaredOneDoes() {
    return DynamicTest.stream(
        Shapes.combined().stream().filter(shape -> shape.runsOn(engine) && !moves(shape).isEmpty()),
        shape -> shape.name,
        this::assertFlat);
  }

  /** Without the schema, these are not flat on H2 and on MariaDB. */
  @Test
  void aCombinedOrderFollowsTheIndexOfTheSchema(@TempDir Path folder) throws IOException {
    assumeFalse(engine == Engine.MYSQL, "Mixed directions under a filter are not flat there.");
    Path schema = Files.writeString(folder.resolve("item.sql"), Tables.schema(engine));
    Shape filtered =
        new Shape("filtered", "SELECT id, g FROM item WHERE status = :status", "g", "-id")
            .taking("int status", 1);
    Shape byEnum = new Shape("enum", "SELECT id, mood FROM item", "mood", "id");
    for (Shape shape : engine.isMySql() ? List.of(filtered, byEnum) : List.of(filtered)) {
      Compiled checked =
          Compiled.of(
              "@SuppressWarnings(\"KS512\") " + shape.combinedAtRunTime().declaration(),
              "-Akeyset.schema=" + schema,
              "-Akeyset.dialects=" + (engine.isMySql() ? "mysql" : engine));

      assertThat(new DearestPages(shape, Set.of(Move.values()), checked, examined).worst().values())
          .allSatisfy(cost -> assertThat(cost.rows()).as(cost.page()).isBetween(1L, FLAT));
    }
  }

  @Test
  void offsetAndTheOrChainFailTheSameMeasure() {
    String select = "SELECT id, g, note FROM item ";
    String order = " ORDER BY g, id DESC LIMIT 21";
    assertThat(examined.byQuery(select + order + " OFFSET ?", List.of(Tables.ROWS / 2)))
        .isGreaterThan(FLAT);
    if (!engine.isMySql()) {
      assertThat(
              examined.byQuery(
                  select + "WHERE g > ? OR (g = ? AND id < ?)" + order,
                  List.of(1, 1, Tables.ROWS / 2)))
          .isGreaterThan(FLAT);
    }
  }

  /** Each range repeats the query, which without an index means another scan. */
  @TestFactory
  Stream<DynamicTest> withoutAnIndexRangesCostLittleMoreThanTheOrChain() {
    return DynamicTest.stream(
        Shapes.unindexed().stream(),
        shape -> shape.name,
        shape -> {
          long chain =
              examined.byQuery(
                  "SELECT * FROM (%s) q WHERE unindexed > ? OR (unindexed = ? AND id < ?) ORDER BY unindexed, id DESC LIMIT 21"
                      .formatted(shape.sql),
                  List.of(0, 0, Tables.ROWS / 2));
          Map<Move, DearestPages.Cost> worst = dearestPages(shape);
          print(shape, "OR chain " + chain);
          // MySQL also scans for the NULLs of a column that can have none.
          double scans = engine == Engine.MYSQL ? 3.5 : 2.5;
          worst.forEach(
              (move, cost) ->
                  assertThat(cost.rows())
                      .as("%s, %s, %s", engine, shape.name, cost.page())
                      .isLessThan((long) (chain * scans)));
        });
  }

  private void assertFlat(Shape shape) {
    SoftAssertions softly = new SoftAssertions();
    dearestPages(shape)
        .forEach(
            (move, cost) -> {
              if (shape.isFlat(engine, move)) {
                softly
                    .assertThat(cost.rows())
                    .as("%s, %s, %s", engine, shape.name, cost.page())
                    .isBetween(1L, FLAT);
              }
            });
    softly.assertAll();
  }

  /** Pages that are known not to be flat are fetched only for their figures. */
  private Set<Move> moves(Shape shape) {
    return Stream.of(Move.values())
        .filter(move -> PRINTS || shape.isFlat(engine, move))
        .collect(Collectors.toSet());
  }

  private Map<Move, DearestPages.Cost> dearestPages(Shape shape) {
    Map<Move, DearestPages.Cost> worst =
        new DearestPages(shape, moves(shape), compiled, examined).worst();
    print(
        shape,
        worst.entrySet().stream()
            .map(cost -> cost.getKey() + " " + cost.getValue().rows())
            .collect(Collectors.joining(" | ")));
    return worst;
  }

  private void print(Shape shape, String figures) {
    if (PRINTS) {
      System.out.println("| " + engine + " | " + shape.name + " | " + figures + " |");
    }
  }
}
