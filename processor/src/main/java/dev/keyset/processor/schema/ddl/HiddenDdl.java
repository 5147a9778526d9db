package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.lexer.Token.Kind;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.NotUnderstood;
import dev.keyset.processor.schema.script.QualifiedName;
import dev.keyset.processor.schema.script.ScriptLexer;
import dev.keyset.processor.schema.script.StatementHead;
import dev.keyset.processor.schema.script.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds DDL that runs inside blocks, called routines and strings. Only the database can tell what
 * that does, so the tables that it touches become unknown.
 */
final class HiddenDdl {

  private static final String IN_CODE = "procedural or dynamic SQL creates or changes it";
  private static final Set<String> VERBS = Keywords.words("CREATE ALTER DROP");
  private static final Set<String> BEFORE_MESSAGE =
      Keywords.words("NOTICE EXCEPTION WARNING INFO LOG DEBUG RAISE PRINT COMMENT IS");
  private static final Set<String> HARMLESS_ACTIONS =
      Keywords.words("OWNER ENABLE DISABLE FORCE REPLICA VALIDATE AUTO_INCREMENT NOCHECK CONVERT");
  private static final Set<String> ACTIONS =
      Keywords.words("ADD DROP ALTER MODIFY CHANGE RENAME ;");
  private static final Set<String> TABLE_LISTS =
      Keywords.words("PG_TABLES PG_CLASS TABLES COLUMNS");
  private static final Set<String> BUILT_IN_ROUTINES =
      Keywords.words("SP_RENAME ADDGEOMETRYCOLUMN DROPGEOMETRYCOLUMN");

  /** Functions that only put text together, or that dumps call. */
  private static final Set<String> RUN_NO_TEXT =
      Keywords.words("CAST COALESCE CONCAT COUNT FORMAT IF LOWER REPLACE SETVAL SET_CONFIG UPPER");

  /** Marks where a string ended, and so where a name may go on in a concatenation. */
  private static final Token STRING_END = new Token(Kind.SYMBOL, "'", 0, "");

  private static final int MAX_STRING_DEPTH = 3;

  /** How far to look for the table of an index, or the action of an ALTER. */
  private static final int LOOKAHEAD = 40;

  private final Catalog catalog;
  private final Map<String, List<Token>> routines = new HashMap<>();

  HiddenDdl(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Remembers a routine, whose body matters only if a later statement calls it. */
  void declare(Tokens routine) {
    routine.ifNotExists();
    if (routine.peek().isWordOrName()) {
      routines.put(Name.fold(routine.simpleName()), routine.remaining());
    }
  }

  /** Looks through a statement that runs, with its strings if those may run as well. */
  void run(List<Token> statement, boolean stringsRun) {
    List<Token> code = new ArrayList<>();
    flatten(statement, stringsRun ? MAX_STRING_DEPTH : 0, code);
    Set<String> called = new HashSet<>();
    for (int i = 0; i < code.size(); i++) {
      String name = code.get(i).isWordOrName() ? Name.fold(code.get(i).unquoted()) : "";
      List<Token> body = routines.get(name);
      if (body != null && called.add(name)) {
        flatten(body, MAX_STRING_DEPTH, code);
      }
    }
    new Scan(code, IN_CODE).run();
  }

  /** Whether a query calls a function that could run the strings that it is given. */
  static boolean callsRoutine(List<Token> query) {
    return IntStream.range(1, query.size())
        .filter(at -> query.get(at).is("("))
        .mapToObj(at -> query.get(at - 1))
        .anyMatch(name -> name.isIdentifier() && !name.isIn(RUN_NO_TEXT));
  }

  /** Looks through text that could not be read as statements. */
  void suspect(List<Token> text, String reason) {
    new Scan(text, reason).run();
  }

  private void flatten(List<Token> tokens, int depth, List<Token> code) {
    Token previous = Token.END;
    for (Token token : tokens) {
      boolean string =
          token.kind() == Kind.STRING
              || (token.text().startsWith("\"") && catalog.engine == SourceEngine.MYSQL);
      if (string && depth > 0 && !previous.isIn(BEFORE_MESSAGE)) {
        flatten(ScriptLexer.tokens(token.unquoted(), catalog.engine), depth - 1, code);
        code.add(STRING_END);
      } else {
        code.add(token);
      }
      previous = token;
    }
  }

  /** One pass over flattened code. */
  private final class Scan {
    private final List<Token> code;
    private final String reason;
    private boolean changesComputedTable;
    private boolean createsComputedTable;

    Scan(List<Token> code, String reason) {
      this.code = code;
      this.reason = reason;
    }

    void run() {
      for (int i = 0; i < code.size(); i++) {
        Token token = code.get(i);
        if (token.isIn(BUILT_IN_ROUTINES)) {
          changesComputedTable = true;
          createsComputedTable |= token.is("SP_RENAME") && renamesTable();
        } else if (token.isIn(VERBS) || token.is("RENAME")) {
          statement(new Tokens(code.subList(i, Math.min(code.size(), i + LOOKAHEAD))));
        }
      }
      if (changesComputedTable) {
        doubtComputedTables();
      }
      if (createsComputedTable) {
        catalog.open = true;
        catalog.warn("Unknown table names are not reported: a table's name is computed here.");
      }
    }

    private boolean renamesTable() {
      return code.stream().limit(LOOKAHEAD).noneMatch(t -> t.is("COLUMN") || t.is("INDEX"));
    }

    private void statement(Tokens tokens) {
      if (tokens.accept("RENAME", "TABLE")) {
        do {
          name(tokens).ifPresentOrElse(this::doubt, () -> changesComputedTable = true);
        } while (tokens.acceptAny("TO", ","));
        return;
      }
      StatementHead head = StatementHead.of(tokens);
      // A verb among the modifiers starts the statement that the object belongs to.
      if (head.has("COLUMN") || head.has("DROP") || head.has("CREATE")) {
        return;
      }
      tokens.accept("CONCURRENTLY");
      tokens.ifExists();
      tokens.ifNotExists();
      tokens.accept("ONLY");
      if (head.isTemporary()) {
        // Known for the session, so that the code's further use of it raises no warning.
        name(tokens)
            .filter(name -> catalog.find(name).isEmpty())
            .ifPresent(name -> catalog.create(name, true).unknown = true);
        return;
      }
      switch (head.verb() + " " + head.object()) {
        case "CREATE TABLE", "CREATE VIEW" ->
            name(tokens).ifPresentOrElse(this::doubt, () -> createsComputedTable = true);
        case "CREATE SEQUENCE" -> catalog.sequences.create(tokens);
        case "ALTER TABLE", "ALTER VIEW" -> alter(tokens);
        case "DROP TABLE", "DROP VIEW" -> {
          do {
            name(tokens).flatMap(catalog::find).ifPresent(table -> catalog.doubt(table, reason));
          } while (tokens.accept(","));
        }
        case "CREATE INDEX" -> {
          if (tokens.seek("ON")) {
            tokens.accept("ONLY");
            name(tokens).ifPresentOrElse(this::doubt, () -> changesComputedTable = true);
          }
        }
        case "DROP INDEX", "ALTER INDEX" ->
            name(tokens)
                .map(catalog::ownersOfIndex)
                .orElse(List.of())
                .forEach(owner -> catalog.doubt(owner, reason));
        default -> {}
      }
    }

    private void alter(Tokens tokens) {
      Optional<QualifiedName> table = name(tokens);
      while (!tokens.atEnd() && !tokens.peek().isIn(ACTIONS)) {
        if (tokens.next().isIn(HARMLESS_ACTIONS)) {
          return;
        }
      }
      table.ifPresentOrElse(this::doubt, () -> changesComputedTable = true);
      if (tokens.accept("RENAME", "TO")) {
        name(tokens).ifPresentOrElse(this::doubt, () -> createsComputedTable = true);
      }
    }

    /** The name that comes next; empty if it is put together when the code runs. */
    private Optional<QualifiedName> name(Tokens tokens) {
      try {
        QualifiedName name = tokens.qualifiedName();
        boolean goesOn =
            tokens.at("%")
                || tokens.at("'", "|")
                || tokens.at("'", "+")
                || (tokens.at("'") && name.name().text().endsWith("_"));
        return goesOn ? Optional.empty() : Optional.of(name);
      } catch (NotUnderstood e) {
        return Optional.empty();
      }
    }

    private void doubt(QualifiedName name) {
      if (!name.name().text().startsWith("#")) {
        catalog.doubt(catalog.find(name).orElseGet(() -> catalog.create(name, false)), reason);
      }
    }

    /** The table is one that the code names somewhere, unless it goes through the catalog. */
    private void doubtComputedTables() {
      List<Relation> named = new ArrayList<>();
      for (Token token : code) {
        if (token.isWordOrName() || token.kind() == Kind.STRING) {
          named.addAll(catalog.named(token.unquoted()));
        }
      }
      boolean loops = code.stream().anyMatch(token -> token.is("LOOP") || token.is("CURSOR"));
      if (named.isEmpty() || (loops && code.stream().anyMatch(token -> token.isIn(TABLE_LISTS)))) {
        catalog.doubtAll("a table whose name is computed is changed here");
      } else {
        named.forEach(table -> catalog.doubt(table, reason));
      }
    }
  }
}
