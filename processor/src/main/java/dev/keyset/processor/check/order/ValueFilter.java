package dev.keyset.processor.check.order;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Merge;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.lexer.Token.Kind;
import dev.keyset.processor.sql.Conditions;
import dev.keyset.processor.sql.Conditions.OptionalFilter;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A condition that holds a column to a set of values, and that every row must pass.
 *
 * @param text all of it, as it stands in the WHERE clause
 */
record ValueFilter(Sql text, Sql column, Merge.Values values) {

  /** All that a WHERE clause has. */
  static List<ValueFilter> in(Sql where, SqlDialect dialect, Bindings bindings) {
    Sql condition = where.unwrapped();
    boolean alternatives =
        dialect.readsPipesAsOr()
            ? condition.isDisjunction()
            : condition.split("OR").size() > 1 || condition.split("XOR").size() > 1;
    List<Sql> parts = condition.split("AND");
    if (!alternatives && parts.size() > 1) {
      return parts.stream().flatMap(part -> in(part, dialect, bindings).stream()).toList();
    }
    OptionalFilter optional = Conditions.optionalFilter(condition).orElse(null);
    if (optional == null || optional.alternatives().size() > 1) {
      return of(where, condition, bindings).stream().toList();
    }
    // A null list runs the plain query, which leaves this filter out.
    String tested = optional.parameter().parameterName();
    return of(where, optional.alternatives().get(0).unwrapped(), bindings).stream()
        .filter(
            filter ->
                filter.values() instanceof Merge.Listed list
                    && list.parameter().parameterName().equals(tested))
        .toList();
  }

  private static Optional<ValueFilter> of(Sql text, Sql condition, Bindings bindings) {
    int operator = condition.find(0, at -> condition.get(at).is("IN") || condition.get(at).is("="));
    Sql column = condition.slice(0, operator).unwrapped();
    boolean any = condition.has(operator, "=", "ANY") || condition.has(operator, "=", "SOME");
    if (!column.isColumn() || !(any || condition.get(operator).is("IN"))) {
      return Optional.empty();
    }
    Sql operand = condition.from(operator + (any ? 2 : 1));
    Sql values = operand.isParenthesized() ? operand.inside(0) : operand;
    if (values.size() == 1 && isList(values.get(0), bindings)) {
      return Optional.of(new ValueFilter(text, column, new Merge.Listed(values.get(0), any)));
    } else if (!operand.isParenthesized() || !(any || values.isQuery())) {
      return Optional.empty();
    }
    Sql query = values.isQuery() ? values : elementsOf(operand);
    return Optional.of(new ValueFilter(text, column, new Merge.Selected(query)));
  }

  private static boolean isList(Token token, Bindings bindings) {
    return token.kind() == Kind.PARAMETER && bindings.lists().contains(token.parameterName());
  }

  /** The query for the elements of an array in parentheses, such as {@code (:ids::uuid[])}. */
  private static Sql elementsOf(Sql array) {
    List<Token> tokens =
        new ArrayList<>(
            List.of(
                added(Kind.WORD, "SELECT"),
                added(Kind.SYMBOL, "*"),
                added(Kind.WORD, "FROM"),
                added(Kind.WORD, "UNNEST")));
    tokens.addAll(array.tokens());
    return new Sql(tokens);
  }

  /** The WHERE clause with {@code column = }{@link Merge#VALUE} in place of this condition. */
  Sql heldToOneValue(Sql where) {
    int start = where.tokens().indexOf(text.get(0));
    List<Token> tokens = new ArrayList<>(where.slice(0, start).tokens());
    tokens.add(column.get(0).withSpace(" "));
    tokens.addAll(column.from(1).tokens());
    tokens.add(added(Kind.SYMBOL, "="));
    tokens.add(added(Kind.PARAMETER, ":" + Merge.VALUE));
    Sql rest = where.from(start + text.size());
    if (!rest.isEmpty()) {
      tokens.add(rest.get(0).space().isEmpty() ? rest.get(0).withSpace(" ") : rest.get(0));
      tokens.addAll(rest.from(1).tokens());
    }
    return new Sql(tokens);
  }

  private static Token added(Kind kind, String text) {
    return new Token(kind, text, 0, " ");
  }
}
