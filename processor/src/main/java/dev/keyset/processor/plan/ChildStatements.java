package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedChild;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The statements that fetch the children of many parents. A branch for each parent is right for any
 * query and any type. An IN list is the shortcut, where it is known to give the same rows.
 */
final class ChildStatements {
  private static final Fragment NUMBER = sql(", ", Part.Marker.PARENT_NUMBER, " AS keyset_parent");

  private final CheckedChild child;
  private final Select select;
  private final SqlDialect dialect;
  private final SqlText text;
  private final QueryText query;

  ChildStatements(CheckedQuery parent, int number) {
    child = parent.children().get(number - 1);
    select = child.select();
    dialect = parent.dialect();
    text = new SqlText(parent, Map.of(), number);
    query = new QueryText(text);
  }

  Fragment all() {
    Fragment branches =
        statement(
            sql(
                new Part.Reason(
                    "Each parent gets a branch, so that the database compares its values."),
                dialect.keepsOrderOfBranches()
                    ? sql(new Part.EachParent(branch()))
                    : sortedUnion()));
    if (select.body() instanceof Block block) {
      ChildConditions conditions = ChildConditions.of(block.where(), child);
      if (child.links().size() == 1 && conditions.areAllUses(child) && keepsParentsApart(block)) {
        return Fragment.choice(
            Condition.Flag.MATCHES_IN_JAVA, statement(list(block, conditions)), branches);
      }
    }
    return branches;
  }

  private Fragment statement(Fragment code) {
    return new H2Cache(dialect, select).guarded(code).asStatement();
  }

  /** Whether no row of one parent changes or displaces a row of another. */
  private boolean keepsParentsApart(Block block) {
    return !select.isLimited()
        && !block.seesOtherRows()
        && !block.mayFilterByAlias()
        && block.distinctOn().isEmpty()
        && !(block.isGrouped() && block.groupBy().isEmpty())
        && !(block.groupBy().isEmpty()
            && block.items().stream().anyMatch(item -> Functions.callsUnknown(item.expression())));
  }

  private Fragment list(Block written, ChildConditions conditions) {
    Sql link = Objects.requireNonNull(conditions.columns().get(1));
    Block block = NumberedQueries.withQualifiedStar(written).withWhere(conditions.rest());
    block = (block.isGrouped() && !block.groupsBy(link)) ? block.alsoGroupedBy(link) : block;
    return sql(
        query.opening(select, Map.of()),
        query.block(
            block,
            sql(", ", text.of(link), " AS keyset_link"),
            text.of(block.from()),
            List.of(sql(text.of(link), " IN (", new Part.Parents(1), ")"))),
        query.closing(select));
  }

  /** The query for one parent, whose rows keep their order. */
  private Fragment branch() {
    if (!(select.body() instanceof Block block)
        || dialect.syntax().unitesRangesAsTables()
        || !select.ctes().isEmpty()
        || !select.tail().isEmpty()) {
      Select inner = Labelling.labelled(select, List.of(), dialect);
      return asTable(
          sql(query.opening(inner, Map.of()), query.body(inner.body()), closing(Fragment.EMPTY)));
    }
    ChildConditions conditions = ChildConditions.of(block.where(), child);
    if (!dialect.sortsByWholeIndex()
        || !select.isLimited()
        || select.orderBy().isEmpty()
        || !block.withoutTop().isRowWise()
        || !conditions.areAllUses(child)) {
      return inPlace(block, Fragment.EMPTY, Fragment.EMPTY);
    }
    boolean descends = select.orderBy().split(",").stream().allMatch(term -> term.contains("DESC"));
    Fragment.Builder links = new Fragment.Builder();
    Fragment.Builder leads = new Fragment.Builder();
    leads.add(new Part.Reason("H2 stops at the limit only if the order starts as the index does."));
    conditions
        .columns()
        .forEach(
            (link, column) -> {
              links.add(sql(", ", text.of(column), " AS keyset_link" + link));
              leads.add(text.of(column)).add(descends ? " DESC, " : ", ");
            });
    return Fragment.choice(
        Condition.Flag.LINKS_AGREE,
        inPlace(block, links.build(), leads.build()),
        inPlace(block, Fragment.EMPTY, Fragment.EMPTY));
  }

  private Fragment inPlace(Block block, Fragment links, Fragment leads) {
    Block own = NumberedQueries.withQualifiedStar(block).withoutStatementOptions();
    return sql(query.block(own, sql(links, NUMBER), text.of(own.from()), List.of()), closing(leads))
        .nested();
  }

  private static Fragment asTable(Fragment rows) {
    return sql("SELECT keyset_rows.*", NUMBER, " FROM ", rows.nested(), " keyset_rows");
  }

  private Fragment closing(Fragment leads) {
    return sql(
        select.orderBy().isEmpty()
            ? Fragment.EMPTY
            : sql("\nORDER BY ", leads, text.of(select.orderBy())),
        query.clause("", select.limit()),
        select.isLimited() ? Fragment.EMPTY : dialect.endOfUnlimitedBranch(),
        query.clause("", select.tail()));
  }

  /**
   * For databases whose branches have no order: each selects what it sorts by, and the union is
   * sorted.
   */
  private Fragment sortedUnion() {
    Select inner = Labelling.labelled(select, List.of(), dialect);
    Fragment.Builder sortedBy = new Fragment.Builder();
    List<Fragment> terms = new ArrayList<>();
    for (Sql term : select.orderBy().split(",")) {
      Sql value = term.sortedValue();
      Fragment column = columnFor(value);
      if (column.isEmpty()) {
        column = sql("keyset_sort" + (terms.size() + 1));
        sortedBy.add(sql(", ", text.of(value), " AS ", column));
      }
      terms.add(sql(column, text.from(term, value.size())));
    }
    Fragment rows =
        sql(
            inner.body() instanceof Block block
                ? query.block(
                    NumberedQueries.withQualifiedStar(block),
                    sortedBy.build(),
                    text.of(block.from()),
                    List.of())
                : query.body(inner.body()),
            select.needsItsOrder() ? query.clause("ORDER BY ", select.orderBy()) : "",
            query.clause("", select.limit()),
            query.clause("", select.tail()));
    // SQL Server takes a WITH only at the start of a statement.
    boolean ownCtes =
        select.ctes().stream().anyMatch(cte -> CheckedChild.usesParent(cte.select().text()));
    return sql(
        ownCtes ? Fragment.EMPTY : query.openingForRepeats(select, Map.of()),
        new Part.EachParent(asTable(ownCtes ? sql(query.opening(select, Map.of()), rows) : rows)),
        terms.isEmpty() ? "" : "\nORDER BY ",
        Fragment.join(", ", terms));
  }

  /** What names a term of the ORDER BY outside the query; empty unless it is among its columns. */
  private Fragment columnFor(Sql value) {
    boolean position = value.size() == 1 && value.get(0).kind() == Token.Kind.NUMBER;
    if (position || !(select.body() instanceof Block block)) {
      return text.of(value);
    }
    return IntStream.range(0, block.items().size())
        .filter(item -> value.size() == 1 && block.items().get(item).isLabelled(value.get(0)))
        .mapToObj(item -> block.hasStar() ? text.of(value) : sql(String.valueOf(item + 1)))
        .findFirst()
        .orElse(Fragment.EMPTY);
  }
}
