package dev.keyset.processor.conformance;

import static org.junit.jupiter.api.Assertions.assertAll;

import dev.keyset.KeysetConfig;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.function.Executable;

/** The queries that every database must page as it runs them unpaged, and their tables. */
public final class Corpus {
  /** For tests that change the table t. */
  public static final String FILL_T =
      "INSERT INTO t VALUES (1,1,5,NULL,NULL), (2,1,5,NULL,1), (3,2,7,2,NULL), (4,3,10,2,1), (5,3,1,1,1)";

  /** Valid on every engine. */
  public static final List<String> TABLES =
      List.of(
          "CREATE TABLE t (id INT PRIMARY KEY, g INT NOT NULL, v INT NOT NULL, a INT, b INT)",
          FILL_T,
          "CREATE TABLE p (id INT PRIMARY KEY, name VARCHAR(9) NOT NULL)",
          "INSERT INTO p VALUES (1,'b'), (2,'A'), (3,'a')",
          "CREATE TABLE c (id INT PRIMARY KEY, pid INT NOT NULL)",
          "INSERT INTO c VALUES (10,1), (11,1), (12,1), (13,2)",
          "CREATE TABLE n (id INT PRIMARY KEY, x INT, y INT, z VARCHAR(9))",
          "INSERT INTO n VALUES (1,NULL,NULL,NULL), (2,NULL,NULL,'a'), (3,NULL,1,NULL), (4,NULL,1,'b'), (5,1,NULL,NULL),"
              + " (6,1,NULL,NULL), (7,1,1,'a'), (8,1,2,''), (9,2,2,'b'), (10,2,NULL,'b'), (11,2,2,NULL)");

  private Corpus() {}

  /** Compiles each case to an interface named by its index: Case0, Case1 and so on. */
  public static Compiled compile(List<Case> cases, String annotations, String... options) {
    return compile(cases, query -> annotations, options);
  }

  static Compiled compile(List<Case> cases, Function<Case, String> annotations, String... options) {
    return Compiled.of(
        IntStream.range(0, cases.size())
            .mapToObj(i -> annotations.apply(cases.get(i)) + cases.get(i).declaration("Case" + i))
            .collect(Collectors.joining()),
        options);
  }

  /** Checks each case that {@link #compile} compiled, and reports all that fail by their names. */
  static void checkEach(
      String heading,
      List<Case> cases,
      Compiled compiled,
      DataSource source,
      KeysetConfig config,
      boolean nullsHighest,
      Consumer<Agreement> check) {

    List<Executable> checks = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case query = cases.get(i);
      DaoHandle dao = compiled.dao("Case" + i, config);
      Executable one =
          () ->
              check.accept(
                  new Agreement(query, dao, source, Oracle.rows(source, query, nullsHighest)));
      checks.add(() -> assertAll(query.name(), one));
    }
    assertAll(heading, checks);
  }

  public static List<Case> cases() {
    return Stream.of(
            PlainCases.all(),
            ShapeCases.all(),
            CteCases.all(),
            HiddenKeyCases.all(),
            FilterCases.all(),
            ListCases.all(),
            ParameterCases.all(),
            MergeCases.all(),
            LabelCases.all(),
            VendorCases.all())
        .flatMap(List::stream)
        .toList();
  }
}
