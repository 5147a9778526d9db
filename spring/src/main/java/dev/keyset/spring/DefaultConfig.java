package dev.keyset.spring;

import dev.keyset.Dialect;
import dev.keyset.KeysetConfig;
import java.util.Arrays;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * Supplies the {@link KeysetConfig} that carries the settings to the DAOs, unless the application
 * has its own. A condition cannot decide that, as it sees only the beans that were declared before
 * it. So this runs when all are declared, and looks for the data source only when a DAO asks.
 */
final class DefaultConfig implements BeanFactoryPostProcessor {
  static final String NAME = "keysetDefaultConfig";

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    if (beans.containsLocalBean(NAME) || hasOwnConfig(beans)) {
      return;
    }
    RootBeanDefinition definition = new RootBeanDefinition(DefaultConfig.class);
    definition.setFactoryMethodName("create");
    definition.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
    definition.setLazyInit(true);
    definition.setFallback(true);
    ((BeanDefinitionRegistry) beans).registerBeanDefinition(NAME, definition);
  }

  /**
   * Returns null, which Spring takes for no bean, if there is no database to choose. That is a
   * fault only for a DAO that needs this configuration: see {@link DaoConstructors}.
   *
   * @param dataSource has the name and type that it has in a generated constructor, so that of
   *     several data sources Spring picks the one that the DAO would get by itself
   */
  static @Nullable KeysetConfig create(
      KeysetConfigs configs,
      KeysetProperties properties,
      ObjectProvider<DataSource> dataSource,
      ConfigurableListableBeanFactory beans) {
    KeysetConfig inherited = declaredInParent(beans);
    Dialect dialect = properties.dialect();
    KeysetConfig config;
    if (inherited != null) {
      config = configs.applyTo(inherited);
    } else {
      DataSource chosen = dataSource.getIfUnique();
      if (chosen != null) {
        config = configs.of(chosen);
      } else if (dialect != null && dataSource.stream().findAny().isEmpty()) {
        config = configs.applyTo(KeysetConfig.of(dialect));
      } else {
        return null;
      }
    }
    return dialect == null ? config : config.withDialect(dialect);
  }

  /**
   * Where a parent context met the condition of {@link KeysetAutoConfiguration}, the DAOs of its
   * children run on its database, even those of a child that has another.
   */
  private static @Nullable KeysetConfig declaredInParent(ConfigurableListableBeanFactory beans) {
    return beans.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent
            && parent.containsBean(NAME)
            && isDeclaredByStarter(NAME, parent)
            && parent.getBean(NAME) instanceof KeysetConfig config
        ? config
        : null;
  }

  private static boolean hasOwnConfig(ConfigurableListableBeanFactory beans) {
    return Arrays.stream(
            BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                beans, KeysetConfig.class, true, false))
        .anyMatch(name -> isOwnCandidate(name, beans));
  }

  private static boolean isOwnCandidate(String name, ConfigurableListableBeanFactory beans) {
    AbstractBeanDefinition definition = definitionOf(name, beans);
    return definition == null
        || (definition.isAutowireCandidate()
            && definition.isDefaultCandidate()
            && !isDeclaredByStarter(name, beans)
            && !DefaultConfig.class.getName().equals(definition.getBeanClassName()));
  }

  private static boolean isDeclaredByStarter(String name, ConfigurableListableBeanFactory beans) {
    AbstractBeanDefinition definition = definitionOf(name, beans);
    return definition != null
        && KeysetAutoConfiguration.class.getName().equals(definition.getFactoryBeanName());
  }

  /** Null for an object that was registered ready-made. */
  private static @Nullable AbstractBeanDefinition definitionOf(
      String name, ConfigurableListableBeanFactory beans) {
    if (beans.containsBeanDefinition(name)) {
      return (AbstractBeanDefinition) beans.getMergedBeanDefinition(name);
    }
    return !beans.containsLocalBean(name)
            && beans.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent
        ? definitionOf(name, parent)
        : null;
  }
}
