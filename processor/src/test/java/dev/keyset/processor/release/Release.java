package dev.keyset.processor.release;

import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/**
 * The record of a release, in its folder under {@code releases}. {@code scripts/record-release}
 * compiles this class inside the release, so it uses nothing newer than 0.1.0.
 */
record Release(Path folder) {

  /** Those that have been recorded, oldest first. */
  static List<Release> all() {
    return inFolder(Path.of("..", "releases")).stream()
        .filter(release -> Files.exists(release.folder.resolve("commit")))
        .toList();
  }

  /** The last folder, which may be that of a release to come. */
  static Release newest() {
    List<Release> all = inFolder(Path.of("..", "releases"));
    return all.get(all.size() - 1);
  }

  private static List<Release> inFolder(Path releases) {
    try (Stream<Path> folders = Files.list(releases)) {
      return folders
          .map(Release::new)
          .filter(release -> release.version().matches("\\d+\\.\\d+\\.\\d+"))
          .sorted(Comparator.comparing(release -> number(release.version())))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The JDK's own class compares dotted numbers, but takes no zero at either end. */
  private static Runtime.Version number(String version) {
    return Runtime.Version.parse("1." + version + ".1");
  }

  String version() {
    return folder.getFileName().toString();
  }

  boolean isAtLeast(String version) {
    return number(version()).compareTo(number(version)) >= 0;
  }

  String commit() {
    return read("commit").strip();
  }

  Path runtimeJar() {
    return folder.resolve("keyset-runtime.jar");
  }

  /** The sources that it generated for {@link #declarations}, and all their classes. */
  Path generatedJar() {
    return folder.resolve("generated.jar");
  }

  /** The DAOs in its own Daos.txt, which use what it added, and in those of earlier releases. */
  JavaFileObject declarations() {
    return Compiled.source(
        "Daos",
        inFolder(folder.getParent()).stream()
            .filter(other -> isAtLeast(other.version()))
            .filter(other -> Files.exists(other.folder.resolve("Daos.txt")))
            .map(other -> other.read("Daos.txt"))
            .collect(Collectors.joining("\n")));
  }

  String read(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return version();
  }
}
