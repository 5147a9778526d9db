package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The statements of numbered pages, forward and reversed. */
final class OffsetStatements {
  private static final String PAGE = "keyset_page";

  private OffsetStatements() {}

  static Map<Role, Script> of(CheckedQuery query, Order order) {
    return Map.of(
        Role.OFFSET,
        Script.of(statement(query, order, false)),
        Role.OFFSET_REVERSED,
        Script.of(statement(query, order, true)));
  }

  /** Whether a page counts values of the keys, and Keyset's total must do the same. */
  static boolean countsKeys(CheckedQuery query, Order order) {
    return order.cte() != null
        && !order.cte().oneToOne()
        && (query.count() instanceof Counting.InPlace inPlace
            ? inPlace.column().isEmpty()
            : query.count() instanceof Counting.Wrapped wrapped && wrapped.column() == null);
  }

  static Map<Role, Script> keyCounts(CheckedQuery query, Order order) {
    return new NumberedCte(query, order).counts(cut(query, order, false));
  }

  private static Cut cut(CheckedQuery query, Order order, boolean reversed) {
    SqlDialect dialect = query.dialect();
    Ordering ordering =
        new Ordering(dialect, query.nullSort(), Step.of(order, dialect, reversed), 0);
    return Cut.of(
        Range.ALL, ordering, dialect.limit(sql(Part.Marker.LIMIT), sql(Part.Marker.OFFSET)), false);
  }

  private static Fragment statement(CheckedQuery query, Order order, boolean reversed) {
    SqlText text = new SqlText(query.dialect(), query.bindings());
    List<Output> keys = order.keys().stream().map(Order.Key::output).toList();
    Cut cut = cut(query, order, reversed);
    if (order.cte() != null) {
      return new NumberedCte(query, order).page(cut);
    } else if (!defers(query, keys)) {
      return new Targets(query.select(), cut.ordering(), text)
          .shallow(query.select(), Scope.EMPTY, keys)
          .write(cut);
    }
    return deferred(query, keys, cut, text);
  }

  /** Where the join back would fail or change the rows, a plain OFFSET gives the same pages. */
  private static boolean defers(CheckedQuery query, List<Output> keys) {
    return !query.deferredKey().isEmpty()
        && query.select().body() instanceof Block block
        && query.dialect().canDefer(block)
        && !Fences.areNeeded(query.select(), Scope.EMPTY, query.dialect())
        // H2 finds no type for a derived table's column that is a parameter.
        && keys.stream().noneMatch(key -> BlockTarget.isUntyped(key.expression(block)));
  }

  /**
   * Skips rows in a query that selects only keys, then joins the page's rows back. The join is on
   * the sort keys too, which are unique, so it stays right where a join repeats the deferred key.
   */
  private static Fragment deferred(CheckedQuery checked, List<Output> keys, Cut cut, SqlText text) {
    Select select = checked.select();
    Block block = (Block) select.body();
    QueryText query = new QueryText(text);
    List<Fragment> expressions = cut.collated(text.comparable(keys, block), text);
    Fragment deferredKey = text.of(checked.deferredKey());
    List<Fragment> selected = new ArrayList<>(List.of(sql(deferredKey, " AS keyset_key")));
    List<Fragment> joined =
        new ArrayList<>(List.of(sql(deferredKey, " = " + PAGE + ".keyset_key")));
    List<Fragment> aliases = new ArrayList<>();
    List<Fragment> columns = new ArrayList<>();
    for (Step step : cut.ordering().steps()) {
      Fragment key = expressions.get(step.number() - 1);
      String alias = key.equals(deferredKey) ? "keyset_key" : "keyset_key" + step.number();
      Fragment column = sql(PAGE + "." + alias);
      aliases.add(sql(alias));
      columns.add(column);
      if (!key.equals(deferredKey)) {

        selected.add(sql(key, " AS ", alias));
        joined.add(same(step, key, column));
      }
    }
    Fragment page =
        sql(
            sql("SELECT ", Fragment.join(", ", selected)),
            query.clause("FROM ", block.from()),
            text.where(block.where(), List.of()),
            cut.closing(cut.ordering().terms(new ArrayList<>(aliases), expressions)));
    Fragment from = sql(page.nested(), " " + PAGE + ", ", text.of(block.from()));
    return sql(
        query.openingForRepeats(select, Map.of()),
        query.block(withQualifiedStar(block), Fragment.EMPTY, from, joined),
        cut.ordering().clause(new ArrayList<>(columns), cut.collated(columns, text)),
        query.clause("", select.tail()));
  }

  /** That a key has the value of a column, or that both are NULL. */
  static Fragment same(Step step, Fragment key, Fragment column) {
    Fragment equal = sql(key, " = ", column);
    return step.nullable()
        ? sql("(", equal, " OR (", key, " IS NULL AND ", column, " IS NULL))")
        : equal;
  }

  /** A bare star would take in the page's own columns. */
  static Block withQualifiedStar(Block block) {
    List<Item> items = new ArrayList<>();
    for (Item item : block.items()) {
      Token table =
          item.isStar() && item.expression().size() == 1 ? block.sources().get(0).label() : null;
      items.add(
          table == null ? item : Item.of(Sql.column(List.of(table), item.expression().last())));
    }
    return block.withItems(items);
  }
}
