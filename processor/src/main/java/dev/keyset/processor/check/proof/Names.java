package dev.keyset.processor.check.proof;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.TypeFamily;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tables and columns that do not exist, or that could mean two things. */
final class Names {
  private static final int MOST_FILES_LISTED = 5;

  private final Tables tables;
  private final List<Analysis.Mistake> mistakes = new ArrayList<>();

  /** Above 0 inside a view, whose text is not the user's query. */
  int muted;

  Names(Tables tables) {
    this.tables = tables;
  }

  List<Analysis.Mistake> mistakes() {
    return List.copyOf(mistakes);
  }

  void unknownTable(List<Token> name, Scope scope) {
    Token last = name.get(name.size() - 1);
    List<String> candidates = new ArrayList<>(tables.schema.names());
    scope.ctes().forEach(cte -> candidates.add(cte.name().unquoted()));
    report(
        Code.UNKNOWN_TABLE,
        name.get(0),
        "The schema has no table or view \""
            + name.stream().map(Token::unquoted).collect(Collectors.joining("."))
            + "\"."
            + Spelling.suggest(last.unquoted(), candidates, "It has:"));
  }

  /** Checks a column, or the qualifier of a star. {@code labels} may stand in for a column. */
  void check(Sql reference, Frame frame, List<Token> labels) {
    Token name = reference.last();
    if (reference.size() > 1) {
      checkQualified(reference, frame);
    } else if (labels.stream()
        .noneMatch(label -> label.unquoted().equalsIgnoreCase(name.unquoted()))) {
      checkBare(name, frame);
    }
  }

  private void checkBare(Token name, Frame frame) {
    if (Column.isSystemName(name.unquoted()) || mayBeString(name)) {
      return;
    }
    List<String> candidates = new ArrayList<>();
    for (Frame level : frame.outwards()) {
      int matches = level.fields().named(name.unquoted()).size();
      if (matches > 1) {
        checkAmbiguity(name, level);
      }
      // A table's own name stands for its whole row.
      if (matches > 0
          || level.fields().isOpen()
          || level.members().stream().anyMatch(member -> member.isCalled(name))) {
        return;
      }
      level.fields().visible().forEach(field -> candidates.add(field.name()));
    }
    List<String> owners = labels(frame.members().stream());
    report(
        Code.UNKNOWN_COLUMN,
        name,
        "There is no column \""
            + name.unquoted()
            + "\""
            + (owners.isEmpty() ? "" : " in " + String.join(" or ", owners))
            + "."
            + Spelling.suggest(
                name.unquoted(), new LinkedHashSet<>(candidates), "The columns are:"));
  }

  private boolean mayBeString(Token name) {
    return name.text().startsWith("\"")
        && (tables.runsOn(SourceEngine.MYSQL) || tables.runsOn(SourceEngine.SQLITE));
  }

  private void checkAmbiguity(Token name, Frame frame) {
    List<String> owners =
        labels(
            frame.members().stream()
                .filter(member -> !member.fields().named(name.unquoted()).isEmpty()));
    if (owners.size() > 1) {
      report(
          Code.AMBIGUOUS_NAME,
          name,
          "The column \""
              + name.unquoted()
              + "\" is ambiguous. Write "
              + owners.stream()
                  .map(owner -> owner + "." + name.text())
                  .collect(Collectors.joining(" or "))
              + ".");
    }
  }

  private void checkQualified(Sql reference, Frame frame) {
    Token name = reference.last();
    Token table = reference.get(reference.size() - 3);
    List<Fields> owners =
        frame.outwards().stream().flatMap(level -> level.fieldsFor(reference).stream()).toList();
    if (owners.isEmpty()) {
      checkQualifier(reference, table, frame);
    } else if (!name.is("*")
        && !Column.isSystemName(name.unquoted())
        && owners.stream()
            .noneMatch(fields -> fields.isOpen() || !fields.named(name.unquoted()).isEmpty())) {
      List<String> candidates =
          owners.get(0).visible().stream().map(field -> table.text() + "." + field.name()).toList();
      report(
          Code.UNKNOWN_COLUMN,
          name,
          "There is no column \""
              + name.unquoted()
              + "\" in "
              + table.text()
              + "."
              + Spelling.suggest(name.unquoted(), candidates, "The columns are:"));
    }
  }

  /** What stands before a dot may also be a structured column, or a function without an alias. */
  private void checkQualifier(Sql reference, Token table, Frame frame) {
    List<Frame.Member> members =
        frame.outwards().stream().flatMap(level -> level.members().stream()).toList();
    for (Frame.Member member : members) {
      if ((member.label() == null && member.fields().isOpen())
          || member.isCalled(reference.get(0))
          || member.fields().named(reference.get(0).unquoted()).stream()
              .anyMatch(field -> field.value().family == TypeFamily.OTHER)) {
        return;
      }
    }
    report(
        Code.UNKNOWN_TABLE,
        table,
        "The FROM clause has no table or alias \""
            + table.unquoted()
            + "\"."
            + Spelling.suggest(table.unquoted(), labels(members.stream()), "It has:"));
  }

  private static List<String> labels(Stream<Frame.Member> members) {
    return members
        .flatMap(member -> Stream.ofNullable(member.label()))
        .map(Token::text)
        .distinct()
        .toList();
  }

  private void report(Code code, Token at, String message) {
    if (muted == 0) {
      mistakes.add(
          new Analysis.Mistake(code, at, message + encoding(code, message) + unreadFiles(code)));
    }
  }

  /** A slip between two ASCII names has nothing to do with the encoding. */
  private String encoding(Code code, String message) {
    String advice = tables.schema.encodingAdvice();
    boolean plainSlip = message.matches("\\p{ASCII}*Did you mean\\p{ASCII}*");
    return advice.isEmpty() || plainSlip || code == Code.AMBIGUOUS_NAME ? "" : " " + advice;
  }

  private String unreadFiles(Code code) {
    List<String> unread = tables.schema.unread();
    if (unread.isEmpty() || code == Code.AMBIGUOUS_NAME) {
      return "";
    }
    return " Liquibase changelogs, Java migrations and the files that Flyway skips are not read: "
        + unread.stream().limit(MOST_FILES_LISTED).collect(Collectors.joining(", "))
        + (unread.size() > MOST_FILES_LISTED ? ", ..." : ".")
        + " If they change tables, name a dump of the database as the schema.";
  }
}
