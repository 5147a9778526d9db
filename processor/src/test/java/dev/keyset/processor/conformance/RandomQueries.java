package dev.keyset.processor.conformance;

import dev.keyset.processor.conformance.Case.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws queries by stacking random shapes, and for each an order that is unique. */
final class RandomQueries {
  private static final List<String> PLACEMENTS = List.of(" null", " nulls first", " nulls last");
  private static final List<String> SPELLINGS =
      List.of("AUTO", "AUTO", "AUTO", "BOOL_SORT", "FIRST_LAST", "CASE_WHEN");

  /** A query whose rows differ in the {@code unique} columns. All have an integer column w. */
  private record Relation(String sql, List<String> columns, List<String> unique) {}

  private final Random random;
  private final RandomTables tables;
  private final List<String> ctes = new ArrayList<>();
  private int names;

  private RandomQueries(Random random, RandomTables tables) {
    this.random = random;
    this.tables = tables;
  }

  static RandomCase draw(Random random, RandomTables tables) {
    RandomQueries queries = new RandomQueries(random, tables);
    return random.nextInt(3) == 0 ? queries.flat() : queries.stacked();
  }

  /** One table, perhaps with a join: what mergeOn, deferredKey and typed rows are for. */
  private RandomCase flat() {
    String join = pick(List.of("", " JOIN ", " LEFT JOIN "));
    List<String> columns = table(0).columns();
    boolean merged = random.nextBoolean();
    String rest =
        " FROM "
            + (merged ? tables.name(0) : tableOrCte(0))
            + " m"
            + (join.isEmpty() ? "" : join + tableOrCte(1) + " j ON j.id = m.id + 1");
    List<String> attributes = new ArrayList<>();
    if (merged) {
      boolean listed = random.nextInt(3) > 0;
      String column = listed ? "w" : pick(columns);
      String values =
          listed
              ? ":ids"
              : "SELECT %s FROM %s"
                  .formatted(column.equals("id") ? "id - 1" : column, tables.name(1));
      rest +=
          " WHERE m.%s IN (%s)%s"
              .formatted(
                  column,
                  values,
                  pick(
                      List.of(
                          "",
                          " AND m.id <> 6",
                          " AND (m.id < 9 OR m.k1 IS NULL)",
                          " AND (:most IS NULL OR m.w <= :most)")));
      attributes.add("mergeOn = \"m." + column + "\"");
    } else {
      rest += filter("m");
      if (random.nextBoolean()) {
        attributes.add("deferredKey = \"m.id\"");
      }
    }
    String joined = join.isEmpty() ? "" : ", j.id AS other_id, j.w AS other_w";
    Relation relation =
        new Relation(
            withCtes("SELECT " + qualified("m", columns) + joined + rest),
            join.isEmpty() ? columns : plus(columns, "other_w"),
            List.of("id"));
    if (join.isEmpty() || random.nextBoolean()) {
      return RandomCase.ofMaps(described(relation.sql(), relation, attributes, true), tables);
    }
    return RandomCase.ofParents(
        described(relation.sql(), relation, attributes, false),
        tables,
        pick(columns.subList(1, columns.size())));
  }

  private String tableOrCte(int number) {
    if (random.nextInt(4) > 0) {
      return tables.name(number);
    }
    ctes.add("origin" + number + " AS (" + table(number).sql() + ")");
    return "origin" + number;
  }

  private RandomCase stacked() {
    Relation relation = relation(random.nextInt(3));
    String columns = String.join(", ", relation.columns());
    switch (random.nextInt(6)) {
      case 0 -> {
        ctes.add("paged AS (" + relation.sql() + ")");
        return RandomCase.ofMaps(
            described(
                withCtes("SELECT " + columns + " FROM paged" + filter("")),
                relation,
                List.of("cte = @CteTarget(name = \"paged\")"),
                false),
            tables);
      }
      case 1 -> {
        String rest = " FROM (" + relation.sql() + ") hiding" + filter("");
        List<String> shown =
            relation.columns().subList(0, 1 + random.nextInt(relation.columns().size()));
        Case query =
            described(
                withCtes("SELECT " + String.join(", ", shown) + rest),
                withCtes("SELECT " + columns + rest),
                relation,
                List.of("hiddenKeys = true"),
                false);
        return RandomCase.ofFirstColumns(query, tables, shown.size());
      }
      default -> {
        return RandomCase.ofMaps(
            described(withCtes(relation.sql()), relation, List.of(), true), tables);
      }
    }
  }

  private String withCtes(String select) {
    return (ctes.isEmpty() ? "" : "WITH " + String.join(", ", ctes) + " ") + select;
  }

  private Case described(
      String sql, Relation relation, List<String> attributes, boolean oneStatement) {
    return described(sql, sql, relation, attributes, oneStatement);
  }

  /** Draws the order, the arguments, and the attributes that suit any query. */
  private Case described(
      String sql,
      String oracleSql,
      Relation relation,
      List<String> attributes,
      boolean oneStatement) {
    boolean combined =
        relation.unique().size() == 1 && relation.columns().size() > 1 && random.nextInt(3) == 0;
    Case query = combined ? combined(sql, relation) : Case.of("random", sql, order(relation));
    query = query.sameAs(oracleSql);
    String spelling = "nullSort = NullSort." + pick(SPELLINGS);
    query =
        oneStatement && RandomCase.hasExactKeys(query, tables)
            ? query.annotated(spelling)
            : query.annotated(spelling, Trait.NO_PAGE_QUERY);
    for (String attribute : attributes) {
      query = query.annotated(attribute);
    }
    if (!combined && random.nextInt(5) == 0) {
      query =
          query.sortedByDefault(
              query.orderBy().stream().map(key -> key.replace("-", "")).toArray(String[]::new));
    }
    return withArguments(query);
  }

  private Case withArguments(Case plain) {
    Case query = plain;
    if (query.sql().contains(":skipped")) {
      query = query.with("int skipped", random.nextInt(6));
    }
    if (query.sql().contains(":most")) {
      query = query.with("Integer most", random.nextBoolean() ? null : 2 + random.nextInt(3));
    }
    if (query.sql().contains(":ids")) {
      query =
          query.with(
              "List<Integer> ids", random.ints(2 + random.nextInt(6), 0, 7).boxed().toList());
    }
    return query.parameters().isEmpty() || random.nextBoolean()
        ? query
        : query.annotated(
            "bindCursorTo = \"" + query.parameters().get(0).replaceFirst(".* ", "") + "\"");
  }

  /** An order that requests put together from up to four sortable columns. */
  private Case combined(String sql, Relation relation) {
    String unique = relation.unique().get(0);
    List<String> others = new ArrayList<>(relation.columns());
    others.remove(unique);
    Collections.shuffle(others, random);
    List<String> keys = new ArrayList<>();
    for (String column : others.subList(0, 1 + random.nextInt(Math.min(others.size(), 4)))) {
      keys.add(key(column, random.nextBoolean(), random.nextBoolean()));
    }
    boolean namesUnique = keys.size() == 1 || (keys.size() < 4 && random.nextInt(4) == 0);
    boolean descending =
        namesUnique ? random.nextBoolean() : Oracle.descends(keys.get(keys.size() - 1));
    keys.add(key(unique, descending, !unique.equals("id")));
    return Case.of("random", sql, keys.toArray(String[]::new))
        .combinedAtRunTime(keys.size() - (namesUnique ? 0 : 1), random.nextInt(3) == 0);
  }

  private String key(String column, boolean descending, boolean placed) {
    return (descending ? "-" : "") + column + (placed ? pick(PLACEMENTS) : "");
  }

  private String[] order(Relation relation) {
    List<String> keys = new ArrayList<>(relation.columns());
    Collections.shuffle(keys, random);
    keys.removeIf(key -> !relation.unique().contains(key) && random.nextBoolean());
    keys.sort(Comparator.comparing(key -> key.equals("id")));
    String[] order = new String[keys.size()];
    for (int i = 0; i < order.length; i++) {
      // A bare last key is the user's word that it is never NULL.
      boolean placed = (i == order.length - 1 && !keys.get(i).equals("id")) || random.nextBoolean();
      order[i] = key(keys.get(i), random.nextBoolean(), placed);
    }
    return order;
  }

  private Relation relation(int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? setOperation() : shaped(table(0), tables.name(0));
    }
    Relation inner = relation(depth - 1);
    if (random.nextBoolean()) {
      return shaped(inner, "(" + inner.sql() + ")");
    }
    String name = "cte" + ++names;
    ctes.add(name + " AS (" + inner.sql() + ")");
    return shaped(inner, name);
  }

  private Relation table(int number) {
    List<String> columns = Stream.concat(Stream.of("id", "w"), RandomTables.KEYS.stream()).toList();
    return new Relation(
        "SELECT " + String.join(", ", columns) + " FROM " + tables.name(number) + filter(""),
        columns,
        List.of("id"));
  }

  private Relation setOperation() {
    if (random.nextBoolean()) {
      Relation first = table(0);
      return new Relation(
          first.sql() + " UNION ALL " + table(1).sql(), first.columns(), first.unique());
    }
    List<String> columns = List.of("w", pick(RandomTables.KEYS));
    String select = "SELECT " + String.join(", ", columns) + " FROM ";
    String operator = pick(List.of(" UNION ", " UNION ", " EXCEPT ", " INTERSECT "));
    return new Relation(
        select + tables.name(0) + filter("") + operator + select + tables.name(1),
        columns,
        columns);
  }

  /** One more SELECT over a table, a derived table or a CTE. */
  private Relation shaped(Relation from, String source) {
    String alias = "s" + ++names;
    String all = qualified(alias, from.columns());
    String rest = " FROM " + source + " " + alias;
    String added = "x" + names;
    List<String> few = Stream.of("w", pick(from.columns())).distinct().toList();
    return switch (random.nextInt(9)) {
      case 0 ->
          new Relation("SELECT DISTINCT " + qualified(alias, few) + rest + filter(alias), few, few);
      case 1 ->
          new Relation(
              "SELECT "
                  + qualified(alias, few)
                  + ", COUNT(*) AS "
                  + added
                  + rest
                  + filter(alias)
                  + " GROUP BY "
                  + qualified(alias, few)
                  + (random.nextBoolean() ? " HAVING COUNT(*) < 3" : ""),
              plus(few, added),
              few);
      case 2 ->
          new Relation(
              "SELECT "
                  + all
                  + ", SUM("
                  + alias
                  + ".w) OVER (ORDER BY "
                  + alias
                  + ".w) AS "
                  + added
                  + rest
                  + filter(alias),
              plus(from.columns(), added),
              from.unique());
      case 3 ->
          new Relation(
              "SELECT "
                  + all
                  + ", j.id AS "
                  + added
                  + rest
                  + pick(List.of(" JOIN ", " LEFT JOIN "))
                  + tables.name(1)
                  + " j ON j.w = "
                  + alias
                  + ".w AND j.id < 12"
                  + filter(alias),
              plus(from.columns(), added),
              plus(from.unique(), added));
      case 4 ->
          new Relation(
              "SELECT "
                  + all
                  + ", NULLIF(ABS("
                  + alias
                  + ".w - 2), 1) AS "
                  + added
                  + rest
                  + filter(alias),
              plus(from.columns(), added),
              from.unique());
      case 5 -> new Relation("SELECT *" + rest + filter(alias), from.columns(), from.unique());
      default ->
          new Relation("SELECT " + all + rest + filter(alias), from.columns(), from.unique());
    };
  }

  private String filter(String alias) {
    String w = alias.isEmpty() ? "w" : alias + ".w";
    return pick(List.of(
            "",
            "",
            "",
            "",
            "",
            "",
            " WHERE # <> :skipped",
            " WHERE # < 2 OR # > 3",
            " WHERE (:most IS NULL OR # <= :most)",
            " WHERE # IN (:ids)",
            " WHERE # = 0 OR # = 2 OR # = 3",
            " WHERE # = :skipped",
            " WHERE # IN (SELECT l.w FROM " + tables.name(1) + " l)"))
        .replace("#", w);
  }

  private static String qualified(String alias, List<String> columns) {
    return columns.stream().map(column -> alias + "." + column).collect(Collectors.joining(", "));
  }

  private static List<String> plus(List<String> list, String element) {
    return Stream.concat(list.stream(), Stream.of(element)).toList();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
