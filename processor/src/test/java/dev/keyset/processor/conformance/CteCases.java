package dev.keyset.processor.conformance;

import static dev.keyset.processor.conformance.Case.Trait.GROUPED_PAGES;
import static dev.keyset.processor.conformance.Case.Trait.NO_PAGE_QUERY;

import java.util.List;
import java.util.stream.Stream;

/** Paging inside a CTE. */
final class CteCases {
  private static final String INSIDE = "cte = @CteTarget(name = \"x\")";
  private static final String DROPS =
      "WITH x AS (SELECT id, x, z FROM n) SELECT id, x FROM x WHERE z = 'b' OR id = 1";
  private static final String REPEATS =
      "WITH x AS (SELECT id, name FROM p) SELECT x.id, c.id AS cid FROM x LEFT JOIN c ON c.pid = x.id";

  /** Finds a page of ids, and joins their table back. */
  static final String USUAL =
      "WITH f AS (SELECT t.id FROM t WHERE t.v > 1) SELECT t.id, t.v FROM f JOIN t ON t.id = f.id";

  private CteCases() {}

  static List<Case> all() {
    return Stream.of(byOwnColumns(), joinedBack(), withChildren()).flatMap(List::stream).toList();
  }

  private static List<Case> joinedBack() {
    return Stream.of(
            Case.of(
                "dropped by a list",
                "WITH f AS (SELECT * FROM t) SELECT id, a FROM f WHERE g IN (3, 1, 3)",
                "a nulls last",
                "id"),
            Case.of("joined back", USUAL, "-t.id").gives("4 3 2 1"),
            Case.of("joined back and grouped", USUAL + " GROUP BY t.id, t.v", "-t.id"),
            Case.of("joined back, by a column that the CTE lacks", USUAL, "-t.v", "t.id")
                .gives("4 3 1 2"),
            Case.of(
                "joined back in WHERE, by aliases",
                "WITH f (k) AS (SELECT s.id FROM t s) SELECT a.id AS tid, a.v FROM t a, f WHERE f.k = a.id AND a.v <> 7",
                "tid"),
            Case.of(
                "joined back with USING",
                "WITH f AS (SELECT id, x FROM n) SELECT n.id, n.x, n.z FROM n JOIN f USING (id)",
                "n.x nulls last",
                "-n.id"),
            Case.of(
                "joined back by an outer join",
                "WITH f AS (SELECT id FROM t) SELECT t.id, t.a FROM f LEFT JOIN t ON t.id = f.id",
                "t.id"),
            Case.of(
                "joined back on a column with NULLs",
                "WITH f AS (SELECT DISTINCT x FROM n) SELECT n.x, COUNT(*) AS k FROM f JOIN n ON n.x = f.x GROUP BY n.x",
                "n.x"),
            Case.of(
                "joined back from a grouped CTE",
                "WITH f AS (SELECT t.id FROM t JOIN c ON c.pid = t.g GROUP BY t.id) SELECT t.id, t.v FROM f JOIN t ON t.id = f.id",
                "-t.v",
                "t.id"),
            Case.of(
                    "joined back from a CTE with repeats",
                    "WITH f AS (SELECT p.id FROM p JOIN c ON c.pid = p.id) SELECT p.id, COUNT(*) AS k FROM f JOIN p ON p.id = f.id GROUP BY p.id",
                    "p.id")
                .gives("1 2"),
            Case.of(
                    "joined back by an outer join that WHERE undoes",
                    "WITH f AS (SELECT id FROM t) SELECT t.id, t.v FROM f LEFT JOIN t ON t.v <> 7 WHERE t.id = f.id",
                    "t.id")
                .gives("1 2 4 5"),
            Case.of(
                "outer HAVING",
                "WITH f AS (SELECT g, v FROM t) SELECT g, SUM(v) AS total FROM f GROUP BY g HAVING SUM(v) <> 7",
                "g"))
        .map(query -> query.annotated("cte = @CteTarget(name = \"f\")", NO_PAGE_QUERY))
        .toList();
  }

  private static List<Case> withChildren() {
    return Stream.of(
            Case.of(
                "joined back, with children",
                "WITH x AS (SELECT id FROM p) SELECT p.id, c.id AS cid FROM x JOIN p ON p.id = x.id LEFT JOIN c ON c.pid = p.id",
                "-p.id"),
            Case.of(
                "outer query drops and repeats rows",
                "WITH x AS (SELECT id FROM t) SELECT x.id, n.id AS nid FROM x JOIN n ON n.x + 2 = x.id",
                "x.id"),
            Case.of(
                "outer query groups children",
                "WITH x AS (SELECT id FROM p) SELECT x.id, n.y, COUNT(n.id) AS k FROM x LEFT JOIN n ON n.x = x.id GROUP BY x.id, n.y",
                "x.id"))
        .map(query -> query.annotated(INSIDE, NO_PAGE_QUERY, GROUPED_PAGES))
        .toList();
  }

  private static List<Case> byOwnColumns() {
    return List.of(
        Case.of(
                "inside a CTE",
                "WITH other AS (SELECT MAX(v) AS most FROM t), X AS (SELECT id, a FROM t) SELECT id, a, (SELECT most FROM other) AS most FROM X",
                "a",
                "-id")
            .annotated(INSIDE),
        Case.of(
                "inside a grouped CTE",
                "WITH x AS (SELECT g, SUM(v) AS total FROM t GROUP BY g) SELECT g, total FROM x",
                "-total",
                "g")
            .annotated(INSIDE),
        Case.of(
                "inside a limited CTE",
                "WITH x AS (SELECT id, v FROM t ORDER BY v, id LIMIT 4) SELECT id FROM x",
                "-id")
            .annotated(INSIDE)
            .gives("5 3 2 1"),
        Case.of(
                "inside a union CTE",
                "WITH x AS (SELECT id FROM t UNION ALL SELECT id FROM c) SELECT id FROM x WHERE id <> 5",
                "id")
            .annotated(INSIDE, NO_PAGE_QUERY),
        Case.of("outer query drops rows", DROPS, "x", "id").annotated(INSIDE, NO_PAGE_QUERY),
        Case.of(
                "outer query drops most rows",
                "WITH x AS (SELECT a.id * 10000 + b.id * 100 + d.id AS k FROM n a, n b, n d) SELECT k FROM x WHERE k IN (10101, 60606, 111111)",
                "k")
            .annotated(INSIDE, NO_PAGE_QUERY),
        Case.of(
                "outer join drops rows",
                "WITH x AS (SELECT id, v FROM t) SELECT x.id, p.name FROM x JOIN p ON p.id = x.id",
                "-x.id")
            .annotated(INSIDE, NO_PAGE_QUERY),
        Case.of("outer query repeats rows", REPEATS, "x.id")
            .annotated(INSIDE, NO_PAGE_QUERY, GROUPED_PAGES),
        Case.of("outer query repeats rows, with a key of its own", REPEATS, "x.id", "-cid")
            .annotated(INSIDE, NO_PAGE_QUERY),
        Case.of(
                "CTE rows tie on their part of the order",
                "WITH x AS (SELECT id, x FROM n) SELECT x.id, x.x, x.id + 0 AS k FROM x",
                "x.x",
                "-k")
            .annotated(INSIDE, NO_PAGE_QUERY),
        Case.of(
                "outer query groups",
                "WITH x AS (SELECT id FROM p) SELECT x.id, COUNT(c.id) AS n FROM x LEFT JOIN c ON c.pid = x.id GROUP BY x.id",
                "-x.id")
            .annotated(INSIDE, NO_PAGE_QUERY),
        Case.of("limit in the main query", DROPS, "-x", "id")
            .annotated("cte = @CteTarget(name = \"x\", limit = CteTarget.Route.MAIN)"),
        Case.of("limit in the main query, which repeats rows", REPEATS, "x.id", "cid")
            .annotated("cte = @CteTarget(name = \"x\", limit = CteTarget.Route.MAIN)"),
        Case.of("every clause in both", DROPS, "x nulls last", "id")
            .annotated(
                "cte = @CteTarget(name = \"x\", where = CteTarget.Route.BOTH, limit = CteTarget.Route.BOTH)",
                NO_PAGE_QUERY),
        Case.of("every clause in the main query", DROPS, "id")
            .annotated(
                "cte = @CteTarget(name = \"x\", where = CteTarget.Route.MAIN, orderBy = CteTarget.Route.MAIN, limit = CteTarget.Route.MAIN)"));
  }
}
