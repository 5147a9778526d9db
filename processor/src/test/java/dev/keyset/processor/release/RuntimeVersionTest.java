package dev.keyset.processor.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.processor.KeysetProcessor;
import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A processor that meets an older runtime says so, in place of writing code that cannot compile.
 */
class RuntimeVersionTest {

  private static final String DAO =
      "interface %s { @KeysetQuery(sql = \"SELECT id FROM t\") long count(); }";

  static Stream<Release> earlier() throws IOException {
    String today = versionInPom();
    return Release.all().stream().filter(release -> !release.isAtLeast(today));
  }

  @ParameterizedTest
  @MethodSource("earlier")
  void oneErrorNamesBothVersions(Release release) throws IOException {
    Compiled compiled =
        Compiled.attempt(
            new KeysetProcessor(),
            release.runtimeJar(),
            List.of(
                Compiled.source("A", DAO.formatted("A")),
                Compiled.source("B", DAO.formatted("B"))));

    assertThat(compiled.compilation().errors())
        .singleElement()
        .extracting(error -> error.getMessage(Locale.ROOT))
        .asString()
        .contains("[KS013]", "keyset-processor " + versionInPom(), "has keyset-runtime " + release);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dev.keyset.spi.RuntimeVersion", "dev.keyset.processor.read.RuntimeCheck"})
  void eachJarKnowsItsVersion(String holder) throws Exception {
    Field version = Class.forName(holder).getDeclaredField("VERSION");
    version.setAccessible(true);
    assertThat(version.get(null)).isEqualTo(versionInPom());
  }

  private static String versionInPom() throws IOException {
    return Files.readString(Path.of("pom.xml")).split("</?version>", -1)[1];
  }
}
