package dev.keyset.processor.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.processor.KeysetProcessor;
import dev.keyset.processor.conformance.Case;
import dev.keyset.processor.conformance.Corpus;
import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a released processor compiled without a warning gets none today, also under a schema and
 * under named dialects. {@link SameAnswersTest} holds the corpus to that under the defaults.
 */
@Tag("slow")
@ParameterizedClass
@MethodSource("dev.keyset.processor.release.Release#all")
class NoNewWarningsTest {

  private static final String TABLES =
      """
      CREATE TABLE k (id INT PRIMARY KEY, v INT NOT NULL, at TIMESTAMP NOT NULL, w VARCHAR(9),
        st VARCHAR(9) CHECK (st IN ('live', 'dead')));
      CREATE INDEX k_at ON k (at, id);
      """;

  /** Members of a DAO, each at the edge of some check. */
  private static final List<String> PROGRAMS =
      List.of(
          "@KeysetQuery(sql = \"SELECT id FROM k LIMIT :n\") long count(int n);",
          "@KeysetQuery(sql = \"SELECT id FROM k ORDER BY v LIMIT ?\") long count(int n);",
          "@KeysetQuery(sql = \"SELECT COUNT(*) FROM k\") long count();",
          "@KeysetQuery(sql = \"SELECT MAX(v) AS most FROM k\", orderBy = \"most\") long count();",
          "@KeysetQuery(sql = \"SELECT id FROM k WHERE st = :s OR w = :s\") long count(State s);",
          "@KeysetQuery(sql = \"WITH x AS (SELECT v FROM k) SELECT k.id FROM k LEFT JOIN x ON x.v = k.id AND 1 = 0\","
              + " orderBy = \"k.id\", cte = @CteTarget(name = \"x\"))"
              + " @SuppressWarnings({\"KS508\", \"KS509\"}) OffsetPage<Long> page(OffsetRequest request);",
          "@KeysetQuery(sql = \"WITH x AS (SELECT id FROM k) SELECT k.id, k.at FROM x JOIN k ON k.v = x.id\","
              + " orderBy = {\"k.at\", \"k.id\"}, cte = @CteTarget(name = \"x\"))"
              + " OffsetPage<Map<String, Object>> page(OffsetRequest request);");

  /** A program whose result was or could be wrong without a word, and the code that it now gets. */
  private record Corrected(String members, String code, String reason) {}

  private static final List<Corrected> CORRECTED =
      List.of(
          new Corrected(
              "@KeysetQuery(sql = \"SELECT SUM(v) FROM k\") long total();",
              "KS410",
              "It returned 1, the number of rows, for the sum."),
          new Corrected(
              "@KeysetQuery(sql = \"SELECT (SELECT MAX(v) FROM k)\") long most();",
              "KS410",
              "It returned 1, the number of rows, for the value."),
          new Corrected(
              "@KeysetConverter static boolean read(String yesNo) { return yesNo.equals(\"Y\"); }"
                  + " @KeysetQuery(sql = \"SELECT v FROM k\") List<Boolean> flags();",
              "KS506",
              "The converter was given the text of a number, and read every flag as false."),
          new Corrected(
              "@KeysetQuery(sql = \"SELECT id FROM k WHERE v = :s\") long count(State s);",
              "KS514",
              "MySQL and SQLite compared the constant's name with a number, and found the wrong rows."),
          new Corrected(
              "record Day(int id, LocalDate at) {} @KeysetQuery(sql = \"SELECT id, at FROM k\","
                  + " orderBy = {\"at\", \"id\"}) PageQuery<Day> query(KeysetRequest request);",
              "KS515",
              "The cursor held the day alone, so the walk repeated rows."));

  private final ReleasedProcessor released;

  NoNewWarningsTest(Release release) throws IOException, InterruptedException {
    released = ReleasedProcessor.of(release);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dialects = {Dialect.POSTGRESQL, Dialect.SQLITE}",
        "dialects = Dialect.POSTGRESQL, schema = \"FILE\""
      })
  void theCorpusGetsNone(String settings, @TempDir Path folder) throws IOException {
    Path schema =
        Files.writeString(folder.resolve("corpus.sql"), String.join(";\n", Corpus.TABLES));
    // The tables have no indexes.
    String annotations =
        "@SuppressWarnings(\"KS512\") @KeysetDefaults(%s) "
            .formatted(settings.replace("FILE", schema.toString()));
    List<Case> cases = AcceptedCases.of(released, Corpus.cases(), annotations);
    assertThat(cases).hasSizeGreaterThan(Corpus.cases().size() / 3);

    List<JavaFileObject> sources = AcceptedCases.sources(cases, annotations);
    Compiled today = Compiled.attempt(sources, "-proc:only");
    assertThat(
            IntStream.range(0, cases.size())
                .boxed()
                .flatMap(
                    i ->
                        today.problemsIn(sources.get(i)).stream()
                            .map(problem -> cases.get(i) + ": " + problem)))
        .isEmpty();
  }

  @Test
  void onlyACorrectedWrongResultGetsOne(@TempDir Path folder) throws IOException {
    String schema = "-Akeyset.schema=" + Files.writeString(folder.resolve("k.sql"), TABLES);
    List<String> all = new ArrayList<>(PROGRAMS);
    CORRECTED.forEach(corrected -> all.add(corrected.members()));
    List<JavaFileObject> sources =
        IntStream.range(0, all.size()).mapToObj(i -> dao(i, all.get(i))).toList();

    Compiled before = released.attempt(sources, "-proc:only", schema);
    Compiled today = Compiled.attempt(sources, "-proc:only", schema);

    List<String> added = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String allowed = i < PROGRAMS.size() ? "none" : CORRECTED.get(i - PROGRAMS.size()).code();
      if (before.problemsIn(sources.get(i)).isEmpty()) {
        today.problemsIn(sources.get(i)).stream()
            .filter(problem -> !problem.startsWith("[" + allowed))
            .forEach(added::add);
      }
    }
    assertThat(added).isEmpty();
    assertThat(sources).anyMatch(source -> before.problemsIn(source).isEmpty());
  }

  @Test
  void migrationsThatAreNotSqlBringNone(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("V1__k.sql"), TABLES);
    Files.writeString(
        folder.resolve("V2__Wider.java"),
        "class V2__Wider { String sql = \"ALTER TABLE k ADD COLUMN more INT\"; }");
    Files.writeString(
        folder.resolve("changes.xml"),
        "<databaseChangeLog><createIndex tableName=\"k\"/></databaseChangeLog>");
    List<JavaFileObject> sources =
        List.of(
            dao(
                0,
                "@KeysetQuery(sql = \"SELECT id FROM k\", orderBy = \"id\") KeysetPage<Long> page(KeysetRequest request);"));

    assertThat(
            Compiled.attempt(sources, "-proc:only", "-Akeyset.schema=" + folder)
                .problemsIn(sources.get(0)))
        .isEmpty();
  }

  @Test
  void everyOptionIsStillKnown() {
    assertThat(new KeysetProcessor().getSupportedOptions())
        .containsAll(released.newProcessor().getSupportedOptions());
  }

  private static JavaFileObject dao(int number, String members) {
    return Compiled.source(
        "Dao" + number,
        "interface Dao%d { enum State { LIVE, DEAD } %s }".formatted(number, members));
  }
}
