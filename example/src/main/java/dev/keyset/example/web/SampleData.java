package dev.keyset.example.web;

import static java.sql.Types.BIGINT;
import static java.sql.Types.DATE;
import static java.sql.Types.DECIMAL;
import static java.sql.Types.VARCHAR;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Creates and fills the table before the server starts. A table that exists is only read. */
@Component
class SampleData implements InitializingBean {
  private static final Logger LOG = LoggerFactory.getLogger(SampleData.class);

  private static final String COLUMNS = "id, name, city, status, balance, opened";

  private static final List<String> PLACES =
      words("Alder Amber Birch Cedar Copper Delta Fern Granite Harbor Juniper Maple Summit Willow");
  private static final List<String> FEATURES =
      words("Bay Bridge Creek Field Gate Grove Hill Lane Park Point Ridge Valley");
  private static final List<String> TRADES =
      words("Bakery Books Cycles Dairy Foundry Freight Labs Optics Press Studio Textiles");
  static final List<String> CITIES =
      words("Accra Bergen Cork Gdansk Kyoto Lima Lyon Nairobi Osaka Perth Porto Quito Turin");
  private static final List<String> STATUSES = words("active active active active frozen closed");

  private final DataSource dataSource;
  private final JdbcTemplate jdbc;
  private final int rows;

  SampleData(DataSource dataSource, @Value("${sample.rows:100000}") int rows) {
    this.rows = rows;
    this.dataSource = dataSource;
    jdbc = new JdbcTemplate(dataSource);
  }

  @Override
  public void afterPropertiesSet() {
    if (canSelect(COLUMNS)) {
      LOG.info("Using the existing table \"account\" as it is.");
    } else if (canSelect("1")) {
      throw new IllegalStateException(
          "The table \"account\" lacks one of the columns "
              + COLUMNS
              + ". It was left alone. Point JDBC_URL at an empty database.");
    } else {
      LOG.info("Generating {} accounts...", rows);
      new TransactionTemplate(new JdbcTransactionManager(dataSource))
          .executeWithoutResult(transaction -> createAndFill());
    }
  }

  private boolean canSelect(String columns) {
    try {
      jdbc.execute("SELECT " + columns + " FROM account WHERE 1 = 0");
      return true;
    } catch (BadSqlGrammarException missing) {
      return false;
    }
  }

  private void createAndFill() {
    new ResourceDatabasePopulator(new ClassPathResource("db/migration/V1__account.sql"))
        .execute(dataSource);
    Random random = new Random(1);
    jdbc.batchUpdate(
        "INSERT INTO account (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?)",
        LongStream.rangeClosed(1, rows).mapToObj(id -> row(id, random)).toList(),
        new int[] {BIGINT, VARCHAR, VARCHAR, VARCHAR, DECIMAL, DATE});
  }

  /** Names, cities and dates repeat, some cities are NULL, and one name looks like markup. */
  private static @Nullable Object[] row(long id, Random random) {
    String name = pick(PLACES, random) + " " + pick(FEATURES, random) + " " + pick(TRADES, random);
    return new @Nullable Object[] {
      id,
      id == 7 ? "<script>alert(1)</script>" : name,
      random.nextInt(20) == 0 ? null : pick(CITIES, random),
      pick(STATUSES, random),
      BigDecimal.valueOf(random.nextInt(-200_000, 5_000_000), 2),
      LocalDate.of(2012, 1, 1).plusDays(random.nextInt(5_000))
    };
  }

  private static String pick(List<String> words, Random random) {
    return words.get(random.nextInt(words.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
