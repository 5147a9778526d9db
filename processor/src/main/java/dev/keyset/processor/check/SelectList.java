package dev.keyset.processor.check;

import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.From;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns of a select list that a user's reference could mean. */
public final class SelectList {
  private final Block block;

  public SelectList(Block block) {
    this.block = block;
  }

  /**
   * As in ORDER BY, a label wins over a column that an alias hides. Several results are ambiguous.
   */
  public List<Output> find(Sql written) {
    Sql reference = written.unwrapped();
    List<Output> found =
        reference.size() == 1 ? matching(item -> item.isLabelled(reference.get(0))) : List.of();
    if (found.isEmpty()) {
      found = matching(item -> item.expression().sameAs(reference));
    }
    if (found.isEmpty() && (reference.size() == 1 || block.sourceOf(reference).isPresent())) {
      found = matching(item -> block.sameColumn(item.expression().unwrapped(), reference));
      found = found.size() == 1 ? withRivalBehindStar(found.get(0), reference) : found;
    }
    return found.isEmpty() && reference.isColumn() ? behindStar(reference) : found;
  }

  /** In {@code SELECT p.*, t.name AS team}, a bare "name" is p's if p has such a column. */
  private List<Output> withRivalBehindStar(Output aliased, Sql reference) {
    Optional<From.Source> own = block.sourceOf(aliased.expression(block));
    return Stream.concat(
            Stream.of(aliased),
            behindStar(reference).stream()
                .filter(star -> reference.size() == 1 && block.sources().size() > 1)
                .filter(star -> !block.sourceOf(star.starColumn()).equals(own)))
        .toList();
  }

  /** As {@link #find}, and where that finds nothing, {@code id} also means {@code id::bigint}. */
  public List<Output> findOrCast(Sql written) {
    List<Output> found = find(written);
    return found.isEmpty() && written.size() == 1 ? casting(written.get(0)::names) : found;
  }

  /**
   * The columns whose label is a Java name, ignoring case and underscores; or else the casts of a
   * column of that name.
   */
  public List<Output> labelled(String name) {
    Predicate<Token> named = label -> alike(label.unquoted(), name);
    List<Output> found =
        matching(item -> Optional.ofNullable(item.label()).filter(named).isPresent());
    return found.isEmpty() ? casting(named) : found;
  }

  /** Beside a star, columns are found by the labels that the database gives them. */
  private List<Output> casting(Predicate<Token> column) {
    return block.hasStar()
        ? List.of()
        : matching(item -> item.castColumn().filter(column).isPresent());
  }

  public static boolean alike(String a, String b) {
    return a.replace("_", "").equalsIgnoreCase(b.replace("_", ""));
  }

  /** The column, if it may be one of those that a star stands for. */
  public List<Output> behindStar(Sql column) {
    for (Item item : block.items()) {
      if (item.isStar()
          && (column.size() == 1
              || (block.sourceOf(column).isPresent()
                  && block.sourceOf(column).equals(block.sourceOf(item.expression()))))) {
        return List.of(
            Output.ofStar(
                Sql.column(
                    (column.size() > 1 ? column : item.expression()).qualifier(),
                    column.last().asLabel())));
      }
    }
    return List.of();
  }

  /** An expression that is selected twice counts once. */
  private List<Output> matching(Predicate<Item> test) {
    List<Output> found = new ArrayList<>();
    for (int i = 0; i < block.items().size(); i++) {
      Item item = block.items().get(i);
      if (!item.isStar()
          && test.test(item)
          && found.stream().noneMatch(other -> other.expression(block).sameAs(item.expression()))) {
        found.add(Output.item(i));
      }
    }
    return found;
  }

  /** How each column can be referred to. */
  public List<String> references() {
    return block.items().stream().filter(item -> !item.isStar()).map(Item::reference).toList();
  }

  /** The references, and the columns that aliases stand for. */
  public String suggest(Sql reference) {
    List<String> all = new ArrayList<>(references());
    block.items().stream()
        .filter(item -> item.alias() != null)
        .forEach(item -> all.add(item.expression().toString()));
    return Spelling.didYouMean(
        Spelling.escaped(reference), all.stream().map(Spelling::escaped).toList());
  }

  /** Some databases name a call after its function. Others do not. */
  public String suggestAlias(String name) {
    return block.items().stream()
        .filter(item -> item.label() == null && !item.isStar())
        .map(Item::expression)
        .filter(
            expression ->
                expression.tokens().stream()
                    .anyMatch(token -> token.isIdentifier() && alike(token.unquoted(), name)))
        .findFirst()
        .map(
            expression ->
                " An expression needs an alias: write " + expression + " AS " + name + ".")
        .orElse("");
  }

  public String describe(List<Output> outputs) {
    return outputs.stream()
        .map(output -> output.expression(block).toString())
        .collect(Collectors.joining(" and "));
  }
}
