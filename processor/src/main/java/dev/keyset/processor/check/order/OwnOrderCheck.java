package dev.keyset.processor.check.order;

import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.row.OrderAdvice;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.check.schema.SchemaCheck;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Placeholders;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses an ORDER BY in the SQL, and shows the {@code orderBy} that takes its place. */
final class OwnOrderCheck {
  private OwnOrderCheck() {}

  /** The ORDER BY of a DISTINCT ON picks the rows, and stays. */
  static boolean hasOwnOrder(Select select) {
    return !select.orderBy().isEmpty()
        && !(select.body() instanceof Block block && !block.distinctOn().isEmpty());
  }

  /** For every method with rows, also one that keeps its own order. */
  static void refuseParameter(Reading reading) {
    if (isChosenByParameter(reading.select())) {
      reading.report(
          Code.OWN_ORDER_BY,
          reading.select().orderBy().get(0),
          "Remove the ORDER BY. " + Placeholders.ORDER_ADVICE);
    }
  }

  /** For a method whose order Keyset writes. */
  static void refuse(Reading reading, RowCheck row, @Nullable SchemaCheck schema) {
    Select select = reading.select();
    if (!hasOwnOrder(select) || isChosenByParameter(select)) {
      return;
    }
    OrderAdvice advice = new OrderAdvice(reading, row);
    List<KeySpec> keys =
        select.orderBy().split(",").stream()
            .map(term -> asKey(term, reading.block(), advice))
            .toList();
    keys.forEach(advice::add);
    if (schema != null && !reading.method().variant().isFinder()) {
      advice.addAll(schema.completion(keys));
    }
    reading.report(
        Code.OWN_ORDER_BY,
        select.orderBy().get(0),
        "Keyset writes the ORDER BY. Remove it from the SQL, and write "
            + advice.orderByAndChanges());
  }

  private static boolean isChosenByParameter(Select select) {
    return hasOwnOrder(select)
        && select.orderBy().split(",").stream().anyMatch(OwnOrderCheck::isChosen);
  }

  /** Whether a parameter stands for a whole term, or for its direction. */
  private static boolean isChosen(Sql term) {
    Sql value = term.sortedValue();
    Sql before = value.slice(0, value.size() - 1);
    return value.last().kind() == Token.Kind.PARAMETER
        && (before.isEmpty() || before.isColumn() || before.isConstant());
  }

  private static KeySpec asKey(Sql term, Block block, OrderAdvice advice) {
    // In SQL a leading sign is arithmetic, and in a key it is the direction.
    Sql value = term.sortedValue();
    Sql unsigned = value.get(0).is("-") || value.get(0).is("+") ? OrderAdvice.asKey(value) : value;
    try {
      KeySpec spec =
          KeySpec.parse(
              value.size() < term.size() ? unsigned.plus(term.from(value.size())) : unsigned);
      for (int i = 0; i < block.items().size() && !block.hasStar(); i++) {
        if (spec.key().toString().equals(String.valueOf(i + 1))) {
          return new KeySpec(
              advice.reference(Output.item(i)), spec.collation(), spec.descending(), spec.nulls());
        }
      }
      return spec;
    } catch (SqlFault unusual) {
      return new KeySpec(term, Sql.EMPTY, false, KeySpec.Nulls.UNSAID);
    }
  }
}
