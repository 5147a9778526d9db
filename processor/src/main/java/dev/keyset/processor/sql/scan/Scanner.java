package dev.keyset.processor.sql.scan;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Lexer;
import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.lexer.Text;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.lexer.Token.Kind;
import dev.keyset.processor.sql.Placeholders;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Adds to the lexer what only a query has, parameters, and refuses text that cannot be one. */
public final class Scanner {
  static final int MAX_LENGTH = 50_000;
  static final int MAX_DEPTH = 100;

  private static final Set<String> BEFORE_VALUE = Keywords.words("= < > ( , LIKE");
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private final Text text;
  private final Lexer lexer;
  private final List<Token> tokens = new ArrayList<>();

  private Scanner(String sql, Set<Lexis> lexis) {
    text = new Text(sql);
    lexer = new Lexer(text, lexis);
  }

  /** The tokens of a text whose brackets match. */
  public static Sql scan(String text, Set<Lexis> lexis) throws SqlFault {
    if (text.length() > MAX_LENGTH) {
      throw new SqlFault(
          Code.TOO_LARGE,
          MAX_LENGTH,
          "The SQL has "
              + text.length()
              + " characters, and the limit is "
              + MAX_LENGTH
              + ". Move part of it into a view.");
    }
    Scanner scanner = new Scanner(text, lexis);
    while (scanner.lexer.skipSpace()) {
      Token token = scanner.next();
      scanner.checkClosed();
      scanner.tokens.add(
          token.kind() == Kind.PARAMETER
              ? new Token(token.kind(), token.text(), token.offset(), token.space(), text)
              : token);
    }
    scanner.checkClosed();
    KeywordNames.resolve(scanner.tokens);
    scanner.checkBrackets();
    return new Sql(scanner.tokens);
  }

  private Token next() throws SqlFault {
    int at = lexer.position();
    char c = text.at(at);
    if (text.isDigit(at + 1) && (c == '$' || c == '?' || (c == ':' && followsOperator()))) {
      throw new SqlFault(
          Code.PARAMETER_STYLE,
          at,
          "Numbered parameters are not supported. Write :name, or a plain ?.");
    } else if ((c == '$' || c == '#') && text.at(at + 1) == '{') {
      throw new SqlFault(
          Code.PARAMETER_STYLE, at, c + "{...} is not a parameter here. " + adviceForTemplate(at));
    } else if (c == '{' && text.at(at - 1) == '$' && lexer.previous().kind() != Kind.STRING) {
      throw new SqlFault(
          Code.PARAMETER_STYLE, at - 1, "${...} is not a parameter here. " + adviceForTemplate(at));
    } else if (c == '?') {
      return text.has(at, "??")
          ? lexer.take(Kind.SYMBOL, at + 2)
          : lexer.take(Kind.PARAMETER, at + 1);
    } else if (c == ':'
        && Character.isJavaIdentifierStart(text.at(at + 1))
        && !lexer.touchesOperand()) {
      return lexer.take(Kind.PARAMETER, endOfParameter(at));
    }
    Token token = lexer.next();
    return token.kind() == Kind.WORD && isBesideDot(token)
        ? new Token(Kind.NAME, token.text(), token.offset(), token.space())
        : token;
  }

  private String adviceForTemplate(int start) {
    Sql before = new Sql(tokens);
    // As in log_${year}, where the lexer has taken the dollar for a part of the name.
    boolean inName = text.at(start) == '{';
    int at = before.size() - (inName ? 1 : 0);
    if (Placeholders.standsForTable(before, at)) {
      return Placeholders.TABLE_ADVICE;
    }
    if (Placeholders.standsForOrder(before, at)) {
      return Placeholders.ORDER_ADVICE;
    }
    // In MyBatis and Spring Data, #{...} is always a value.
    boolean isSql = inName || (text.at(start) == '$' && Placeholders.standsForSql(before, at));
    return isSql ? Placeholders.SQL_ADVICE : "Write :name, or a plain ?.";
  }

  private int endOfParameter(int colon) {
    int end = colon;
    do {
      end++;
      while (end < text.length() && Character.isJavaIdentifierPart(text.at(end))) {
        end++;
      }
    } while (text.at(end) == '.' && Character.isJavaIdentifierStart(text.at(end + 1)));
    return end;
  }

  private boolean isBesideDot(Token word) {
    if (text.at(word.end()) == '.' && !text.isDigit(word.end() + 1)) {
      return true;
    }
    // In "t. FROM", the name is missing.
    return !tokens.isEmpty()
        && tokens.get(tokens.size() - 1).is(".")
        && !(Character.isWhitespace(text.at(word.offset() - 1)) && word.isIn(Keywords.RESERVED));
  }

  /** Tells Oracle's {@code = :1} from the slice {@code [:1]}. */
  private boolean followsOperator() {
    return lexer.previous().isIn(BEFORE_VALUE);
  }

  private void checkClosed() throws SqlFault {
    int unclosed = lexer.enclosures().firstUnclosed();
    if (unclosed >= 0) {
      throw text.has(unclosed, "/*")
          ? SqlFault.syntax(unclosed, "this comment is never closed.")
          : SqlFault.syntax(likelyUnclosed(unclosed), "this quote is never closed.");
    }
  }

  /**
   * A missing quote turns all later text inside out. The first sign of that is a word directly
   * after what seems to be a closing quote.
   */
  private int likelyUnclosed(int last) {
    for (Token token : tokens) {
      if (token.isQuoted()
          && text.at(token.offset()) == text.at(last)
          && (Character.isLetterOrDigit(text.at(token.end())) || text.at(token.end()) == '%')) {
        return token.offset();
      }
    }
    return last;
  }

  private void checkBrackets() throws SqlFault {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (Sql.opens(token)) {
        open.push(token);
        if (open.size() > MAX_DEPTH) {
          throw new SqlFault(
              Code.TOO_LARGE,
              token.offset(),
              "The SQL nests deeper than the limit of "
                  + MAX_DEPTH
                  + " levels. Flatten it, or move part of it into a view.");
        }
      } else if (Sql.closes(token)) {
        if (open.isEmpty()) {
          throw SqlFault.syntax(token.offset(), "this \"" + token.text() + "\" closes nothing.");
        } else if (!token.is("END")
            && OPENERS.indexOf(open.element().text()) != CLOSERS.indexOf(token.text())) {
          break;
        }
        open.pop();
      }
    }
    if (!open.isEmpty()) {
      throw SqlFault.syntax(
          open.element().offset(),
          "this \""
              + open.element().text()
              + (open.element().is("CASE") ? "\" has no END." : "\" is never closed."));
    }
  }
}
