package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.From;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the one derived table or CTE whose rows a query passes on. */
record SubqueryTarget(
    BlockTarget outer, From.Source source, @Nullable Cte cte, Target inner, SqlText text)
    implements Target {

  @Override
  public Fragment write(Cut cut) {
    Fragment query = inner.write(cut.orderedIfLimited(cut.limit()).withoutExactKeys());
    if (cte != null) {
      cut.ctes().put(cte, query);
      return outer.write(cut.withoutSeek());
    }
    Sql alias = source.text().from(source.text().after(0));
    return outer.write(
        cut.withoutSeek(), sql(query.nested(), alias.isEmpty() ? "" : " ", text.of(alias)));
  }

  @Override
  public Reach reach() {
    return inner.reach();
  }

  @Override
  public Select select() {
    return outer.select();
  }

  @Override
  public List<Fragment> branchProbes() {
    return inner.branchProbes();
  }
}
