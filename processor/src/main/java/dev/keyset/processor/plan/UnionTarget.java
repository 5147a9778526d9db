package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Composed.Reach;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import java.util.List;
import java.util.stream.Stream;

/** Takes one page from each branch of a union, and then one page from those. */
record UnionTarget(
    Select select,
    List<String> operators,
    List<Target> branches,
    List<Output> keys,
    List<Fragment> probes,
    SqlText text)
    implements Target {

  @Override
  public Fragment write(Cut cut) {
    Fragment.Builder union = new Fragment.Builder();
    Cut forBranch =
        cut.orderedIfLimited(
            cut.limit()
                .replace(part -> part.equals(Gap.LIMIT) ? Gap.of(Gap.Kind.BRANCH_LIMIT) : part));
    for (int i = 0; i < branches.size(); i++) {
      union
          .add(i == 0 ? "" : " " + operators.get(i - 1) + " ")
          .add(branches.get(i).write(forBranch).nested());
    }
    Fragment opening = new QueryText(text).opening(select, cut.ctes());
    if (cut.keys().ordering().needsExpressions()) {
      return sql(
          opening,
          WrappedTarget.around(
              union.build(),
              WrappedTarget.labels(select, keys, text),
              cut.withoutSeek().withoutExactKeys(),
              text));
    }
    List<Fragment> positions =
        keys.stream().map(key -> sql(String.valueOf(key.item() + 1))).toList();
    return sql(opening, union.build(), cut.closing(positions, positions));
  }

  @Override
  public Reach reach() {
    return branches.stream().map(Target::reach).reduce(Reach.CHEAP, Reach::and);
  }

  @Override
  public List<Fragment> branchProbes() {
    return Stream.concat(
            probes.stream(), branches.stream().flatMap(branch -> branch.branchProbes().stream()))
        .toList();
  }
}
