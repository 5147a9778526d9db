package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Lists;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Conditions;
import dev.keyset.processor.sql.Conditions.Membership;
import dev.keyset.processor.sql.Conditions.NullTest;
import dev.keyset.processor.sql.Conditions.OptionalFilter;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the user's tokens as JDBC SQL: parameters become values to bind, and filters choices. */
final class SqlText {
  static final Fragment TRUE = sql("1 = 1");
  static final Fragment FALSE = sql("1 = 0");

  private final SqlDialect dialect;
  private final Bindings bindings;
  private final Lists lists;
  private final ListText listText;

  /** For each key column, the number in its label if it is hidden, or else 0. */
  private final Map<Integer, Integer> hiddenLabels;

  private final WidenedLinks widenedLinks;

  /** In a child query, the link of each name such as {@code parent.id}. */
  private final Map<String, Integer> linkOf;

  SqlText(CheckedQuery query) {
    this(query, Map.of(), 0);
  }

  /** {@code child} is the number of the child query to write, or 0 for the method's own. */
  SqlText(CheckedQuery query, Map<Integer, Integer> hiddenLabels, int child) {
    this.hiddenLabels = hiddenLabels;
    linkOf = child == 0 ? Map.of() : query.children().get(child - 1).linkOf();
    dialect = query.dialect();
    bindings = query.bindings();
    widenedLinks = new WidenedLinks(query, child);
    lists = bindings.lists();
    listText = new ListText(dialect, lists);
  }

  SqlDialect dialect() {
    return dialect;
  }

  boolean hasLists() {
    return !lists.isEmpty();
  }

  /** What follows a SELECT, in case it is the one that takes the statement's optimizer hints. */
  Fragment hintPlace() {
    return dialect.takesHints() ? sql(Gap.HINTS) : Fragment.EMPTY;
  }

  /** The gap for the items that Keyset has added to a select list, as each order has its own. */
  Fragment hiddenKeys(List<Item> items) {
    SortedMap<Integer, Fragment> byColumn = new TreeMap<>();
    for (Item item : items) {
      hiddenLabels.forEach(
          (column, label) -> {
            if (label > 0 && label == Order.hiddenLabel(item)) {
              byColumn.put(column, of(item.text()));
            }
          });
    }
    return byColumn.isEmpty()
        ? Fragment.EMPTY
        : sql(Gap.of(Gap.Kind.HIDDEN_KEYS, new KeyTexts(byColumn)));
  }

  /** What may have to follow a block's select list, for the sake of its rows' children. */
  Fragment widenedLinks(Block block) {
    return widenedLinks.of(block, this);
  }

  /** An expression that can stand on either side of any operator. */
  Fragment operand(Sql expression) {
    boolean atomic =
        expression.isColumn()
            || expression.size() == 1
            || expression.isParenthesized()
            || expression.isCall();
    return atomic ? of(expression) : sql("(", of(expression), ")");
  }

  /** The keys of a block, as operands that compare the way they sort. */
  List<Fragment> comparable(List<Output> keys, Block block) {
    List<Fragment> operands = new ArrayList<>();
    for (Output output : keys) {
      Sql key = output.expression(block);
      operands.add(dialect.comparable(operand(key), key.unwrapped(), block));
    }
    return operands;
  }

  Fragment of(Sql sql) {
    return from(sql, 0);
  }

  /** The tokens from this one on, with the space that parts them from any before. */
  Fragment from(Sql sql, int start) {
    Fragment.Builder text = new Fragment.Builder();
    for (int at = start; at < sql.size(); ) {
      if (at > 0) {
        space(text, sql.get(at));
      }
      at = append(text, sql, at);
    }
    return text.build();
  }

  /** The WHERE clause of a condition and further ones; nothing if there are none. */
  Fragment where(Sql condition, List<Fragment> further) {
    Fragment.Builder text = new Fragment.Builder();
    for (Sql conjunct : condition.conjuncts()) {
      Optional<OptionalFilter> filter = Conditions.optionalFilter(conjunct.unwrapped());
      boolean first = text.isEmpty();
      if (filter.isPresent() && !first) {
        text.add(
            Fragment.choice(
                given(filter.get().parameter()),
                sql("\n  AND (", alternatives(filter.get()), ")"),
                Fragment.EMPTY));
      } else {
        text.add(first ? "\nWHERE " : "\n  AND ");
        text.add(
            filter.isPresent() || conjunct.isDisjunction()
                ? sql("(", inParentheses(conjunct.unwrapped()), ")")
                : of(conjunct));
      }
    }
    return sql(text.build(), further(!text.isEmpty(), further));
  }

  /** More conditions, for a WHERE clause that may have begun. The last may be the optional seek. */
  static Fragment further(boolean begun, List<Fragment> conditions) {
    Fragment.Builder text = new Fragment.Builder();
    for (Fragment condition : conditions) {
      String before = begun || !text.isEmpty() ? "\n  AND " : "\nWHERE ";
      text.add(
          condition.parts().get(0) instanceof Part.Choice seek
                  && seek.condition() == Condition.Flag.SEEKS
              ? Fragment.choice(seek.condition(), sql(before, seek.then()), Fragment.EMPTY)
              : sql(before, condition));
    }
    return text.build();
  }

  private int append(Fragment.Builder text, Sql sql, int at) {
    Token token = sql.get(at);
    if (Conditions.startsAt(sql, at)) {
      NullTest test = Conditions.nullTest(sql, at).orElse(null);
      if (test != null) {
        text.add(
            Fragment.choice(
                given(test.parameter()), truth(test.negated()), truth(!test.negated())));
        return test.end();
      }
      Membership in = Conditions.membership(sql, at).orElse(null);
      if (in != null && lists.contains(in.parameter().parameterName())) {
        String list = in.parameter().parameterName();
        text.add(
            Fragment.choice(
                new Condition.HasElements(list),
                sql(
                    of(in.operand()),
                    in.negated() ? " NOT IN (" : " IN (",
                    new Part.Elements(bindings.useOf(in.parameter()).name()),
                    ")"),
                truth(in.negated())));
        return in.end();
      }
    }
    if (token.is("(")) {
      int end = sql.after(at);
      Sql inside = sql.inside(at);
      text.add("(");
      if (!inside.isEmpty()) {
        space(text, inside.get(0));
      }
      text.add(inParentheses(inside));
      space(text, sql.get(end - 1));
      text.add(")");
      return end;
    } else if (token.kind() == Token.Kind.PARAMETER && linkOf.containsKey(token.parameterName())) {
      text.add(new Part.ParentValue(Objects.requireNonNull(linkOf.get(token.parameterName()))));
    } else if (listText.isList(token)) {
      text.add(listText.of(bindings.useOf(token)));
    } else if (token.kind() == Token.Kind.PARAMETER) {
      Bindings.Use use = bindings.useOf(token);
      text.add(new Part.Argument(use.name(), use.untypedNull()));
    } else if (token.is("??")) {
      text.add(Part.Marker.OPERATOR);
    } else {
      text.addVerbatim(token.kind() == Token.Kind.LABEL ? dialect.reference(token) : token.text());
    }
    return at + 1;
  }

  private Condition given(Token parameter) {
    Integer link = linkOf.get(parameter.parameterName());
    return link == null
        ? new Condition.Given(parameter.parameterName())
        : new Condition.ParentGiven(link);
  }

  /** In parentheses, as what it stands in for may touch a keyword, or come before an operator. */
  private static Fragment truth(boolean value) {
    return sql("(", value ? TRUE : FALSE, ")");
  }

  private Fragment inParentheses(Sql inside) {
    return Conditions.optionalFilter(inside)
        .map(filter -> Fragment.choice(given(filter.parameter()), alternatives(filter), TRUE))
        .orElseGet(() -> of(inside));
  }

  private Fragment alternatives(OptionalFilter filter) {
    List<Token> rest = new ArrayList<>();
    for (Sql alternative : filter.alternatives()) {
      if (!rest.isEmpty()) {
        rest.add(new Token(Token.Kind.WORD, "OR", 0, " "));
      }
      rest.add(alternative.get(0).withSpace(" "));
      rest.addAll(alternative.from(1).tokens());
    }
    return inParentheses(new Sql(rest));
  }

  /** Writes the white space or the comments before a token. */
  private static void space(Fragment.Builder text, Token token) {
    String written = token.space();
    int lineStart = Math.max(written.lastIndexOf('\n'), written.lastIndexOf('\r')) + 1;
    if (!written.isBlank()) {
      text.add(" ").addVerbatim(written.strip()).add(" ");
    } else if (lineStart > 0) {
      text.add("\n").add(" ".repeat(Math.max(written.length() - lineStart, 2)));
    } else if (!written.isEmpty()) {
      text.add(" ");
    }
  }
}
