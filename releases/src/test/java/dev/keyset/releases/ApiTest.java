package dev.keyset.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.spring.KeysetConfigs;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.bytecode.AnnotationDefaultAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** Compares today's jars with those that {@code scripts/record-release} kept of each release. */
class ApiTest {

  private static final String RUNTIME = "keyset-runtime.jar";
  private static final String STARTER = "keyset-spring-boot-starter.jar";

  @TempDir private Path scratch;

  static List<Path> runtimes() throws IOException {
    return recorded(RUNTIME);
  }

  static List<Path> starters() throws IOException {
    return recorded(STARTER);
  }

  private static List<Path> recorded(String jar) throws IOException {
    try (Stream<Path> folders = Files.list(Path.of(""))) {
      return folders.map(folder -> folder.resolve(jar)).filter(Files::exists).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("runtimes")
  void theRuntimeKeepsItsApi(Path released) {
    assertThat(breaks(released, jarOf(KeysetConfig.class))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("starters")
  void theStarterKeepsItsApi(Path released) {
    assertThat(breaks(released, jarOf(KeysetConfigs.class))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("starters")
  void theStarterKeepsItsPropertiesWithTheirTypesAndDefaults(Path released) throws IOException {
    assertThat(properties(released))
        .isNotEmpty()
        .isSubsetOf(properties(jarOf(KeysetConfigs.class)));
  }

  @Test
  void goingBackToTheFirstReleaseWouldBreakPrograms() {
    assertThat(breaks(jarOf(KeysetConfig.class), Path.of("0.1.0", RUNTIME)))
        .anyMatch(found -> found.contains("METHOD_REMOVED"))
        .anyMatch(found -> found.contains("CLASS_REMOVED"));
  }

  private static List<String> breaks(Path before, Path after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    // The starter's optional libraries.
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<String> breaks = new ArrayList<>();
    List<JApiClass> types =
        new JarArchiveComparator(options).compare(archive(before), archive(after));
    // Drops what is neither public nor protected.
    new OutputFilter(Options.newDefault()).filter(types);
    for (JApiClass type : types) {
      String name = type.getFullyQualifiedName();
      if (!name.startsWith("dev.keyset.internal.")) {
        Stream.of(
                List.of(type),
                type.getInterfaces(),
                List.of(type.getSuperclass()),
                type.getFields(),
                type.getConstructors(),
                type.getMethods())
            .<JApiCompatibility>flatMap(List::stream)
            .filter(
                part -> !(part instanceof JApiMethod method && isNewAttributeWithDefault(method)))
            .flatMap(
                part ->
                    part.getCompatibilityChanges().stream()
                        .filter(
                            change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .map(change -> name + ": " + change.getType() + " in " + part))
            .forEach(breaks::add);
      }
    }
    return breaks;
  }

  /** japicmp takes it for an abstract method. */
  private static boolean isNewAttributeWithDefault(JApiMethod method) {
    return method.getOldMethod().isEmpty()
        && method
            .getNewMethod()
            .map(added -> added.getAttribute(AnnotationDefaultAttribute.tag))
            .isPresent();
  }

  private static JApiCmpArchive archive(Path jar) {
    return new JApiCmpArchive(jar.toFile(), jar.toString());
  }

  private static List<String> properties(Path jar) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      return JsonMapper.shared()
          .readTree(Files.readString(files.getPath("META-INF/spring-configuration-metadata.json")))
          .get("properties")
          .valueStream()
          .map(
              property ->
                  property.get("name")
                      + " "
                      + property.get("type")
                      + " "
                      + property.get("defaultValue"))
          .toList();
    }
  }

  /** Before the phase "package", Maven gives a module's classes as a folder. */
  private Path jarOf(Class<?> type) {
    Path location =
        Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
    if (!Files.isDirectory(location)) {
      return location;
    }
    Path jar = scratch.resolve("today.jar");
    int exit =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", location.toString(), ".");
    assertThat(exit).isZero();
    return jar;
  }
}
