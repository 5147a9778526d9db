package dev.keyset.processor.plan;

import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import java.util.List;

/** A target above a union that is not cut, but whose branches must still agree on their types. */
record ProbedTarget(Target target, List<Fragment> branchProbes) implements Target {
  static Target of(Target target, List<Fragment> probes) {
    return probes.isEmpty() ? target : new ProbedTarget(target, probes);
  }

  @Override
  public Fragment write(Cut cut) {
    return target.write(cut);
  }

  @Override
  public Reach reach() {
    return target.reach();
  }

  @Override
  public Select select() {
    return target.select();
  }
}
