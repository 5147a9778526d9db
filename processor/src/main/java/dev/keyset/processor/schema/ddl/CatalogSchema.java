package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.Table;
import dev.keyset.processor.schema.View;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The finished catalog, which answers for names as queries write them. */
final class CatalogSchema implements Schema {

  private static final Pattern BUILT_IN =
      Pattern.compile(
          "pg_.*|sqlite_.*|dual|flyway_schema_history|spatial_ref_sys|geo(metry|graphy)_columns");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$[{(][^})]*+[})]?");

  /** With neither a table nor a view, the name is unknown. */
  private record Entry(QualifiedName name, @Nullable Table table, @Nullable View view) {}

  /** What stands before the first and after the last placeholder of a name. */
  private record NameShape(String prefix, String suffix) {}

  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final List<NameShape> shapes = new ArrayList<>();
  private final Set<String> schemas = new HashSet<>(Set.of(""));
  private final Set<String> presumed;
  private final Set<String> sequences;
  private final boolean open;
  private final List<String> names;
  private final List<Problem> problems;
  private final List<String> unread;
  private final String encodingAdvice;
  private final @Nullable SourceEngine engine;

  CatalogSchema(Catalog catalog, List<String> unread, CodePages codePages) {
    encodingAdvice = codePages.advice();
    this.unread = unread;
    Set<String> sorted = new TreeSet<>();
    for (Relation relation : catalog.all()) {
      Name name = relation.name.name();
      if (name.hasPlaceholder()) {
        String[] fixed = PLACEHOLDER.split(name.folded(), -1);
        shapes.add(new NameShape(fixed[0], fixed[fixed.length - 1]));
      } else {
        byName.computeIfAbsent(name.folded(), key -> new ArrayList<>()).add(entry(relation));
        schemas.add(relation.name.schema());
        sorted.add(name.text());
      }
    }
    names = List.copyOf(sorted);
    presumed = Set.copyOf(catalog.presumed);
    sequences = catalog.sequences.names();
    open = catalog.open;
    problems = catalog.problems().stream().map(codePages::explain).toList();
    engine = catalog.engine;
  }

  private static Entry entry(Relation relation) {
    if (relation.unknown) {
      return new Entry(relation.name, null, null);
    }
    return relation.query == null
        ? new Entry(relation.name, relation.toTable(), null)
        : new Entry(relation.name, null, relation.toView(relation.query));
  }

  @Override
  public Optional<Table> table(List<String> qualifiedName) {
    return only(matches(qualifiedName)).map(Entry::table);
  }

  @Override
  public Optional<View> view(List<String> qualifiedName) {
    return only(matches(qualifiedName)).map(Entry::view);
  }

  @Override
  public boolean isUnknown(List<String> qualifiedName) {
    if (qualifiedName.isEmpty()) {
      return false;
    }
    List<Entry> matches = matches(qualifiedName);
    if (!matches.isEmpty()) {
      return only(matches).filter(e -> e.table() != null || e.view() != null).isEmpty();
    }
    String name = Name.fold(qualifiedName.get(qualifiedName.size() - 1));
    return open
        || !schemas.contains(schemaOf(qualifiedName))
        || presumed.contains(name)
        || sequences.contains(name)
        || BUILT_IN.matcher(name).matches()
        || shapes.stream().anyMatch(s -> name.startsWith(s.prefix()) && name.endsWith(s.suffix()));
  }

  private List<Entry> matches(List<String> qualifiedName) {
    if (qualifiedName.isEmpty()) {
      return List.of();
    }
    String name = qualifiedName.get(qualifiedName.size() - 1);
    String schema = schemaOf(qualifiedName);
    List<Entry> entries = byName.getOrDefault(Name.fold(name), List.of());
    entries = preferring(entries, entry -> entry.name().schema().equals(schema));
    if (qualifiedName.size() > 1) {
      entries =
          entries.stream()
              .filter(e -> e.name().schema().equals(schema) || e.name().qualifier().isEmpty())
              .toList();
    }
    return preferring(entries, entry -> entry.name().name().text().equals(name));
  }

  private static String schemaOf(List<String> qualifiedName) {
    return QualifiedName.schemaOf(qualifiedName.subList(0, qualifiedName.size() - 1));
  }

  private static List<Entry> preferring(List<Entry> entries, Predicate<Entry> better) {
    List<Entry> best = entries.stream().filter(better).toList();
    return best.isEmpty() ? entries : best;
  }

  private static Optional<Entry> only(List<Entry> entries) {
    return entries.size() == 1 ? Optional.of(entries.get(0)) : Optional.empty();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public Optional<SourceEngine> engine() {
    return Optional.ofNullable(engine);
  }

  @Override
  public List<String> unread() {
    return unread;
  }

  @Override
  public String encodingAdvice() {
    return encodingAdvice;
  }
}
