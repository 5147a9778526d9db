package dev.keyset.processor.plan;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Role;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The one statement of a method that returns a List, an Optional or a boolean. */
final class FinderStatements {
  private FinderStatements() {}

  static Map<Role, Fragment> of(CheckedQuery query, Variant variant, KeyColumns table) {
    SqlText text = new SqlText(query);
    Order order = query.orders().isEmpty() ? null : query.orders().get(0);
    H2Cache cache = new H2Cache(query.dialect(), query.select());
    UnaryOperator<Fragment> guard = variant == Variant.LIST ? cache::guarded : cache::guardedGlance;
    Fragment code;
    if (query.row() == null) {
      code = guard.apply(text.of(query.select().text())).asStatement();
    } else if (order == null) {
      code = guard.apply(new QueryText(text).whole(query.select())).asStatement();
    } else {
      SortKeys keys = SortKeys.of(query, order, table);
      code =
          Recorder.writtenOut(
              Composed.of(Composed.Action.WITHOUT_SEEK, guard.apply(ordered(keys))),
              keys,
              false,
              false,
              true);
    }
    return Map.of(query.count() == null ? Role.FIND : Role.TEST, code);
  }

  /** The order goes before the user's own limit. */
  private static Fragment ordered(SortKeys keys) {
    Select select = keys.order().select().withoutLimit();
    Fragment limit = new QueryText(keys.text()).clause("", keys.order().select().limit());
    return new Targets(select, keys)
        .shallow(select, Scope.EMPTY, keys.outputs())
        .write(Cut.numbered(keys).ending(true, limit));
  }
}
