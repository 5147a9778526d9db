package dev.keyset.spring;

import static dev.keyset.spring.Cursors.SIGNING;
import static dev.keyset.spring.Cursors.assertSigned;
import static dev.keyset.spring.Cursors.assertUses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import dev.keyset.spring.shop.Items;
import dev.keyset.spring.shop.ItemsImpl;
import java.time.Duration;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;

/** What the application builds itself wins, with one warning if that leaves the keys unused. */
class OwnConfigTest {
  @RegisterExtension final Warnings warnings = new Warnings();

  @AutoConfiguration(after = KeysetAutoConfiguration.class)
  static class LateConfig {
    @Bean
    KeysetConfig own() {
      return plain();
    }
  }

  @AutoConfiguration(after = KeysetAutoConfiguration.class)
  static class LateCodec {
    @Bean
    CursorCodec own() {
      return CursorCodec.plain();
    }
  }

  static class DerivedConfig {
    @Bean
    KeysetConfig own(KeysetConfigs configs, DataSource dataSource) {
      return configs.of(dataSource).withCodec(CursorCodec.plain());
    }
  }

  static class SecondDao {
    @Bean
    Items second(KeysetConfig config) {
      return new ItemsImpl(config);
    }
  }

  static Stream<Named<ApplicationContextRunner>> plainConfigs() {
    ApplicationContextRunner usual = Contexts.withDatabase();
    ApplicationContextRunner own = usual.withBean("own", KeysetConfig.class, OwnConfigTest::plain);
    GenericApplicationContext parent = new GenericApplicationContext();
    parent.registerBean("own", KeysetConfig.class, OwnConfigTest::plain);
    parent.refresh();
    GenericApplicationContext parentWithCodec = new GenericApplicationContext();
    parentWithCodec.registerBean("own", CursorCodec.class, CursorCodec::plain);
    parentWithCodec.refresh();
    return Stream.of(
        named("a config", own),
        named("a lazy config", Contexts.lazy(own)),
        named("a late config", usual.withConfiguration(AutoConfigurations.of(LateConfig.class))),
        named("a config in the parent", usual.withParent(parent)),
        named("a config from KeysetConfigs", usual.withUserConfiguration(DerivedConfig.class)),
        named(
            "the primary of two configs",
            usual
                .withBean("own", KeysetConfig.class, OwnConfigTest::plain, b -> b.setPrimary(true))
                .withBean("signed", KeysetConfig.class, () -> plain().withCodec(Cursors.SIGNED))),
        named("a codec", usual.withBean("own", CursorCodec.class, CursorCodec::plain)),
        named("a codec in the parent", usual.withParent(parentWithCodec)),
        named("a late codec", usual.withConfiguration(AutoConfigurations.of(LateCodec.class))));
  }

  @ParameterizedTest
  @MethodSource("plainConfigs")
  void aPlainOneWinsWithOneWarningForAllItsDaos(ApplicationContextRunner application) {
    application
        .withUserConfiguration(SecondDao.class)
        .withPropertyValues(SIGNING)
        .run(
            context ->
                assertThat(context.getBeansOfType(Items.class).values())
                    .hasSize(2)
                    .allSatisfy(items -> assertUses(CursorCodec.plain(), items)));

    assertOneWarningOf("own");
  }

  @Test
  void anExpiryDoesNotMakeCursorsLessPlain() {
    Contexts.withDatabase()
        .withBean(
            "own", CursorCodec.class, () -> CursorCodec.plain().expiringAfter(Duration.ofHours(1)))
        .withPropertyValues("keyset.cursor.encryption-keys=" + RunningShop.KEY)
        .run(context -> assertThat(context).hasNotFailed());

    assertOneWarningOf("own");
  }

  @Test
  void otherKeysOrNoKeysAreNoCauseForAWarning() {
    CursorCodec encrypted = CursorCodec.encrypted(new byte[32]);
    Contexts.withDatabase()
        .withBean(KeysetConfig.class, () -> plain().withCodec(encrypted))
        .withPropertyValues(SIGNING)
        .run(context -> assertUses(encrypted, context.getBean(Items.class)));
    Contexts.withDatabase()
        .withBean(KeysetConfig.class, OwnConfigTest::plain)
        .withPropertyValues("keyset.cursor.expiry=1h")
        .run(context -> assertThat(context).hasSingleBean(KeysetConfig.class));
    Contexts.withDatabase()
        .withPropertyValues(SIGNING)
        .run(context -> assertSigned(context.getBean(Items.class)));

    assertThat(warnings.logged()).isEmpty();
  }

  @Test
  void aConfigThatIsNoDefaultCandidateLeavesTheOtherDaosSigned() {
    Contexts.withoutDatabase()
        .withConfiguration(AutoConfigurations.of(LateDatabase.class))
        .withBean(
            "own",
            KeysetConfig.class,
            OwnConfigTest::plain,
            bean -> ((AbstractBeanDefinition) bean).setDefaultCandidate(false))
        .withPropertyValues(SIGNING)
        .run(context -> assertSigned(context.getBean(Items.class)));

    assertOneWarningOf("own");
  }

  @Test
  void twoConfigsOfEqualRankStopTheStart() {
    Contexts.withDatabase()
        .withBean("left", KeysetConfig.class, OwnConfigTest::plain)
        .withBean("right", KeysetConfig.class, OwnConfigTest::plain)
        .withPropertyValues(SIGNING)
        .run(
            context ->
                assertThat(context).getFailure().hasMessageContainingAll("left", "@Primary"));
  }

  static Stream<Named<ApplicationContextRunner>> bareDaos() {
    ApplicationContextRunner starter = Contexts.starter();
    ApplicationContextRunner bean = starter.withBean("own", Items.class, OwnConfigTest::bare);
    return Stream.of(
        named("a bean", bean),
        named("a lazy bean", Contexts.lazy(bean)),
        named(
            "a subclass",
            starter.withBean("own", Items.class, () -> new ItemsImpl(Contexts.database()) {})),
        named(
            "a proxy",
            starter.withBean(
                "own", Items.class, () -> (Items) new ProxyFactory(bare()).getProxy())),
        named(
            "a registered singleton",
            starter.withInitializer(c -> c.getBeanFactory().registerSingleton("own", bare()))));
  }

  @ParameterizedTest
  @MethodSource("bareDaos")
  void aDaoFromABareDataSourceStaysPlainWithOneWarning(ApplicationContextRunner application) {
    application
        .withPropertyValues(SIGNING)
        .run(context -> assertUses(CursorCodec.plain(), context.getBean(Items.class)));

    assertOneWarningOf("own");
  }

  @Test
  void aPlainDaoInAChildContextWithoutTheStarterIsWarnedOf() {
    Contexts.starter()
        .withPropertyValues(SIGNING)
        .run(
            parent ->
                new ApplicationContextRunner()
                    .withParent(parent)
                    .withBean(DataSource.class, Contexts::database)
                    .withUserConfiguration(ItemsImpl.class)
                    .run(child -> assertThat(child).hasNotFailed()));

    assertOneWarningOf(ItemsImpl.class.getName());
  }

  private void assertOneWarningOf(String bean) {
    assertThat(warnings.logged())
        .singleElement()
        .asString()
        .contains("'" + bean + "'", "plain cursors", "KeysetConfigs")
        .doesNotContain(RunningShop.KEY);
  }

  private static KeysetConfig plain() {
    return KeysetConfig.of(Contexts.database());
  }

  private static Items bare() {
    return new ItemsImpl(Contexts.database());
  }
}
