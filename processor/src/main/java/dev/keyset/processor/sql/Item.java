package dev.keyset.processor.sql;

import dev.keyset.processor.lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a select list.
 *
 * @param text the expression and its alias, as written
 */
public record Item(Sql text, Sql expression, @Nullable Token alias) {
  public static Item of(Sql expression) {
    return new Item(expression, expression, null);
  }

  /** Whether this is {@code *} or {@code t.*}. */
  public boolean isStar() {
    return expression.last().is("*")
        && (expression.size() == 1 || expression.get(expression.size() - 2).is("."));
  }

  /** The column's name in the result: its alias, or else the name of a plain column. */
  public @Nullable Token label() {
    Sql plain = expression.unwrapped();
    Token name = alias == null && plain.isColumn() ? plain.last() : alias;
    return name == null ? null : name.asLabel();
  }

  /**
   * The column that an item without a label casts. PostgreSQL labels the item after it and others
   * do not, so statements cannot use that name.
   */
  public Optional<Token> castColumn() {
    return Optional.of(Cast.strip(expression))
        .filter(column -> label() == null && column.isColumn())
        .map(Sql::last);
  }

  public boolean isLabelled(Token name) {
    Token label = label();
    return label != null && label.names(name);
  }

  public Item withAlias(Token newAlias) {
    List<Token> tokens = new ArrayList<>(expression.tokens());
    tokens.add(Token.word("AS"));
    tokens.add(newAlias.withSpace(" "));
    return new Item(new Sql(tokens), expression, newAlias);
  }

  /** How a user would best refer to this item. */
  public String reference() {
    return alias == null ? expression.toString() : alias.text();
  }
}
