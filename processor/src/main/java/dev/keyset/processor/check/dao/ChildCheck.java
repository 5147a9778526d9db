package dev.keyset.processor.check.dao;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.CheckedChild;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.check.order.ShapeCheck;
import dev.keyset.processor.check.row.Leaf;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.check.row.StarClashes;
import dev.keyset.processor.check.schema.SchemaCheck;
import dev.keyset.processor.check.schema.Verdict;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the {@code @ChildQuery}s of one method in one dialect, from the top down. */
final class ChildCheck {
  /**
   * One child query.
   *
   * @param written its query before the stars were expanded
   */
  record Declared(String into, Reading reading, Select written) {}

  private final List<Declared> declared;
  private final Bindings bindings;
  private final @Nullable Verdict verdict;
  private final List<CheckedChild> checked = new ArrayList<>();

  ChildCheck(List<Declared> declared, Bindings bindings, @Nullable Verdict verdict) {
    this.declared = declared;
    this.bindings = bindings;
    this.verdict = verdict;
  }

  /** Those that {@link #mapping} has passed, by their numbers. */
  List<CheckedChild> checked() {
    return List.copyOf(checked);
  }

  /** The mapping of the method's own row, with all its children. */
  RowMapping mapping(Reading reading, RowCheck row) {
    return mapping("", 0, reading, row);
  }

  /** {@code path} leads to the rows of this query, as in "pets.". */
  private RowMapping mapping(String path, int query, Reading parent, RowCheck parentRow) {
    List<RowMapping.Child> children = new ArrayList<>();
    for (Declared child : declared) {
      RowCheck row = isDirectlyBelow(path, child.into()) ? rowOf(child) : null;
      if (row == null) {
        continue;
      }
      String into = child.into().substring(path.length());
      String holder = into.substring(0, into.lastIndexOf('.') + 1);
      List<CheckedChild.Link> links = new ArrayList<>();
      Map<String, Integer> linkOf = new LinkedHashMap<>();
      for (Token parameter : parentsIn(child.reading())) {
        columnOf(child.reading(), parameter, holder, parent, parentRow)
            .map(output -> new CheckedChild.Link(output, parentRow.column(output)))
            .ifPresent(
                link -> {
                  if (!links.contains(link)) {
                    links.add(link);
                  }
                  linkOf.put(parameter.parameterName(), links.indexOf(link) + 1);
                });
      }
      checked.add(new CheckedChild(child.reading().select(), query, links, linkOf));
      int number = checked.size();
      children.add(
          new RowMapping.Child(
              number,
              into,
              mapping(child.into() + ".", number, child.reading(), row),
              links.stream().map(CheckedChild.Link::column).toList()));
    }
    return parentRow.mapping().with(children);
  }

  private boolean isDirectlyBelow(String path, String into) {
    return into.startsWith(path)
        && declared.stream()
            .noneMatch(
                other -> other.into().startsWith(path) && into.startsWith(other.into() + "."));
  }

  private @Nullable RowCheck rowOf(Declared declaration) {
    Reading child = declaration.reading();
    RowType type = child.method().row();
    if (type == null
        || !ShapeCheck.check(child)
        || !StarClashes.check(child, declaration.written())) {
      return null;
    }
    RowCheck row = new RowCheck(child, type);
    if (verdict != null) {
      SchemaCheck schema = new SchemaCheck(child, bindings, verdict);
      schema.checkNames(null);
      schema.checkComponents(row);
    }
    return row;
  }

  private static List<Token> parentsIn(Reading child) {
    List<Token> uses =
        child.select().text().parameters().stream().filter(CheckedChild::isOfParent).toList();
    if (uses.isEmpty()) {
      child.report(
          Code.CHILD_QUERY_WITHOUT_PARENT,
          child.block().head().get(0),
          "This child query does not say whose rows these are. Compare with a value of the parent, as in WHERE order_id = :parent.id.");
    }
    return uses;
  }

  /**
   * A component of the row that holds the list, or else one of its selected columns.
   *
   * @param holder the nested rows that lead to that row, as in "customer."
   */
  private static Optional<Output> columnOf(
      Reading child, Token parameter, String holder, Reading parent, RowCheck parentRow) {
    String name = parameter.text().replaceFirst("^:parent\\.?", "");
    SelectList selected = new SelectList(parent.block());
    List<Output> found =
        parentRow.leaves().stream()
            .filter(leaf -> isNamed(leaf, holder + name))
            .map(Leaf::output)
            .toList();
    if (found.isEmpty() && name.matches("[^.]+")) {
      String label = holder.replace('.', '_') + name;
      found = selected.labelled(label);
      found = found.isEmpty() ? selected.behindStar(Sql.of(Token.name(label))) : found;
    }
    if (found.size() != 1) {
      List<String> names =
          parentRow.leaves().stream()
              .map(Leaf::name)
              .filter(own -> own.startsWith(holder))
              .map(own -> own.substring(holder.length()))
              .toList();
      child.report(
          Code.INVALID_CHILD_QUERY,
          parameter,
          parameter.text()
              + " must name one component or selected column of the parent."
              + Spelling.suggest(name, names, "It has"));
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** A value type's own component, as in {@code id.value}, is the same column. */
  private static boolean isNamed(Leaf leaf, String name) {
    return leaf.name().equals(name)
        || (leaf.component().type() instanceof ValueType.Wrapper wrapper
            && name.equals(leaf.name() + "." + wrapper.component()));
  }
}
