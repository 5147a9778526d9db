package dev.keyset.processor.conformance;

import static dev.keyset.processor.testing.Engine.H2;
import static dev.keyset.processor.testing.Engine.POSTGRESQL;

import java.util.Arrays;
import java.util.List;

/** Queries with mergeOn. */
final class MergeCases {
  private static final String LISTED = "SELECT id, g, v, a FROM t WHERE g IN (:ids)";
  private static final String OPTIONAL =
      "SELECT id, a FROM t WHERE (:ids IS NULL OR g IN (:ids)) AND (:v IS NULL OR v >= :v)";

  private MergeCases() {}

  static List<Case> all() {
    return List.of(
        merged("g", "one direction", LISTED, "-v", "-id")
            .with("List<Integer> ids", List.of(1, 3))
            .gives("4 2 1 5"),
        merged("g", "mixed directions and NULLs", LISTED, "-a nulls last", "id")
            .with("List<Integer> ids", Arrays.asList(3, null, 1, 3, 2, 9))
            .gives("3 4 5 1 2"),
        merged("g", "NULLs placed by an expression", LISTED, "a nulls last", "-id")
            .annotated("nullSort = NullSort.CASE_WHEN")
            .with("List<Integer> ids", List.of(1, 3))
            .gives("5 4 2 1"),
        merged("g", "one value that is also a key", LISTED, "-g", "id")
            .with("List<Integer> ids", List.of(3))
            .gives("4 5"),
        merged(
                "t.g",
                "joined to a CTE",
                "WITH x AS (SELECT id, v FROM t) SELECT t.id, x.v FROM t JOIN x ON x.id = t.id WHERE t.g IN (:ids)",
                "x.v",
                "t.id")
            .with("List<Integer> ids", List.of(1, 3))
            .gives("5 1 2 4"),
        merged("g", "no values", LISTED, "id")
            .with("List<Integer> ids", List.of())
            .sameAs("SELECT id, g, v, a FROM t WHERE 1 = 0"),
        merged(
                "x",
                "a star and a nullable column",
                "SELECT * FROM n WHERE (id > 0 AND (x IN (:ids)))",
                "y",
                "-z nulls first",
                "id")
            .with("List<Integer> ids", List.of(2, 1)),
        merged("g", "an optional list", OPTIONAL, "a", "id")
            .with("List<Integer> ids", List.of(1, 3))
            .with("Integer v", 5)
            .sameAs("SELECT id, a FROM t WHERE g IN (1, 3) AND v >= 5"),
        merged("g", "an optional list left out", OPTIONAL, "id")
            .with("List<Integer> ids", null)
            .with("Integer v", null)
            .gives("1 2 3 4 5"),
        merged(
                "t.g",
                "joins, another list and a key of a joined table",
                "SELECT t.id, p.id AS owner, n.y FROM t JOIN p ON p.id = t.g LEFT JOIN n ON n.id = t.v WHERE t.v NOT IN (:hidden) AND t.g IN (:ids)",
                "y nulls first",
                "-t.id")
            .with("List<Integer> hidden", List.of(1, 2))
            .with("List<Integer> ids", List.of(1, 2, 3))
            .gives("4 2 1 3"),
        merged(
                "owner",
                "a label, and a join that repeats rows",
                "SELECT c.id AS child, t.id, t.g AS owner FROM t JOIN c ON c.pid = t.g WHERE t.g IN (:ids)",
                "-child",
                "t.id")
            .with("List<Integer> ids", List.of(1, 2)),
        merged(
                "g",
                "a computed key",
                "SELECT id, COALESCE(a, 0) - v AS a FROM t WHERE g IN (:ids)",
                "a nulls last",
                "id")
            .with("List<Integer> ids", List.of(1, 2, 3)),
        merged("z", "texts", "SELECT id, y FROM n WHERE z IN (:names)", "y", "-id")
            .with("List<String> names", List.of("a", "A", "b", "")),
        merged(
                "t.g",
                "a subquery with repeats",
                "SELECT t.id, t.a FROM t WHERE t.g IN (SELECT c.pid FROM c WHERE c.id >= :least)",
                "-a",
                "id")
            .with("int least", 10),
        merged(
                "g",
                "a subquery with NULLs, over a CTE",
                "WITH seen AS (SELECT x FROM n WHERE id IN (:ids)) SELECT id, v FROM t WHERE g IN (SELECT x FROM seen)",
                "-v",
                "id")
            .with("List<Integer> ids", List.of(1, 5, 9))
            .gives("3 1 2"),
        merged(
                "z",
                "a subquery of texts",
                "SELECT id FROM n WHERE z IN (SELECT name FROM p)",
                "-id")
            .gives("10 9 7 4 2"),
        merged(
            "g",
            "an empty subquery",
            "SELECT id FROM t WHERE g IN (SELECT pid FROM c WHERE id < 0)",
            "id"),
        merged(
                "g",
                "an array",
                "SELECT id, a FROM t WHERE g = ANY(:ids) AND 'x' || v <> 'x1'",
                "a",
                "-id")
            .with("List<Integer> ids", Arrays.asList(3, 1, null, 3))
            .sameAs("SELECT id, a FROM t WHERE g IN (1, 3) AND v <> 1")
            .on(H2, POSTGRESQL),
        merged(
                "g",
                "a cast array",
                "SELECT id, a FROM t WHERE g = ANY(CAST(:ids AS INTEGER ARRAY))",
                "a",
                "-id")
            .with("List<Integer> ids", List.of(3, 1, 3))
            .sameAs("SELECT id, a FROM t WHERE g IN (1, 3)")
            .on(H2, POSTGRESQL));
  }

  private static Case merged(String column, String name, String sql, String... orderBy) {
    return Case.of("merge with " + name, sql, orderBy).annotated("mergeOn = \"" + column + "\"");
  }
}
