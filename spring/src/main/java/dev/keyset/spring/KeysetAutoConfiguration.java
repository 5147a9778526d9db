package dev.keyset.spring;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetListener;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/**
 * Configures the DAOs from the properties under {@code keyset}, and from every {@link
 * KeysetListener} bean. The processor looks for this class, to make DAOs beans by default.
 */
@AutoConfiguration(
    afterName = {
      "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration",
      "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration" // Boot 3
    })
@Import(CursorChecksConfiguration.class)
@EnableConfigurationProperties(KeysetProperties.class)
public final class KeysetAutoConfiguration {
  KeysetAutoConfiguration() {}

  @Bean
  static ScannedDaos keysetScannedDaos() {
    return new ScannedDaos();
  }

  @Bean
  static DefaultConfig keysetDefaultConfigRegistrar() {
    return new DefaultConfig();
  }

  /** Runs before the properties are bound, as Boot's report of a stray one quotes its value. */
  @Bean
  static BeanFactoryPostProcessor keysetCursorPropertyCheck(Environment environment) {
    return beans -> Codecs.refuseUnknownProperties(environment);
  }

  /**
   * Never lazy, so that a bad key stops the start and not the first request. A child context gets
   * its own, as it may set keys that its parent lacks.
   */
  @Bean
  @Lazy(false)
  @Fallback
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  CursorCodec keysetCursorCodec(KeysetProperties properties) {
    return Codecs.of(properties.cursor());
  }

  @Bean
  @DependsOnDatabaseInitialization
  KeysetConfigs keysetConfigs(
      KeysetProperties properties, CursorCodec codec, ObjectProvider<KeysetListener> listeners) {
    return new KeysetConfigs(properties, codec, listeners.orderedStream().toList());
  }

  /**
   * Declares the bean in time for the conditions of other auto-configurations. Where its own
   * conditions fail, {@link DefaultConfig} declares it later.
   */
  @Bean(DefaultConfig.NAME)
  @Fallback
  @ConditionalOnMissingBean
  @ConditionalOnSingleCandidate(DataSource.class)
  @Nullable KeysetConfig keysetDefaultConfig(
      KeysetConfigs configs,
      KeysetProperties properties,
      ObjectProvider<DataSource> dataSource,
      ConfigurableListableBeanFactory beans) {
    return DefaultConfig.create(configs, properties, dataSource, beans);
  }
}
