package dev.keyset.processor.sql.typo;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Clauses;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import java.util.Set;

/** Finds {@code LIKE %:name%}, which Spring Data rewrites and no database takes. */
final class Wildcards {
  private static final Set<String> BEFORE_PATTERN = Keywords.words("( ILIKE LIKE");
  private static final Set<String> AFTER_PATTERN =
      Keywords.words(") , AND AS ELSE END ESCAPE FROM GROUP HAVING OR THEN WHERE");

  private Wildcards() {}

  static void check(Sql sql) throws SqlFault {
    for (int at = 0; at < sql.size(); at++) {
      boolean leading = sql.get(at - 1).is("%") && sql.get(at - 2).isIn(BEFORE_PATTERN);
      boolean trailing = sql.get(at + 1).is("%") && (leading || endsPattern(sql, at + 2));
      if (sql.get(at).kind() == Token.Kind.PARAMETER && (leading || trailing)) {
        String parts = (leading ? "'%', " : "") + sql.get(at).text() + (trailing ? ", '%'" : "");
        throw SqlFault.syntax(
            sql.get(leading ? at - 1 : at + 1).offset(),
            "a wildcard is text, and must be joined to the parameter. Write CONCAT("
                + parts
                + "), or "
                + parts.replace(", ", " || ")
                + " on a database without CONCAT.");
      }
    }
  }

  private static boolean endsPattern(Sql sql, int at) {
    return at == sql.size()
        || sql.get(at).isIn(AFTER_PATTERN)
        || Clauses.endsBranch(sql, at)
        || Clauses.joinEnd(sql, at) > 0;
  }
}
