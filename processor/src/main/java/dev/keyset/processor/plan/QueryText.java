package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Body;
import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SetOperation;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes queries clause by clause, with the additions that paging makes. */
final class QueryText {
  private final SqlText text;

  QueryText(SqlText text) {
    this.text = text;
  }

  /**
   * The WITH clause and a line break, or nothing. {@code replaced} has new queries for some CTEs.
   */
  Fragment with(List<Cte> ctes, boolean recursive, Map<Cte, Fragment> replaced) {
    List<Fragment> all = new ArrayList<>();
    for (Cte cte : ctes) {
      Fragment query = replaced.get(cte);
      all.add(
          sql(
              text.of(cte.head()),
              " ",
              (query == null ? text.of(cte.select().text()) : query.without(Gap.HINTS)).nested(),
              cte.tail().isEmpty() ? "" : " ",
              text.of(cte.tail())));
    }
    return all.isEmpty()
        ? Fragment.EMPTY
        : sql(recursive ? "WITH RECURSIVE " : "WITH ", Fragment.join(",\n", all), "\n");
  }

  /** What comes before a query's body: its leading comments, which may be hints, and its CTEs. */
  Fragment opening(Select select, Map<Cte, Fragment> replaced) {
    return sql(
        Fragment.verbatim(select.text().comments()),
        with(select.ctes(), select.recursive(), replaced));
  }

  /** The same, for a statement that repeats the query's FROM clause. */
  Fragment openingForRepeats(Select select, Map<Cte, Fragment> replaced) {
    IdentityHashMap<Cte, Fragment> fenced = new IdentityHashMap<>();
    for (Cte cte : select.ctes()) {
      boolean open = !select.recursive() && closing(cte.select()).isEmpty();
      Fragment query = replaced.getOrDefault(cte, text.of(cte.select().text()));
      fenced.put(cte, open ? sql(query, text.dialect().cteFence()) : query);
    }
    return opening(select, fenced);
  }

  /** A body as the user wrote it. */
  Fragment body(Body body) {
    if (body instanceof Block block) {
      return block(block, Fragment.EMPTY, text.of(block.from()), List.of());
    } else if (body instanceof SetOperation operation) {
      Fragment.Builder all = new Fragment.Builder();
      for (int i = 0; i < operation.branches().size(); i++) {
        all.add(i == 0 ? "" : "\n" + operation.operators().get(i - 1) + "\n")
            .add(branch(operation.branches().get(i)));
      }
      return all.build();
    }
    return text.of(((Body.Other) body).text());
  }

  private Fragment branch(Select select) {
    Fragment closing = closing(select);
    boolean plain =
        select.ctes().isEmpty() && closing.isEmpty() && !(select.body() instanceof SetOperation);
    return plain ? body(select.body()) : whole(select).nested();
  }

  /** A query as the user wrote it, but for its stars, which may have been expanded. */
  Fragment whole(Select select) {
    return sql(opening(select, Map.of()), body(select.body()), closing(select));
  }

  /** What the user wrote after a query's body. */
  Fragment closing(Select select) {
    return sql(
        clause("ORDER BY ", select.orderBy()),
        clause("", select.limit()),
        clause("", select.tail()));
  }

  /** A block with {@code moreItems} after its select list, this FROM clause and more conditions. */
  Fragment block(Block block, Fragment moreItems, Fragment from, List<Fragment> conditions) {
    return sql(
        sql(selectList(block), moreItems, fromAndWhere(from, block.where()))
            .shared("selectAndFilter"),
        SqlText.further(!block.where().isEmpty(), conditions),
        clause("GROUP BY ", block.groupBy()),
        clause("HAVING ", block.having()),
        clause("", block.other()));
  }

  Fragment fromAndWhere(Fragment from, Sql where) {
    return sql(from.isEmpty() ? "" : "\nFROM ", from, text.where(where, List.of()))
        .shared("fromAndWhere");
  }

  private Fragment selectList(Block block) {
    Fragment.Builder list = new Fragment.Builder();
    list.add(block.head().get(0).text())
        .add(text.hintPlace())
        .add(text.from(block.head(), 1))
        .add(" ");
    if (!block.top().isEmpty()) {
      list.add(text.of(block.top())).add(" ");
    }
    for (int i = 0; i < block.items().size() && Order.hiddenLabel(block.items().get(i)) == 0; i++) {
      Sql item = block.items().get(i).text();
      list.add(i == 0 ? "" : item.get(0).space().contains("\n") ? ",\n  " : ", ");
      list.addVerbatim(item.comments()).add(text.of(item));
    }
    return list.add(text.hiddenKeys(block.items())).add(text.widenedLinks(block)).build();
  }

  /** A clause on a new line, or nothing. */
  Fragment clause(String keywords, Sql content) {
    return content.isEmpty() ? Fragment.EMPTY : sql("\n", keywords, text.of(content));
  }
}
