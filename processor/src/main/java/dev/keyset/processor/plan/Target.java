package dev.keyset.processor.plan;

import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import java.util.List;

/** A query, and the place in it where a seek, an order and a limit keep its meaning. */
interface Target {
  /** The whole query with the gaps of a cut. */
  Fragment write(Cut cut);

  Reach reach();

  /** The query whose columns the written one has. */
  Select select();

  /** For each branch of a union that is cut on its own, a statement that shows its key types. */
  default List<Fragment> branchProbes() {
    return List.of();
  }
}
