package dev.keyset.processor.schema.files;

import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.ddl.DdlReader;
import dev.keyset.processor.schema.script.Script;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads DDL files into a {@link Schema}. Text that is not understood never causes an exception: it
 * becomes a {@link Problem}, and the tables that it concerns become unknown.
 */
public final class SchemaReader {

  private SchemaReader() {}

  /**
   * Reads one file, or the migrations in a folder and its subfolders.
   *
   * @throws NoSuchFileException if the path does not exist, or is a folder without SQL files
   */
  public static Schema read(Path fileOrFolder) throws IOException {
    return read(sources(fileOrFolder), null);
  }

  /** Reads one source, or several in the order that their names give them as migrations. */
  public static Schema read(List<SchemaSource> sources) throws IOException {
    return read(sources, null);
  }

  /**
   * Reads like {@link #read(List)}.
   *
   * @param assumedEngine the engine to read for if the files' own syntax does not show one
   */
  public static Schema read(List<SchemaSource> sources, @Nullable SourceEngine assumedEngine)
      throws IOException {
    List<Problem> problems = new ArrayList<>();
    List<SchemaSource> sql = new ArrayList<>();
    List<Script> opaque = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    for (SchemaSource source : sources) {
      String text = foreignText(source);
      if (text == null) {
        sql.add(source);
      } else if (ForeignMigrations.changesTables(text)) {
        String message = "This file changes tables, so queries on those are not checked. ";
        problems.add(
            new Problem(
                source.name(), 1, message + ForeignMigrations.ADVICE, Problem.Kind.FOREIGN));
        opaque.add(new Script(source.name(), text));
      } else {
        unread.add(Script.fileName(source.name()));
      }
    }
    List<Script> scripts = new ArrayList<>();
    List<Script> notUnicode = new ArrayList<>();
    for (SchemaSource source :
        MigrationOrder.sort(
            sql, problems::add, skipped -> unread.add(Script.fileName(skipped.name())))) {
      byte[] bytes = bytes(source);
      if (TextDecoder.isBinary(bytes)) {
        String message = "This is an archive or a database file. Dump the schema as plain SQL.";
        problems.add(new Problem(source.name(), 1, message));
        opaque.add(new Script(source.name(), ""));
      } else {
        Script script = new Script(source.name(), UndoSections.cutOff(TextDecoder.decode(bytes)));
        scripts.add(script);
        if (!TextDecoder.isUnicode(bytes)) {
          notUnicode.add(script);
        }
      }
    }
    SchemaPerEngine.find(scripts).ifPresent(problems::add);
    Collections.sort(unread);
    return new DdlReader(scripts, assumedEngine).read(problems, opaque, unread, notUnicode);
  }

  /** Whether a source is a Liquibase changelog or a migration written in code. */
  public static boolean isForeign(SchemaSource source) throws IOException {
    return foreignText(source) != null;
  }

  private static @Nullable String foreignText(SchemaSource source) throws IOException {
    String name = Script.fileName(source.name());
    String text = ForeignMigrations.mayBeOne(name) ? TextDecoder.decode(bytes(source)) : "";
    return ForeignMigrations.isOne(name, text) ? text : null;
  }

  /**
   * The file itself, or the migrations of any kind below a folder that are not hidden.
   *
   * @throws NoSuchFileException if the path does not exist, or is a folder without SQL files
   */
  public static List<SchemaSource> sources(Path fileOrFolder) throws IOException {
    try (Stream<Path> paths = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
      List<SchemaSource> sources = new ArrayList<>();
      for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
        SchemaSource source = new SchemaSource(path.toString(), () -> Files.newInputStream(path));
        if (path.equals(fileOrFolder) || isMigration(fileOrFolder.relativize(path), source)) {
          sources.add(source);
        }
      }
      if (sources.isEmpty()) {
        throw new NoSuchFileException(fileOrFolder.toString(), null, "the folder has no .sql file");
      }
      return sources;
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean isMigration(Path relative, SchemaSource source) throws IOException {
    for (Path segment : relative) {
      if (segment.toString().startsWith(".")) {
        return false;
      }
    }
    return relative.toString().toLowerCase(Locale.ROOT).endsWith(".sql") || isForeign(source);
  }

  private static byte[] bytes(SchemaSource source) throws IOException {
    try (InputStream in = source.content().open()) {
      return in.readAllBytes();
    }
  }
}
