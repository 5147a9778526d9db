package dev.keyset.processor.conformance;

import dev.keyset.processor.testing.Engine;
import java.util.List;

/** Groups, windows, set operations and subqueries. */
final class ShapeCases {
  private ShapeCases() {}

  static List<Case> all() {
    return List.of(
        Case.of("aggregate as key", "SELECT g, SUM(v) AS total FROM t GROUP BY g", "-total", "g")
            .gives("3 1 2"),
        Case.of(
                "aggregate expression as key",
                "SELECT g, COUNT(*) AS n FROM t GROUP BY g",
                "-COUNT(*)",
                "g")
            .labelled("-n", "g"),
        Case.of("one total under a constant key", "SELECT 1 AS k, COUNT(*) AS n FROM t", "k"),
        Case.of(
                "a union of totals",
                "SELECT 1 AS k, COUNT(*) AS n FROM t UNION ALL SELECT 2, COUNT(*) FROM p UNION ALL SELECT 3, COUNT(*) FROM c",
                "k")
            .gives("1 2 3"),
        Case.of(
                "groups and their total",
                "SELECT g, COUNT(*) AS n FROM t GROUP BY g UNION ALL SELECT 0, COUNT(*) FROM t",
                "g")
            .gives("0 1 2 3"),
        Case.of("total of an unknown aggregate", "SELECT 1 AS k, REGR_COUNT(v, g) AS n FROM t", "k")
            .on(Engine.POSTGRESQL, Engine.H2),
        Case.of("total of the empty group", "SELECT 1 AS k, COUNT(*) AS n FROM t GROUP BY ()", "k")
            .on(Engine.POSTGRESQL, Engine.H2),
        Case.of(
                "aggregate key named like the grouped column",
                "SELECT MAX(g) AS g FROM t GROUP BY g",
                "g")
            .on(Engine.POSTGRESQL, Engine.SQLITE, Engine.MARIADB),
        Case.of("HAVING", "SELECT g FROM t GROUP BY g HAVING COUNT(*) > 1", "g").gives("1 3"),
        Case.of(
            "nullable groups",
            "SELECT x, y, COUNT(*) AS n FROM n GROUP BY x, y",
            "-x",
            "y nulls last"),
        Case.of(
            "grouped by an expression",
            "SELECT v - g AS k, COUNT(*) AS n FROM t GROUP BY v - g",
            "k"),
        Case.of(
                "grouped join",
                "SELECT p.id, COUNT(c.id) AS n FROM p LEFT JOIN c ON c.pid = p.id GROUP BY p.id",
                "n",
                "p.id")
            .gives("3 2 1"),
        Case.of("one count", "SELECT COUNT(*) AS n FROM t", "n").gives("5"),
        Case.of("one aggregate row", "SELECT MAX(v) AS most FROM t", "most").gives("10"),
        Case.of(
                "a window sees all rows",
                "SELECT SUM(v) OVER (ORDER BY id) AS run, id FROM t",
                "id")
            .gives("5 10 17 27 28"),
        Case.of(
                "window as key",
                "SELECT id, RANK() OVER (PARTITION BY g ORDER BY v) AS place FROM t",
                "-place",
                "id")
            .gives("4 1 2 3 5"),
        Case.of(
            "named window",
            "SELECT id, COUNT(*) OVER w AS n FROM t WINDOW w AS (PARTITION BY g)",
            "n",
            "id"),
        Case.of(
            "window beside a star",
            "SELECT t.*, ROW_NUMBER() OVER (ORDER BY v, id) AS place FROM t",
            "-g",
            "place"),
        Case.of("DISTINCT with a NULL", "SELECT DISTINCT a FROM t", "a null").gives("1 2 NULL"),
        Case.of(
                "DISTINCT over a join",
                "SELECT DISTINCT p.id, p.name FROM p JOIN c ON c.pid = p.id",
                "-p.id")
            .gives("2 1"),
        Case.of("DISTINCT with a parameter", "SELECT DISTINCT v + :x AS k FROM t", "k")
            .with("int x", 1)
            .gives("2 6 8 11"),
        Case.of(
                "branches name the key differently",
                "SELECT id, v AS k FROM t WHERE g = 3 UNION ALL SELECT id, pid FROM c",
                "k",
                "id")
            .gives("5 10 11 12 13 4"),
        Case.of(
                "parameters in each branch",
                "SELECT id FROM t WHERE g = ? UNION SELECT id FROM t WHERE v = ?",
                "-id")
            .with("int g", 1)
            .with("int v", 7)
            .gives("3 2 1"),
        Case.of("duplicates within a branch", "SELECT pid FROM c UNION SELECT g FROM t", "pid")
            .gives("1 2 3"),
        Case.of(
            "UNION, then UNION ALL",
            "SELECT pid AS k FROM c UNION SELECT g FROM t UNION ALL SELECT id FROM c",
            "-k"),
        Case.of(
            "constant key in each branch",
            "SELECT id, 'p' AS kind FROM p UNION ALL SELECT id, 't' FROM t",
            "-kind",
            "id"),
        Case.of(
            "NULL key in one branch",
            "SELECT id, a FROM t UNION ALL SELECT id, NULL FROM c",
            "a",
            "id"),
        Case.of(
            "NULL column in one branch", "SELECT id, a FROM t UNION SELECT id, NULL FROM c", "id"),
        Case.of(
            "grouped branch",
            "SELECT g AS id, SUM(v) AS k FROM t GROUP BY g UNION ALL SELECT id, pid FROM c",
            "k",
            "id"),
        Case.of("branch without a table", "SELECT id FROM p UNION ALL SELECT 0", "id")
            .gives("0 1 2 3"),
        Case.of(
                "union of stars",
                "SELECT * FROM t WHERE g = 1 UNION ALL SELECT * FROM t WHERE g = 3",
                "-v",
                "id")
            .gives("4 1 2 5"),
        Case.of(
            "outer join behind the star of a branch",
            "WITH x AS (SELECT c.id FROM p LEFT JOIN c ON c.pid = p.id) SELECT k FROM (SELECT id AS k FROM t UNION ALL SELECT * FROM x) u",
            "k"),
        Case.of(
            "outer join behind a renamed star",
            "WITH x AS (SELECT c.id FROM p LEFT JOIN c ON c.pid = p.id), y (k) AS (SELECT * FROM x) SELECT k FROM y",
            "-k"),
        Case.of("NULL in the branch after a star", "SELECT * FROM c UNION ALL SELECT NULL, 1", "id")
            .on(Engine.H2, Engine.SQLITE, Engine.POSTGRESQL, Engine.MARIADB),
        Case.of(
                "limited union in a derived table",
                "SELECT id FROM (SELECT id FROM t UNION SELECT id FROM c ORDER BY 1 LIMIT 6) d",
                "-id")
            .annotated("deferredKey = \"id\"")
            .gives("10 5 4 3 2 1"),
        Case.of(
                "unknown aggregate under a cast constant",
                "SELECT CAST(0 AS INT) AS k, REGR_COUNT(v, g) AS n FROM t UNION ALL SELECT id, pid FROM c",
                "k")
            .on(Engine.POSTGRESQL, Engine.H2),
        Case.of("INTERSECT", "SELECT id FROM t INTERSECT SELECT id FROM p", "-id").gives("3 2 1"),
        Case.of("EXCEPT", "SELECT id FROM t EXCEPT SELECT pid FROM c", "id").gives("3 4 5"),
        Case.of(
                "derived table",
                "SELECT d.id, d.w FROM (SELECT id, v + g AS w FROM t WHERE v > :low) d",
                "-d.w",
                "d.id")
            .with("int low", 1),
        Case.of(
            "star over a derived table", "SELECT * FROM (SELECT id, a FROM t) AS d", "a", "-id"),
        Case.of("derived star", "SELECT id, a FROM (SELECT * FROM t) d", "a nulls last", "id"),
        Case.of(
            "derived union",
            "SELECT u.id, u.k FROM (SELECT id, v AS k FROM t UNION ALL SELECT id, pid FROM c) u",
            "-u.k",
            "u.id"),
        Case.of(
            "filtered derived union",
            "SELECT id, k FROM (SELECT id, v AS k FROM t UNION ALL SELECT id, pid FROM c) u WHERE id <> 11",
            "k",
            "-id"),
        Case.of(
            "derived groups",
            "SELECT g, total FROM (SELECT g, SUM(v) AS total FROM t GROUP BY g) d",
            "g"),
        Case.of(
            "derived window",
            "SELECT id, place FROM (SELECT id, ROW_NUMBER() OVER (ORDER BY v, id) AS place FROM t) d WHERE place > 1",
            "-id"),
        Case.of(
                "limited derived table",
                "SELECT id, v FROM (SELECT id, v FROM t ORDER BY v DESC, id LIMIT 3) d",
                "id")
            .gives("1 3 4"),
        Case.of(
            "join to groups",
            "SELECT p.id, k.n FROM p LEFT JOIN (SELECT pid, COUNT(*) AS n FROM c GROUP BY pid) k ON k.pid = p.id",
            "k.n",
            "p.id"),
        Case.of(
            "subqueries in the filter",
            "SELECT id FROM p WHERE EXISTS (SELECT 1 FROM c WHERE c.pid = p.id) OR id IN (SELECT g FROM t WHERE v = 10)",
            "-id"),
        Case.of(
                "the count keeps the CTE",
                "WITH x AS (SELECT id FROM t WHERE v > 5) SELECT id FROM x",
                "id")
            .gives("3 4"),
        Case.of(
            "chain of CTEs",
            "WITH x (k, w) AS (SELECT id, a FROM t), y AS (SELECT k, w FROM x) SELECT * FROM y",
            "-w",
            "k"),
        Case.of(
            "CTE read twice",
            "WITH x AS (SELECT id, v FROM t) SELECT id, (SELECT MAX(v) FROM x) AS most FROM x",
            "-id"),
        Case.of(
            "CTE under a union",
            "WITH x AS (SELECT id FROM t) SELECT id FROM x UNION ALL SELECT id FROM c",
            "id"),
        Case.of(
            "CTE under groups",
            "WITH x AS (SELECT g, v FROM t) SELECT g, SUM(v) AS total FROM x GROUP BY g",
            "total",
            "g"),
        Case.of(
                "recursive CTE",
                "WITH RECURSIVE r (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM r WHERE k < 6) SELECT k FROM r",
                "-k")
            .gives("6 5 4 3 2 1"));
  }
}
