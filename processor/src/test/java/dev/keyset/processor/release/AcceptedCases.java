package dev.keyset.processor.release;

import dev.keyset.processor.conformance.Case;
import dev.keyset.processor.conformance.Kind;
import dev.keyset.processor.testing.Compiled;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;

/** Finds out which methods of which cases a released processor compiles without a warning. */
final class AcceptedCases {

  private AcceptedCases() {}

  /** The cases of which it accepts any method, each with only those. */
  static List<Case> of(ReleasedProcessor processor, List<Case> cases, String annotations) {
    List<Case> whole = clean(processor, cases, annotations);
    List<Case> singles =
        cases.stream()
            .filter(query -> !whole.contains(query))
            .flatMap(query -> query.kinds().stream().map(kind -> query.withKinds(Set.of(kind))))
            .toList();
    List<Case> cleanSingles = clean(processor, singles, annotations);
    List<Case> accepted = new ArrayList<>();
    for (Case query : cases) {
      Set<Kind> kinds = EnumSet.copyOf(query.kinds());
      kinds.removeIf(
          kind -> !whole.contains(query) && !cleanSingles.contains(query.withKinds(Set.of(kind))));
      if (!kinds.isEmpty()) {
        accepted.add(query.withKinds(kinds));
      }
    }
    return accepted;
  }

  /** A file for each case, whose interface is named by its index: Case0, Case1 and so on. */
  static List<JavaFileObject> sources(List<Case> cases, String annotations) {
    return IntStream.range(0, cases.size())
        .mapToObj(
            i -> Compiled.source("Case" + i, annotations + cases.get(i).declaration("Case" + i)))
        .toList();
  }

  private static List<Case> clean(
      ReleasedProcessor processor, List<Case> cases, String annotations) {
    if (cases.isEmpty()) {
      return cases;
    }
    List<JavaFileObject> sources = sources(cases, annotations);
    Compiled compiled = processor.attempt(sources, "-proc:only");
    return IntStream.range(0, cases.size())
        .filter(i -> compiled.problemsIn(sources.get(i)).isEmpty())
        .mapToObj(cases::get)
        .toList();
  }
}
