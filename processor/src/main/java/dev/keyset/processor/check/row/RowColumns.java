package dev.keyset.processor.check.row;

import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.RowType.Component;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Cast;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The part of a select list in which one row, nested or not, looks for its columns.
 *
 * @param prefix what their names start with
 * @param table the {@code t.*} of the table that they come from; empty for any
 */
record RowColumns(Reading reading, RowType row, String prefix, Sql table) {
  static RowColumns of(Reading reading, RowType row) {
    return new RowColumns(reading, row, "", Sql.EMPTY);
  }

  /** Where a component of this row looks, if it is a nested row. */
  RowColumns inside(Component component) {
    RowType nested = Objects.requireNonNull(component.nested());
    return takesTable(component)
        ? new RowColumns(reading, nested, "", annotated(component))
        : new RowColumns(reading, nested, nameOf(component) + "_", table);
  }

  /** Whether it is annotated with {@code @KeysetColumn("t.*")}. */
  boolean takesTable(Component component) {
    Sql written = annotated(component);
    return written.size() > 2 && written.has(written.size() - 2, ".", "*");
  }

  /** The name of the column that a component expects. */
  String nameOf(Component component) {
    Sql written = annotated(component);
    return prefix + (written.size() == 1 ? written.get(0).unquoted() : component.name());
  }

  /** The columns that could fill a component. Several are ambiguous. */
  List<Output> find(Component component) {
    SelectList selected = new SelectList(reading.block());
    Sql written = annotated(component);
    boolean outermost = prefix.isEmpty() && table.isEmpty();
    if (component.column() != null && (outermost || written.size() != 1)) {
      return written.isEmpty() ? List.of() : selected.findOrCast(written);
    }
    String name = nameOf(component);
    List<Output> found = table.isEmpty() ? notTaken(selected.labelled(name)) : inTable(name);
    if (found.isEmpty() && component.column() == null && component.setter() != null) {
      // Kotlin and Lombok set a field isWeb with setWeb.
      String field = component.setter().replaceFirst("set", "is");
      if (row.closedFields().contains(field)) {
        found = table.isEmpty() ? notTaken(selected.labelled(prefix + field)) : inTable(field);
      }
    }
    if (found.isEmpty() && component.column() != null) {
      found = selected.find(written).stream().filter(output -> !output.isFromStar()).toList();
    }
    return found.isEmpty()
        ? selected.behindStar(Sql.column(table.qualifier(), Token.name(name)))
        : found;
  }

  /** Whether the select list names a column for any component. A star does not count. */
  boolean namesAny() {
    return row.components().stream()
        .anyMatch(
            component ->
                isNamed(component) || (component.nested() != null && inside(component).namesAny()));
  }

  boolean isNamed(Component component) {
    return find(component).stream().anyMatch(output -> !output.isFromStar());
  }

  /** An alias, as in {@code c.id AS customer_id}, does not hide a column from its table's row. */
  private List<Output> inTable(String name) {
    Block block = reading.block();
    List<Output> own =
        Stream.iterate(0, i -> i < block.items().size(), i -> i + 1)
            .map(Output::item)
            .filter(output -> comesFrom(table, output))
            .toList();
    List<Output> labelled =
        new SelectList(block).labelled(name).stream().filter(own::contains).toList();
    return labelled.isEmpty()
        ? own.stream()
            .filter(output -> SelectList.alike(output.expression(block).last().unquoted(), name))
            .limit(1)
            .toList()
        : labelled;
  }

  /** Of two columns with one name, the one that a nested row takes with its table is that row's. */
  private List<Output> notTaken(List<Output> found) {
    List<Sql> taken = tablesTaken().toList();
    List<Output> rest = found.stream().filter(output -> !isTaken(output)).toList();
    boolean mayBeBehindStar =
        reading.block().items().stream()
            .anyMatch(item -> item.isStar() && taken.stream().noneMatch(item.expression()::sameAs));
    return rest.isEmpty() && !mayBeBehindStar ? found : rest;
  }

  /** Whether a nested row takes a column with its table. */
  boolean isTaken(Output output) {
    return tablesTaken().anyMatch(star -> comesFrom(star, output));
  }

  private Stream<Sql> tablesTaken() {
    return row.components().stream()
        .filter(component -> component.nested() != null)
        .flatMap(
            component ->
                Stream.concat(
                    takesTable(component) ? Stream.of(annotated(component)) : Stream.empty(),
                    inside(component).tablesTaken()));
  }

  private boolean comesFrom(Sql star, Output output) {
    Block block = reading.block();
    Sql expression = output.expression(block);
    expression = output.label(block) == null ? Cast.strip(expression) : expression;
    return expression.isColumn()
        && block.sourceOf(star).isPresent()
        && block.sourceOf(star).equals(block.sourceOf(expression));
  }

  /** The value of its {@code @KeysetColumn}; empty if it has none that can be read. */
  private Sql annotated(Component component) {
    Located<String> named = component.column();
    Sql written = named == null ? null : reading.scan(named, Code.COMPONENT_WITHOUT_COLUMN);
    return written == null ? Sql.EMPTY : written;
  }
}
