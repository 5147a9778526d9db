package dev.keyset.processor.cost;

import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Engine;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A query and an order, with the pages that an engine is known not to serve at flat cost. */
final class Shape {
  final String name;
  final String sql;
  private final List<String> orderBy;
  private final Map<Engine, Set<Move>> notFlat = new EnumMap<>(Engine.class);

  private String attributes = "";
  private String parameter = "";
  private Object[] arguments = {};
  private Set<Engine> engines = Set.of(Engine.values());
  private boolean oneStatement;
  private boolean combined;

  Shape(String name, String sql, String... orderBy) {
    this.name = name;
    this.sql = sql;
    this.orderBy = List.of(orderBy);
  }

  Shape annotated(String more) {
    attributes = ", " + more;
    return this;
  }

  Shape taking(String declaration, Object argument) {
    parameter = declaration + ", ";
    arguments = new Object[] {argument};
    return this;
  }

  /** Measures the statement of a {@code PageQuery}. */
  Shape asPageQuery() {
    oneStatement = true;
    return this;
  }

  /** Has each request combine the order from sortable columns. */
  Shape combinedAtRunTime() {
    combined = true;
    return this;
  }

  /** What each request has to ask for; null for the default order. */
  String sort() {
    return combined
        ? orderBy.stream()
            .map(key -> (key.startsWith("-") ? "-" : "") + label(key))
            .collect(Collectors.joining(","))
        : null;
  }

  Shape only(Engine engine) {
    engines = Set.of(engine);
    return this;
  }

  /** Each of these is listed in docs/performance.md. */
  Shape notFlatOn(Engine engine, Move... moves) {
    notFlat.put(engine, Set.of(moves));
    return this;
  }

  boolean runsOn(Engine engine) {
    return engines.contains(engine);
  }

  boolean isFlat(Engine engine, Move move) {
    return !notFlat.getOrDefault(engine, Set.of()).contains(move);
  }

  boolean isPageQuery() {
    return oneStatement;
  }

  Object[] arguments() {
    return arguments.clone();
  }

  List<String> keys() {
    return orderBy.stream().map(Shape::label).toList();
  }

  /** The label of a key's column. */
  static String label(String key) {
    return key.replaceAll("^-?(\\w+\\.)?| .*", "");
  }

  String daoName() {
    return Arrays.stream(name.split("\\W+"))
        .collect(Collectors.joining("_", combined ? "Combined_" : "Dao_", ""));
  }

  String declaration() {
    return "@KeysetQuery(sql = %s, orderBy = {%s}, maxSize = 50000%s) interface %s { KeysetPage<Map<String, Object>> page(%sKeysetRequest request); %s }\n"
        .formatted(
            Compiled.literal(sql),
            literals(combined ? orderBy.stream().skip(orderBy.size() - 1) : orderBy.stream()),
            combined ? attributes + sortable() : attributes,
            daoName(),
            parameter,
            oneStatement
                ? "PageQuery<Map<String, Object>> query(" + parameter + "KeysetRequest request);"
                : "");
  }

  private String sortable() {
    return ", maxSortColumns = 4, sortable = {%s}"
        .formatted(literals(orderBy.stream().map(key -> key.replaceFirst("^-", ""))));
  }

  private static String literals(Stream<String> keys) {
    return keys.map(Compiled::literal).collect(Collectors.joining(", "));
  }
}
