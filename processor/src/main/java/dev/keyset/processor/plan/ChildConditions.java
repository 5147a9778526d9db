package dev.keyset.processor.plan;

import dev.keyset.processor.check.CheckedChild;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The WHERE clause of a child query, taken apart.
 *
 * @param columns for each link, the column of a condition {@code column = :parent.x}
 * @param uses how many such conditions there are
 * @param rest the other conditions
 */
record ChildConditions(SortedMap<Integer, Sql> columns, int uses, Sql rest) {
  static ChildConditions of(Sql where, CheckedChild child) {
    SortedMap<Integer, Sql> columns = new TreeMap<>();
    int uses = 0;
    List<Token> rest = new ArrayList<>();
    for (Sql condition : conditionsOf(where).toList()) {
      List<Sql> sides = condition.unwrapped().split("=");
      int parent = sides.size() == 2 && isParent(sides.get(0)) ? 0 : 1;
      if (sides.size() == 2 && isParent(sides.get(parent)) && sides.get(1 - parent).isColumn()) {
        String name = sides.get(parent).get(0).parameterName();
        columns.put(Objects.requireNonNull(child.linkOf().get(name)), sides.get(1 - parent));
        uses++;
      } else {
        if (!rest.isEmpty()) {
          rest.add(Token.word("AND"));
        }
        rest.add(condition.get(0).withSpace(" "));
        rest.addAll(condition.from(1).tokens());
      }
    }
    return new ChildConditions(columns, uses, new Sql(rest));
  }

  private static boolean isParent(Sql side) {
    return side.size() == 1 && CheckedChild.isOfParent(side.get(0));
  }

  private static Stream<Sql> conditionsOf(Sql where) {
    return where.conjuncts().stream()
        .flatMap(
            condition ->
                condition.unwrapped().conjuncts().size() > 1
                    ? conditionsOf(condition.unwrapped())
                    : Stream.of(condition));
  }

  /** Whether the query uses its parent nowhere else, and each link once. */
  boolean areAllUses(CheckedChild child) {
    long all = child.select().text().parameters().stream().filter(CheckedChild::isOfParent).count();
    return uses == all && uses == columns.size();
  }
}
