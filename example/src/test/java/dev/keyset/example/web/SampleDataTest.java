package dev.keyset.example.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class SampleDataTest {
  @AutoClose
  private final SingleConnectionDataSource database =
      new SingleConnectionDataSource("jdbc:h2:mem:", true);

  private final JdbcTemplate jdbc = new JdbcTemplate(database);

  @Test
  void doesNotFillATableThatExistsEvenIfItIsEmpty() {
    jdbc.execute("RUNSCRIPT FROM 'classpath:db/migration/V1__account.sql'");

    new SampleData(database, 1).afterPropertiesSet();

    assertThat(jdbc.queryForList("SELECT * FROM account")).isEmpty();
  }

  @Test
  void refusesToStartOnAnotherTableOfTheSameName() {
    jdbc.execute("CREATE TABLE account (id INT) AS SELECT 42");

    assertThatIllegalStateException()
        .isThrownBy(new SampleData(database, 1)::afterPropertiesSet)
        .withMessageContaining("JDBC_URL");

    assertThat(jdbc.queryForList("SELECT * FROM account", Integer.class)).containsExactly(42);
  }
}
