package dev.keyset.processor.conformance;

import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Product;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A query of the corpus. Its oracle is the same SQL, run once and unpaged.
 *
 * @param orderBy the keys as a user writes them
 * @param oracleKeys the same keys by their labels, where {@code orderBy} does not use those
 * @param parameters Java declarations, one for each argument
 * @param oracleSql the SQL with its arguments written in
 * @param attributes further attributes of the annotation, each with a comma before it
 * @param sort what each request has to ask for, if it has {@link Trait#NAMED_SORT}
 * @param expected the first column of the result, where it is the same on every database
 */
public record Case(
    String name,
    String sql,
    List<String> orderBy,
    List<String> oracleKeys,
    List<String> parameters,
    List<Object> arguments,
    String oracleSql,
    String attributes,
    Set<Engine> engines,
    Set<Trait> traits,
    Set<Kind> kinds,
    String sort,
    String expected) {

  /** What sets a case apart from the usual. */
  public enum Trait {
    /** One statement cannot page it. */
    NO_PAGE_QUERY,
    /** Several rows share their keys and stay on one page, in no given order. */
    GROUPED_PAGES,
    /** Its order is not the default one, so each request has to name it. */
    NAMED_SORT,
    /** Its NULLs stay in place when it is reversed, so the reverse is not its mirror image. */
    NULLS_STAY
  }

  static final String SORT = "named";

  public static Case of(String name, String sql, String... orderBy) {
    List<String> keys = List.of(orderBy);
    return new Case(
        name,
        sql,
        keys,
        keys,
        List.of(),
        List.of(),
        sql,
        "",
        EnumSet.allOf(Engine.class),
        Set.of(),
        EnumSet.allOf(Kind.class),
        SORT,
        "");
  }

  public Case gives(String firstColumn) {
    return edited(draft -> draft.expected = firstColumn);
  }

  public Case labelled(String... keys) {
    return edited(draft -> draft.oracleKeys = List.of(keys));
  }

  /** Adds a parameter, and writes its value into the oracle in place of its name or the next ?. */
  public Case with(String declaration, Object value) {
    String parameter = declaration.substring(declaration.lastIndexOf(' ') + 1);
    String literal = Matcher.quoteReplacement(literal(value));
    String inlined =
        sql.contains(":" + parameter)
            ? oracleSql.replaceAll("(?<!:):" + parameter + "\\b", literal)
            : oracleSql.replaceFirst("\\?", literal);
    return edited(
        draft -> {
          draft.parameters = plus(parameters, declaration);
          draft.arguments = plus(arguments, value);
          draft.oracleSql = inlined;
        });
  }

  public Case sameAs(String otherSql) {
    return edited(draft -> draft.oracleSql = otherSql);
  }

  public Case annotated(String attribute, Trait... newTraits) {
    return edited(
        draft -> {
          draft.attributes = attributes + ", " + attribute;
          draft.traits = Set.copyOf(Stream.concat(traits.stream(), Stream.of(newTraits)).toList());
          draft.kinds = EnumSet.copyOf(kinds);
          draft.kinds.removeIf(kind -> draft.rulesOut(kind));
        });
  }

  /** Makes its order a named sort, beside this default. */
  Case sortedByDefault(String... keys) {
    return edited(draft -> draft.orderBy = List.of(keys))
        .annotated(
            "sorts = @NamedSort(name = \"%s\", orderBy = {%s})".formatted(SORT, literals(orderBy)),
            Trait.NAMED_SORT);
  }

  /**
   * Has requests combine its order from sortable columns, beside a default of its last key alone.
   *
   * @param columns how many of the leading keys they name. If that leaves out the last, it must
   *     have the direction of the one before it.
   */
  Case combinedAtRunTime(int columns, boolean nullsStay) {
    List<String> sortable = new ArrayList<>();
    List<String> asked = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      String key = orderBy.get(i);
      boolean descending = Oracle.descends(key);
      String ascending = descending ? Oracle.mirrored(key) : key.replaceFirst("^[+]", "");
      String placement = key.replaceFirst("(?i).*?(?: nulls (first|last))?$", "$1");
      boolean stays = nullsStay && !placement.isEmpty() && i < orderBy.size() - 1;
      sortable.add(stays ? ascending.replaceFirst("(?i)\\w+$", "always " + placement) : ascending);
      asked.add((descending ? "-" : "") + Oracle.label(oracleKeys.get(i)));
    }
    Case combined =
        edited(
            draft -> {
              draft.orderBy = orderBy.subList(orderBy.size() - 1, orderBy.size());
              draft.sort = String.join(",", asked);
            });
    String attribute =
        "sortable = {%s}, maxSortColumns = %d".formatted(literals(sortable), columns);
    return attribute.contains(" always ")
        ? combined.annotated(attribute, Trait.NAMED_SORT, Trait.NULLS_STAY)
        : combined.annotated(attribute, Trait.NAMED_SORT);
  }

  /** As {@link #sortedByDefault}, beside its mirror image, in which a finder lists the rows. */
  public Case mirroredByDefault() {
    return sortedByDefault(mirrored(orderBy).toArray(String[]::new)).withKinds(kinds);
  }

  /** After {@link #mirroredByDefault}: the same interface, asked for no sort. */
  public Case inDefaultOrder() {
    return edited(
        draft -> {
          draft.oracleKeys = mirrored(oracleKeys);
          draft.traits =
              traits.stream()
                  .filter(trait -> trait != Trait.NAMED_SORT)
                  .collect(Collectors.toSet());
        });
  }

  private static List<String> mirrored(List<String> keys) {
    return keys.stream().map(Oracle::mirrored).toList();
  }

  public Case withKinds(Set<Kind> only) {
    return edited(draft -> draft.kinds = EnumSet.copyOf(only));
  }

  public Case on(Engine... only) {
    return edited(draft -> draft.engines = Set.of(only));
  }

  /** Whether the SQL is no vendor's own. */
  public boolean isPortable() {
    return engines.size() == Engine.values().length;
  }

  /** A later release tries the cases of an earlier one, and MySQL those of MariaDB. */
  public boolean isFor(Product product) {
    if (product instanceof Engine engine) {
      return engines.contains(engine)
          || (engine.isMySqlServer() && engines.contains(Engine.MARIADB));
    }
    return product.isStandard() ? isPortable() : engines.contains(Engine.POSTGRESQL);
  }

  /** The interface that pages this query in every way. */
  public String declaration(String interfaceName) {
    return declaration(interfaceName, "Map<String, Object>");
  }

  String declaration(String interfaceName, String row) {
    return "@KeysetQuery(sql = %s, orderBy = {%s}%s)\ninterface %s {\n%s}\n"
        .formatted(
            Compiled.literal(sql),
            literals(orderBy),
            attributes,
            interfaceName,
            kinds.stream()
                .map(kind -> kind.declaration(row, parameters))
                .collect(Collectors.joining()));
  }

  private static String literals(List<String> texts) {
    return texts.stream().map(Compiled::literal).collect(Collectors.joining(", "));
  }

  private Case edited(Consumer<Draft> edit) {
    Draft draft = new Draft();
    edit.accept(draft);
    return draft.toCase();
  }

  private final class Draft {
    List<String> orderBy = orderBy();
    List<String> oracleKeys = oracleKeys();
    List<String> parameters = parameters();
    List<Object> arguments = arguments();
    String oracleSql = oracleSql();
    String attributes = attributes();
    Set<Engine> engines = engines();
    Set<Trait> traits = traits();
    Set<Kind> kinds = kinds();
    String sort = sort();
    String expected = expected();

    /** Only pages can be merged, or pick a sort. */
    boolean rulesOut(Kind kind) {
      return kind == Kind.LIST
          ? attributes.contains("mergeOn") || traits.contains(Trait.NAMED_SORT)
          : kind == Kind.PAGE_QUERY && traits.contains(Trait.NO_PAGE_QUERY);
    }

    Case toCase() {
      return new Case(
          name,
          sql,
          orderBy,
          oracleKeys,
          parameters,
          arguments,
          oracleSql,
          attributes,
          engines,
          traits,
          kinds,
          sort,
          expected);
    }
  }

  private static String literal(Object value) {
    if (value instanceof Collection<?> values) {
      return values.stream().map(Case::literal).collect(Collectors.joining(", "));
    }
    return value instanceof String text
        ? "'" + text.replace("'", "''") + "'"
        : String.valueOf(value);
  }

  private static <T> List<T> plus(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return longer;
  }

  @Override
  public String toString() {
    return name;
  }
}
