package dev.keyset.processor.conformance;

import static dev.keyset.processor.testing.Engine.H2;
import static dev.keyset.processor.testing.Engine.POSTGRESQL;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Java arrays and nulls, which get their SQL type either from Java or from the SQL around them. */
final class ParameterCases {

  private static final Integer[] ONE_TWO = {1, 2};
  private static final String[] LETTERS = {"b", "x"};
  private static final String UUID = "CAST(md5(name) AS uuid)";

  /** The tests run a PageQuery with its arguments alone, and not with their types. */
  private static final Set<Kind> RUN_BY_KEYSET = EnumSet.complementOf(EnumSet.of(Kind.PAGE_QUERY));

  private ParameterCases() {}

  static List<Case> all() {
    return Stream.concat(arrays(), nulls()).toList();
  }

  private static Stream<Case> arrays() {
    return Stream.of(
        numbers("id = ANY(:a || 3)", "id <= 3"),
        numbers("id = ANY(3 || :a)", "id <= 3"),
        numbers("id = ANY(:a || :a)", "id <= 2"),
        numbers("3 = ANY(:a || id)", "id = 3"),
        numbers("id = ANY(:a || ARRAY[3])", "id <= 3"),
        numbers("ARRAY[id] <@ (:a || 3)", "id <= 3"),
        numbers(":a && '{2, 9}'", "TRUE"),
        numbers(":a = ARRAY[1, id]", "id = 2"),
        numbers(":a && :b AND id > 1", "id > 1")
            .with("Integer[] b", new Integer[] {2, 9})
            .sameAs(where("id > 1")),
        numbers("id = ANY(:a || :n)", "id <= 3").with("int n", 3).sameAs(where("id <= 3")),
        letters("'A' = ANY(:a || name)", "id = 2"),
        letters(":a @> :a", "TRUE"),
        letters(":a = ARRAY[name, 'x']", "id = 1"),
        letters("CAST(ARRAY[name, 'x'] AS TEXT[]) = :a", "id = 1").withKinds(RUN_BY_KEYSET),
        letters("ARRAY[name] && (:a || :a)", "id = 1"),
        letters("ARRAY[name] && :a", "id = 1"),
        letters("'a' = ANY(CAST(ARRAY[name] AS TEXT[]) || :a)", "id = 3"),
        array("id = ANY(:a)", "id = 2", "double[] a", new double[] {2, 2.5}),
        array("id = ANY(:a)", "id = 2", "short[] a", new short[] {2}),
        array("(:a IS NULL OR id = ANY(:a))", "TRUE", "Long[] a", null).on(H2, POSTGRESQL));
  }

  private static Stream<Case> nulls() {
    return Stream.of(
        nullText(UUID + " IS DISTINCT FROM :p", "TRUE"),
        nullText(":p IS NOT DISTINCT FROM " + UUID + " OR id = 1", "id = 1"),
        nullText(UUID + " = COALESCE(:p, " + UUID + ")", "TRUE"),
        nullText("id BETWEEN :p AND :p OR id IN (2, :p)", "id = 2"),
        nullText("NULLIF(id, :p) > 1", "id > 1"),
        nullText("concat(name, :p) = 'b'", "id = 1").withKinds(RUN_BY_KEYSET),
        Case.of("null number beside text", where("name IS DISTINCT FROM :p"), "id")
            .with("Integer p", null)
            .on(POSTGRESQL));
  }

  private static Case numbers(String condition, String same) {
    return array(condition, same, "Integer[] a", ONE_TWO);
  }

  private static Case letters(String condition, String same) {
    return array(condition, same, "String[] a", LETTERS);
  }

  private static Case array(String condition, String same, String parameter, Object value) {
    return Case.of(parameter + " in " + condition, where(condition), "id")
        .with(parameter, value)
        .sameAs(where(same))
        .on(POSTGRESQL);
  }

  private static Case nullText(String condition, String same) {
    return array(condition, same, "String p", null);
  }

  private static String where(String condition) {
    return "SELECT id FROM p WHERE " + condition;
  }
}
