package dev.keyset.spring;

import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Reports each call of a DAO to Micrometer, as the observation {@code keyset.calls}. */
@AutoConfiguration
@ConditionalOnClass(ObservationRegistry.class)
public final class KeysetObservationAutoConfiguration {
  private static final String LISTENER = "keysetObservingListener";

  KeysetObservationAutoConfiguration() {}

  /** A condition would miss a registry that is declared after this class. */
  @Bean
  static BeanFactoryPostProcessor keysetObservingListenerRegistrar() {
    return beans -> {
      String[] registries =
          BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
              beans, ObservationRegistry.class, true, false);
      if (registries.length > 0 && !beans.containsLocalBean(LISTENER)) {
        RootBeanDefinition listener =
            new RootBeanDefinition(KeysetObservationAutoConfiguration.class);
        listener.setFactoryMethodName("listener");
        listener.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
        ((BeanDefinitionRegistry) beans).registerBeanDefinition(LISTENER, listener);
      }
    };
  }

  /** The registry is fetched at the first call, since one of its meters may itself need a DAO. */
  static ObservingListener listener(ObjectProvider<ObservationRegistry> registry) {
    return new ObservingListener(SingletonSupplier.of(registry::getObject)::obtain);
  }
}
