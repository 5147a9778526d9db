package dev.keyset.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * Compiles the Java in the README and the docs. A block holds either types or statements. The
 * blocks of a page share a package, and its statements run on in one method. A block that needs
 * another class path names a file after its language, and must be part of that file.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```");
  private static final Pattern QUOTE = Pattern.compile("(?ms)^```\\w+ (\\S+)\\n(.*?)^```");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;\\n");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(public )?(?:final )?(?:record|interface|class|enum) (\\w+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(?:#[^)]*)?\\)");
  private static final String IMPORTS =
      """
      import dev.keyset.*; import dev.keyset.web.*; import java.math.*; import java.time.*;
      import java.util.*; import java.util.stream.*; import javax.sql.DataSource;
      """;

  @Test
  void javaBlocksCompile() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path page : pages()) {
      sources.addAll(sourcesOf(page));
    }
    assertThat(sources).hasSizeGreaterThan(pages().size());
    assertThat(Compiled.attempt(sources, Compiled.LIBRARIES).compilation().errors()).isEmpty();
  }

  @Test
  void theReadmesDaoCompilesInOneFileWithoutAWarning() {
    JavaFileObject file =
        JavaFileObjects.forSourceString("Accounts", blocks(ROOT.resolve("README.md")).get(0));
    assertThat(
            Compiled.of(List.of(file), "-Xlint:all", "-Werror")
                .compilation()
                .generatedSourceFiles())
        .hasSize(1);
  }

  @Test
  void quotedBlocksAreInTheirFiles() throws IOException {
    List<MatchResult> quotes =
        pages().stream().flatMap(page -> QUOTE.matcher(read(page)).results()).toList();
    assertThat(quotes).isNotEmpty();
    for (MatchResult quote : quotes) {
      assertThat(read(ROOT.resolve(quote.group(1))).replaceAll("\\s", ""))
          .as(quote.group(1))
          .containsSubsequence(
              quote.group(2).lines().map(line -> line.replaceAll("\\s", "")).toList());
    }
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    String readme = read(ROOT.resolve("README.md"));
    for (Path page : pages()) {
      LINK.matcher(BLOCK.matcher(read(page)).replaceAll(""))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("link in %s", page).exists());
      if (!page.endsWith("README.md")) {
        assertThat(readme).contains("(docs/" + page.getFileName() + ")");
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<JavaFileObject> sourcesOf(Path page) {
    String packageName = "docs." + page.getFileName().toString().replaceAll("\\W", "_");
    List<String> blocks = new ArrayList<>(blocks(page));
    String imports =
        blocks.stream()
            .flatMap(block -> IMPORT.matcher(block).results())
            .map(line -> line.group())
            .collect(Collectors.joining());
    Set<String> declared =
        blocks.stream()
            .flatMap(block -> TYPE.matcher(block).results())
            .map(type -> type.group(2))
            .collect(Collectors.toSet());
    for (String type : readmeTypes()) {
      if (TYPE.matcher(type).results().noneMatch(own -> declared.contains(own.group(2)))) {
        blocks.add(type);
      }
    }
    String head = "package " + packageName + ";\n" + IMPORTS + imports;
    List<JavaFileObject> sources = new ArrayList<>();
    StringBuilder statements = new StringBuilder();
    for (String block : blocks) {
      String code = IMPORT.matcher(block).replaceAll("");
      if (TYPE.matcher(code).find()) {
        String file =
            TYPE.matcher(code)
                .results()
                .filter(type -> type.group(1) != null)
                .map(type -> type.group(2))
                .findFirst()
                .orElse("Block" + sources.size());
        sources.add(JavaFileObjects.forSourceString(packageName + "." + file, head + code));
      } else {
        statements.append(code);
      }
    }
    String method =
        "class Statements { void run(DataSource dataSource, String cursor) throws Exception {\n"
            + statements
            + "}}";
    sources.add(JavaFileObjects.forSourceString(packageName + ".Statements", head + method));
    return sources;
  }

  /** The README's row and its DAO, which the other pages build on. They name the row plainly. */
  private static List<String> readmeTypes() {
    String first = IMPORT.matcher(blocks(ROOT.resolve("README.md")).get(0)).replaceAll("").strip();
    String row = first.lines().filter(line -> line.contains("record ")).findFirst().orElseThrow();
    return List.of(row.strip(), first.replace(row, ""));
  }

  private static List<String> blocks(Path page) {
    return BLOCK.matcher(read(page)).results().map(block -> block.group(1)).toList();
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
