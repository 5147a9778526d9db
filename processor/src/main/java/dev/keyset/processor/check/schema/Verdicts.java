package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.proof.Tables;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.Settings;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.sql.Stars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which dialects' verdicts the user sees. */
public final class Verdicts {
  private final Map<SqlDialect, Tables> tables = new LinkedHashMap<>();
  private final Optional<SqlDialect> engine;
  private final boolean named;

  public Verdicts(@Nullable Schema schema, Settings settings) {
    named = settings.dialectsChosen();
    engine = Optional.ofNullable(schema).flatMap(Tables::dialectOf);
    if (schema != null) {
      settings
          .dialects()
          .forEach(dialect -> tables.put(dialect, new Tables(schema, dialect, named)));
    }
  }

  /** Expands stars with the columns of the schema, if there is one. */
  public Stars stars(SqlDialect dialect) {
    return new Stars(
        table -> Optional.ofNullable(tables.get(dialect)).flatMap(own -> own.columnsOf(table)),
        dialect.joinLayout());
  }

  /** A blank verdict for each dialect; none without a schema. */
  public Map<SqlDialect, Verdict> open(DaoMethod method) {
    Map<SqlDialect, Verdict> verdicts = new LinkedHashMap<>();
    tables.forEach(
        (dialect, own) ->
            verdicts.put(
                dialect,
                new Verdict(
                    own,
                    new Findings(method.suppressed()),
                    new HashMap<>(),
                    new ArrayList<>(),
                    new HashSet<>())));
    return verdicts;
  }

  /**
   * The dialects that the user named count, or else that of the schema. While the database is
   * unknown, the mildest verdict does, so that nobody is warned about a database of others.
   */
  public Findings merge(DaoMethod method, Map<SqlDialect, Verdict> verdicts) {
    Findings merged = new Findings(method.suppressed());
    Optional<SqlDialect> own = engine.filter(verdicts::containsKey);
    List<SqlDialect> judges =
        verdicts.keySet().stream()
            .filter(
                dialect ->
                    named
                        || own.map(dialect::equals)
                            .orElse(verdicts.size() == 1 || !dialect.name().equals("STANDARD")))
            .toList();
    judges.stream()
        .map(dialect -> Objects.requireNonNull(verdicts.get(dialect)).findings())
        .sorted(
            Comparator.comparing(Findings::hasErrors)
                .thenComparing(findings -> findings.list().size()))
        .limit(named ? judges.size() : 1)
        .forEach(merged::addAll);
    // The index goes into the schema's files, so it is written for their database.
    List<SqlDialect> advisers = own.map(List::of).orElse(judges);
    for (SortDeclaration sort :
        merged.hasErrors() ? List.<SortDeclaration>of() : method.query().sorts()) {
      Map<List<String>, List<String>> advice = new LinkedHashMap<>();
      for (SqlDialect dialect : advisers) {
        advice
            .computeIfAbsent(
                Objects.requireNonNull(verdicts.get(dialect))
                    .missingIndexes()
                    .getOrDefault(sort, List.of()),
                first -> new ArrayList<>())
            .add(dialect.name());
      }
      boolean forAll = advice.size() == 1;
      if ((advice.remove(List.<String>of()) == null || named) && !advice.isEmpty()) {
        merged.report(Code.MISSING_INDEX, sort.site(), message(advice, forAll));
      }
    }
    return merged;
  }

  private static String message(Map<List<String>, List<String>> advice, boolean forAll) {
    StringBuilder text =
        new StringBuilder(
            "No index serves this filter and order, so each page reads far more rows than it returns. Add to the schema:");
    advice.forEach(
        (statements, dialects) ->
            statements.forEach(
                statement ->
                    text.append("\n  ")
                        .append(statement)
                        .append(forAll ? "" : " -- " + String.join(", ", dialects))));
    return text.toString();
  }
}
