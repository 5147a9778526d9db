package dev.keyset.spring;

import static dev.keyset.spring.Cursors.SIGNING;
import static dev.keyset.spring.Cursors.assertSigned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.keyset.CursorCodec;
import dev.keyset.Dialect;
import dev.keyset.InvalidCursorException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetListener;
import dev.keyset.KeysetQuery;
import dev.keyset.KeysetRequest;
import dev.keyset.PageQuery;
import dev.keyset.spring.shop.Item;
import dev.keyset.spring.shop.Items;
import dev.keyset.spring.shop.ItemsImpl;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** The settings reach a DAO however its data source came to be. */
class DataSourcesTest {
  private static final List<Object> TIMEOUTS = new ArrayList<>();

  @KeysetQuery(sql = "SELECT id, name FROM item", orderBy = "id")
  interface Queries {
    PageQuery<Item> query(KeysetRequest request);
  }

  @AutoConfiguration(after = KeysetAutoConfiguration.class)
  static class LateSpiedDatabase {
    @Bean
    DataSource late() {
      return intended();
    }
  }

  @AutoConfiguration(after = KeysetObservationAutoConfiguration.class)
  static class LateRegistry {
    @Bean
    ObservationRegistry registry() {
      return ObservationRegistry.create();
    }
  }

  @AutoConfiguration(after = KeysetAutoConfiguration.class)
  static class NeedsAConfig {
    @Bean
    @ConditionalOnBean(KeysetConfig.class)
    Items conditional(KeysetConfig config) {
      return new ItemsImpl(config);
    }
  }

  /** Tells the type of its product only once it has been built. */
  static class UntypedFactory implements FactoryBean<Object> {
    @Override
    public Object getObject() {
      return intended();
    }

    @Override
    public Class<?> getObjectType() {
      return DataSource.class;
    }
  }

  static Stream<Named<ApplicationContextRunner>> arrangements() {
    ApplicationContextRunner none = Contexts.withoutDatabase();
    ApplicationContextRunner one =
        none.withBean("dataSource", DataSource.class, DataSourcesTest::intended);
    ApplicationContextRunner two = one.withBean("other", DataSource.class, DataSourcesTest::empty);
    ApplicationContextRunner late =
        none.withConfiguration(AutoConfigurations.of(LateSpiedDatabase.class));
    BeanDefinitionRegistryPostProcessor registrar =
        registry ->
            registry.registerBeanDefinition(
                "registered", new RootBeanDefinition(DataSource.class, DataSourcesTest::intended));
    GenericApplicationContext parent = new GenericApplicationContext();
    parent.registerBean("dataSource", DataSource.class, DataSourcesTest::intended);
    parent.refresh();
    return Stream.of(
        named("one", one),
        named("two, one named dataSource", two),
        named("two, lazily", Contexts.lazy(two)),
        named("late", late),
        named("late, lazily", Contexts.lazy(late)),
        named(
            "late, beside one that is no candidate",
            late.withBean(
                DataSource.class, DataSourcesTest::empty, b -> b.setAutowireCandidate(false))),
        named(
            "late, beside one that is no default candidate",
            late.withBean(
                DataSource.class,
                DataSourcesTest::empty,
                bean -> ((AbstractBeanDefinition) bean).setDefaultCandidate(false))),
        named(
            "from a post-processor",
            none.withBean(BeanDefinitionRegistryPostProcessor.class, () -> registrar)),
        named("from a factory bean", none.withBean(UntypedFactory.class)),
        named(
            "routing, beside a target",
            none.withBean("dataSource", DataSource.class, DataSourcesTest::routing)
                .withBean("target", DataSource.class, DataSourcesTest::empty)),
        named("in the parent", none.withParent(parent)),
        named(
            "in the parent, beside another",
            none.withParent(parent).withBean("other", DataSource.class, DataSourcesTest::empty)));
  }

  @ParameterizedTest
  @MethodSource("arrangements")
  void keysTimeoutListenersAndMetricsArrive(ApplicationContextRunner application) {
    List<String> heard = new ArrayList<>();
    List<String> observed = new ArrayList<>();
    TIMEOUTS.clear();
    application
        .withConfiguration(
            AutoConfigurations.of(KeysetObservationAutoConfiguration.class, LateRegistry.class))
        .withBean(KeysetListener.class, () -> (sql, rows, time) -> heard.add(sql))
        .withPropertyValues(SIGNING, "keyset.timeout=7")
        .run(
            context -> {
              context
                  .getBean(ObservationRegistry.class)
                  .observationConfig()
                  .observationHandler(call -> true)
                  .observationPredicate((name, call) -> observed.add(name));
              assertSigned(context.getBean(Items.class));
            });

    assertThat(heard).isNotEmpty();
    assertThat(observed).contains("keyset.calls");
    assertThat(TIMEOUTS).contains(7);
  }

  @ParameterizedTest
  @MethodSource("arrangements")
  void anExpiryAloneArrives(ApplicationContextRunner application) {
    application
        .withPropertyValues("keyset.cursor.expiry=1h")
        .run(
            context -> {
              Items items = context.getBean(Items.class);
              Cursors.assertRefusesPlain(items);
              Cursors.assertUses(CursorCodec.plain().expiringAfter(Duration.ofHours(1)), items);
            });
  }

  @Test
  void aDaoWithNoDataSourceStopsTheStart() {
    Contexts.withoutDatabase()
        .withPropertyValues(SIGNING)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContainingAll("ItemsImpl", "DataSource", "keyset.dialect"));
  }

  @Test
  void aDaoBetweenTwoDataSourcesStopsTheStartEvenWithADialect() {
    twoOfEqualRank(Contexts.withoutDatabase())
        .withPropertyValues(SIGNING, "keyset.dialect=h2")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContainingAll("[left, right]", "@Primary", "KeysetConfigs"));
  }

  @Test
  void anApplicationWithoutADaoNeedsNoChoiceOfDataSource() {
    for (var application : List.of(Contexts.starter(), twoOfEqualRank(Contexts.starter()))) {
      application
          .withPropertyValues(SIGNING)
          .run(
              context -> {
                assertThat(context.getBeanProvider(KeysetConfig.class).getIfAvailable()).isNull();
                assertThat(context.getBeansOfType(KeysetConfig.class)).isEmpty();
                assertSigned(new ItemsImpl(context.getBean(KeysetConfigs.class).of(intended())));
              });
    }
  }

  @Test
  void aDialectIsEnoughForPageQueries() {
    Contexts.starter()
        .withUserConfiguration(DataSourcesTest_QueriesImpl.class)
        .withPropertyValues(SIGNING, "keyset.dialect=postgresql")
        .run(
            context -> {
              Queries queries = context.getBean(Queries.class);
              KeysetConfig plain = KeysetConfig.of(Dialect.POSTGRESQL);
              KeysetConfig signed = plain.withCodec(Cursors.SIGNED);

              assertThat(queries.query(next(new DataSourcesTest_QueriesImpl(signed))).sql())
                  .contains("id > ?", "LIMIT");
              assertThatThrownBy(() -> queries.query(next(new DataSourcesTest_QueriesImpl(plain))))
                  .isInstanceOf(InvalidCursorException.class);
            });
  }

  @Test
  void conditionsSeeTheDefaultConfigOfASingleDataSource() {
    Contexts.withDatabase()
        .withConfiguration(AutoConfigurations.of(NeedsAConfig.class))
        .run(context -> assertThat(context).hasBean("keysetDefaultConfig").hasBean("conditional"));
  }

  @Test
  void aChildContextAddsItsKeysToTheDatabaseOfItsParentsConfig() {
    Contexts.starter()
        .withBean("dataSource", DataSource.class, DataSourcesTest::intended)
        .run(
            parent ->
                Contexts.withoutDatabase()
                    .withParent(parent)
                    .withBean("dataSource", DataSource.class, DataSourcesTest::empty)
                    .withPropertyValues(SIGNING)
                    .run(child -> assertSigned(child.getBean(Items.class))));
  }

  @Test
  void aChildContextKeepsItsDatabaseWhereItsParentDeclaresNoConfig() {
    twoOfEqualRank(Contexts.starter())
        .withBean("dataSource", DataSource.class, DataSourcesTest::empty)
        .withPropertyValues(SIGNING)
        .run(
            parent ->
                Contexts.withoutDatabase()
                    .withParent(parent)
                    .withBean("dataSource", DataSource.class, DataSourcesTest::intended)
                    .run(child -> assertSigned(child.getBean(Items.class))));
  }

  private static KeysetRequest next(Queries queries) {
    List<Item> rows = List.of(new Item(1, "pen"), new Item(2, "ink"));
    return queries.query(KeysetRequest.first(1)).sanitize(rows).nextRequest().orElseThrow();
  }

  private static ApplicationContextRunner twoOfEqualRank(ApplicationContextRunner application) {
    return application
        .withBean("left", DataSource.class, DataSourcesTest::empty)
        .withBean("right", DataSource.class, DataSourcesTest::empty);
  }

  /** The only database with rows, so a DAO on another one fails the test. */
  private static DataSource intended() {
    return (DataSource) PropertiesTest.spying(Contexts.database(), TIMEOUTS);
  }

  private static DataSource empty() {
    DataSource database = Contexts.database();
    new JdbcTemplate(database).update("DELETE FROM item");
    return database;
  }

  private static DataSource routing() {
    AbstractRoutingDataSource routing =
        new AbstractRoutingDataSource() {
          @Override
          protected Object determineCurrentLookupKey() {
            return "tenant";
          }
        };
    routing.setTargetDataSources(Map.of("tenant", intended()));
    return routing;
  }
}
