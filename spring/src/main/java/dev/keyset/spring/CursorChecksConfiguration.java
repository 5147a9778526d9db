package dev.keyset.spring;

import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/**
 * Sees to it that no DAO misses {@code keyset.cursor.*} unnoticed. The test slices for the web
 * import this alone: it asks nothing of a test without a DAO, not even a valid key.
 */
@Configuration(proxyBeanMethods = false)
final class CursorChecksConfiguration {
  CursorChecksConfiguration() {}

  @Bean
  static DaoConstructors keysetDaoConstructors(
      ConfigurableListableBeanFactory beans, Environment environment) {
    return new DaoConstructors(beans, environment);
  }

  @Bean
  static PlainCursorWarning keysetPlainCursorWarning(
      ConfigurableListableBeanFactory beans, Environment environment) {
    return new PlainCursorWarning(beans, environment);
  }
}
