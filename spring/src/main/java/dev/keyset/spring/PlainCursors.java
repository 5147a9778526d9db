package dev.keyset.spring;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import dev.keyset.spi.Pager;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;

/**
 * Tells whether an object has cursors that are neither signed nor encrypted. A DAO has no method
 * that says so, and one of an earlier release cannot be given one, so this reads private fields.
 */
final class PlainCursors {
  private PlainCursors() {}

  /**
   * False for anything but a codec, a configuration, {@link KeysetConfigs} or a DAO.
   *
   * @throws ReflectiveOperationException if the fields are out of reach, as in a closed module
   */
  static boolean areUsedBy(Object bean) throws ReflectiveOperationException {
    if (bean instanceof CursorCodec) {
      return hasPlainSeal(bean);
    } else if (bean instanceof KeysetConfig || bean instanceof KeysetConfigs) {
      return hasPlainSeal(read(bean, "codec"));
    }
    Object proxied = AopProxyUtils.getSingletonTarget(bean);
    if (proxied != null) {
      return areUsedBy(proxied);
    }
    Object runner = runnerOf(bean);
    return runner != null
        && hasPlainSeal(runner instanceof Pager ? read(runner, "runner") : runner);
  }

  /** Null for a mock of a DAO, too. */
  private static @Nullable Object runnerOf(Object bean) throws ReflectiveOperationException {
    for (Class<?> type = bean.getClass(); type != null; type = type.getSuperclass()) {
      Field field = GeneratedDaos.runnerField(type);
      if (field != null) {
        return read(bean, field);
      }
    }
    return null;
  }

  /** Compares seals and not codecs, as a plain codec with an expiry can be forged just as well. */
  private static boolean hasPlainSeal(Object owner) throws ReflectiveOperationException {
    return sealOf(owner).getClass() == sealOf(CursorCodec.plain()).getClass();
  }

  /** The owner is a {@link CursorCodec} or a runner: both hold the runtime's own codec. */
  private static Object sealOf(Object owner) throws ReflectiveOperationException {
    return read(read(owner, "codec"), "seal");
  }

  private static Object read(Object owner, String name) throws ReflectiveOperationException {
    Object value = read(owner, owner.getClass().getDeclaredField(name));
    if (value == null) {
      throw new NoSuchFieldException(name + " is not set in " + owner.getClass().getName());
    }
    return value;
  }

  private static @Nullable Object read(Object owner, Field field) throws IllegalAccessException {
    var unused = field.trySetAccessible(); // If this fails, get says why.
    return field.get(owner);
  }
}
