package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.check.CtePaging.Outcome;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Numbered pages whose keys all come from a CTE. A page holds so many values of the keys, with all
 * rows that the main query makes of each.
 */
final class NumberedCte {
  private final CheckedQuery checked;
  private final CtePaging paging;
  private final Select select;
  private final Block block;
  private final List<Output> keys;
  private final SqlText text;
  private final QueryText query;

  NumberedCte(CheckedQuery checked, Order order) {
    this.checked = checked;
    paging = Objects.requireNonNull(order.cte());
    select = order.select();
    block = (Block) select.body();
    keys = order.keys().stream().map(Order.Key::output).toList();
    text = new SqlText(checked.dialect(), checked.bindings());
    query = new QueryText(text);
  }

  Fragment page(Cut cut) {
    boolean ownRows = paging.outcome() == Outcome.ONE_ROW || paging.outcome() == Outcome.OWN_ROWS;
    return ownRows && paging.routing().limit().inCte() ? cutInside(cut) : joinedToItsKeys(cut);
  }

  private Fragment cutInside(Cut cut) {
    Cut inner = Cut.of(joinable(), cut.ordering(), cut.limit(), false);
    inner.ctes().put(paging.cte(), inCte(cut).write(inner));
    return new Targets(select, cut.ordering(), text)
        .shallow(select, Scope.EMPTY, keys)
        .write(new Cut(null, cut.ordering(), true, Fragment.EMPTY, false, inner.ctes()));
  }

  private Target inCte(Cut cut) {
    return new Targets(select, cut.ordering(), text)
        .shallow(paging.subquery().select(), paging.subquery().scope(), paging.keys());
  }

  private Range joinable() {
    return new Range(RoutedTarget.joinable(null, paging), 0, null, false);
  }

  /** Where the CTE's rows may tie or be dropped, its offset is not that of the result. */
  private Fragment joinedToItsKeys(Cut cut) {
    List<Fragment> aliases = new ArrayList<>();
    List<Fragment> joined = new ArrayList<>();
    List<Fragment> expressions = cut.collated(text.comparable(keys, block), text);
    for (Step step : cut.ordering().steps()) {
      aliases.add(sql(alias(step.number())));
      Fragment same =
          OffsetStatements.same(
              step, expressions.get(step.number() - 1), sql("keyset_page." + alias(step.number())));
      joined.add(
          Fences.areNeeded(select, Scope.EMPTY, checked.dialect()) ? Fences.around(same) : same);
    }
    Fragment page =
        sql(
            sql("SELECT *\nFROM ", distinctKeys(cut).nested(), " keyset_keys"),
            cut.closing(cut.ordering().terms(new ArrayList<>(aliases), aliases)));
    Fragment table = sql(page.nested(), " keyset_page");
    Fragment from =
        checked.dialect().canDefer(block)
            ? sql(table, ", ", text.of(block.from()))
            : sql(text.of(block.from()), ", ", table);
    return sql(
        new Part.Reason(
            "keyset_page holds the keys of one page, each of which may have many rows."),
        query.openingForRepeats(select, widenedCte(cut)),
        query.block(OffsetStatements.withQualifiedStar(block), Fragment.EMPTY, from, joined),
        cut.ordering().clause(new ArrayList<>(expressions), expressions),
        query.clause("", select.tail()));
  }

  /** The totals count values of the keys, so that they give the number of pages. */
  Map<Role, Script> counts(Cut cut) {
    Fragment opening = sql(query.opening(select, widenedCte(cut)), "SELECT COUNT(*)\nFROM ");
    Fragment all = distinctKeys(cut);
    Fragment capped = sql(all, Counts.cap(checked.dialect()));
    return Map.of(
        Role.COUNT,
        Script.of(sql(opening, all.nested(), " keyset_counted")),
        Role.COUNT_UP_TO,
        Script.of(sql(opening, capped.nested(), " keyset_counted")));
  }

  /** If no row is dropped, the CTE alone shows the keys, without the main query's work. */
  private Fragment distinctKeys(Cut cut) {
    List<Fragment> columns;
    Fragment from;
    if (paging.outcome() == Outcome.ANY) {
      Select labelled = Labelling.labelled(select, keys, checked.dialect());
      columns = WrappedTarget.labels(labelled, keys, text);
      from = sql(query.body(labelled.body()).without(Part.Marker.HINTS).nested(), " keyset_rows");
    } else {
      columns = paging.keys().stream().map(key -> text.of(Sql.of(nameInCte(key)))).toList();
      from =
          sql(
              text.of(paging.source().text()),
              text.where(Sql.EMPTY, Cut.unordered(joinable(), cut.ordering()).conditions(columns)));
    }
    List<Fragment> selected = new ArrayList<>();
    for (Fragment column : cut.collated(columns, text)) {
      selected.add(sql(column, " AS ", alias(selected.size() + 1)));
    }
    return sql("SELECT DISTINCT ", Fragment.join(", ", selected), "\nFROM ", from);
  }

  private Token nameInCte(Output key) {
    List<Token> renamed = paging.subquery().columns();
    return !key.isFromStar() && key.item() < renamed.size()
        ? renamed.get(key.item())
        : Objects.requireNonNull(
            key.label(Objects.requireNonNull(paging.subquery().select().firstBlock())));
  }

  /** The CTE with the keys that it did not select, if there are any. */
  private Map<Cte, Fragment> widenedCte(Cut cut) {
    IdentityHashMap<Cte, Fragment> ctes = new IdentityHashMap<>();
    if (!paging.subquery().select().equals(paging.cte().select())) {
      ctes.put(paging.cte(), inCte(cut).write(Cut.unordered(Range.ALL, cut.ordering())));
    }
    return ctes;
  }

  private static String alias(int key) {
    return "keyset_key" + key;
  }
}
