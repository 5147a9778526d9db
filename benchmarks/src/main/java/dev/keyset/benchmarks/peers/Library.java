package dev.keyset.benchmarks.peers;

import dev.keyset.KeysetConfig;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The contenders. A tuned one has the settings that its manual gives for speed. */
public enum Library {
  KEYSET("Keyset"),
  JDBC("Hand-written JDBC"),
  JDBI("Jdbi"),
  JDBI_TUNED("Jdbi, tuned"),
  JOOQ("jOOQ"),
  JOOQ_TUNED("jOOQ, tuned"),
  HIBERNATE("Hibernate"),
  HIBERNATE_TUNED("Hibernate, tuned"),
  SPRING_DATA("Spring Data JPA"),
  SPRING_DATA_TUNED("Spring Data JPA, tuned");

  private final String title;

  Library(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean isTuned() {
    return name().endsWith("_TUNED");
  }

  /** Whether it is a peer that writes the seek itself. JDBC and Jdbi are given Keyset's SQL. */
  public boolean isKeysetPeer() {
    return this != KEYSET && this != JDBC && this != JDBI && this != JDBI_TUNED;
  }

  Pages open(DataSource dataSource) throws SQLException {
    return switch (this) {
      case KEYSET -> new KeysetPages(KeysetConfig.of(dataSource), Variant.DECLARED);
      case JDBC -> new JdbcPages(dataSource, false);
      case JDBI, JDBI_TUNED -> new JdbiPages(dataSource, isTuned());
      case JOOQ, JOOQ_TUNED -> new JooqPages(dataSource, isTuned());
      case HIBERNATE, HIBERNATE_TUNED -> new HibernatePages(dataSource, isTuned());
      case SPRING_DATA, SPRING_DATA_TUNED -> new SpringDataPages(dataSource, isTuned());
    };
  }
}
