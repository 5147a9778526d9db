package dev.keyset.spring;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/**
 * Warns of a bean that has plain cursors while keys are set. The application built that bean
 * itself, and may mean it, so it is left as it is.
 */
final class PlainCursorWarning
    implements BeanPostProcessor, ApplicationListener<ContextRefreshedEvent>, PriorityOrdered {
  private static final Log LOG = LogFactory.getLog(PlainCursorWarning.class);

  private final ConfigurableListableBeanFactory beans;
  private final SingletonSupplier<KeysetProperties.Cursor> settings;
  private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean warnedOfAccess = new AtomicBoolean();

  PlainCursorWarning(ConfigurableListableBeanFactory beans, Environment environment) {
    this.beans = beans;
    settings = SingletonSupplier.of(() -> Codecs.settings(environment));
  }

  /** Ahead of the post-processors that wrap a bean. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    check(bean, name, beans);
    return bean;
  }

  /**
   * Checks the beans that no post-processor sees: those that were registered ready-made, and those
   * of a child context that has no such check of its own.
   */
  @Override
  public void onApplicationEvent(ContextRefreshedEvent event) {
    if (event.getApplicationContext().getAutowireCapableBeanFactory()
            instanceof ConfigurableListableBeanFactory refreshed
        && (refreshed == beans
            || refreshed.getBeanNamesForType(getClass(), true, false).length == 0)) {
      for (String name : refreshed.getSingletonNames()) {
        Object bean = refreshed.getSingleton(name);
        if (bean != null) {
          check(bean, name, refreshed);
        }
      }
    }
  }

  private void check(Object bean, String name, ConfigurableListableBeanFactory owner) {
    try {
      if (PlainCursors.areUsedBy(bean) && keysAreSet()) {
        String origin = originOf(name, owner);
        if (warnedOf.add(origin)) {
          LOG.warn(
              ("The bean '%s' has plain cursors, which clients can read and forge, although"
                      + " keyset.cursor.* sets keys. To use the keys, build a DAO or a KeysetConfig"
                      + " from KeysetConfigs.of(dataSource), and declare no plain CursorCodec.")
                  .formatted(origin));
        }
      }
    } catch (ReflectiveOperationException outOfReach) {
      if (keysAreSet() && !warnedOfAccess.getAndSet(true)) {
        LOG.warn(
            "Keyset cannot check that the DAOs and configurations that you build yourself use the"
                + " keys of keyset.cursor.*: "
                + outOfReach);
      }
    }
  }

  private boolean keysAreSet() {
    return settings.obtain().hasKeys();
  }

  /** Follows a DAO to its configuration and on to its codec, so that one cause gets one warning. */
  private static String originOf(String name, ConfigurableListableBeanFactory owner)
      throws ReflectiveOperationException {
    for (String dependency : owner.getDependenciesForBean(name)) {
      if (carriesACodec(dependency, owner) && PlainCursors.areUsedBy(owner.getBean(dependency))) {
        return originOf(dependency, owner);
      }
    }
    return name;
  }

  private static boolean carriesACodec(String name, ConfigurableListableBeanFactory owner) {
    Class<?> type = owner.containsBean(name) ? owner.getType(name, false) : null;
    return type == KeysetConfig.class || type == KeysetConfigs.class || type == CursorCodec.class;
  }
}
