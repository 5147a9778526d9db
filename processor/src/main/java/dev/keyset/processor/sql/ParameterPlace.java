package dev.keyset.processor.sql;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import java.util.Locale;
import java.util.Set;

/** What the SQL around the parameter at an index says about its type. */
public record ParameterPlace(Sql sql, int at) {

  private static final Set<String> ARRAY_OPERATORS =
      Set.of("&&", "@>", "<@", "||", "??|", "??&", "#>", "#>>", "#-");
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "!=", "<", ">", "<=", ">=");
  private static final Set<String> QUANTIFIERS =
      Keywords.words("ALL ANY ARRAY_POSITION ARRAY_POSITIONS SOME");
  private static final Set<String> OF_ARRAYS =
      Keywords.words(
          """
          CARDINALITY GENERATE_SUBSCRIPTS JSONB_EXISTS_ALL JSONB_EXISTS_ANY JSONB_INSERT JSONB_SET
          TO_JSON TO_JSONB TRIM_ARRAY UNNEST WIDTH_BUCKET
          """);
  private static final Set<String> OF_VALUES =
      Keywords.words(
          """
          CONCAT CONCAT_WS DECODE ELT FIELD GREATEST JSONB_BUILD_ARRAY JSON_ARRAY JSON_BUILD_ARRAY
          LEAST
          """);
  private static final Set<String> CHOOSING = Keywords.words("COALESCE GREATEST LEAST NULLIF");
  private static final Set<String> IN_CASE = Keywords.words("ELSE THEN WHEN");
  private static final Set<String> CONTINUING = Keywords.words("AT BETWEEN COLLATE NOT OVERLAPS");

  private static final int LEFT = -1;
  private static final int RIGHT = 1;

  /** What a list becomes here. */
  public ListPlace ofList() {
    for (int side : new int[] {LEFT, RIGHT}) {
      if (ARRAY_OPERATORS.contains(operator(side))) {
        return besideArrayOperator(side);
      }
    }
    if (sql.get(at + 1).is("::") || sql.has(at - 2, "CAST", "(")) {
      return ListPlace.ARRAY;
    } else if (isOperandOfComparison()) {
      return ListPlace.COMPARED;
    }
    String name = function().text().toUpperCase(Locale.ROOT);
    if (!isWholeArgument()) {
      return ListPlace.ELSEWHERE;
    } else if (QUANTIFIERS.contains(name)) {
      return ListPlace.QUANTIFIED;
    } else if (name.startsWith("ARRAY_") || name.startsWith("LIST_") || OF_ARRAYS.contains(name)) {
      return ListPlace.ARRAY;
    } else if (OF_VALUES.contains(name)) {
      return ListPlace.VALUES;
    }
    return function().isIdentifier() ? ListPlace.ARGUMENT : ListPlace.ELSEWHERE;
  }

  /** Whether it is only compared with other values, so that a NULL means the same in any type. */
  public boolean isCompared() {
    boolean inList =
        isWholeArgument() && (function().is("IN") || COMPARISONS.contains(function().text()));
    boolean isBound = sql.get(at - 1).is("BETWEEN") || sql.get(at - 1).is("AND");
    return isOperandOfComparison() || inList || (isBound && endsOperand());
  }

  /** Whether it is one of several values that must share a type, as in a COALESCE or a CASE. */
  public boolean isAlternative() {
    return (isWholeArgument() && CHOOSING.contains(function().text().toUpperCase(Locale.ROOT)))
        || (sql.get(at - 1).isIn(IN_CASE) && endsOperand());
  }

  private boolean isOperandOfComparison() {
    if (COMPARISONS.contains(operator(LEFT)) || sql.has(at - 2, "DISTINCT", "FROM")) {
      return endsOperand();
    }
    return Conditions.startsAt(sql, at)
        && (COMPARISONS.contains(operator(RIGHT))
            || sql.has(at + 1, "IS", "DISTINCT")
            || sql.has(at + 1, "IS", "NOT", "DISTINCT"));
  }

  private boolean endsOperand() {
    Token next = sql.get(at + 1);
    return at + 1 == sql.size()
        || next.is(")")
        || next.is(",")
        || (next.kind() != Token.Kind.SYMBOL && !next.isIn(CONTINUING));
  }

  private ListPlace besideArrayOperator(int side) {
    int other = beyondOperator(side);
    // In "tags || 'x' || :more", the left operand is more than the literal.
    boolean alone =
        side == LEFT
            ? !isPartOfOperator(sql.get(other - 1)) || sql.get(other - 1).is("=")
            : !sql.get(other + 1).is("::");
    if (alone && sql.slice(other, other + 1).isConstant()) {
      return ListPlace.BESIDE_CONSTANT;
    }
    boolean besideArray =
        side == LEFT
            ? sql.get(other).is("]") && isConstructorEnd(other)
            : sql.get(other).text().equalsIgnoreCase("ARRAY");
    return operator(side).equals("||") && !besideArray ? ListPlace.CONCATENATED : ListPlace.OPERAND;
  }

  /** Tells {@code ARRAY[1]} and {@code ::int[]} from the subscript {@code tags[1]}. */
  private boolean isConstructorEnd(int bracket) {
    int opening = bracketAround(bracket);
    return opening == bracket - 1 || sql.get(opening - 1).text().equalsIgnoreCase("ARRAY");
  }

  private boolean isWholeArgument() {
    return (sql.get(at - 1).is("(") || sql.get(at - 1).is(","))
        && (sql.get(at + 1).is(")") || sql.get(at + 1).is(","))
        && sql.get(bracketAround(at)).is("(");
  }

  /** The token before the bracket that the parameter is in. */
  private Token function() {
    return sql.get(bracketAround(at) - 1);
  }

  /** The run of symbols on one side, as the lexer gives them one by one. */
  private String operator(int side) {
    StringBuilder symbols = new StringBuilder();
    for (int next = at + side; next != beyondOperator(side); next += side) {
      symbols.insert(side == LEFT ? 0 : symbols.length(), sql.get(next).text());
    }
    return symbols.toString();
  }

  private int beyondOperator(int side) {
    int next = at + side;
    while (isPartOfOperator(sql.get(next))) {
      next += side;
    }
    return next;
  }

  private static boolean isPartOfOperator(Token token) {
    return token.kind() == Token.Kind.SYMBOL && "&@<>|?#-=!".indexOf(token.text().charAt(0)) >= 0;
  }

  /** The index of the innermost bracket that is open at a token, or -1. */
  private int bracketAround(int token) {
    int before = token - 1;
    for (int depth = 0; before >= 0 && !(depth == 0 && Sql.opens(sql.get(before))); before--) {
      depth += Sql.closes(sql.get(before)) ? 1 : Sql.opens(sql.get(before)) ? -1 : 0;
    }
    return before;
  }
}
