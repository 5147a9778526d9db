package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.check.CtePaging.Outcome;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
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
  private final SortKeys sorted;
  private final CheckedQuery checked;
  private final CtePaging paging;
  private final Select select;
  private final Block block;
  private final List<Output> keys;
  private final SqlText text;
  private final QueryText query;

  NumberedCte(SortKeys sorted) {
    this.sorted = sorted;
    checked = sorted.query();
    paging = Objects.requireNonNull(sorted.order().cte());
    select = checked.select();
    block = (Block) select.body();
    keys = sorted.outputs();
    text = sorted.text();
    query = new QueryText(text);
  }

  Fragment page(Cut cut) {
    boolean ownRows = paging.outcome() == Outcome.ONE_ROW || paging.outcome() == Outcome.OWN_ROWS;
    return ownRows && paging.routing().limit().inCte() ? cutInside(cut) : joinedToItsKeys(cut);
  }

  private Fragment cutInside(Cut cut) {
    cut.ctes().put(paging.cte(), inCte().write(cut.requiring(paging.required())));
    return new Targets(select, sorted)
        .shallow(select, Scope.EMPTY, keys)
        .write(cut.ending(true, Fragment.EMPTY));
  }

  private Target inCte() {
    return new Targets(select, sorted)
        .shallow(paging.subquery().select(), paging.subquery().scope(), paging.keys());
  }

  /** Where the CTE's rows may tie or be dropped, its offset is not that of the result. */
  private Fragment joinedToItsKeys(Cut cut) {
    List<Fragment> aliases = new ArrayList<>();
    List<Fragment> same = new ArrayList<>();
    List<Fragment> expressions = cut.collated(text.comparable(keys, block), text);
    for (int i = 0; i < keys.size(); i++) {
      aliases.add(sql(sorted.alias(i)));
      Fragment equal =
          NumberedQueries.same(
              sorted.key(i), expressions.get(i), sql("keyset_page." + sorted.alias(i)));
      same.add(
          Fences.areNeeded(select, Scope.EMPTY, checked.dialect()) ? Fences.around(equal) : equal);
    }
    List<Fragment> joined = List.of(sql(Gap.eachKey(sorted.texts(same), "\n  AND ")));
    Fragment page =
        sql(
            "SELECT *\nFROM ",
            distinctKeys(cut).nested(),
            " keyset_keys",
            cut.closing(aliases, aliases));
    Fragment table = sql(page.nested(), " keyset_page");
    Fragment from =
        checked.dialect().canDefer(block)
            ? sql(table, ", ", text.of(block.from()))
            : sql(text.of(block.from()), ", ", table);
    return sql(
        new Part.Reason(
            "keyset_page holds the keys of one page, each of which may have many rows."),
        query.openingForRepeats(select, widenedCte()),
        query.block(NumberedQueries.withQualifiedStar(block), Fragment.EMPTY, from, joined),
        cut.orderBy(expressions, expressions),
        query.clause("", select.tail()));
  }

  /** The totals count values of the keys, so that they give the number of pages. */
  Map<Role, Fragment> counts() {
    Fragment opening = sql(query.opening(select, widenedCte()), "SELECT COUNT(*)\nFROM ");
    Fragment all = distinctKeys(Cut.numbered(sorted));
    H2Cache cache = new H2Cache(checked.dialect(), select);
    Fragment capped = sql(all, Counts.cap(checked.dialect()));
    return Map.of(
        Role.COUNT,
        Composed.of(
            Composed.Action.WITHOUT_SEEK,
            cache.guarded(sql(opening, all.nested(), " keyset_counted"))),
        Role.COUNT_UP_TO,
        Composed.of(
            Composed.Action.WITHOUT_SEEK,
            cache.guarded(sql(opening, capped.nested(), " keyset_counted"))));
  }

  /** If no row is dropped, the CTE alone shows the keys, without the main query's work. */
  private Fragment distinctKeys(Cut cut) {
    List<Fragment> columns;
    Fragment from;
    if (paging.outcome() == Outcome.ANY) {
      Select labelled = Labelling.labelled(select, keys, checked.dialect());
      columns = WrappedTarget.labels(labelled, keys, text);
      from = sql(query.body(labelled.body()).without(Gap.HINTS).nested(), " keyset_rows");
    } else {
      columns = paging.keys().stream().map(key -> text.of(Sql.of(nameInCte(key)))).toList();
      from =
          sql(
              text.of(paging.source().text()),
              text.where(Sql.EMPTY, cut.requiring(paging.required()).conditions(columns)));
    }
    List<Fragment> collated = cut.collated(columns, text);
    KeyTexts selected = sorted.texts(i -> sql(collated.get(i), " AS ", sorted.alias(i)));
    return sql("SELECT DISTINCT ", Gap.eachKey(selected, ", "), "\nFROM ", from);
  }

  private Token nameInCte(Output key) {
    List<Token> renamed = paging.subquery().columns();
    return !key.isFromStar() && key.item() < renamed.size()
        ? renamed.get(key.item())
        : Objects.requireNonNull(
            key.label(Objects.requireNonNull(paging.subquery().select().firstBlock())));
  }

  /** The CTE with the keys that it did not select, if there are any. */
  private Map<Cte, Fragment> widenedCte() {
    IdentityHashMap<Cte, Fragment> ctes = new IdentityHashMap<>();
    if (!paging.subquery().select().equals(paging.cte().select())) {
      ctes.put(paging.cte(), inCte().write(Cut.unordered(sorted).withoutSeek()));
    }
    return ctes;
  }
}
