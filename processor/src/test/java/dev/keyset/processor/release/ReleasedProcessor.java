package dev.keyset.processor.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyset.processor.KeysetProcessor;
import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;

/** The processor of a release, built from its commit. */
final class ReleasedProcessor {

  private final Release release;
  private final ClassLoader loader;

  private ReleasedProcessor(Release release, ClassLoader loader) {
    this.release = release;
    this.loader = loader;
  }

  /** Skips the test if the commit is not at hand, unless {@code KEYSET_REQUIRE_HISTORY} is true. */
  static ReleasedProcessor of(Release release) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "releases")).resolve(release.commit());
    Path log = Path.of(folder + ".log");
    if (!Boolean.parseBoolean(System.getenv("KEYSET_REQUIRE_HISTORY"))) {
      assumeTrue(
          hasCommit(release, log),
          "The git history lacks " + release.commit() + ", so " + release + " cannot be built.");
    }
    buildOnce(release, folder, log);
    URL jar =
        folder.resolve("processor/target/keyset-processor-" + release + ".jar").toUri().toURL();
    return new ReleasedProcessor(
        release, new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader()));
  }

  /** The tests run in two JVMs, and one must not load the jar while the other still writes it. */
  private static void buildOnce(Release release, Path folder, Path log)
      throws IOException, InterruptedException {
    Path built = Path.of(folder + ".built");
    try (FileChannel lock =
        FileChannel.open(
            Path.of(folder + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (!Files.exists(built)) {
        int exit =
            run(
                log,
                "../scripts/build-release",
                release.commit(),
                folder.toString(),
                "-pl",
                "runtime,processor");
        assertThat(exit).as(Files.readString(log)).isZero();
        Files.writeString(built, "");
      }
    }
  }

  private static boolean hasCommit(Release release, Path log) throws InterruptedException {
    try {
      return run(log, "git", "cat-file", "-e", release.commit() + "^{commit}") == 0;
    } catch (IOException noGit) {
      return false;
    }
  }

  private static int run(Path log, String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
  }

  Processor newProcessor() {
    try {
      return loader
          .loadClass(KeysetProcessor.class.getName())
          .asSubclass(Processor.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The processor of " + release, e);
    }
  }

  /** Compiles against the release's own runtime. The classes run on today's. */
  Compiled attempt(List<JavaFileObject> sources, String... options) {
    return Compiled.attempt(newProcessor(), release.runtimeJar(), sources, options);
  }
}
