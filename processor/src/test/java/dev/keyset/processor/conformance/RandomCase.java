package dev.keyset.processor.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A random query, and the kind of row that it fills.
 *
 * @param shown how many of the oracle's columns a map holds; the others are hidden keys
 * @param link for typed rows, the column by which their children are found
 */
record RandomCase(Case query, RandomTables tables, int shown, @Nullable String link) {
  private static final String TYPED_ROW =
      """
      record Id#(int value) {}
      record Other#(int id, int w) {}
      record Row#(Id# id, Optional<Other#> other, List<Id#> children)
          implements java.util.function.Supplier<List<Object>> {
        public List<Object> get() {
          return Arrays.asList(id.value(), other.map(Other#::id).orElse(null), other.map(Other#::w).orElse(null),
              children.stream().map(Id#::value).toList());
        }
      }
      """;

  static RandomCase ofMaps(Case query, RandomTables tables) {
    return ofFirstColumns(query, tables, Integer.MAX_VALUE);
  }

  static RandomCase ofFirstColumns(Case query, RandomTables tables, int shown) {
    return new RandomCase(query, tables, shown, null);
  }

  /** Records with a value type, a nested row and children. */
  static RandomCase ofParents(Case query, RandomTables tables, String link) {
    String children =
        "SELECT c.id FROM %s c WHERE c.%s = :parent.%s ORDER BY c.id"
            .formatted(tables.name(1), link, link);
    return new RandomCase(
        query.annotated(
            "hiddenKeys = true, children = @ChildQuery(into = \"children\", sql = \"%s\")"
                .formatted(children)),
        tables,
        0,
        link);
  }

  /** Whether {@code getObject} gives each of its keys exactly. */
  static boolean hasExactKeys(Case query, RandomTables tables) {
    return query.oracleKeys().stream().map(Oracle::label).allMatch(tables::exactAsObject);
  }

  String declaration(String annotations, String name) {
    return link == null
        ? annotations + query.declaration(name)
        : TYPED_ROW.replace("#", name) + annotations + query.declaration(name, "Row" + name);
  }

  /** What the DAO should give for a row of the unpaged query. */
  List<String> expected(Map<String, Object> row, DataSource database) {
    if (link == null) {
      return Oracle.text(row).stream().limit(shown).toList();
    }
    Map<String, Object> columns = inAnyCase(row);
    String children =
        "SELECT c.id FROM %s m JOIN %s c ON c.%s = m.%s WHERE m.id = %s ORDER BY c.id"
            .formatted(tables.name(0), tables.name(1), link, link, columns.get("id"));
    List<String> values = new ArrayList<>();
    for (String label : List.of("id", "other_id", "other_w")) {
      values.add(Objects.toString(columns.get(label), "NULL"));
    }
    values.add(
        Oracle.run(database, children, List.of()).stream()
            .map(child -> Oracle.text(child).get(0))
            .toList()
            .toString());
    return values;
  }

  Object[] keysOf(Map<String, Object> row) {
    return query.oracleKeys().stream().map(Oracle::label).map(inAnyCase(row)::get).toArray();
  }

  private static Map<String, Object> inAnyCase(Map<String, Object> row) {
    Map<String, Object> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    columns.putAll(row);
    return columns;
  }
}
