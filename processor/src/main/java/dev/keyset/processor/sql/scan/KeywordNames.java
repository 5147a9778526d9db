package dev.keyset.processor.sql.scan;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.lexer.Token.Kind;
import dev.keyset.processor.sql.Clauses;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Finds the keywords that stand where only a name can, such as a column called "end". */
final class KeywordNames {
  private static final Set<String> FREE_IN_SQLITE =
      Keywords.words("CROSS INNER ISNULL LEFT NATURAL OUTER RIGHT");

  private static final Set<String> AFTER_ALIAS = Keywords.words(", ) ; FROM HAVING WHERE");

  private KeywordNames() {}

  /** Replaces those tokens with names. */
  static void resolve(List<Token> tokens) {
    Sql sql = new Sql(tokens);
    Deque<Token> open = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (token.isIn(Keywords.RESERVED)
          && isName(sql, at, !open.isEmpty() && open.element().is("CASE"))) {
        tokens.set(at, new Token(Kind.NAME, token.text(), token.offset(), token.space()));
      } else if (Sql.opens(token)) {
        open.push(token);
      } else if (Sql.closes(token)) {
        open.poll();
      }
    }
  }

  private static boolean isName(Sql sql, int at, boolean inCase) {
    Token token = sql.get(at);
    Token next = sql.get(at + 1);
    if (token.is("END")) {
      // A column may be called "interval" or "mod", so only a reserved word is proof.
      Token before = sql.get(at - 1);
      return !inCase || (!sql.endsOperand(at - 1) && !before.isIdentifier());
    } else if (token.isIn(FREE_IN_SQLITE)) {
      return !sql.endsOperand(at - 1) && !next.is("(") && Clauses.joinEnd(sql, at) == 0;
    }
    return sql.get(at - 1).is("AS")
        && !token.is("SELECT")
        && (at + 1 == sql.size()
            || next.isIn(AFTER_ALIAS)
            || Clauses.isGroupBy(sql, at + 1)
            || Clauses.endsBranch(sql, at + 1));
  }
}
