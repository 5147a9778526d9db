package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** PostgreSQL. */
record PostgreSqlDialect() implements SqlDialect {
  /** With {@link Keywords#RESERVED}, the words that are names only after AS or a dot. */
  private static final Set<String> RESERVED =
      Keywords.words(
          """
          ANALYSE ANALYZE ANY ARRAY ASC ASYMMETRIC AUTHORIZATION BINARY BOTH CAST CHECK COLLATION
          COLUMN CONCURRENTLY CONSTRAINT CREATE CURRENT_CATALOG CURRENT_ROLE CURRENT_SCHEMA DEFAULT
          DEFERRABLE DESC DO FETCH FOREIGN FREEZE FULL GRANT ILIKE INITIALLY LATERAL LEADING LIMIT
          OFFSET ONLY OVERLAPS PLACING PRIMARY REFERENCES RETURNING SESSION_USER SIMILAR SOME
          SYMMETRIC SYSTEM_USER TABLE TABLESAMPLE TO TRAILING UNIQUE USER VARIADIC VERBOSE WINDOW
          """);

  @Override
  public String name() {
    return "POSTGRESQL";
  }

  @Override
  public String title() {
    return "PostgreSQL";
  }

  @Override
  public Set<Lexis> lexis() {
    return EnumSet.of(Lexis.ESCAPE_STRINGS, Lexis.DOLLAR_STRINGS, Lexis.NESTED_COMMENTS);
  }

  @Override
  public MergeForm mergeForm(Block block) {
    return MergeForm.LATERAL;
  }

  @Override
  public boolean seesThroughUnionAll() {
    return true;
  }

  @Override
  public boolean namesExpressions() {
    return true;
  }

  @Override
  public boolean hasUntypedLiterals() {
    return true;
  }

  @Override
  public String reference(Token label) {
    String word = label.text().toUpperCase(Locale.ROOT);
    return RESERVED.contains(word) || Keywords.RESERVED.contains(word)
        ? '"' + word.toLowerCase(Locale.ROOT) + '"'
        : label.text();
  }

  @Override
  public Fragment collationOf(Fragment value, Fragment from) {
    return sql("pg_collation_for((SELECT CAST(", value, " AS text) FROM ", from, " LIMIT 0))");
  }

  @Override
  public boolean hasSeveralTextArrays() {
    return true;
  }

  @Override
  public Fragment endOfUnlimitedBranch() {
    return Fragment.sql(
        new Part.Reason("Without a limit, the branches would wait for parallel workers to start."),
        " LIMIT " + Long.MAX_VALUE);
  }
}
