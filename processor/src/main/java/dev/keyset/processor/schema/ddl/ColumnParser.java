package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.lexer.Token.Kind;
import dev.keyset.processor.schema.Index;
import dev.keyset.processor.schema.Index.Part;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.TypeFamily;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.QualifiedName;
import dev.keyset.processor.schema.script.Tokens;
import java.util.List;
import java.util.Set;

/** Reads the type and the constraints that follow the name of a column. */
final class ColumnParser {

  private static final Set<String> ENDS_TYPE =
      Keywords.words(
          """
          NOT NULL DEFAULT PRIMARY UNIQUE KEY CONSTRAINT CHECK REFERENCES FOREIGN COLLATE GENERATED
          AS AUTO_INCREMENT AUTOINCREMENT COMMENT ON INVISIBLE VISIBLE FIRST AFTER BEFORE USING
          """);
  private static final Set<String> ENDS_TYPE_LATER =
      Keywords.words(
          "IDENTITY SERIAL HIDDEN CHARSET INDEX STORAGE COMPRESSION SELECTIVITY OPTIONS");
  private static final Set<String> SERIAL_TYPES =
      Keywords.words("SERIAL SMALLSERIAL BIGSERIAL SERIAL2 SERIAL4 SERIAL8 IDENTITY");

  private final Catalog catalog;
  private final Relation table;
  private final ColumnDraft column;
  private final Tokens tokens;
  private String constraintName = "";
  private boolean inExpression;

  ColumnParser(Catalog catalog, Relation table, ColumnDraft column, Tokens tokens) {
    this.catalog = catalog;
    this.table = table;
    this.column = column;
    this.tokens = tokens;
  }

  /** Reads the type, if one is written. */
  void readType() {
    int start = tokens.position();
    if (!tokens.peek().isWordOrName()
        || tokens.peek().isIn(ENDS_TYPE)
        || tokens.at("WITH", "OPTIONS")) {
      return;
    }
    QualifiedName name = tokens.qualifiedName();
    while (continuesType()) {
      tokens.skipClosed();
    }
    List<Token> type = tokens.since(start);
    column.type = Tokens.text(type);
    column.collation = null;
    column.family = TypeFamilies.of(type, catalog.engine);
    column.elementFamily = TypeFamilies.ofElements(type, catalog.engine);
    boolean array = column.elementFamily != null;
    TypeFamily ofValues = array ? column.elementFamily : column.family;
    column.members = ofValues == TypeFamily.ENUM ? Checks.strings(type) : List.of();
    ColumnDraft declared =
        ofValues == TypeFamily.OTHER ? catalog.domains.get(name.name().folded()) : null;
    column.domain = array ? null : declared;
    column.elementDomain = array ? declared : null;
    catalog.sequences.mayBeMadeFor(table, column);
    if (column.domain != null) {
      column.family = column.domain.family;
    }
    column.notNull |= type.get(0).isIn(SERIAL_TYPES) && catalog.engine != SourceEngine.SQLITE;
  }

  private boolean continuesType() {
    Token next = tokens.peek();
    if (next.kind() != Kind.WORD) {
      return next.is("(") || next.is("[");
    }
    return !next.isIn(ENDS_TYPE)
        && !next.isIn(ENDS_TYPE_LATER)
        && !Name.of(next).hasPlaceholder()
        && !tokens.at("CHARACTER", "SET")
        && !(next.is("WITH") && !tokens.peek(1).is("TIME") && !tokens.peek(1).is("LOCAL"));
  }

  /** Reads the rest. The column must be in the table by now. */
  void readConstraints() {
    while (!tokens.atEnd()) {
      if (tokens.accept("CONSTRAINT")) {
        constraintName = ConstraintParser.constraintName(tokens);
      } else if (readNullability() || readKey() || readExpression() || readAttribute()) {
        constraintName = "";
      } else {
        skipUnknown();
      }
    }
    if (catalog.engine == SourceEngine.MYSQL && column.type.equalsIgnoreCase("SERIAL")) {
      addKey(IndexDraft.Kind.UNIQUE_CONSTRAINT);
    } else if (column.type.equalsIgnoreCase("IDENTITY")
        && table.indexes.stream().noneMatch(IndexDraft::isPrimary)) {
      addKey(IndexDraft.Kind.PRIMARY_KEY);
    }
  }

  private boolean readNullability() {
    if (tokens.accept("NOT", "NULL")) {
      column.notNull = !tokens.at("DISABLE") && !tokens.at("NOT", "VALID");
      column.notNullConstraint = constraintName.isEmpty() ? null : constraintName;
    } else if (tokens.accept("NULL")) {
      column.notNull = false;
    } else if (tokens.atAny("IDENTITY", "AUTO_INCREMENT")) {
      column.identity |= tokens.next().is("IDENTITY");
      column.notNull |= catalog.engine != SourceEngine.SQLITE;
    } else {
      return false;
    }
    return true;
  }

  private boolean readKey() {
    if (tokens.accept("PRIMARY", "KEY") || (tokens.at("KEY") && !tokens.peek(1).is("("))) {
      tokens.accept("KEY");
      addKey(IndexDraft.Kind.PRIMARY_KEY);
    } else if (tokens.accept("UNIQUE")) {
      tokens.accept("KEY");
      addKey(IndexDraft.Kind.UNIQUE_CONSTRAINT);
    } else if (tokens.accept("SERIAL", "DEFAULT", "VALUE")) {
      column.notNull = true;
      addKey(IndexDraft.Kind.UNIQUE_CONSTRAINT);
    } else if (tokens.accept("REFERENCES") || tokens.accept("FOREIGN", "KEY", "REFERENCES")) {
      new ConstraintChanges(catalog, table)
          .addForeignKey(constraintName, List.of(column.name.text()), tokens);
    } else if (tokens.accept("INDEX")) {
      constraintName = tokens.simpleName();
      addKey(IndexDraft.Kind.INDEX);
    } else if (tokens.atAny("KEY", "PRIMARY", "FOREIGN")) {
      throw tokens.unexpected();
    } else {
      return false;
    }
    return true;
  }

  private void addKey(IndexDraft.Kind kind) {
    IndexDraft index = new IndexDraft(kind);
    index.name = constraintName;
    IndexParser.readNullsClause(tokens, index);
    tokens.acceptAny("CLUSTERED", "NONCLUSTERED");
    boolean descending = tokens.accept("DESC");
    if (tokens.at("(")) {
      // SQL Server takes a table constraint here without the comma.
      new IndexParser(table, index).readParts(tokens);
    } else {
      index.parts.add(
          new Part(column.name.text(), false, descending, Index.Nulls.DEFAULT, null, null, 0));
    }
    IndexParser.requireEnforced(tokens);
    new ConstraintChanges(catalog, table).add(index);
    // SQLite makes this key the row id, which is never NULL, unless it says DESC right here.
    column.notNull |=
        index.isPrimary()
            && !descending
            && column.type.equalsIgnoreCase("INTEGER")
            && index.hasPart(column.name.text());
  }

  /** Steps over clauses in which NULL or DEFAULT says nothing about the column. */
  private boolean readExpression() {
    if (tokens.accept("AS", "IDENTITY")) {
      column.notNull = true;
    } else if (tokens.accept("BY", "DEFAULT")
        || tokens.accept("DEFAULT", "ON", "NULL")
        || tokens.accept("ON", "NULL")
        || tokens.accept("SET", "NULL")
        || tokens.accept("SET", "DEFAULT")
        || tokens.accept("IS", "NULL")
        || tokens.accept("IS", "NOT", "NULL")) {
      return true;
    } else if (tokens.accept("CASE")) {
      tokens.seek("END");
    } else if (tokens.acceptAny("DEFAULT", "AS", "USING", ".") || tokens.accept("ON", "UPDATE")) {
      inExpression = true;
      if (!tokens.atAny("CASE", "SET")) {
        tokens.skipClosed();
      }
    } else if (tokens.accept("CHECK")) {
      new Checks(table).add(constraintName, tokens);
    } else {
      return false;
    }
    if (!constraintName.isEmpty()) {
      table.otherConstraints.add(Name.fold(constraintName));
    }
    return true;
  }

  private boolean readAttribute() {
    if (tokens.accept("COLLATE")) {
      column.collation = tokens.simpleName();
    } else if (tokens.acceptAny("INVISIBLE", "HIDDEN")) {
      column.invisible = true;
    } else if (tokens.atAny("FIRST", "AFTER", "BEFORE")) {
      new ColumnChanges(catalog, table).place(List.of(column), tokens);
    } else {
      return false;
    }
    return true;
  }

  /** Vendors have many attributes, and none of the rest bears on names, NULLs or keys. */
  private void skipUnknown() {
    Token token = tokens.peek();
    boolean stray = token.kind() == Kind.SYMBOL && !token.is("(") && !token.is("=");
    boolean placeholder = token.kind() == Kind.WORD && Name.of(token).hasPlaceholder();
    if ((stray || placeholder) && !inExpression) {
      throw tokens.unexpected();
    }
    tokens.skipClosed();
  }
}
