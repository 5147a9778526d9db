package dev.keyset.spring;

import dev.keyset.KeysetConfig;
import java.lang.reflect.Constructor;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;

/**
 * Has Spring build each DAO from a {@link KeysetConfig}. The other constructors settle for a bare
 * data source, so they are left to Spring only while nothing under {@code keyset.cursor} is set.
 */
final class DaoConstructors implements SmartInstantiationAwareBeanPostProcessor, PriorityOrdered {
  private final ConfigurableListableBeanFactory beans;
  private final Environment environment;

  DaoConstructors(ConfigurableListableBeanFactory beans, Environment environment) {
    this.beans = beans;
    this.environment = environment;
  }

  /** Early enough for a DAO that another post-processor needs. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Constructor<?> @Nullable [] determineCandidateConstructors(Class<?> type, String name) {
    Constructor<?> constructor = GeneratedDaos.configConstructor(type);
    if (constructor == null || mayBeGivenArguments(name, type)) {
      return null;
    }
    String fix;
    try {
      if (configFor(constructor, name) != null) {
        return new Constructor<?>[] {constructor};
      }
      fix = howToGetAConfig();
    } catch (NoUniqueBeanDefinitionException several) {
      fix =
          "Mark one of the KeysetConfig beans %s as @Primary."
              .formatted(several.getBeanNamesFound());
    }
    if (Codecs.settings(environment).isEmpty()) {
      return null;
    }
    BadCursorSetting fault =
        new BadCursorSetting(
            "keyset.cursor.* is set, but Spring has no KeysetConfig to choose for %s."
                .formatted(type.getName()),
            fix);
    // Spring would wrap it anyway, in a message that leaves out the fix.
    throw new BeanCreationException(name, String.valueOf(fault.getMessage()), fault);
  }

  /**
   * Arguments are the application's own choice of a constructor. A prototype can get them from
   * {@code getBean}, unless its class has the third constructor, which a container always takes.
   */
  private boolean mayBeGivenArguments(String name, Class<?> type) {
    if (!beans.containsBeanDefinition(name)) {
      return true;
    }
    BeanDefinition definition = beans.getMergedBeanDefinition(name);
    return definition.hasConstructorArgumentValues()
        || (definition.isPrototype() && type.getConstructors().length == 2);
  }

  private @Nullable Object configFor(Constructor<?> constructor, String name) {
    DependencyDescriptor parameter =
        new DependencyDescriptor(new MethodParameter(constructor, 0), false);
    parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
    return beans.resolveDependency(parameter, name);
  }

  private String howToGetAConfig() {
    if (beans.getBeanNamesForType(KeysetConfigs.class, true, false).length == 0) {
      return "Add @ImportAutoConfiguration(KeysetAutoConfiguration.class) to the test, as its slice"
          + " leaves out Keyset's settings.";
    }
    List<String> dataSources =
        List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, DataSource.class));
    return dataSources.isEmpty()
        ? "Declare a DataSource, or set keyset.dialect if the DAO returns only PageQuery."
        : "Mark one of the data sources %s as @Primary, or declare the DAO in a @Bean method, built from KeysetConfigs.of(dataSource)."
            .formatted(dataSources);
  }
}
