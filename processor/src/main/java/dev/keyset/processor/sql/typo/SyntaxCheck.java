package dev.keyset.processor.sql.typo;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;

/**
 * Looks for syntax errors inside expressions. No parser knows the syntax of every database, so one
 * that merely fails proves nothing. {@link SyntaxWalk} points at what looks like a slip, and unless
 * that is wrong everywhere, JSqlParser can still acquit the query.
 */
public final class SyntaxCheck {
  private SyntaxCheck() {}

  /** Throws at the first error of a statement. */
  public static void check(Sql text) throws SqlFault {
    Sql sql = text.slice(0, text.find(0, at -> text.get(at).is(";")));
    Wildcards.check(sql);
    Slips slips = new Slips(sql);
    SyntaxWalk.statement(sql, slips);
    SqlFault doubt = slips.firstDoubt();
    SqlFault certain = slips.firstCertain();
    if (doubt != null
        && (certain == null || doubt.offset() < certain.offset())
        && !SecondOpinion.accepts(sql)) {
      throw SqlFault.withAdvice(
          doubt,
          "If your database accepts this SQL, add @SuppressWarnings(\""
              + Code.SYNTAX.id()
              + "\").");
    } else if (certain != null) {
      throw certain;
    }
  }
}
