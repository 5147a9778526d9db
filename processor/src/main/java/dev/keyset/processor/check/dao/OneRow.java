package dev.keyset.processor.check.dao;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Body;
import dev.keyset.processor.sql.From;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import java.util.Locale;
import java.util.Set;

/** Recognises the queries that have exactly one row, whatever the tables hold. */
final class OneRow {
  private static final Set<String> DUMMY_TABLES = Keywords.words("DUAL SYSDUMMY1");

  private OneRow() {}

  static boolean always(Select select, Scope outer) {
    if (select.body() instanceof Body.Other other) {
      return other.text().get(0).is("VALUES") && other.text().split(",").size() == 1;
    }
    if (!(select.body() instanceof Block block)
        || !block.having().isEmpty()
        || block.hasSuperGroups()
        || block.other().contains("QUALIFY")
        || block.other().contains("CONNECT", "BY")
        || block.items().stream().anyMatch(item -> Functions.returnsSet(item.expression()))) {
      return false;
    }
    From from = block.joins();
    return (block.isGrouped() && block.groupBy().isEmpty())
        || (block.where().isEmpty() && (from == null || always(from, outer.enter(select))));
  }

  private static boolean always(From from, Scope scope) {
    if (from instanceof From.Join join) {
      boolean keepsRow =
          join.type() == From.JoinType.LEFT
              || join.on().toString().equalsIgnoreCase("TRUE")
              || (join.on().isEmpty() && join.using().isEmpty() && !join.natural());
      return keepsRow && always(join.left(), scope) && always(join.right(), scope);
    }
    From.Source source = (From.Source) from;
    return scope
        .subqueryOf(source)
        .map(table -> always(table.select(), table.scope()))
        .orElseGet(() -> isDummy(source));
  }

  /** Whether a block has no FROM clause, or only the one that some databases demand. */
  static boolean readsNoTable(Block block) {
    return block.sources().stream().allMatch(OneRow::isDummy);
  }

  private static boolean isDummy(From.Source source) {
    return !source.name().isEmpty()
        && DUMMY_TABLES.contains(
            source.name().get(source.name().size() - 1).unquoted().toUpperCase(Locale.ROOT));
  }
}
