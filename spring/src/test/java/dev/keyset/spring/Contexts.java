package dev.keyset.spring;

import dev.keyset.spring.shop.ItemsImpl;
import javax.sql.DataSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;

/** Small contexts with the starter and the shop's DAO. */
final class Contexts {
  private Contexts() {}

  /** Has neither a DAO nor a database. */
  static ApplicationContextRunner starter() {
    return new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(KeysetAutoConfiguration.class));
  }

  static ApplicationContextRunner withoutDatabase() {
    return starter().withUserConfiguration(ItemsImpl.class);
  }

  static ApplicationContextRunner lazy(ApplicationContextRunner application) {
    return application.withInitializer(
        context ->
            context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()));
  }

  static ApplicationContextRunner withDatabase() {
    return withoutDatabase()
        .withBean("main", DataSource.class, Contexts::database, bean -> bean.setPrimary(true));
  }

  static DataSource database() {
    return new EmbeddedDatabaseBuilder()
        .setType(EmbeddedDatabaseType.H2)
        .generateUniqueName(true)
        .addScript("schema.sql")
        .build();
  }
}
