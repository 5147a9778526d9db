package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.script.EngineGuess;
import dev.keyset.processor.schema.script.Script;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows scripts as a database would, and gives the schema that is left. */
public final class DdlReader {

  private static final Pattern BETWEEN_NAMES = Pattern.compile("[^\\p{L}\\w]+");

  private final List<Script> scripts;
  private final Catalog catalog;

  /** Takes the scripts in order, and the engine to read for if their syntax does not show one. */
  public DdlReader(List<Script> scripts, @Nullable SourceEngine assumedEngine) {
    SourceEngine engine = EngineGuess.of(scripts.stream().map(Script::text).toList());
    this.scripts = scripts;
    this.catalog = new Catalog(engine == null ? assumedEngine : engine);
  }

  /**
   * Runs the scripts.
   *
   * @param problems what is already known to be wrong with the files
   * @param opaque files that are not SQL, and may create any table or change those that they name
   * @param unread the paths of other files that are not read, and seem to change nothing
   * @param notUnicode the scripts whose encoding was guessed
   */
  public Schema read(
      List<Problem> problems, List<Script> opaque, List<String> unread, List<Script> notUnicode) {
    catalog.open = !opaque.isEmpty();
    problems.forEach(catalog::report);
    Set<String> fileNames =
        scripts.stream().map(script -> Script.fileName(script.path())).collect(Collectors.toSet());
    Interpreter interpreter = new Interpreter(catalog, fileNames);
    scripts.forEach(script -> interpreter.run(script.path(), script.text()));
    opaque.stream()
        .flatMap(file -> BETWEEN_NAMES.splitAsStream(file.text()))
        .flatMap(word -> catalog.named(word).stream())
        .flatMap(table -> table.withDescendants().stream())
        .forEach(table -> table.unknown = true);
    if (!scripts.isEmpty() && catalog.all().isEmpty() && catalog.problems().isEmpty()) {
      catalog.report(new Problem(scripts.get(0).path(), 1, "The schema has no table or view."));
    }
    CodePages codePages = new CodePages(notUnicode);
    codePages.findGarbled(catalog.all()).ifPresent(catalog::report);
    return new CatalogSchema(catalog, unread, codePages);
  }
}
