package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Finding;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.Settings;
import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.files.ForeignMigrations;
import dev.keyset.processor.schema.files.SchemaReader;
import dev.keyset.processor.schema.files.SchemaSource;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Reads the schemas of one compilation, each once. */
public final class SchemaLoader {
  private record Request(String location, @Nullable SourceEngine assumedEngine) {}

  private record Outcome(@Nullable Schema schema, String failure) {}

  private final Map<Request, Outcome> outcomes = new HashMap<>();
  private final Set<Problem> reported = new HashSet<>();
  private final OutputFolder output = new OutputFolder();

  /** The schema of a DAO that has one; empty, with an error, if it cannot be read. */
  public Optional<Schema> load(Dao dao, ProcessingEnvironment environment, Findings findings) {
    Located<String> location = Objects.requireNonNull(dao.settings().schema());
    Outcome outcome =
        outcomes.computeIfAbsent(
            new Request(location.value().strip(), onlyEngine(dao.settings())),
            request -> read(request, environment.getFiler()));
    Schema schema = outcome.schema();
    if (schema == null) {
      findings.report(Code.SCHEMA_NOT_FOUND, location.site(), outcome.failure());
      return Optional.empty();
    }
    // Printed at once, since the DAO's own findings are dropped if it waits for another round.
    Findings problems =
        new Findings(
            dao.methods().stream()
                .flatMap(method -> method.suppressed().stream())
                .collect(Collectors.toSet()));
    for (Problem problem : schema.problems()) {
      if (!problems.isSuppressed(Code.SCHEMA_PROBLEM) && reported.add(problem)) {
        Code.Level level =
            problem.kind() == Problem.Kind.NOT_UNDERSTOOD ? Code.Level.WARNING : Code.Level.NOTE;
        problems.add(new Finding(Code.SCHEMA_PROBLEM, location.site(), problem.toString(), level));
      }
    }
    new Printer(environment.getMessager()).print(problems);
    return Optional.of(schema);
  }

  private static @Nullable SourceEngine onlyEngine(Settings settings) {
    return Arrays.stream(SourceEngine.values())
        .filter(
            engine ->
                settings.dialects().size() == 1
                    && settings.dialects().get(0).name().equals(engine.name()))
        .findFirst()
        .orElse(null);
  }

  private Outcome read(Request request, Filer filer) {
    SchemaSearch search = new SchemaSearch(filer, output.find(filer));
    try {
      List<SchemaSource> sources = search.find(request.location());
      if (!sources.isEmpty()) {
        List<SchemaSource> all =
            Stream.concat(sources.stream(), search.foreign().stream()).toList();
        return new Outcome(SchemaReader.read(all, request.assumedEngine()), "");
      } else if (!search.foreign().isEmpty()) {
        return new Outcome(
            null,
            "The schema \"%s\" has no SQL, only files such as %s. %s"
                .formatted(
                    request.location(),
                    search.foreign().iterator().next().name(),
                    ForeignMigrations.ADVICE));
      }
      return new Outcome(
          null,
          "Cannot find the schema \""
              + request.location()
              + "\". Name a .sql file or a folder of them. Tried:\n  "
              + String.join("\n  ", search.tried()));
    } catch (IOException | InvalidPathException e) {
      return new Outcome(null, "Cannot read the schema \"" + request.location() + "\": " + e);
    }
  }
}
