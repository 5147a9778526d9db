package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.lexer.Quoting;
import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.NotUnderstood;
import dev.keyset.processor.schema.script.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The objects that the statements so far have left, and the doubts about them. */
final class Catalog {

  final @Nullable SourceEngine engine;
  final ViewDependencies views = new ViewDependencies();
  final Sequences sequences = new Sequences();
  final Map<String, ColumnDraft> domains = new HashMap<>();

  /** The folded names of schemas that a statement creates. */
  final Set<String> declaredSchemas = new HashSet<>();

  /** The folded names of tables that no file creates, but a foreign key refers to. */
  final Set<String> presumed = new HashSet<>();

  /** Where unqualified names are created and looked for; empty for the default schema. */
  List<String> searchPath = List.of();

  /** Whether tables may exist whose names the files do not show. */
  boolean open;

  private final Map<String, List<Relation>> byName = new LinkedHashMap<>();

  /** Relations that have had an index of that folded name, so that finding one needs no search. */
  private final Map<String, Set<Relation>> indexOwners = new HashMap<>();

  private final Problems problems = new Problems();
  private final List<Relation> temporaries = new ArrayList<>();
  private String file = "";
  private int line;

  Catalog(@Nullable SourceEngine engine) {
    this.engine = engine;
  }

  /** Sets the place that problems name. */
  void moveTo(String newFile, int newLine) {
    file = newFile;
    line = newLine;
  }

  /** Forgets what lasts only as long as a script's session. */
  void endSession() {
    searchPath = List.of();
    temporaries.forEach(this::drop);
    temporaries.clear();
  }

  List<Relation> all() {
    return byName.values().stream().flatMap(List::stream).toList();
  }

  /** The relations of this name in any schema and letter case. */
  List<Relation> named(String name) {
    return byName.getOrDefault(Name.fold(name), List.of());
  }

  /** The relation that a statement surely means by this name. */
  Optional<Relation> findExactly(QualifiedName name) {
    List<Relation> same =
        named(name.name().text()).stream()
            .filter(relation -> relation.name.name().sameAs(name.name(), engine))
            .toList();
    Optional<Relation> found = same.stream().filter(relation -> relation.temporary).findFirst();
    for (String schema : schemasToSearch(name)) {
      found = found.or(() -> same.stream().filter(r -> r.name.schema().equals(schema)).findFirst());
    }
    return found;
  }

  /** Also finds the one relation that can be meant, for the default schema is not in the files. */
  Optional<Relation> find(QualifiedName name) {
    return findExactly(name)
        .or(
            () -> {
              List<Relation> candidates =
                  named(name.name().text()).stream().filter(r -> mayBeMeant(r, name)).toList();
              return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
            });
  }

  private static boolean mayBeMeant(Relation relation, QualifiedName name) {
    return name.qualifier().isEmpty()
        || relation.name.qualifier().isEmpty()
        || relation.name.schema().equals(name.schema());
  }

  private List<String> schemasToSearch(QualifiedName name) {
    return name.qualifier().isEmpty() && !searchPath.isEmpty()
        ? searchPath.stream().map(schema -> QualifiedName.schemaOf(List.of(schema))).toList()
        : List.of(name.schema());
  }

  /** The relation that a statement changes. One that no file creates exists, but is unknown. */
  Relation require(QualifiedName name) {
    Optional<Relation> found = find(name);
    if (found.isPresent()) {
      return found.get();
    }
    for (Relation candidate : named(name.name().text())) {
      if (mayBeMeant(candidate, name)) {
        doubt(candidate, "several schemas have a table of this name, and none is named here");
      }
    }
    Relation relation = create(name, false);
    doubt(relation, "no earlier statement creates it");
    return relation;
  }

  /** The relation that stands in the way of creating one of this name. */
  Optional<Relation> existing(QualifiedName name) {
    return findExactly(placed(name)).filter(relation -> !relation.temporary);
  }

  /** Adds an empty relation, in place of any other of that name. */
  Relation create(QualifiedName name, boolean temporary) {
    Relation relation = new Relation(placed(name), engine);
    relation.temporary = temporary;
    if (temporary) {
      temporaries.add(relation);
    }
    file(relation);
    return relation;
  }

  private QualifiedName placed(QualifiedName name) {
    return name.qualifier().isEmpty() && !searchPath.isEmpty()
        ? new QualifiedName(List.of(searchPath.get(0)), name.name())
        : name;
  }

  private void file(Relation relation) {
    if (!relation.temporary) {
      existing(relation.name).ifPresent(this::drop);
    }
    String folded = relation.name.name().folded();
    presumed.remove(folded);
    byName.computeIfAbsent(folded, key -> new ArrayList<>()).add(relation);
    if (relation.name.name().hasPlaceholder()) {
      doubt(relation, "its name holds a placeholder");
    }
  }

  private void unfile(Relation relation) {
    List<Relation> sameName = byName.get(relation.name.name().folded());
    if (sameName != null) {
      sameName.remove(relation);
    }
  }

  /** Renames a relation. A new name without a schema leaves it where it is. */
  void rename(Relation relation, QualifiedName newName) {
    views.invalidateAll(relation);
    unfile(relation);
    relation.name =
        newName.qualifier().isEmpty()
            ? new QualifiedName(relation.name.qualifier(), newName.name())
            : newName;
    file(relation);
  }

  void drop(Relation relation) {
    for (Relation gone : relation.withDescendants()) {
      unfile(gone);
      problems.withdraw(gone);
      gone.indexes.clear();
      List.copyOf(gone.parents).forEach(gone::detachFrom);
    }
  }

  void noteIndex(Relation owner, IndexDraft index) {
    indexOwners.computeIfAbsent(Name.fold(index.name), key -> new LinkedHashSet<>()).add(owner);
  }

  /** The relations that have an index of this name, narrowed to its schema if that has one. */
  List<Relation> ownersOfIndex(QualifiedName index) {
    List<Relation> owners =
        indexOwners.getOrDefault(index.name().folded(), Set.of()).stream()
            .filter(owner -> owner.findIndex(index.name().text()).isPresent())
            .toList();
    for (String schema : schemasToSearch(index)) {
      List<Relation> there = owners.stream().filter(o -> o.name.schema().equals(schema)).toList();
      if (!there.isEmpty()) {
        return there;
      }
    }
    return owners.stream().filter(owner -> mayBeMeant(owner, index)).toList();
  }

  /** Whether any table in the same schema as this one has an index of that name. */
  boolean schemaHasIndex(Relation table, String indexName) {
    return ownersOfIndex(
            new QualifiedName(table.name.qualifier(), new Name(indexName, Quoting.QUOTES)))
        .stream()
        .anyMatch(owner -> owner.name.schema().equals(table.name.schema()));
  }

  /** Runs a change, and makes the relation unknown if that is not understood. */
  void change(Relation relation, Runnable change) {
    try {
      change.run();
    } catch (NotUnderstood e) {
      doubt(relation, e.reason());
    }
  }

  /** Makes a relation unknown, with a warning if it is the first doubt about it. */
  void doubt(Relation relation, String reason) {
    if (!relation.unknown) {
      String message = "Queries on \"" + relation.name + "\" are not checked: " + reason + ".";
      problems.ofRelation(relation, reason, new Problem(file, line, message));
    }
    relation.withDescendants().forEach(reached -> reached.unknown = true);
  }

  /** Makes every relation so far unknown, with one warning for all. */
  void doubtAll(String reason) {
    all().forEach(relation -> relation.unknown = true);
    warn("Queries on the tables created before this line are not checked: " + reason + ".");
  }

  void warn(String message) {
    problems.ofStatement(new Problem(file, line, message));
  }

  void report(Problem problem) {
    problems.ofFile(problem);
  }

  List<Problem> problems() {
    return problems.list();
  }
}
