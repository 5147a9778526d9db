package dev.keyset.processor.lexer;

import java.util.Locale;
import java.util.Set;

/**
 * The smallest piece of SQL.
 *
 * @param text as written
 * @param offset where it starts in the user's text
 * @param space the white space and block comments before it
 * @param source for a parameter of the user's, the whole text that it stands in; otherwise empty
 */
public record Token(Kind kind, String text, int offset, String space, String source) {

  public Token(Kind kind, String text, int offset, String space) {
    this(kind, text, offset, space, "");
  }

  /** Tells one use of a parameter from all others, in all texts of a method. */
  public record Place(String source, int offset) {}

  public Place place() {
    return new Place(source, offset);
  }

  /** What stands after the last token of a script. */
  public static final Token END = new Token(Kind.END, "", -1, "");

  /** What a token is. */
  public enum Kind {
    /** A keyword or an unquoted name. */
    WORD,
    /** A quoted name, or any word next to a dot: never a keyword. */
    NAME,
    /** A column's label, taken out of its place. Each dialect quotes it so that it is a name. */
    LABEL,
    STRING,
    NUMBER,
    /** {@code :name}, {@code :name.property} or {@code ?}. */
    PARAMETER,
    /**
     * One character of punctuation or of an operator, or {@code ::}, or the JDBC escape {@code ??}.
     */
    SYMBOL,
    END
  }

  /** A name that the user did not write. */
  public static Token name(String text) {
    return new Token(Kind.NAME, text, 0, " ");
  }

  /** A keyword that the user did not write. */
  public static Token word(String text) {
    return new Token(Kind.WORD, text, 0, " ");
  }

  /** Whether this is the given keyword, in any letter case, or the given symbol. */
  public boolean is(String keywordOrSymbol) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(keywordOrSymbol);
  }

  /** Whether this is one of the given upper-case keywords or symbols. */
  public boolean isIn(Set<String> keywordsOrSymbols) {
    return keywordsOrSymbols.contains(keyword());
  }

  /** A word in upper case, or a symbol; empty for any other kind. */
  public String keyword() {
    return kind == Kind.WORD || kind == Kind.SYMBOL ? text.toUpperCase(Locale.ROOT) : "";
  }

  /** Whether this can name a column, table or alias. */
  public boolean isIdentifier() {
    return isWordOrName() && !isIn(Keywords.RESERVED);
  }

  public boolean isWordOrName() {
    return kind == Kind.WORD || kind == Kind.NAME || kind == Kind.LABEL;
  }

  /** Whether it starts with a quote. */
  public boolean isQuoted() {
    return kind != Kind.SYMBOL && kind != Kind.END && "\"`['".indexOf(text.charAt(0)) >= 0;
  }

  /** The name or string without its quotes, and without a prefix such as {@code N}. */
  public String unquoted() {
    boolean prefixed = kind == Kind.STRING || (kind == Kind.NAME && text.startsWith("&", 1));
    return isQuoted() || prefixed ? Quoting.remove(text) : text;
  }

  /** Whether two identifiers name the same thing. Two quoted ones must agree in letter case. */
  public boolean names(Token other) {
    return (isQuoted() && other.isQuoted())
        ? unquoted().equals(other.unquoted())
        : unquoted().equalsIgnoreCase(other.unquoted());
  }

  /** The name of a named parameter, without its colon. */
  public String parameterName() {
    return text.substring(1);
  }

  public Token asLabel() {
    return new Token(Kind.LABEL, text, offset, space);
  }

  public Token withText(String newText) {
    return new Token(kind, newText, offset, space, source);
  }

  public Token withSpace(String newSpace) {
    return new Token(kind, text, offset, newSpace, source);
  }

  public int end() {
    return offset + text.length();
  }
}
