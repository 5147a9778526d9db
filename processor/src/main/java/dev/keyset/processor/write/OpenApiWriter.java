package dev.keyset.processor.write;

import static dev.keyset.processor.write.Json.object;
import static dev.keyset.processor.write.Json.with;
import static dev.keyset.processor.write.RowSchemas.INT;
import static dev.keyset.processor.write.RowSchemas.STRING;

import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.JsonRow;
import dev.keyset.processor.model.SortKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the OpenAPI 3.1 components of a DAO: its rows, its pages and their query parameters. */
public final class OpenApiWriter {
  private final Map<String, Object> schemas = new TreeMap<>();
  private final Map<String, Object> parameters = new TreeMap<>();
  private final Set<String> schemaNames = new HashSet<>(PageSchemas.SHARED);
  private final Set<String> methodNames = new HashSet<>();
  private final Map<JavaType, String> rowNames = new HashMap<>();

  private OpenApiWriter() {}

  /** Where the document goes, among the class files. */
  public static String resource(Dao dao) {
    return "META-INF/keyset/openapi/" + dao.type().qualifiedName() + ".json";
  }

  /** The JSON text. It depends on nothing but its arguments. */
  public static String write(Dao dao, List<DaoMethod> methods, List<JsonRow> rows) {
    OpenApiWriter writer = new OpenApiWriter();
    rows.forEach(writer::nameRow);
    rows.forEach(
        row ->
            writer.schemas.put(
                writer.rowNames.get(row.type()), RowSchemas.of(row.shape(), writer.rowNames)));
    for (DaoMethod method : methods) {
      writer.addMethod(String.join(".", dao.type().names()), method);
    }
    Map<String, Object> document = object("openapi", "3.1.0");
    document.put("info", object("title", dao.type().qualifiedName(), "version", "1"));
    document.put("paths", object());
    document.put("components", object("schemas", writer.schemas, "parameters", writer.parameters));
    return Json.write(document);
  }

  private void nameRow(JsonRow row) {
    String wanted = componentName(row.type().toString().replace("[]", "Array"));
    wanted = Poet.capitalized(wanted) + (isPlain(row) ? "Row" : "");
    String name = wanted;
    for (int number = 2; !Collections.disjoint(schemaNames, namesFor(name)); number++) {
      name = wanted + number;
    }
    schemaNames.addAll(namesFor(name));
    rowNames.put(row.type(), name);
  }

  /** A schema named String or Long would clash in the code that generators write. */
  private static boolean isPlain(JsonRow row) {
    return !(row.shape() instanceof JsonRow.Fields);
  }

  private static Set<String> namesFor(String row) {
    Set<String> names = new HashSet<>(PageSchemas.keyset(row).keySet());
    names.addAll(PageSchemas.numbered(row).keySet());
    PageSchemas.SHARED.forEach(names::remove);
    names.add(row);
    return names;
  }

  private void addMethod(String dao, DaoMethod method) {
    String row = method.row() == null ? null : rowNames.get(method.row().type());
    if (row == null || method.variant() == Variant.STREAM || method.variant().isFinder()) {
      return;
    }
    if (method.variant() == Variant.OFFSET_PAGE) {
      schemas.putAll(PageSchemas.numbered(row));
      add("", "page", "The page's number.", with(INT, "minimum", 1, "default", 1));
    } else {
      schemas.putAll(PageSchemas.keyset(row));
      addCursor("cursor", "The page that this cursor points to.");
      addCursor("after", "The rows after this cursor's row.");
      addCursor("after_i", "This cursor's row and the rows after it.");
      addCursor("before", "The rows before this cursor's row.");
      addCursor("before_i", "This cursor's row and the rows before it.");
    }
    // No default: a client that fills in "asc" would contradict a sort's minus.
    add(
        "",
        "order",
        "asc is the sort as declared, and desc is its reverse.",
        with(STRING, "enum", List.of("asc", "desc")));
    String prefix = Poet.unique(componentName(dao + "." + method.name()), methodNames) + ".";
    addSize(prefix, method.query());
    addSort(prefix, method.query());
  }

  private void addCursor(String name, String meaning) {
    add("", name, meaning + " A request takes one cursor, or after with before.", STRING);
  }

  private void addSize(String prefix, Declaration query) {
    add(
        prefix,
        "per_page",
        "The page size. A larger number is lowered to " + query.maxSize() + ".",
        with(INT, "minimum", 1, "maximum", query.maxSize(), "default", query.defaultSize()));
  }

  private void addSort(String prefix, Declaration query) {
    List<String> names = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    for (Declaration.SortDeclaration sort : query.sorts()) {
      String name = sort.name().value();
      if (!name.isEmpty() && sort.kind() != SortKind.DESCENDING) {
        // A leading sign is read as the direction, so a name with one needs another before it.
        names.add(name.startsWith("-") || name.startsWith("+") ? "+" + name : name);
        names.add("-" + name);
      }
      if (sort.kind() == SortKind.SORTABLE) {
        columns.add(name);
      }
    }
    String meaning =
        "The name of a sort, in place of the default order. A leading minus reverses it.";
    int most = Math.min(query.maxSortColumns(), columns.size());
    if (most > 1) {
      // The combinations are too many to list.
      String column = "-?" + anyOf(columns);
      add(
          prefix,
          "sort",
          "%s The names are %s. Up to %d of %s can be joined by commas, each once and with its own sign."
              .formatted(meaning, String.join(", ", names), most, String.join(", ", columns)),
          with(
              STRING,
              "pattern",
              "^(" + anyOf(names) + "|" + column + "(," + column + "){1," + (most - 1) + "})$"));
    } else if (!names.isEmpty()) {
      add(prefix, "sort", meaning, with(STRING, "enum", names));
    }
  }

  /** In the regular expressions of JavaScript, which has no quoting. */
  private static String anyOf(List<String> texts) {
    return texts.stream()
        .map(text -> text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0"))
        .collect(Collectors.joining("|", "(", ")"));
  }

  private void add(String prefix, String name, String description, Map<String, Object> schema) {
    parameters.put(
        prefix + name,
        object("name", name, "in", "query", "description", description, "schema", schema));
  }

  /** OpenAPI allows only ASCII letters, digits and ".-_" in the name of a component. */
  private static String componentName(String java) {
    return java.replaceAll("[<>, ]", "").replaceAll("[^A-Za-z0-9._]", "_");
  }
}
