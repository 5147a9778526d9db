package dev.keyset.spring;

import dev.keyset.KeysetConfig;
import dev.keyset.spi.Pager;
import dev.keyset.spi.Runner;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Knows the classes of every release by their shape, as they carry no mark at run time. */
final class GeneratedDaos {
  private GeneratedDaos() {}

  /** Null unless the processor generated this very class. */
  static @Nullable Constructor<?> configConstructor(Class<?> type) {
    return runnerField(type) == null
        ? null
        : ClassUtils.getConstructorIfAvailable(type, KeysetConfig.class);
  }

  /**
   * The field that runs one of the DAO's methods; they all share a configuration. Null unless the
   * processor generated this very class.
   */
  static @Nullable Field runnerField(Class<?> type) {
    if (!type.getName().endsWith("Impl")) {
      return null;
    }
    try {
      return Arrays.stream(type.getDeclaredFields())
          .filter(field -> field.getType() == Runner.class || field.getType() == Pager.class)
          .findFirst()
          .orElse(null);
    } catch (LinkageError missingClass) {
      // Some library's class, with a field from an optional dependency.
      return null;
    }
  }
}
