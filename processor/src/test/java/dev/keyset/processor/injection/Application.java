package dev.keyset.processor.injection;

import com.google.testing.compile.JavaFileObjects;
import dev.keyset.KeysetPage;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/**
 * Two DAOs of one simple name, compiled into a folder that containers can scan: the public {@code
 * shop.Items} reads ids upward, and the package-private {@code stock.Items} reads them downward.
 */
final class Application extends URLClassLoader {
  private Application(Path folder) throws IOException {
    super(new URL[] {folder.toUri().toURL()}, Application.class.getClassLoader());
  }

  static Application compile(Path folder, String... options) throws IOException {
    List<JavaFileObject> sources = List.of(dao("shop", "public", "id"), dao("stock", "", "-id"));
    // No processor claims a container's annotations.
    String[] all =
        Stream.concat(Stream.of(Compiled.LIBRARIES, "-Xlint:-processing"), Stream.of(options))
            .toArray(String[]::new);
    for (JavaFileObject file : Compiled.of(sources, all).compilation().generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path target = folder.resolve(file.toUri().getPath().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(target.getParent());
        try (InputStream bytes = file.openInputStream()) {
          Files.copy(bytes, target);
        }
      }
    }
    return new Application(folder);
  }

  private static JavaFileObject dao(String packageName, String access, String order) {
    return JavaFileObjects.forSourceString(
        packageName + ".Items",
        """
        package %s;
        import dev.keyset.*;
        %s interface Items extends java.util.function.Supplier<KeysetPage<Long>> {
          @KeysetQuery(sql = "SELECT id FROM item", orderBy = "%s")
          KeysetPage<Long> page(KeysetRequest request);

          @Override
          default KeysetPage<Long> get() {
            return page(KeysetRequest.first(10));
          }
        }
        """
            .formatted(packageName, access, order));
  }

  /** Holds the items 1 and 2. */
  static Database database() {
    Database database = Engine.H2.open();
    database.execute("CREATE TABLE item (id BIGINT PRIMARY KEY)", "INSERT INTO item VALUES 1, 2");
    return database;
  }

  @SuppressWarnings("unchecked") // The DAOs declare it.
  static List<Long> ids(Object dao) {
    return ((Supplier<KeysetPage<Long>>) dao).get().items();
  }

  @SuppressWarnings("unchecked") // Lets tests bind classes that they know only by name.
  Class<Object> type(String name) {
    try {
      return (Class<Object>) loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
