package dev.keyset.processor.schema.files;

import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.script.EngineGuess;
import dev.keyset.processor.schema.script.Script;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Notices a folder that holds one schema for each engine, where the files would be read as one. */
final class SchemaPerEngine {
  private static final Pattern CREATED_TABLE =
      Pattern.compile(
          "(?i)\\bCREATE\\s+(?:\\w+\\s+){0,2}?TABLE\\s+(?:IF\\s+NOT\\s+EXISTS\\s+)?([^\\s(]+)");
  private static final Pattern ENGINE_IN_PATH =
      Pattern.compile(
          "(?<![a-z])(cockroach|db2|derby|duckdb|h2|hsql|mariadb|mssql|mysql|oracle|pg(?![a-z])|pgsql|postgres|sqlite|sqlserver)");

  private SchemaPerEngine() {}

  /** A note, if files for different engines create the same table. */
  static Optional<Problem> find(List<Script> scripts) {
    Map<String, Set<Script>> creators = new LinkedHashMap<>();
    for (Script script : scripts) {
      for (Matcher created = CREATED_TABLE.matcher(script.text()); created.find(); ) {
        String table =
            created.group(1).replaceAll(".*\\.|[\"`\\[\\]]", "").toLowerCase(Locale.ROOT);
        creators.computeIfAbsent(table, first -> new LinkedHashSet<>()).add(script);
      }
    }
    creators.values().removeIf(files -> files.size() == 1);
    int folder = creators.isEmpty() ? 0 : sharedFolderLength(scripts);
    Map<Script, String> engines = new HashMap<>();
    for (Map.Entry<String, Set<Script>> table : creators.entrySet()) {
      Map<String, Script> byEngine = new LinkedHashMap<>();
      for (Script script : table.getValue()) {
        byEngine.putIfAbsent(engines.computeIfAbsent(script, own -> engineOf(own, folder)), script);
      }
      byEngine.remove("");
      if (byEngine.size() > 1) {
        String message =
            "The folder seems to hold a schema for each of several databases, which are read as one: %s each create \"%s\". Name the file or folder of one database."
                .formatted(
                    byEngine.values().stream()
                        .map(script -> script.path().substring(folder))
                        .collect(Collectors.joining(", ")),
                    table.getKey());
        return Optional.of(
            new Problem(
                byEngine.values().iterator().next().path(), 1, message, Problem.Kind.SUSPECT));
      }
    }
    return Optional.empty();
  }

  /** By its path below the shared folder, or else by its syntax; empty if neither shows one. */
  private static String engineOf(Script script, int folder) {
    Matcher named =
        ENGINE_IN_PATH.matcher(script.path().substring(folder).toLowerCase(Locale.ROOT));
    if (named.find()) {
      return named.group(1).replaceFirst("^pg.*", "postgres").replace("mssql", "sqlserver");
    }
    return Optional.ofNullable(EngineGuess.of(List.of(script.text())))
        .map(engine -> engine.name().toLowerCase(Locale.ROOT).replace("_", ""))
        .map(engine -> engine.replace("postgresql", "postgres"))
        .orElse("");
  }

  private static int sharedFolderLength(List<Script> scripts) {
    String path = scripts.get(0).path();
    int length = path.length() - Script.fileName(path).length();
    for (Script script : scripts) {
      while (!script.path().regionMatches(0, path, 0, length)) {
        length -= 1 + Script.fileName(path.substring(0, length - 1)).length();
      }
    }
    return length;
  }
}
