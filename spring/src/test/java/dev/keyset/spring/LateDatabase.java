package dev.keyset.spring;

import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;

/** A data source that the starter's conditions cannot see. */
@AutoConfiguration(after = KeysetAutoConfiguration.class)
class LateDatabase {
  @Bean
  DataSource late() {
    return Contexts.database();
  }
}
