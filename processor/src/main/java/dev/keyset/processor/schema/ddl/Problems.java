package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.script.Script;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Collects what was not understood, and gives each cause once, however often it occurs. */
final class Problems {
  private static final int MOST_LISTED = 40;

  /**
   * One occurrence.
   *
   * @param cause equal for those that are told together
   * @param place what tells it from the others of its cause
   */
  private record Entry(Problem problem, Object cause, String place) {}

  /** Keyed by the relation, if any, so that dropping it withdraws the warning. */
  private final Map<Object, Entry> entries = new LinkedHashMap<>();

  /** A problem of a whole file, which has advice of its own. */
  void ofFile(Problem problem) {
    entries.put(problem, new Entry(problem, problem, ""));
  }

  void ofStatement(Problem problem) {
    entries.put(problem, new Entry(problem, problem.message(), placeOf(problem)));
  }

  void ofRelation(Relation relation, String reason, Problem problem) {
    String place = "\"" + relation.name + "\" (" + placeOf(problem) + ")";
    entries.put(relation, new Entry(problem, reason, place));
  }

  void withdraw(Relation relation) {
    entries.remove(relation);
  }

  private static String placeOf(Problem problem) {
    return Script.fileName(problem.file()) + ":" + problem.line();
  }

  List<Problem> list() {
    Map<Object, List<Entry>> byCause = new LinkedHashMap<>();
    for (Entry entry : entries.values()) {
      byCause.computeIfAbsent(entry.cause(), first -> new ArrayList<>()).add(entry);
    }
    return byCause.values().stream().map(Problems::together).toList();
  }

  private static Problem together(List<Entry> alike) {
    Problem first = alike.get(0).problem();
    int others = alike.size() - 1;
    if (others == 0) {
      return first;
    }
    return first.plus(
        "The same goes for "
            + alike.stream()
                .skip(1)
                .limit(MOST_LISTED)
                .map(Entry::place)
                .collect(Collectors.joining(", "))
            + (others > MOST_LISTED ? " and " + (others - MOST_LISTED) + " more" : "")
            + ". To have all tables checked, name a dump of the database as the schema.");
  }
}
