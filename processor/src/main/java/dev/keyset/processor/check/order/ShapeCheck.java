package dev.keyset.processor.check.order;

import dev.keyset.processor.check.Reading;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Finding;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SqlFault;
import java.util.List;

/** Checks that a query leaves order and limit to Keyset, and that its columns can be told apart. */
public final class ShapeCheck {
  private ShapeCheck() {}

  /** Returns whether the select list is fit for further checks. */
  public static boolean check(Reading reading) {
    Select select = reading.select();
    Block block = reading.block();
    boolean ownOrder = reading.method().keepsOwnOrder();
    OwnOrderCheck.refuseParameter(reading);
    // A finder's order can go before a LIMIT, though not before a TOP.
    boolean ownLimit = ownOrder || (reading.method().variant().isFinder() && block.top().isEmpty());
    if (select.isLimited() && !ownLimit) {
      reading.report(
          Code.OWN_LIMIT,
          (select.limit().isEmpty() ? block.top() : select.limit()).get(0),
          "Keyset writes the row limit. Remove it from the SQL, and set defaultSize or maxSize. To page"
              + " through a limited set of rows, put the limit in a derived table.");
    }
    return checkStars(reading) && checkBranches(reading);
  }

  private static boolean checkStars(Reading reading) {
    Block block = reading.block();
    List<Item> stars = block.items().stream().filter(Item::isStar).toList();
    for (Item star : stars) {
      if (stars.size() > 1 || (star.expression().size() == 1 && block.sources().size() > 1)) {
        Token first = block.sources().isEmpty() ? null : block.sources().get(0).label();
        reading.report(
            Code.STAR_OVER_JOIN,
            star.expression().get(0),
            "* over a join is not supported, because one table's column would hide another's of the same"
                + " name. List the columns, or take those of one table with "
                + (first == null ? "t" : first.text())
                + ".* and list the rest.");
        return false;
      }
    }
    return true;
  }

  private static boolean checkBranches(Reading reading) {
    int width = reading.block().items().size();
    for (Block branch : reading.select().blocks()) {
      if (!branch.hasStar() && !reading.block().hasStar() && branch.items().size() != width) {
        Located<String> sql = reading.query().sql();
        String message =
            "This branch selects "
                + branch.items().size()
                + " columns, and the first selects "
                + width
                + ". Give each branch the same number.";
        reading
            .findings()
            .add(
                new Finding(
                    Code.SYNTAX,
                    sql.site(),
                    message + SqlFault.excerpt(sql.value(), branch.head().get(0).offset())));
        return false;
      }
    }
    return true;
  }
}
