package dev.keyset.processor.testing;

import dev.keyset.KeysetConfig;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Function;

/** Calls the methods of a DAO that a test compiled. */
public record DaoHandle(Object instance) {

  /** An instance of a generated class. */
  public static DaoHandle of(Class<?> generated, KeysetConfig config) {
    try {
      Constructor<?> constructor = generated.getConstructor(KeysetConfig.class);
      constructor.setAccessible(true);
      return new DaoHandle(constructor.newInstance(config));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(generated.getName(), e);
    }
  }

  /** Calls the method of this name and number of parameters, and throws what it throws. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The test knows what it declared.
  public <R> R call(String name, Object... arguments) {
    Method method =
        Arrays.stream(instance.getClass().getMethods())
            .filter(
                candidate ->
                    candidate.getName().equals(name)
                        && candidate.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No method " + name));
    try {
      method.setAccessible(true);
      return (R) method.invoke(instance, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new AssertionError(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  /** A method whose last parameter is the request, with the arguments before that filled in. */
  public <Q, R> Function<Q, R> bound(String name, Object... arguments) {
    return request -> {
      Object[] all = Arrays.copyOf(arguments, arguments.length + 1, Object[].class);
      all[arguments.length] = request;
      return call(name, all);
    };
  }
}
