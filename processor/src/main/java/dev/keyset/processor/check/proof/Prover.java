package dev.keyset.processor.check.proof;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides whether an order is unique, and finds the fewest keys that would make it so. */
final class Prover {
  private record Candidate(Output column, Attribute value) {
    boolean selected() {
      return !column.isFromStar();
    }

    boolean isPrimary() {
      return value.scan != null
          && value.scan.paths().stream()
              .anyMatch(path -> path.index().primary() && path.values().contains(value));
    }
  }

  private final Analysis analysis;
  private final Fact sameRow;
  private final List<Attribute> values;
  private final List<Fact> tie = new ArrayList<>();

  Prover(Analysis analysis, List<Analysis.Key> keys) {
    this.analysis = analysis;
    sameRow = analysis.result.row().same();
    values = keys.stream().map(analysis::valueOf).toList();
    for (int i = 0; i < keys.size(); i++) {
      tie.add(values.get(i).same());
      if (keys.get(i).spec().nulls() == KeySpec.Nulls.NEVER) {
        tie.add(values.get(i).notNull());
      }
    }
  }

  Uniqueness verdict() {
    String doubt = given(List.of()).doubts().get(sameRow);
    if (doubt == null) {
      return new Uniqueness.Refuted(given(Fact.notNull(values)).proves(sameRow), completion(true));
    }
    return doubt.isEmpty()
        ? new Uniqueness.Proved()
        : new Uniqueness.Doubted(doubt, completion(false));
  }

  private Rules.Closure given(List<Fact> more) {
    return analysis.result.rules().closure(Stream.concat(tie.stream(), more.stream()).toList());
  }

  /** Starts from all columns, and leaves out what it can, the least welcome first. */
  private Uniqueness.Completion completion(boolean settlesForDoubt) {
    List<Candidate> all = candidates();
    boolean provable = with(all).proves(sameRow);
    if (!provable && !(settlesForDoubt && with(all).allows(sameRow))) {
      return Uniqueness.Completion.NONE;
    }
    List<Candidate> trials = new ArrayList<>(all);
    Collections.reverse(trials);
    trials.sort(Comparator.comparing(Candidate::selected).thenComparing(Candidate::isPrimary));
    List<Candidate> kept =
        without(
            trials,
            all,
            fewer -> provable ? with(fewer).proves(sameRow) : with(fewer).allows(sameRow));
    return new Uniqueness.Completion(kept.stream().map(Candidate::column).toList());
  }

  /** Drops the trials that are not needed, by halves, as a wide join has thousands. */
  private static List<Candidate> without(
      List<Candidate> trials, List<Candidate> kept, Predicate<List<Candidate>> suffices) {
    List<Candidate> fewer = new ArrayList<>(kept);
    fewer.removeAll(new HashSet<>(trials));
    if (suffices.test(fewer)) {
      return fewer;
    } else if (trials.size() <= 1) {
      return kept;
    }
    int half = trials.size() / 2;
    return without(
        trials.subList(half, trials.size()),
        without(trials.subList(0, half), kept, suffices),
        suffices);
  }

  private Rules.Closure with(List<Candidate> candidates) {
    return given(candidates.stream().map(candidate -> candidate.value.same()).toList());
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    Block block = analysis.block;
    if (block == null) {
      return candidates;
    }
    for (int i = 0; i < block.items().size(); i++) {
      if (!block.items().get(i).isStar()) {
        candidates.add(new Candidate(Output.item(i), analysis.valueOf(Output.item(i))));
      }
    }
    Frame frame = analysis.relations.frames.getOrDefault(block, Frame.EMPTY);
    // A further column would change the rows of a DISTINCT, and is only one branch's in a union.
    boolean closed = block.distinct() || analysis.isSetOperation;
    for (Frame.Member member : closed ? List.<Frame.Member>of() : frame.members()) {
      Token label = member.label();
      boolean qualified =
          label != null && (frame.members().size() > 1 || block.sources().get(0).alias() != null);
      for (Field field : member.fields().visible()) {
        if (!field.name().isEmpty()) {
          Sql column =
              Sql.column(
                  label != null && qualified ? List.of(label) : List.of(),
                  analysis.tables.spell(field.name(), field.quoting()));
          if (!block.isGrouped() || block.groupsBy(column)) {
            candidates.add(new Candidate(Output.ofStar(column), field.value()));
          }
        }
      }
    }
    return candidates;
  }
}
