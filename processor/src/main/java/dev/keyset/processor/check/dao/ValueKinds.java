package dev.keyset.processor.check.dao;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Cast;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the {@link ValueKind} of a value. Whatever is computed and not known to be something else
 * may be a truth value, so a spelling that is missing here is never taken for a mere row.
 */
final class ValueKinds {
  private static final Set<String> RESERVED_TESTS =
      Keywords.words("AND BETWEEN EXISTS IN IS LIKE NOT NOTNULL OR");

  /** These are names, unless they follow an operand. */
  private static final Set<String> VENDOR_TESTS =
      Keywords.words("GLOB ILIKE ISNULL MATCH MEMBER OVERLAPS REGEXP RLIKE SIMILAR XOR");

  private static final Set<String> TESTS =
      Keywords.words("= == <> != < > <= >= <=> ! && @> <@ @@ @? ?? ??| ??& ~* !~ !~*");
  private static final Set<String> ARITHMETIC = Keywords.words("+ - * / % DIV MOD");
  private static final Set<String> JSON_FIELDS = Keywords.words("-> ->> #> #>>");
  private static final Set<String> TRUTH_TYPES = Keywords.words("BIT BOOL BOOLEAN");
  private static final Set<String> TRUTH_TEXTS = Keywords.words("0 1 F FALSE N NO T TRUE Y YES");
  private static final Set<String> TRUTH_FUNCTIONS =
      Keywords.words("BOOL_AND BOOL_OR EVERY IF IIF");

  /** These give one of their arguments. */
  private static final Set<String> CHOICES =
      Keywords.words("ANY_VALUE COALESCE GREATEST IFNULL LEAST MAX MIN NULLIF NVL");

  private static final Set<String> NUMBER_FUNCTIONS =
      Keywords.words(
          """
          ABS AVG CEIL CEILING CHAR_LENGTH CHARACTER_LENGTH COUNT DAY DENSE_RANK EXP EXTRACT FLOOR LEN
          LENGTH LN LOG MOD MONTH OCTET_LENGTH POWER RANK ROUND ROW_NUMBER SQRT SUM TRUNC YEAR
          """);

  private static final Set<String> TEXTS_AND_TIMES =
      Keywords.words(
          """
          CHR CONCAT CONCAT_WS CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP CURRENT_USER DATE DATETIME
          DATE_FORMAT DATE_TRUNC FORMAT HEX INITCAP LCASE LEFT LOCALTIME LOCALTIMESTAMP LOWER LPAD
          LTRIM MD5 NOW REGEXP_REPLACE REPEAT REPLACE REVERSE RIGHT RPAD RTRIM SPLIT_PART STRFTIME
          SUBSTR SUBSTRING TO_CHAR TO_DATE TO_TIMESTAMP TRANSLATE TRIM UCASE UPPER VERSION
          """);

  private ValueKinds() {}

  /** Takes a value as each branch of a union gives it. */
  static ValueKind of(List<SelectedValue> branches) {
    if (branches.size() <= 1) {
      return branches.isEmpty() ? ValueKind.PLAIN : of(branches.get(0));
    }
    List<ValueKind> kinds = branches.stream().map(ValueKinds::of).toList();
    if (kinds.contains(ValueKind.TRUTH) || fallsBackToFalse(branches)) {
      return ValueKind.TRUTH;
    }
    return kinds.stream().allMatch(ValueKind.COMPUTED::equals)
        ? ValueKind.COMPUTED
        : ValueKind.PLAIN;
  }

  /** As in {@code SELECT 1 FROM k WHERE ... UNION ALL SELECT 0 LIMIT 1}. */
  private static boolean fallsBackToFalse(List<SelectedValue> branches) {
    boolean flags = branches.stream().allMatch(branch -> isFlag(branch.sql()));
    return branches.stream()
        .anyMatch(
            branch ->
                branch.sql().toString().equalsIgnoreCase("FALSE")
                    || (flags
                        && branch.sql().toString().equals("0")
                        && OneRow.readsNoTable(branch.block())));
  }

  private static ValueKind of(SelectedValue value) {
    Sql sql = value.sql();
    Cast cast = Cast.of(sql).orElse(null);
    if (sql.isColumn() || value.isStar()) {
      return of(value.origins());
    } else if (value.isSubquery()) {
      ValueKind inner = of(value.origins());
      return inner == ValueKind.TRUTH || inner == ValueKind.NO_TRUTH ? inner : ValueKind.COMPUTED;
    } else if (cast != null) {
      return cast.type().get(0).isIn(TRUTH_TYPES)
          ? ValueKind.TRUTH
          : of(value.part(cast.operand()));
    } else if (sql.size() == 1) {
      return isText(sql) || sql.get(0).isIn(TEXTS_AND_TIMES) ? ValueKind.NO_TRUTH : ValueKind.PLAIN;
    } else if (sql.get(0).is("CASE") && sql.after(0) == sql.size()) {
      return choosesText(sql.inside(0)) ? ValueKind.NO_TRUTH : ValueKind.TRUTH;
    }
    List<String> operators = operators(sql);
    return operators.isEmpty() ? ofCall(value) : ofOperation(value, operators);
  }

  private static ValueKind ofOperation(SelectedValue value, List<String> operators) {
    if (operators.stream().anyMatch(ValueKinds::isTest)) {
      return ValueKind.TRUTH;
    } else if (operators.contains("||")) {
      // MySQL's spelling of OR.
      boolean ofTests = of(value.part(value.sql().split("|").get(0))) == ValueKind.TRUTH;
      return ofTests ? ValueKind.TRUTH : ValueKind.NO_TRUTH;
    } else if (ARITHMETIC.containsAll(operators)) {
      return ValueKind.NUMBER;
    }
    return JSON_FIELDS.containsAll(operators) ? ValueKind.PLAIN : ValueKind.COMPUTED;
  }

  private static boolean isTest(String operator) {
    return TESTS.contains(operator)
        || RESERVED_TESTS.contains(operator)
        || VENDOR_TESTS.contains(operator);
  }

  private static ValueKind ofCall(SelectedValue value) {
    Sql sql = value.sql();
    String name = sql.get(1).is("(") ? sql.get(0).keyword() : "";
    if (TRUTH_FUNCTIONS.contains(name)) {
      return ValueKind.TRUTH;
    } else if (TEXTS_AND_TIMES.contains(name)
        || Functions.returnsSet(sql)
        || sql.get(0).is("ARRAY")
        || sql.get(0).is("ROW")
        || sql.isParenthesized()
        || sql.get(1).kind() == Token.Kind.STRING
        || sql.get(sql.size() - 2).is("COLLATE")) {
      return ValueKind.NO_TRUTH;
    } else if (CHOICES.contains(name)) {
      ValueKind chosen =
          sql.inside(1).split(",").stream()
              .map(argument -> ofAlternative(value.part(argument)))
              .min(Comparator.naturalOrder())
              .orElse(ValueKind.PLAIN);
      return chosen == ValueKind.PLAIN && Functions.aggregates(sql) ? ValueKind.NUMBER : chosen;
    }
    boolean aggregate = Functions.aggregates(Sql.of(sql.get(0), sql.get(1)));
    return NUMBER_FUNCTIONS.contains(name) || aggregate ? ValueKind.NUMBER : ValueKind.COMPUTED;
  }

  /** On its own, TRUE or 1 only marks a row. As an alternative, it shows what the others are. */
  private static ValueKind ofAlternative(SelectedValue value) {
    Sql sql = value.sql();
    if (sql.size() == 1 && (sql.get(0).is("TRUE") || sql.get(0).is("FALSE"))) {
      return ValueKind.TRUTH;
    } else if (isFlag(sql)) {
      return ValueKind.COMPUTED;
    }
    return sql.size() == 1 && sql.get(0).is("NULL") ? ValueKind.PLAIN : of(value);
  }

  private static boolean isFlag(Sql sql) {
    return sql.toString().equals("0") || sql.toString().equals("1");
  }

  /** Whether it is NULL, or a string that no driver reads as true or false. */
  private static boolean isText(Sql sql) {
    Token token = sql.get(0);
    return token.is("NULL")
        || (token.kind() == Token.Kind.STRING
            && !TRUTH_TEXTS.contains(token.unquoted().toUpperCase(Locale.ROOT)));
  }

  /** Takes what stands between CASE and END. */
  private static boolean choosesText(Sql cases) {
    return Stream.of("THEN", "ELSE")
        .flatMap(word -> cases.split(word).stream().skip(1))
        .anyMatch(
            result ->
                result.get(0).kind() == Token.Kind.STRING
                    && isText(result)
                    && (result.size() == 1
                        || result.get(1).is("WHEN")
                        || result.get(1).is("ELSE")));
  }

  /** Those outside all brackets. The lexer gives the characters of an operator one by one. */
  private static List<String> operators(Sql sql) {
    List<String> operators = new ArrayList<>();
    for (int at = 0; at < sql.size(); at = sql.after(at)) {
      Token token = sql.get(at);
      boolean infix = at > 0 && sql.endsOperand(at - 1);
      boolean sign = token.is("-") || token.is("+");
      if (isOperatorCharacter(token)
          && isOperatorCharacter(sql.get(at - 1))
          && token.space().isEmpty()
          && !sign) {
        int last = operators.size() - 1;
        operators.set(last, operators.get(last) + token.text());
      } else if (isOperatorCharacter(token)
          || token.isIn(RESERVED_TESTS)
          || (infix && (token.isIn(VENDOR_TESTS) || token.isIn(ARITHMETIC)))) {
        operators.add(token.keyword());
      }
    }
    return operators;
  }

  private static boolean isOperatorCharacter(Token token) {
    return token.kind() == Token.Kind.SYMBOL
        && "+-*/%<>=~!@#^&|?".indexOf(token.text().charAt(0)) >= 0;
  }
}
