package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.script.Script;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names the encoding as a cause. A file that is not Unicode does not say which code page it is in,
 * and is read as Windows-1252.
 */
record CodePages(List<Script> notUnicode) {
  private static final int MOST_LISTED = 5;

  /** Western names have an accent here and there. Other scripts turn into runs of them. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{3}");

  /** What a message about a missing name should add; empty if all files are Unicode. */
  String advice() {
    return notUnicode.isEmpty() ? "" : adviceFor(notUnicode);
  }

  /** A stray byte can also pass for a quote or a backslash, so any problem may be due to it. */
  Problem explain(Problem problem) {
    List<Script> own =
        notUnicode.stream().filter(script -> script.path().equals(problem.file())).toList();
    return own.isEmpty() ? problem : problem.plus(adviceFor(own));
  }

  /** A note on the first name that looks garbled, as a star would put it into the SQL unseen. */
  Optional<Problem> findGarbled(List<Relation> relations) {
    return relations.stream()
        .flatMap(
            table ->
                Stream.concat(
                    Stream.of(table.name.name()),
                    table.columns.stream().map(column -> column.name)))
        .map(name -> name.text())
        .filter(name -> GARBLED.matcher(name).find())
        .flatMap(
            name ->
                notUnicode.stream()
                    .filter(script -> script.text().contains(name))
                    .map(script -> garbled(name, script)))
        .findFirst();
  }

  private static Problem garbled(String name, Script script) {
    int line = (int) script.text().substring(0, script.text().indexOf(name) + 1).lines().count();
    return new Problem(
        script.path(), line, "The name \"" + name + "\" looks garbled.", Problem.Kind.SUSPECT);
  }

  private static String adviceFor(List<Script> scripts) {
    return "What is not UTF-8 in "
        + scripts.stream()
            .limit(MOST_LISTED)
            .map(script -> Script.fileName(script.path()))
            .collect(Collectors.joining(", "))
        + (scripts.size() > MOST_LISTED ? ", ..." : "")
        + " was read as Windows-1252. If it has another encoding, such as Shift-JIS, GBK or"
        + " Windows-1251, that is the likely cause: save it as UTF-8.";
  }
}
