package dev.keyset.processor.plan;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import java.util.List;
import java.util.Map;

/** The one statement of a method that returns a List, an Optional or a boolean. */
final class FinderStatements {
  private FinderStatements() {}

  static Map<Role, Script> of(CheckedQuery query) {
    SqlText text = new SqlText(query.dialect(), query.bindings());
    Fragment statement;
    if (query.row() == null) {
      statement = text.of(query.select().text());
    } else if (query.orders().isEmpty()) {
      statement = new QueryText(text).whole(query.select());
    } else {
      statement = ordered(query, query.orders().get(0), text);
    }
    return Map.of(query.count() == null ? Role.FIND : Role.TEST, Script.of(statement));
  }

  /** The order goes before the user's own limit. */
  private static Fragment ordered(CheckedQuery query, Order order, SqlText text) {
    SqlDialect dialect = query.dialect();
    Select select = order.select().withoutLimit();
    Ordering ordering = new Ordering(dialect, query.nullSort(), Step.of(order, dialect, false), 0);
    List<Output> keys = order.keys().stream().map(Order.Key::output).toList();
    return new Targets(select, ordering, text)
        .shallow(select, Scope.EMPTY, keys)
        .write(Cut.of(Range.ALL, ordering, text.of(order.select().limit()), false));
  }
}
