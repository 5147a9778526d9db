package dev.keyset.processor.conformance;

import java.util.ArrayList;
import java.util.List;

/** Tables, joins, aliases and NULLs. */
final class PlainCases {
  private PlainCases() {}

  static List<Case> all() {
    List<Case> cases =
        new ArrayList<>(
            List.of(
                Case.of("OR in the filter", "SELECT id FROM t WHERE g = 1 OR v = 10", "id")
                    .gives("1 2 4"),
                Case.of(
                        "seek stays inside the filter",
                        "SELECT id, v FROM t WHERE g = 3",
                        "v",
                        "id")
                    .gives("5 4"),
                Case.of("crossing into NULLs", "SELECT id, a FROM t", "a nulls last", "id")
                    .gives("5 3 4 1 2"),
                Case.of(
                        "two nullable keys",
                        "SELECT id, a, b FROM t",
                        "-a nulls first",
                        "b nulls last",
                        "id")
                    .gives("2 1 4 3 5"),
                Case.of(
                        "NULLs from an outer join",
                        "SELECT p.id, c.id AS cid FROM p LEFT JOIN c ON c.pid = p.id",
                        "cid null",
                        "p.id")
                    .gives("1 1 1 2 3"),
                Case.of(
                    "last key behind an outer join",
                    "SELECT p.id, c.id AS cid FROM p LEFT JOIN c ON c.pid = p.id",
                    "-p.id",
                    "cid"),
                Case.of(
                    "last key behind a right join",
                    "SELECT p.id, c.id cid FROM c RIGHT JOIN p ON c.pid = p.id",
                    "cid"),
                Case.of(
                    "outer join in a derived table",
                    "SELECT id, cid FROM (SELECT p.id, c.id AS cid FROM p LEFT JOIN c ON c.pid = p.id) d",
                    "-cid"),
                Case.of(
                        "alias as key",
                        "SELECT p.id, (SELECT COUNT(*) FROM c WHERE c.pid = p.id) AS n FROM p",
                        "n",
                        "p.id")
                    .gives("3 2 1"),
                Case.of("alias hides a column", "SELECT id, 0 - v AS v FROM t", "v", "id")
                    .gives("4 3 1 2 5"),
                Case.of(
                        "hidden column as key",
                        "SELECT id, v AS w, 0 - v AS v FROM t",
                        "w nulls last",
                        "id")
                    .gives("5 1 2 3 4"),
                Case.of(
                        "alias hides a qualified column",
                        "SELECT t.id, 0 - t.v AS v, t.v AS w FROM t",
                        "w",
                        "t.id")
                    .gives("5 1 2 3 4"),
                Case.of(
                    "swapped aliases",
                    "SELECT id, a AS b, b AS a FROM t",
                    "a nulls last",
                    "-b nulls first",
                    "id"),
                Case.of("function as key", "SELECT id, LOWER(name) AS k FROM p", "k", "id")
                    .gives("2 3 1"),
                Case.of("expression as key", "SELECT id, v * g AS k FROM t", "-v * g", "id")
                    .labelled("-k", "id"),
                Case.of(
                    "CASE as key",
                    "SELECT id, CASE WHEN a IS NULL OR b IS NULL THEN 1 ELSE 0 END k FROM t",
                    "k",
                    "-id"),
                Case.of("parameter in a key", "SELECT id, ABS(v - :x) AS d FROM t", "d", "id")
                    .with("int x", 8)
                    .gives("3 4 1 2 5"),
                Case.of(
                        "parameter in the select list",
                        "SELECT id, v * :k AS w FROM t WHERE g > :low",
                        "id")
                    .with("int k", 2)
                    .with("int low", 1)
                    .gives("3 4 5"),
                Case.of("constant as key", "SELECT id, 7 AS k FROM t", "k", "-id")
                    .gives("5 4 3 2 1"),
                Case.of(
                        "one name in two tables",
                        "SELECT c.id, p.id AS parent FROM p JOIN c ON c.pid = p.id",
                        "-p.id",
                        "c.id")
                    .labelled("-parent", "id")
                    .gives("13 10 11 12"),
                Case.of(
                    "comma join",
                    "SELECT c.id, p.name FROM p, c WHERE c.pid = p.id",
                    "p.name DESC",
                    "c.id ASC"),
                Case.of(
                        "comments and literals",
                        "SELECT id /* ; ? */ FROM t WHERE ':x?' <> '' -- it's; order by",
                        "id")
                    .gives("1 2 3 4 5"),
                Case.of(
                    "braces, quotes and line breaks in literals",
                    "SELECT id, '{:x} {{ }} \"\"\" é \n  {newline} ' AS s FROM t",
                    "id"),
                Case.of(
                        "BETWEEN in the filter",
                        "SELECT id, g FROM t WHERE v BETWEEN 2 AND 9 AND NOT (g = 2)",
                        "-g",
                        "-id")
                    .gives("2 1"),
                Case.of("star", "SELECT * FROM t", "-v", "id").gives("4 3 1 2 5"),
                Case.of(
                        "one table's star",
                        "SELECT c.*, p.name FROM p JOIN c ON c.pid = p.id",
                        "-pid",
                        "c.id")
                    .gives("13 10 11 12"),
                Case.of("no rows", "SELECT id, a FROM t WHERE id < 0", "a", "id"),
                Case.of(
                    "vouched keys", "SELECT id, g, v FROM t", "g not null", "-v NOT NULL", "id"),
                Case.of(
                    "row value, then a turn",
                    "SELECT id, g, v FROM t",
                    "g not null",
                    "v not null",
                    "-id"),
                Case.of(
                    "nullable key after a row value",
                    "SELECT id, g, v, b FROM t",
                    "g not null",
                    "v not null",
                    "b",
                    "id"),
                Case.of("bare nullable keys", "SELECT id, x, y, z FROM n", "x", "-y", "z", "id"),
                Case.of(
                    "nullable last key",
                    "SELECT id, x, y, z FROM n WHERE id <> 6",
                    "x",
                    "y",
                    "z nulls last"),
                Case.of(
                    "more keys than ranges",
                    "SELECT id, x, y, z, x + y AS k1, x - y AS k2, x * y AS k3, y + 1 AS k4, x + 1 AS k5, y * 2 AS k6 FROM n",
                    "k1",
                    "-k2",
                    "k3 null",
                    "k4",
                    "-k5 nulls last",
                    "k6",
                    "x",
                    "y nulls first",
                    "z",
                    "-id"),
                Case.of("deferred key", "SELECT id, v, a FROM t", "a nulls last", "-v", "id")
                    .annotated("deferredKey = \"id\""),
                Case.of(
                        "deferred key of a right join",
                        "SELECT p.id, c.id AS cid FROM c RIGHT JOIN p ON c.pid = p.id",
                        "p.id",
                        "cid")
                    .annotated("deferredKey = \"p.id\"")
                    .gives("1 1 1 2 3"),
                Case.of("deferred key after a parameter", "SELECT id, :s AS s FROM t", "s", "-id")
                    .with("String s", "x")
                    .annotated("deferredKey = \"id\""),
                Case.of(
                        "deferred key over a CTE",
                        "WITH x AS (SELECT id, g FROM t) SELECT id FROM x WHERE g IN (1, 3)",
                        "-id")
                    .annotated("deferredKey = \"id\""),
                Case.of("deferred star", "SELECT * FROM t WHERE g < 3 OR v = 1", "-id")
                    .annotated("deferredKey = \"id\""),
                Case.of(
                        "deferred key with an alias in the order",
                        "SELECT id, 0 - v AS v FROM t",
                        "v",
                        "id")
                    .annotated("deferredKey = \"id\""),
                Case.of(
                        "deferred key that a join repeats",
                        "SELECT c.id, p.id AS parent FROM p LEFT JOIN c ON c.pid = p.id",
                        "-parent",
                        "c.id")
                    .annotated("deferredKey = \"p.id\"")));
    for (String spelling : List.of("AUTO", "BOOL_SORT", "FIRST_LAST", "CASE_WHEN")) {
      String nullSort = "nullSort = NullSort." + spelling;
      cases.add(
          Case.of(
                  "placed NULLs, " + spelling,
                  "SELECT id, x, y, z FROM n",
                  "x nulls last",
                  "-y nulls first",
                  "z NULLS FIRST",
                  "-id")
              .annotated(nullSort));
      cases.add(
          Case.of(
                  "placed NULLs in an expression, " + spelling,
                  "SELECT id, x + y AS s, z FROM n",
                  "-s nulls last",
                  "z null",
                  "id")
              .annotated(nullSort));
      cases.add(
          Case.of(
                  "placed NULLs in DISTINCT, " + spelling,
                  "SELECT DISTINCT x, y FROM n",
                  "x nulls first",
                  "y null")
              .annotated(nullSort));
      cases.add(
          Case.of(
                  "placed NULLs in a union, " + spelling,
                  "SELECT id, x FROM n UNION ALL SELECT id + 20, a FROM t",
                  "x nulls last",
                  "-id")
              .annotated(nullSort));
    }
    return cases;
  }
}
