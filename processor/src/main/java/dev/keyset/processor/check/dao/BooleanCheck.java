package dev.keyset.processor.check.dao;

import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what a method that returns {@code boolean} asks. */
final class BooleanCheck {
  private BooleanCheck() {}

  /** The query as its own answer, if it is that; null if the answer is whether it has a row. */
  static @Nullable Counting check(Reading reading) {
    Select select = reading.select();
    List<SelectedValue> values = SelectedValue.only(select, Scope.EMPTY);
    ValueKind kind = ValueKinds.of(values);
    boolean listed = reading.query().listed() || reading.query().isOrdered();
    if (kind == ValueKind.TRUTH || (kind == ValueKind.COMPUTED && !listed)) {
      return new Counting.Given(select);
    } else if (values.isEmpty() || !(select.body() instanceof Block block)) {
      return null;
    } else if (OneRow.readsNoTable(block) && !block.isGrouped()) {
      return kind == ValueKind.NO_TRUTH ? null : new Counting.Given(select);
    }
    SelectedValue value = values.get(0);
    if (!OneRow.always(select, Scope.EMPTY) || (value.isStar() && value.origins().isEmpty())) {
      return null;
    } else if (kind == ValueKind.COMPUTED
        || kind == ValueKind.PLAIN
        || CountValues.isCount(value)) {
      return new Counting.Given(select);
    } else if (value.isGrandTotal() || !listed) {
      reading.report(
          Code.INVALID_COUNT,
          value.sql().get(0),
          "A method that returns boolean asks whether there is a row, and this query always has one. Select a test, as in "
              + (value.isStar() ? "n" : value.sql())
              + (kind == ValueKind.NUMBER ? " > 0." : " IS NOT NULL."));
    }
    return null;
  }
}
