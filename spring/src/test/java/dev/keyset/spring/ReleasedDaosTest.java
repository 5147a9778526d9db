package dev.keyset.spring;

import static dev.keyset.spring.Cursors.SIGNING;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.InvalidCursorException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetRequest;
import dev.keyset.spring.released.Ids;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ClassUtils;

/** Classes that earlier releases generated, for each component model. */
@ParameterizedClass
@ValueSource(
    strings = {
      "0.1.0/IdsImpl-spring", "0.1.0/IdsImpl-jakarta", "0.1.0/IdsImpl-none",
      "0.2.0/IdsImpl-spring", "0.2.0/IdsImpl-jakarta", "0.2.0/IdsImpl-none"
    })
class ReleasedDaosTest {
  @RegisterExtension final Warnings warnings = new Warnings();
  @Parameter String fixture;

  private URLClassLoader loader;
  private Class<? extends Ids> type;
  private ApplicationContextRunner starter;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException, ClassNotFoundException {
    Path source = folder.resolve("IdsImpl.java");
    Files.writeString(
        source, new ClassPathResource("release-" + fixture + ".txt").getContentAsString(UTF_8));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-parameters",
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Ids.class.getClassLoader());
    type = loader.loadClass(Ids.class.getName() + "Impl").asSubclass(Ids.class);
    starter = Contexts.starter().withClassLoader(loader).withPropertyValues(SIGNING);
  }

  @AfterEach
  void close() throws IOException {
    loader.close();
  }

  @Test
  void aClassThatSpringBuildsIsSigned() {
    for (ApplicationContextRunner application :
        List.of(
            starter.withBean(DataSource.class, Contexts::database),
            starter
                .withBean("dataSource", DataSource.class, Contexts::database)
                .withBean("other", DataSource.class, Contexts::database),
            starter.withConfiguration(AutoConfigurations.of(LateDatabase.class)))) {
      application.withUserConfiguration(type).run(c -> assertSigned(c.getBean(Ids.class)));
      autowired(application).run(context -> assertSigned(context.getBean(Ids.class)));
    }

    assertThat(warnings.logged()).isEmpty();
  }

  @Test
  void springDoesNotSettleForTheDataSourceBetweenTwoConfigs() {
    autowired(starter)
        .withBean(DataSource.class, Contexts::database)
        .withBean("left", KeysetConfig.class, ReleasedDaosTest::signed)
        .withBean("right", KeysetConfig.class, ReleasedDaosTest::signed)
        .run(context -> assertThat(context).getFailure().hasMessageContaining("@Primary"));
  }

  @Test
  void oneBuiltByHandIsWarnedOfIfItIsPlain() {
    starter
        .withBean("bare", Ids.class, () -> build(DataSource.class, Contexts.database()))
        .withBean("signed", Ids.class, () -> build(KeysetConfig.class, signed()))
        .run(context -> assertThat(context).hasNotFailed());

    assertThat(warnings.logged()).singleElement().asString().contains("'bare'");
  }

  /** Leaves the choice among the constructors to Spring. */
  private ApplicationContextRunner autowired(ApplicationContextRunner application) {
    RootBeanDefinition definition = new RootBeanDefinition(type);
    definition.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
    return application.withInitializer(
        context ->
            ((BeanDefinitionRegistry) context.getBeanFactory())
                .registerBeanDefinition("ids", definition));
  }

  private void assertSigned(Ids ids) {
    Ids plain = build(DataSource.class, Contexts.database());
    assertThat(build(KeysetConfig.class, signed()).page(next(ids)).items()).containsExactly(2L);
    assertThatThrownBy(() -> ids.page(next(plain))).isInstanceOf(InvalidCursorException.class);
  }

  private <T> Ids build(Class<T> parameter, T argument) {
    return BeanUtils.instantiateClass(
        ClassUtils.getConstructorIfAvailable(type, parameter), argument);
  }

  private static KeysetRequest next(Ids ids) {
    return KeysetRequest.of(ids.page(KeysetRequest.first(1)).nextCursor(), 1);
  }

  private static KeysetConfig signed() {
    return KeysetConfig.of(Contexts.database()).withCodec(Cursors.SIGNED);
  }
}
