package dev.keyset.processor.release;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * Writes down what a release generates and the cursors that it issues. No test run includes it:
 * {@code scripts/record-release} runs it inside a checkout of the release.
 */
class ReleaseRecorder {

  private final Release release = new Release(Path.of(System.getProperty("keyset.record")));
  private final Compiled compiled = Compiled.of(List.of(release.declarations()));

  @Test
  void recordClasses() throws IOException {
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(release.generatedJar()))) {
      for (JavaFileObject file : compiled.compilation().generatedFiles()) {
        jar.putNextEntry(new ZipEntry(file.toUri().getPath().replaceFirst("^/\\w+_OUTPUT/", "")));
        try (InputStream content = file.openInputStream()) {
          content.transferTo(jar);
        }
      }
    }
  }

  @Test
  void recordCursors() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Engine engine : Engine.values()) {
      try (Database database = Situation.open(engine)) {
        for (Situation situation : Situation.of(release, engine)) {
          database.execute(situation.setUp().toArray(String[]::new));
          Function<KeysetRequest, KeysetPage<Map<String, Object>>> pages =
              situation.pages(compiled::dao, database);
          String next = pages.apply(situation.first()).nextCursor();
          String back = pages.apply(KeysetRequest.of(next)).previousCursor();
          lines.add(String.join("\t", engine.name(), situation.name(), next, back));
        }
      }
    }
    Files.write(release.folder().resolve("cursors.tsv"), lines);
  }
}
