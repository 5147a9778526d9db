package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * MySQL sends a FLOAT with six digits, so 1 and 1.0000001 would get the same children. If a link
 * turns out to be one, its parent's query selects it once more as a DOUBLE.
 *
 * @param number that of the child query that is being written; 0 for the method's own
 */
record WidenedLinks(CheckedQuery query, int number) {
  private static final Part REASON =
      new Part.Reason(
          "MySQL sends a FLOAT rounded. If children are found by one, it is selected again.");

  /** The choices that end the select list of a block, if its rows are parents. */
  Fragment of(Block block, SqlText text) {
    Map<String, Fragment> byLabel = new LinkedHashMap<>();
    Select select = number == 0 ? query.select() : query.children().get(number - 1).select();
    for (Block own : query.dialect().hasInexactKeys() ? select.blocks() : List.<Block>of()) {
      // Planning copies a block, but keeps its SELECT.
      if (own.head().get(0).offset() == block.head().get(0).offset()) {
        query.children().stream()
            .filter(child -> child.parentQuery() == number)
            .flatMap(child -> child.links().stream())
            .filter(link -> isInEachBranch(link.output(), select))
            .forEach(
                link ->
                    byLabel.put(
                        "keyset_sort_link" + number + "_" + link.column(),
                        text.operand(link.output().expression(own))));
      }
    }
    Fragment.Builder choices = new Fragment.Builder();
    byLabel.forEach(
        (label, column) ->
            choices.add(
                Fragment.choice(
                    new Condition.WidensLink(label),
                    sql(REASON, ", ", column, " + 0e0 AS " + label),
                    Fragment.EMPTY)));
    return choices.build();
  }

  private static boolean isInEachBranch(Output column, Select select) {
    return select.body() instanceof Block
        || (!column.isFromStar() && select.blocks().stream().noneMatch(Block::hasStar));
  }

  /** For counts, and for the statements that are written out. */
  static Fragment without(Fragment code) {
    return code.expand(
        part ->
            (part instanceof Part.Choice choice
                    && choice.condition() instanceof Condition.WidensLink)
                ? Fragment.EMPTY
                : null);
  }
}
