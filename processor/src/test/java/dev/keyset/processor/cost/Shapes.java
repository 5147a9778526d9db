package dev.keyset.processor.cost;

import static dev.keyset.processor.cost.Move.EDGE;
import static dev.keyset.processor.cost.Move.END;
import static dev.keyset.processor.cost.Move.INSIDE;
import static dev.keyset.processor.testing.Engine.H2;
import static dev.keyset.processor.testing.Engine.MARIADB;
import static dev.keyset.processor.testing.Engine.MYSQL;
import static dev.keyset.processor.testing.Engine.SQLITE;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The queries whose cost is guarded, over {@link Tables}. */
final class Shapes {
  private static final String G = "g not null";
  private static final String UNION =
      "SELECT id, g, n, note FROM item UNION ALL SELECT id, g, n, note FROM archive";
  private static final String FILTERED = "SELECT id, g, n, note FROM item WHERE status = :status";
  private static final String JOINED =
      "SELECT i.id, i.g, i.n, i.unindexed, o.title FROM item i JOIN owner o ON o.id = i.owner_id";

  private Shapes() {}

  /** Those that have a matching index. */
  static List<Shape> indexed() {
    return Stream.of(orders(), types(), queries(), pageQueries()).flatMap(List::stream).toList();
  }

  /** The same, with their orders put together by each request, and with no further exceptions. */
  static List<Shape> combined() {
    return indexed().stream()
        .filter(shape -> shape.keys().size() > 1)
        .map(Shape::combinedAtRunTime)
        .toList();
  }

  /** Those that no index serves, all in the order {@code unindexed, id DESC}. */
  static List<Shape> unindexed() {
    return List.of(
        new Shape("no index", "SELECT id, unindexed, note FROM item", "unindexed", "-id"),
        new Shape("no index, joined", JOINED, "i.unindexed", "-i.id"),
        new Shape(
            "no index, aggregated",
            "SELECT owner_id AS id, MAX(unindexed * (owner_id % 3)) AS unindexed FROM item GROUP BY owner_id",
            "unindexed",
            "-id"));
  }

  private static List<Shape> orders() {
    return List.of(
        plain("primary key", "id"),
        plain("uniform", G, "id"),
        plain("mixed", G, "-id"),
        plain("mixed, not known to lack NULLs", "g", "-id"),
        plain("runs that follow the primary key", "era not null", "-id"),
        plain("no ties", "score not null", "-id"),
        plain("nullable", "n", "id"),
        plain("nullable, mixed", "n", "-id"),
        plain("nulls first", "n nulls first", "id"),
        plain("nulls last", "n nulls last", "id"),
        plain("three keys", G, "-k not null", "id").notFlatOn(MYSQL, INSIDE),
        plain("nullable second key", G, "n", "id"),
        plain("second key with nulls first", G, "n nulls first", "id"),
        plain("second key with nulls last", G, "n nulls last", "id")
            .notFlatOn(H2, END, EDGE)
            .notFlatOn(SQLITE, END, EDGE)
            .notFlatOn(MYSQL, END, EDGE)
            .notFlatOn(MARIADB, END, EDGE));
  }

  private static List<Shape> types() {
    return List.of(
        plain("text", "name not null", "id").notFlatOn(H2, EDGE),
        plain("nullable text", "label nulls last", "id").notFlatOn(H2, EDGE),
        plain("timestamp", "-created not null", "id"),
        plain("decimal", "amount not null", "id").notFlatOn(H2, EDGE),
        plain("enum", "mood not null", "id").only(MARIADB).notFlatOn(MARIADB, INSIDE, EDGE));
  }

  private static List<Shape> queries() {
    return List.of(
        new Shape("equality filter", FILTERED, G, "-id")
            .taking("int status", 1)
            .notFlatOn(MYSQL, INSIDE)
            .notFlatOn(H2, END, EDGE),
        new Shape("equality filter, nullable", FILTERED, "n", "id")
            .taking("int status", 1)
            .notFlatOn(H2, END, EDGE)
            .notFlatOn(MARIADB, EDGE),
        new Shape("IN list", "SELECT id, g, note FROM item WHERE status IN (:statuses)", G, "-id")
            .taking("List<Integer> statuses", List.of(0, 2))
            .notFlatOn(H2, END, EDGE),
        new Shape(
                "IN list that leads no index",
                "SELECT id, g, note FROM item WHERE k IN (:ks)",
                G,
                "-id")
            .taking("List<Integer> ks", List.of(1, 5))
            .notFlatOn(MYSQL, INSIDE),
        new Shape("IN list, nullable", "SELECT id, n, note FROM item WHERE k IN (:ks)", "n", "id")
            .taking("List<Integer> ks", List.of(1, 5)),
        new Shape("join", JOINED, "i.g not null", "-i.id"),
        new Shape("left join", JOINED.replace("JOIN", "LEFT JOIN"), "i.n", "i.id"),
        new Shape("union", UNION, G, "-id"),
        new Shape("union, uniform", UNION, G, "id"),
        new Shape("union, nullable", UNION, "n", "id"),
        new Shape(
            "union in a derived table", "SELECT id, g, note FROM (" + UNION + ") u", G, "-id"),
        new Shape(
            "derived table", "SELECT id, g, note FROM (SELECT id, g, note FROM item) d", G, "-id"),
        new Shape(
                "filtered derived table",
                "SELECT id, g, note FROM (SELECT id, g, k, note FROM item) d WHERE k = 1",
                G,
                "-id")
            .notFlatOn(MYSQL, INSIDE)
            .notFlatOn(H2, END, INSIDE, EDGE),
        new Shape(
            "CTE", "WITH c AS (SELECT id, g, note FROM item) SELECT id, g, note FROM c", G, "-id"),
        new Shape(
                "CteTarget",
                "WITH c AS (SELECT id, g, score, name FROM item) SELECT c.id, c.g, c.name, o.note FROM c LEFT JOIN item o ON o.id = c.score",
                "c.g not null",
                "-c.id")
            .annotated("cte = @CteTarget(name = \"c\")"),
        new Shape(
                "GROUP BY",
                "SELECT g, score, COUNT(*) AS items FROM item GROUP BY g, score",
                G,
                "score")
            .notFlatOn(H2, END, INSIDE, EDGE));
  }

  private static List<Shape> pageQueries() {
    return List.of(
        plain("PageQuery, primary key", "id").asPageQuery(),
        plain("PageQuery, no ties", "score not null", "-id").asPageQuery(),
        plain("PageQuery, uniform", G, "id").asPageQuery().notFlatOn(H2, INSIDE, EDGE),
        plain("PageQuery, mixed", G, "-id").asPageQuery().notFlatOn(H2, INSIDE, EDGE),
        plain("PageQuery, nullable", "n", "id").asPageQuery().notFlatOn(H2, INSIDE, EDGE),
        plain("PageQuery, nulls last", "n nulls last", "id")
            .asPageQuery()
            .notFlatOn(H2, END, INSIDE, EDGE)
            .notFlatOn(MYSQL, END, INSIDE, EDGE)
            .notFlatOn(MARIADB, END, INSIDE, EDGE),
        new Shape("PageQuery, equality filter", FILTERED, G, "-id")
            .taking("int status", 1)
            .asPageQuery()
            .notFlatOn(H2, END, INSIDE, EDGE)
            .notFlatOn(MYSQL, INSIDE, EDGE)
            .notFlatOn(MARIADB, INSIDE, EDGE));
  }

  private static Shape plain(String name, String... orderBy) {
    String keys = Stream.of(orderBy).map(Shape::label).collect(Collectors.joining(", "));
    return new Shape(name, "SELECT " + keys + ", note FROM item", orderBy);
  }
}
