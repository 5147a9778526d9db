package dev.keyset.processor.check.order;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.check.schema.SchemaCheck;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks the default sort and the named ones. */
public final class SortsCheck {
  private SortsCheck() {}

  /** The orders that are free of errors. */
  public static List<Order> check(Reading reading, RowCheck row, @Nullable SchemaCheck schema) {
    OwnOrderCheck.refuse(reading, row, schema);
    List<Order> orders = new ArrayList<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (SortDeclaration sort : reading.query().sorts()) {
      String name = sort.name().value();
      if (!names.isEmpty()
          && (name.isBlank() || !name.equals(name.strip()) || names.contains(name))) {
        reading
            .findings()
            .report(
                Code.INVALID_SORT_NAME,
                sort.name().site(),
                "The sort name \""
                    + name
                    + "\" is blank, padded or used twice. Give each sort a name of its own.");
      }
      names.add(name);
      Reading sorted = HiddenKeys.select(reading, HiddenKeys.of(reading, sort).values(), row);
      SchemaCheck sortedSchema =
          schema == null || sorted.block().items().size() == reading.block().items().size()
              ? schema
              : schema.withHiddenKeys(sorted, HiddenKeys.of(reading, sort));
      new OrderCheck(sorted, row, sortedSchema).check(sort).ifPresent(orders::add);
    }
    return orders;
  }
}
