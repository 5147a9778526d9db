package dev.keyset.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.processor.conformance.Case.Trait;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The corpus again, with its orders put together by each request from sortable columns. */
@Tag("slow")
class CombinedCorpusTest {
  private static final List<Case> CASES =
      Corpus.cases().stream()
          .filter(CombinedCorpusTest::canBeCombined)
          .map(query -> query.combinedAtRunTime(query.orderBy().size(), false))
          .toList();

  /** Each key needs a label, and the last one must be able to break the ties of any other. */
  private static boolean canBeCombined(Case query) {
    List<String> labels = query.oracleKeys().stream().map(Oracle::label).toList();
    return labels.size() >= 2
        && labels.size() <= 4
        && labels.equals(query.orderBy().stream().map(Oracle::label).distinct().toList())
        && labels.stream().allMatch(label -> label.matches("[a-zA-Z]\\w*"))
        && labels.get(labels.size() - 1).equals("id")
        && !query.traits().contains(Trait.NAMED_SORT)
        && !query.attributes().contains("sortable");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "SQLITE", "POSTGRESQL", "MARIADB", "MYSQL"})
  void everyWayOfPagingAgreesWithTheUnpagedQuery(Engine engine) {
    try (Database database = engine.open()) {
      List<Case> cases =
          CASES.stream().filter(query -> ConformanceTest.runsOn(engine, query)).toList();
      assertThat(cases).hasSizeGreaterThan(50);
      String dialect = engine.isMySql() ? "mysql" : engine.name();
      Compiled compiled = Corpus.compile(cases, "", "-Akeyset.dialects=" + dialect);
      database.execute(Corpus.TABLES.toArray(String[]::new));
      DataSource source = database.dataSource();

      Corpus.checkEach(
          engine.name(),
          cases,
          compiled,
          source,
          KeysetConfig.of(source),
          false,
          Agreement::checkEveryWay);
    }
  }
}
