package dev.keyset.processor.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.conformance.Agreement;
import dev.keyset.processor.conformance.Case;
import dev.keyset.processor.conformance.Corpus;
import dev.keyset.processor.conformance.Kind;
import dev.keyset.processor.conformance.Oracle;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Has each released processor compile the cases of the corpus that it accepts, each with every kind
 * of method and two sorts. Those classes must agree with the unpaged query on today's runtime, and
 * so must the same sources compiled today.
 */
@Tag("slow")
@ParameterizedClass
@MethodSource("dev.keyset.processor.release.Release#all")
class SameAnswersTest {

  private static final List<Engine> ENGINES =
      List.of(Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.SQLITE);

  /** A wrong result in the classes of a release, which compiling them again corrects. */
  private record Corrected(String version, String cases, Set<Engine> engines, String reason) {}

  private static final List<Corrected> CORRECTED =
      List.of(
          new Corrected(
              "0.1.0",
              "ANY of a primitive array",
              Set.of(Engine.H2),
              "H2 took a long[] for one Java object."),
          new Corrected(
              "0.1.0",
              "FIELD of an array",
              Set.of(Engine.MARIADB),
              "The driver was handed the Java array."),
          new Corrected(
              "0.1.0",
              ".*AS TEXT\\[]\\) = :a|String p in concat.*",
              Set.of(Engine.POSTGRESQL),
              "The parameter had a type that did not fit, or none."),
          new Corrected(
              "0.2.0",
              "one count",
              Set.copyOf(ENGINES),
              "count() gave the selected COUNT(*), while the pages had one row."),
          new Corrected(
              "0.2.0",
              "Integer\\[] a in (?!.*ARRAY\\[(3|1, id)]).*|String\\[] a in .*(:a \\|\\| (name|:a)|:a @> :a|:a = ).*",
              Set.of(Engine.POSTGRESQL),
              "The array had no type where no column gave it one, or was of TEXT beside one of VARCHAR."),
          new Corrected(
              "0.2.0",
              "String p in (?!concat).*|null number beside text",
              Set.of(Engine.POSTGRESQL),
              "A null was sent with a type that its column does not have."));

  private final Release release;

  SameAnswersTest(Release release) {
    this.release = release;
  }

  @TestFactory
  Stream<DynamicTest> releasedAndRecompiledClassesAgreeWithTheUnpagedQuery() throws Exception {
    ReleasedProcessor processor = ReleasedProcessor.of(release);
    List<Case> cases =
        AcceptedCases.of(
            processor, Corpus.cases().stream().map(Case::mirroredByDefault).toList(), "");
    assertThat(cases).hasSizeGreaterThan(Corpus.cases().size() / 2);
    List<JavaFileObject> sources = AcceptedCases.sources(cases, "");
    Compiled released = processor.attempt(sources).clean();
    Compiled today = Compiled.attempt(sources);
    return Stream.concat(
        Stream.of(dynamicTest("no new error or warning", today::clean)),
        ENGINES.stream()
            .map(
                engine ->
                    dynamicTest(engine.name(), () -> compare(cases, released, today, engine))));
  }

  private void compare(List<Case> cases, Compiled released, Compiled today, Engine engine) {
    try (Database database = Situation.open(engine)) {
      KeysetConfig config = KeysetConfig.of(database.dataSource());
      List<Executable> checks = new ArrayList<>();
      for (int i :
          IntStream.range(0, cases.size()).filter(i -> cases.get(i).isFor(engine)).toArray()) {
        Case query = cases.get(i);
        String name = query + " on " + engine;
        checks.add(
            () ->
                assertAll(
                    name + ", from " + release,
                    () -> checkReleased(query, released, "Case" + i, database)));
        checks.add(
            () ->
                assertAll(
                    name + ", compiled today",
                    () -> check(query, today.dao("Case" + i, config), database, true)));
      }
      assertAll(checks);
    }
  }

  private void checkReleased(Case query, Compiled classes, String name, Database database) {
    boolean stopsAtCursors = release.isAtLeast("0.2.0");
    DaoHandle dao = classes.dao(name, KeysetConfig.of(database.dataSource()));
    Optional<Corrected> corrected =
        CORRECTED.stream()
            .filter(known -> known.version().equals(release.version()))
            .filter(
                known ->
                    query.name().matches(known.cases())
                        && known.engines().contains(database.engine()))
            .findFirst();
    if (corrected.isPresent()) {
      assertThatThrownBy(
          () -> check(query, dao, database, stopsAtCursors),
          "Right after all: %s",
          corrected.get());
      return;
    }
    check(query, dao, database, stopsAtCursors);
    if (!stopsAtCursors && query.kinds().contains(Kind.PAGE)) {
      checkRefusesUntil(query, classes, name, database);
    }
  }

  private static void checkRefusesUntil(
      Case query, Compiled classes, String name, Database database) {
    List<String> statements = new ArrayList<>();
    KeysetConfig config =
        KeysetConfig.of(database.dataSource())
            .withListener((sql, rows, time) -> statements.add(sql));
    Function<KeysetRequest, KeysetPage<?>> pages =
        classes.dao(name, config).bound("page", query.arguments().toArray());
    String bound = pages.apply(KeysetRequest.last(1)).endCursor();
    statements.clear();
    if (bound != null) {
      assertThatThrownBy(() -> pages.apply(KeysetRequest.first(99).until(bound)))
          .isInstanceOf(InvalidPageRequestException.class);
      assertThat(statements).isEmpty();
    }
  }

  private static void check(Case query, DaoHandle dao, Database database, boolean stopsAtCursors) {
    for (Case sorted : List.of(query, query.inDefaultOrder())) {
      List<List<String>> rows = Oracle.rows(database.dataSource(), sorted, false);
      Agreement agreement = new Agreement(sorted, dao, database.dataSource(), rows);
      agreement.checkCount();
      agreement.checkWalks(sorted.equals(query) ? 2 : 1);
      if (!rows.isEmpty() && query.kinds().contains(Kind.PAGE)) {
        boolean reversed = sorted.equals(query);
        agreement.checkSeeksFrom(rows.size() / 2, 2);
        agreement.checkAround(rows.size() / 2, 3, reversed);
        if (stopsAtCursors) {
          agreement.checkUntil(0, rows.size() - 1, 1, reversed);
        }
      }
    }
  }
}
