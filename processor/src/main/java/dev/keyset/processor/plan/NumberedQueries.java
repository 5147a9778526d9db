package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The query of numbered pages. */
final class NumberedQueries {
  private static final String PAGE = "keyset_page";

  private NumberedQueries() {}

  static Fragment page(SortKeys keys) {
    return Composed.of(Composed.Action.WITHOUT_SEEK, guarded(query(keys), keys));
  }

  static Fragment guarded(Fragment query, SortKeys keys) {
    return new H2Cache(keys.dialect(), keys.query().select())
        .guardedPage(query.without(Gap.HINTS), keys.outputs(), keys::texts);
  }

  /** Whether a page counts values of the keys, and Keyset's total must do the same. */
  static boolean countsKeys(CheckedQuery query, Order order) {
    return order.cte() != null
        && !order.cte().oneToOne()
        && (query.count() instanceof Counting.InPlace inPlace
            ? inPlace.column().isEmpty()
            : query.count() instanceof Counting.Wrapped wrapped && wrapped.column() == null);
  }

  private static Fragment query(SortKeys keys) {
    CheckedQuery query = keys.query();
    Cut cut = Cut.numbered(keys);
    if (keys.order().cte() != null) {
      return new NumberedCte(keys).page(cut);
    } else if (!defers(query, keys.outputs())) {
      return new Targets(query.select(), keys)
          .shallow(query.select(), Scope.EMPTY, keys.outputs())
          .write(cut);
    }
    return deferred(keys, cut);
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
  private static Fragment deferred(SortKeys keys, Cut cut) {
    Select select = keys.query().select();
    Block block = (Block) select.body();
    SqlText text = keys.text();
    QueryText query = new QueryText(text);
    List<Fragment> expressions = cut.collated(text.comparable(keys.outputs(), block), text);
    Fragment deferredKey = text.of(keys.query().deferredKey());
    List<Fragment> selected = new ArrayList<>();
    List<Fragment> joined = new ArrayList<>();
    List<Fragment> aliases = new ArrayList<>();
    List<Fragment> columns = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Fragment key = expressions.get(i);
      boolean isDeferred = key.equals(deferredKey);
      String alias = isDeferred ? "keyset_key" : keys.alias(i);
      aliases.add(sql(alias));
      columns.add(sql(PAGE + "." + alias));
      selected.add(isDeferred ? Fragment.EMPTY : sql(", ", key, " AS ", alias));
      joined.add(
          isDeferred ? Fragment.EMPTY : sql("\n  AND ", same(keys.key(i), key, columns.get(i))));
    }
    Fragment page =
        sql(
            sql("SELECT ", deferredKey, " AS keyset_key", Gap.eachKey(keys.texts(selected), "")),
            query.fromAndWhere(text.of(block.from()), block.where()),
            cut.closing(aliases, expressions));
    Fragment from = sql(page.nested(), " " + PAGE + ", ", text.of(block.from()));
    Fragment join =
        sql(deferredKey, " = " + PAGE + ".keyset_key", Gap.eachKey(keys.texts(joined), ""));
    return sql(
        query.openingForRepeats(select, Map.of()),
        query.block(withQualifiedStar(block), Fragment.EMPTY, from, List.of(join)),
        cut.orderBy(columns, cut.collated(columns, text)),
        query.clause("", select.tail()));
  }

  /** That a key has the value of a column, or that both are NULL. */
  static Fragment same(Order.Key sorted, Fragment key, Fragment column) {
    Fragment equal = sql(key, " = ", column);
    return sorted.nullable()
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
