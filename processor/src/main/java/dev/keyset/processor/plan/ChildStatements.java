package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedChild;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The statement that fetches the children of many parents, each with what shows whose it is. */
final class ChildStatements {
  private ChildStatements() {}

  static Fragment of(CheckedQuery parent, CheckedChild child) {
    SqlText text = new SqlText(parent.dialect(), parent.bindings());
    Select select = child.select();
    Block block = NumberedQueries.withQualifiedStar((Block) select.body());
    Fragment.Builder items = new Fragment.Builder();
    List<Fragment> links = new ArrayList<>();
    List<Fragment> conditions = new ArrayList<>();
    for (Sql link : child.links()) {
      Fragment column = text.operand(link);
      links.add(column);
      items.add(sql(", ", column, " AS keyset_parent" + links.size()));
      conditions.add(sql(column, " IN (", new Part.Parents(links.size()), ")"));
      if (block.isGrouped() && !block.groupsBy(link)) {
        block = block.alsoGroupedBy(link);
      }
    }
    items.add(new Part.ParentMatches(links.stream().map(Fragment::allText).toList()));
    QueryText query = new QueryText(text);
    return sql(
        query.opening(select, Map.of()),
        query.block(block, items.build(), text.of(block.from()), conditions),
        query.closing(select));
  }
}
