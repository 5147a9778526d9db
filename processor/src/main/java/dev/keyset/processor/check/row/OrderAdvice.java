package dev.keyset.processor.check.row;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.From;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts together an {@code orderBy} for a message, and what else must change for it to compile. */
public final class OrderAdvice {
  private final Reading reading;
  private final RowCheck row;
  private final Block block;
  private final SelectList selected;
  private final List<KeySpec> keys = new ArrayList<>();
  private final List<String> toSelect = new ArrayList<>();
  private final List<String> newLabels = new ArrayList<>();
  private final List<String> toHold = new ArrayList<>();

  public OrderAdvice(Reading reading, RowCheck row) {
    this.reading = reading;
    this.row = row;
    block = reading.block();
    selected = new SelectList(block);
  }

  /** Adds a key as it is written. */
  public void add(KeySpec key) {
    keys.add(key);
    List<Output> found = selected.findOrCast(key.key());
    if (found.isEmpty() && !(hides() && canSelectUnasked())) {
      toSelect.add(key.key() + aliasFor(key.key()));
    } else if (found.size() == 1 && !isUsable(found.get(0))) {
      Output output = found.get(0);
      toHold.add(key.key() + (output.label(block) == null ? ", under an alias," : ""));
    }
  }

  /**
   * Adds columns in the direction of the last key, as keys of one direction need only a plain
   * index.
   */
  public void addAll(List<Output> columns) {
    boolean descending = !keys.isEmpty() && keys.get(keys.size() - 1).descending();
    for (Output column : columns) {
      Sql key = reference(column);
      if (keys.stream().noneMatch(old -> old.collation().isEmpty() && old.key().sameAs(key))) {
        add(new KeySpec(key, Sql.EMPTY, descending, KeySpec.Nulls.UNSAID));
      }
    }
  }

  /** Whether a selected column can be a key with the row type as it is. */
  public boolean isUsable(Output output) {
    if (row.type().kind() == RowType.Kind.MAP) {
      return reading.method().variant() != Variant.PAGE_QUERY || output.label(block) != null;
    }
    return hides() || row.leafOf(output).isPresent();
  }

  /** The shortest spelling that means this column and no other. */
  public Sql reference(Output column) {
    Sql expression = asKey(column.expression(block));
    List<Sql> spellings = new ArrayList<>(List.of(expression, qualified(expression)));
    Item item = column.isFromStar() ? null : block.items().get(column.item());
    if (item != null && item.alias() != null && Order.hiddenLabel(item) == 0) {
      spellings.add(0, Sql.of(item.alias()));
    }
    return spellings.stream()
        .filter(
            spelling ->
                selected.findOrCast(spelling).stream()
                    .allMatch(found -> found.sameAs(column, block)))
        .findFirst()
        .orElse(expression);
  }

  /**
   * In parentheses, if a sign or a collation would otherwise count as a part of the key's syntax.
   */
  public static Sql asKey(Sql expression) {
    if (!expression.get(0).is("-")
        && !expression.get(0).is("+")
        && !expression.contains("COLLATE")) {
      return expression;
    }
    return new Sql(
        Stream.of(
                List.of(new Token(Token.Kind.SYMBOL, "(", 0, ""), expression.get(0).withSpace("")),
                expression.from(1).tokens(),
                List.of(new Token(Token.Kind.SYMBOL, ")", 0, "")))
            .flatMap(List::stream)
            .toList());
  }

  private Sql qualified(Sql column) {
    return Optional.of(column)
        .filter(bare -> bare.size() == 1 && bare.isColumn())
        .flatMap(block::sourceOf)
        .map(From.Source::label)
        .map(table -> Sql.column(List.of(table), column.last()))
        .orElse(column);
  }

  /** A component finds its column by label, so a new column needs one that is free. */
  private String aliasFor(Sql key) {
    if (!key.isColumn()) {
      return ", under an alias,";
    }
    String name = key.last().unquoted();
    boolean taken =
        !selected.labelled(name).isEmpty()
            || newLabels.stream().anyMatch(label -> SelectList.alike(label, name));
    newLabels.add(name);
    String table = key.size() > 1 ? key.get(key.size() - 3).unquoted() : "sort";
    return taken ? " AS " + (table + "_" + name).replaceAll("[^\\p{L}\\w]", "_") : "";
  }

  private boolean hides() {
    return reading.query().hiddenKeys() && reading.method().variant() != Variant.PAGE_QUERY;
  }

  private boolean canSelectUnasked() {
    return reading.select().body() instanceof Block && !block.distinct();
  }

  /** The attribute, as it can be pasted into Java. */
  public String orderBy() {
    return keys.stream()
        .map(Spelling::literal)
        .collect(Collectors.joining(", ", "orderBy = {", "}"));
  }

  /** What must change besides, as a sentence without its full stop; empty if nothing must. */
  public String changes() {
    List<String> additions = new ArrayList<>();
    if (!toSelect.isEmpty()) {
      additions.add(String.join(" and ", toSelect) + " to the select list and the row type");
    }
    if (!toHold.isEmpty()) {
      additions.add(String.join(" and ", toHold) + " to the row type");
    }
    if (additions.isEmpty()) {
      return "";
    } else if (row.type().kind() != RowType.Kind.SINGLE_VALUE) {
      return "Add " + String.join(", and ", additions);
    }
    return reading.method().variant() != Variant.PAGE_QUERY && canSelectUnasked()
        ? "Set hiddenKeys = true"
        : "Make the row type a record, and add " + String.join(", and ", additions);
  }

  /** The attribute at the end of a sentence, and then the changes. */
  public String orderByAndChanges() {
    return orderBy() + "." + (changes().isEmpty() ? "" : " " + changes() + " for that.");
  }
}
