package dev.keyset.processor.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.processor.testing.Compiled;
import dev.keyset.spi.Definition;
import dev.keyset.spi.Description;
import dev.keyset.spi.Pager;
import dev.keyset.spi.Row;
import dev.keyset.spi.Runner;
import dev.keyset.spi.Seek;
import dev.keyset.spi.SeekByOffsets;
import dev.keyset.spi.SeekForChildren;
import dev.keyset.spi.SortTable;
import dev.keyset.spi.compose.Composer;
import dev.keyset.spi.compose.Gaps;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** The records can only guard the part of the spi that their classes call. */
class RecordsTest {
  private static final List<Class<?>> SPI =
      List.of(
          Definition.class,
          Pager.class,
          Description.class,
          SortTable.class,
          Runner.class,
          Row.class,
          Seek.class,
          SeekByOffsets.class,
          SeekForChildren.class,
          Composer.class,
          Gaps.class);

  /** If this fails, use what is new in the Daos.txt of the coming release. */
  @Test
  void theRecordsAndTheNextOneCallAllOfIt() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (Release release : Release.all()) {
      sources.append(generatedBy(release));
    }
    for (JavaFileObject file :
        Compiled.of(List.of(Release.newest().declarations()))
            .compilation()
            .generatedSourceFiles()) {
      sources.append(file.getCharContent(true));
    }

    assertThat(SPI.stream().flatMap(type -> Stream.of(type.getDeclaredMethods())))
        .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
        .map(method -> method.getName())
        .isNotEmpty()
        .filteredOn(name -> sources.indexOf("." + name + "(") < 0)
        .isEmpty();
  }

  @Test
  void theFirstRecordHasEverySlotOfItsTemplates() throws IOException {
    assertThat(generatedBy(Release.all().get(0)))
        .contains(
            ("{:least},{:ids...},{key1},{key2},{limit},{offset},{rows},{=},{if :least},{if :ids...},"
                    + "{if key1},{if inclusive},{if limit},{if lowest1},{else},{end},{exact1},{above,"
                    + "{below,{lowest1},{hint},{fresh},{then},{?},{{")
                .split(",", -1));
  }

  private static String generatedBy(Release release) throws IOException {
    StringBuilder sources = new StringBuilder();
    try (ZipInputStream jar = new ZipInputStream(Files.newInputStream(release.generatedJar()))) {
      for (ZipEntry file; (file = jar.getNextEntry()) != null; ) {
        sources.append(
            file.getName().endsWith(".java")
                ? new String(jar.readAllBytes(), StandardCharsets.UTF_8)
                : "");
      }
    }
    return sources.toString();
  }
}
