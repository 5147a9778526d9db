package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Seeks in a SELECT's own WHERE clause. */
record BlockTarget(
    Select select, Block block, List<Output> keys, Reach reach, Scope scope, SqlText text)
    implements Target {

  @Override
  public Fragment write(Cut cut) {
    return write(cut, text.of(block.from()));
  }

  Fragment write(Cut cut, Fragment from) {
    QueryText query = new QueryText(text);
    List<Fragment> expressions = cut.collated(text.comparable(keys, block), text);
    // The order of a DISTINCT ON picks its rows, and SQL Server has no limit without an order.
    Cut own = block.distinctOn().isEmpty() ? cut : cut.alwaysOrdered();
    return sql(
        query.opening(select, cut.ctes()),
        query.block(block, cut.exactKeys(expressions()), from, cut.conditions(expressions)),
        own.orderBy(
            cut.keys().withLeads(references(false), block, List.of()),
            cut.keys().texts(expressions),
            cut.keys().withLeads(references(cut.seeks()), block, List.of())),
        tieBreakers(),
        cut.limit(),
        query.clause("", select.tail()));
  }

  List<Fragment> expressions() {
    return keys.stream().map(key -> text.operand(key.expression(block))).toList();
  }

  /**
   * A constant sorts nothing, and would only keep an index from serving the keys after it. So
   * would, for some planners, an expression on which the range ties.
   */
  private List<Fragment> references(boolean tied) {
    boolean allConstant = keys.stream().allMatch(key -> key.expression(block).isConstant());
    List<Fragment> references = new ArrayList<>();
    for (Output key : keys) {
      Sql expression = key.expression(block);
      boolean fixed =
          expression.isConstant()
              || (tied && text.dialect().sortsFixedExpressions() && !expression.isColumn());
      references.add(fixed && !allConstant ? Fragment.EMPTY : reference(key));
    }
    return references;
  }

  /** Databases disagree on a name that is both a label and a column, so that takes a position. */
  Fragment reference(Output key) {
    Sql expression = key.expression(block);
    Token label = key.label(block);
    if (expression.isColumn() && isOnly(expression, expression.last(), expression.size() > 1)) {
      return text.of(expression);
    } else if (label != null && isOnly(expression, label, false)) {
      return text.of(Sql.of(label));
    }
    return key.position(block) > 0
        ? sql(String.valueOf(key.position(block)))
        : text.operand(expression);
  }

  /** Whether a name can mean no other item. A qualifier tells it from other tables' columns. */
  private boolean isOnly(Sql expression, Token name, boolean qualified) {
    for (Item item : block.items()) {
      Sql other = item.expression().unwrapped();
      boolean aliased =
          (item.alias() != null && item.alias().names(name))
              || (!qualified && item.castColumn().filter(name::names).isPresent());
      if (!other.sameAs(expression)
          && (aliased || (!qualified && other.isColumn() && other.last().names(name)))) {
        return false;
      }
    }
    return qualified || block.items().stream().filter(item -> item.isLabelled(name)).count() < 2;
  }

  /** The terms of a DISTINCT ON's own order that pick the row of each group. */
  private Fragment tieBreakers() {
    List<Sql> terms = block.distinctOn().isEmpty() ? List.of() : select.orderBy().split(",");
    return Fragment.join(
        "",
        terms.stream().dropWhile(this::sortsByKey).map(term -> sql(", ", text.of(term))).toList());
  }

  /** Unlike PostgreSQL, H2 does not need that order to start with the terms of the DISTINCT ON. */
  private boolean sortsByKey(Sql term) {
    Sql sorted = term.sortedValue();
    return keys.stream().anyMatch(key -> block.denotes(sorted, key.expression(block)));
  }

  /**
   * Selects each key and, for MySQL, its COALESCE, and no rows. Only MySQL turns a whole union into
   * text for one text constant, so elsewhere such a constant has no say.
   */
  Fragment probe(SortKeys sorted) {
    SqlDialect dialect = sorted.dialect();
    List<Fragment> columns =
        keys.stream()
            .map(key -> key.expression(block))
            .map(
                key ->
                    !dialect.hasInexactKeys() && isUntyped(key) ? sql("NULL") : text.operand(key))
            .map(
                key ->
                    sql(key, ", ", dialect.hasInexactKeys() ? sql("COALESCE(", key, ")") : "NULL"))
            .toList();
    return sql(
        new QueryText(text).with(scope.ctes(), scope.recursive(), Map.of()),
        sql(
            "SELECT ",
            Gap.eachKey(sorted.texts(columns), ", "),
            "\nFROM ",
            text.of(block.from()),
            "\n"),
        Recorder.limit(dialect, new Part.Text("0")));
  }

  /** Selects one row with the collation of each key. A constant has none. */
  Optional<Fragment> collationProbe(SortKeys sorted) {
    SqlDialect dialect = sorted.dialect();
    Fragment from = text.of(block.from());
    List<Fragment> collations =
        keys.stream()
            .map(key -> key.expression(block))
            .map(
                key ->
                    key.isConstant() ? sql("NULL") : dialect.collationOf(text.operand(key), from))
            .toList();
    return collations.contains(Fragment.EMPTY)
        ? Optional.empty()
        : Optional.of(
            sql(
                new QueryText(text).with(scope.ctes(), scope.recursive(), Map.of()),
                "SELECT ",
                Gap.eachKey(sorted.texts(collations), ",\n  ")));
  }

  /** Whether it is a constant whose type may come from where it stands. */
  static boolean isUntyped(Sql expression) {
    return expression.isConstant() && expression.get(0).kind() != Token.Kind.NUMBER;
  }
}
