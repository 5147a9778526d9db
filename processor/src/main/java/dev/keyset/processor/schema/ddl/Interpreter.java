package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.NotUnderstood;
import dev.keyset.processor.schema.script.QualifiedName;
import dev.keyset.processor.schema.script.Script;
import dev.keyset.processor.schema.script.ScriptLexer;
import dev.keyset.processor.schema.script.ScriptSplitter;
import dev.keyset.processor.schema.script.Statement;
import dev.keyset.processor.schema.script.StatementHead;
import dev.keyset.processor.schema.script.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Applies each statement of a script to the catalog, or passes over it. */
final class Interpreter {

  /** Statements that may spell out DDL without running it. */
  private static final Set<String> INERT =
      Keywords.words("COMMENT GRANT REVOKE DENY SHOW EXPLAIN AUDIT COPY PRINT");

  private static final Set<String> OBJECTS = Keywords.words("TABLE INDEX VIEW");

  /** The other verbs that one of those words may follow. */
  private static final Set<String> OTHER_VERBS =
      Keywords.words(
          """
          CREATE ALTER DROP RENAME LOCK TRUNCATE ANALYZE OPTIMIZE CHECK CHECKSUM REPAIR FLUSH CACHE
          LOAD REINDEX REFRESH REORG DECLARE DESCRIBE SELECT CALL RETURN SCRIPT SECURITY INSERT
          """);

  private final Catalog catalog;
  private final Set<String> fileNames;
  private final IndexStatements indexes;
  private final ViewStatements views;
  private final TypeStatements types;
  private final HiddenDdl hidden;

  /** Takes the names, without folders, of all files that are read. */
  Interpreter(Catalog catalog, Set<String> fileNames) {
    this.catalog = catalog;
    this.fileNames = fileNames;
    this.indexes = new IndexStatements(catalog);
    this.views = new ViewStatements(catalog);
    this.types = new TypeStatements(catalog);
    this.hidden = new HiddenDdl(catalog);
  }

  void run(String file, String script) {
    ScriptSplitter.split(
        script,
        catalog.engine,
        statement -> {
          catalog.moveTo(file, statement.line());
          run(statement);
        });
    catalog.endSession();
  }

  private void run(Statement statement) {
    List<Token> tokens = statement.tokens();
    try {
      switch (statement.kind()) {
        case PLAIN -> plain(tokens);
        case INDIRECT -> hidden.run(tokens, true);
        case INCLUDE -> include(tokens.get(0).text());
        case DAMAGED -> {
          catalog.warn("A quote, comment or COPY block that starts here or later is never closed.");
          hidden.suspect(tokens, "a quote or comment in its file is never closed");
        }
      }
    } catch (NotUnderstood e) {
      catalog.warn("This statement is skipped: " + e.reason() + ".");
      // With a verb in front, the table is found also where the verb is the garbled part.
      List<Token> withVerb =
          new ArrayList<>(ScriptLexer.tokens(isGarbledDdl(tokens) ? "CREATE" : "", null));
      withVerb.addAll(tokens);
      hidden.suspect(withVerb, e.reason());
    }
  }

  private void plain(List<Token> statement) {
    Tokens tokens = new Tokens(statement);
    StatementHead head = StatementHead.of(tokens);
    switch (head.verb()) {
      case "CREATE" -> create(head, tokens);
      case "ALTER" -> alter(head, tokens);
      case "DROP" -> drop(head, tokens);
      case "RENAME" -> rename(tokens);
      case "SET" -> set(tokens);
      case "USE" -> setSearchPath(tokens);
      case "DO" ->
          DoBlock.run(
              statement,
              catalog,
              hidden,
              inner -> run(new Statement(inner, 0, Statement.Kind.PLAIN)));
      case "SELECT", "WITH" -> select(tokens);
      case "RUNSCRIPT" -> include(tokens.peek(1).unquoted());
      case "IMPORT" -> catalog.open |= tokens.at("FOREIGN", "SCHEMA");
      default -> {
        if (isGarbledDdl(statement)) {
          throw new Tokens(statement).unexpected();
        } else if (!INERT.contains(head.verb())) {
          hidden.run(statement, true);
        }
      }
    }
  }

  /**
   * Whether a table, index or view follows a verb that no engine has, as in {@code CRATE TABLE}.
   */
  private static boolean isGarbledDdl(List<Token> statement) {
    for (Token token : statement.subList(0, Math.min(statement.size(), 6))) {
      if (token.isIn(OBJECTS)) {
        return !token.equals(statement.get(0));
      } else if (token.isIn(OTHER_VERBS) || token.isIn(INERT)) {
        return false;
      }
    }
    return false;
  }

  private void create(StatementHead head, Tokens tokens) {
    switch (head.object()) {
      case "TABLE" -> CreateTable.run(catalog, head, tokens);
      case "INDEX" -> indexes.create(head, tokens);
      case "VIEW" -> views.create(head, tokens);
      case "DOMAIN" -> types.createDomain(tokens);
      case "TYPE" -> types.createType(tokens);
      case "SEQUENCE" -> catalog.sequences.create(tokens);
      case "FUNCTION", "PROCEDURE", "PROC" -> hidden.declare(tokens);
      case "SYNONYM" -> {
        tokens.ifNotExists();
        catalog.create(tokens.qualifiedName(), false).unknown = true;
      }
      case "SCHEMA", "DATABASE" -> {
        tokens.ifNotExists();
        catalog.declaredSchemas.add(Name.fold(tokens.peek().unquoted()));
        hidden.run(tokens.remaining(), false);
      }
      default -> {}
    }
  }

  private void alter(StatementHead head, Tokens tokens) {
    switch (head.object()) {
      case "TABLE" -> {
        catalog.sequences.alter(tokens.copy());
        AlterTable.run(catalog, tokens);
      }
      case "SEQUENCE" -> catalog.sequences.alter(tokens);
      case "INDEX" -> indexes.alter(tokens);
      case "VIEW" -> views.alter(head, tokens);
      case "DOMAIN", "TYPE" -> types.alter(tokens);
      case "SCHEMA" -> alterSchema(tokens);
      default -> {}
    }
  }

  private void drop(StatementHead head, Tokens tokens) {
    switch (head.object()) {
      case "TABLE", "TABLES", "VIEW", "SYNONYM" -> dropRelations(head, tokens);
      case "INDEX" -> indexes.drop(tokens);
      case "SEQUENCE" -> catalog.sequences.drop(tokens);
      case "OBJECTS" -> catalog.all().forEach(catalog::drop);
      case "DOMAIN", "TYPE" -> types.drop(tokens);
      case "SCHEMA", "DATABASE" -> {
        tokens.ifExists();
        if (head.object().equals("SCHEMA") || catalog.engine == SourceEngine.MYSQL) {
          tokens.items().forEach(item -> inSchema(item.simpleName()).forEach(catalog::drop));
        }
      }
      default -> {}
    }
  }

  private void dropRelations(StatementHead head, Tokens tokens) {
    // Old versions of H2 write IF EXISTS after the name.
    boolean ifExists = tokens.ifExists() || tokens.contains("IF", "EXISTS");
    boolean cascade = tokens.contains("CASCADE");
    for (Tokens item : tokens.items()) {
      QualifiedName name = item.qualifiedName();
      Optional<Relation> found = ifExists ? catalog.findExactly(name) : catalog.find(name);
      if (found.isEmpty()) {
        catalog.find(name).ifPresent(similar -> mayHaveDropped(similar, name));
      } else if (found.get().temporary || !head.isTemporary()) {
        if (cascade) {
          catalog.views.invalidateAll(found.get());
        }
        catalog.drop(found.get());
      }
    }
  }

  /** Whether {@code app.t} is {@code t} depends on the default schema, unless the files make it. */
  private void mayHaveDropped(Relation similar, QualifiedName name) {
    boolean distinct =
        similar.name.schema().equals(name.schema())
            ? catalog.engine != null
            : catalog.declaredSchemas.contains(name.schema())
                || catalog.declaredSchemas.contains(similar.name.schema());
    if (!distinct) {
      catalog.doubt(similar, "it may be the \"" + name + "\" that is dropped here");
    }
  }

  private void rename(Tokens tokens) {
    if (tokens.acceptAny("TABLE", "TABLES") || tokens.peek(1).is("TO")) {
      boolean ifExists = tokens.ifExists();
      for (Tokens item : tokens.items()) {
        QualifiedName name = item.qualifiedName();
        item.seek("TO");
        if (!ifExists || catalog.find(name).isPresent()) {
          catalog.rename(catalog.require(name), item.qualifiedName());
        }
      }
    }
  }

  private void alterSchema(Tokens tokens) {
    tokens.ifExists();
    String schema = tokens.simpleName();
    if (tokens.accept("RENAME", "TO")) {
      List<String> qualifier = List.of(tokens.simpleName());
      inSchema(schema).forEach(r -> catalog.rename(r, new QualifiedName(qualifier, r.name.name())));
    } else if (tokens.accept("TRANSFER") && !tokens.contains("::")) {
      catalog
          .find(tokens.qualifiedName())
          .ifPresent(r -> catalog.rename(r, new QualifiedName(List.of(schema), r.name.name())));
    }
  }

  private List<Relation> inSchema(String name) {
    String schema = QualifiedName.schemaOf(List.of(name));
    return catalog.all().stream().filter(r -> r.name.schema().equals(schema)).toList();
  }

  private void set(Tokens tokens) {
    tokens.acceptAny("LOCAL", "SESSION");
    if (tokens.acceptAny("SEARCH_PATH", "SCHEMA")) {
      tokens.acceptAny("TO", "=");
      setSearchPath(tokens);
    } else if (tokens.atAny("@", "STATEMENT")) {
      hidden.run(tokens.remaining(), true);
    }
  }

  private void setSearchPath(Tokens tokens) {
    List<String> path = new ArrayList<>();
    for (Token token : tokens.remaining()) {
      Name schema = Name.of(token);
      boolean named = token.isWordOrName() || token.kind() == Token.Kind.STRING;
      if (named && schema.hasPlaceholder()) {
        path.add("public");
      } else if (named && !token.is("DEFAULT") && schema.text().matches("[^$,]+")) {
        path.add(schema.text());
      }
    }
    // In SQL Server USE picks a database, whose tables are still in dbo.
    catalog.searchPath = catalog.engine == SourceEngine.SQL_SERVER ? List.of() : path;
  }

  private void select(Tokens tokens) {
    Tokens into = tokens.copy();
    boolean stores = into.seek("INTO");
    if (stores
        && into.peek().isWordOrName()
        && !into.atAny("OUTFILE", "DUMPFILE")
        && !tokens.contains("INSERT")) {
      boolean temporary = into.acceptAny("TEMP", "TEMPORARY") || into.peek().text().startsWith("#");
      into.accept("UNLOGGED");
      into.accept("TABLE");
      catalog.doubt(
          catalog.create(into.qualifiedName(), temporary), "its columns come from a query");
    }
    hidden.run(
        tokens.remaining(), (stores && into.at("@")) || HiddenDdl.callsRoutine(tokens.remaining()));
  }

  private void include(String path) {
    if (!fileNames.contains(Script.fileName(path))) {
      catalog.open = true;
      catalog.doubtAll("\"" + path + "\" is run here, and is not among the schema's files");
    }
  }
}
