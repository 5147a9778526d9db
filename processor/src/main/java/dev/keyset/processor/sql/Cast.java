package dev.keyset.processor.sql;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import java.util.Optional;

/** {@code CAST(operand AS type)} or {@code operand::type}. */
public record Cast(Sql operand, Sql type) {

  /** The cast that is the whole of an expression. In {@code a + b::int} it is only a part. */
  public static Optional<Cast> of(Sql sql) {
    if (sql.has(0, "CAST", "(") && sql.after(1) == sql.size()) {
      Sql inside = sql.inside(1);
      int as = inside.find(0, at -> inside.get(at).is("AS"));
      return Optional.of(new Cast(inside.slice(0, as), inside.from(as + 1)));
    }
    int colons = 0;
    for (int at = 0; at < sql.size(); at = sql.after(at)) {
      colons = sql.get(at).is("::") ? at : colons;
    }
    Cast cast = new Cast(sql.slice(0, colons), sql.from(colons + 1));
    return colons > 0 && hasNoOperator(cast.operand) && hasNoOperator(cast.type)
        ? Optional.of(cast)
        : Optional.empty();
  }

  private static boolean hasNoOperator(Sql sql) {
    return !sql.get(0).is("NOT") && sql.find(0, at -> isOperator(sql, at)) == sql.size();
  }

  private static boolean isOperator(Sql sql, int at) {
    Token token = sql.get(at);
    if (token.kind() == Token.Kind.SYMBOL) {
      return !Sql.opens(token) && !token.is(".") && !token.is("::");
    }
    return at > 0
        && (token.isIn(Keywords.BEFORE_OPERAND)
            || token.is("ISNULL")
            || token.is("NOTNULL")
            || sql.has(at, "AT", "TIME"));
  }

  /** An expression without the casts and parentheses around it. */
  public static Sql strip(Sql expression) {
    Sql value = expression.unwrapped();
    for (Optional<Cast> cast = of(value); cast.isPresent(); cast = of(value)) {
      value = cast.get().operand().unwrapped();
    }
    return value;
  }
}
