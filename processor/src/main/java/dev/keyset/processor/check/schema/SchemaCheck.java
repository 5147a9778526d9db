package dev.keyset.processor.check.schema;

import dev.keyset.internal.compose.EnumKey;
import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.check.proof.Analysis;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.check.proof.Tables;
import dev.keyset.processor.check.proof.Uniqueness;
import dev.keyset.processor.check.row.Leaf;
import dev.keyset.processor.check.row.OrderAdvice;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.Problem;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.TypeFamily;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks one method, as one dialect reads it, against the schema. */
public final class SchemaCheck {
  private final Reading reading;
  private final Bindings bindings;
  private final Verdict verdict;
  private final Findings findings;
  private final Set<String> numberParameters;
  private final Analysis analysis;

  public SchemaCheck(Reading reading, Bindings bindings, Verdict verdict) {
    this.reading = reading;
    this.bindings = bindings;
    this.verdict = verdict;
    findings = verdict.findings();
    numberParameters =
        bindings.values().stream()
            .filter(value -> ComponentFit.isNumber(value.type()))
            .map(Bindings.Binding::name)
            .collect(Collectors.toSet());
    analysis = analyse(reading.select(), Scope.EMPTY);
  }

  private Analysis analyse(Select select, Scope scope) {
    return new Analysis(verdict.tables(), select, scope, numberParameters);
  }

  /** The check of the query with its hidden keys selected. Reports what is wrong in those. */
  public SchemaCheck withHiddenKeys(Reading wider, Map<Located<String>, Sql> keys) {
    SchemaCheck check = new SchemaCheck(wider, bindings, verdict);
    verdict.comparisons().addAll(check.analysis.comparisons());
    for (Analysis.Mistake mistake : check.analysis.mistakes()) {
      keys.forEach(
          (text, key) -> {
            if (!analysis.mistakes().contains(mistake)
                && key.tokens().stream()
                    .anyMatch(token -> token.withSpace("").equals(mistake.at().withSpace("")))) {
              findings.report(mistake.code(), text.site(), mistake.message());
            }
          });
    }
    return check;
  }

  public Tables tables() {
    return verdict.tables();
  }

  /** Whether no two rows of the query tie on these keys. */
  public boolean isUnique(List<Order.Key> keys) {
    List<Output> outputs = keys.stream().map(Order.Key::output).toList();
    return analysis.uniqueness(keysAt(keys, outputs)) instanceof Uniqueness.Proved;
  }

  /**
   * Whether no two rows of a CTE tie on the keys, which it has at these places.
   *
   * @param notNull the indexes of the keys whose NULLs are left out
   */
  public boolean isUnique(
      List<Order.Key> keys, Scope.Subquery cte, List<Output> outputs, List<Integer> notNull) {
    List<Analysis.Key> inCte = new ArrayList<>(keysAt(keys, outputs));
    for (int index : notNull) {
      KeySpec spec = keys.get(index).spec();
      KeySpec present = new KeySpec(spec.key(), spec.collation(), false, KeySpec.Nulls.NEVER);
      inCte.set(index, new Analysis.Key(present, outputs.get(index), false));
    }
    return analyse(cte.select(), cte.scope()).uniqueness(inCte) instanceof Uniqueness.Proved;
  }

  public void checkNames(@Nullable Counting count) {
    Declaration query = reading.query();
    report(analysis, query.sql());
    Located<String> countSql = query.countSql();
    if (count instanceof Counting.Given given && countSql != null) {
      report(analyse(given.select(), Scope.EMPTY), countSql);
    } else if (count instanceof Counting.InPlace inPlace) {
      checkColumn(inPlace.column(), query.countColumn());
    }
  }

  private void report(Analysis of, Located<String> sql) {
    verdict.comparisons().addAll(of.comparisons());
    new ParameterFit(verdict, sql).check(bindings, of.comparisons());
    of.mistakes()
        .forEach(
            mistake ->
                findings.report(
                    mistake.code(),
                    sql.site(),
                    mistake.message() + SqlFault.excerpt(sql.value(), mistake.at().offset())));
  }

  /** The bindings, with each enum spelled as the columns that it has met so far spell it. */
  public Bindings spelledBindings() {
    return new EnumSpellings(verdict, reading.query().sql().site()).of(bindings);
  }

  /** Checks the column that an attribute such as {@code deferredKey} names. */
  public void checkColumn(Sql column, @Nullable Located<String> attribute) {
    if (attribute != null && analysis.mistakes().isEmpty()) {
      analysis
          .mistakesIn(column)
          .forEach(mistake -> findings.report(mistake.code(), attribute.site(), mistake.message()));
    }
  }

  public Analysis.Nulls nulls(Output output) {
    return analysis.nulls(output);
  }

  public void checkComponents(RowCheck row) {
    for (Leaf leaf : row.leaves()) {
      checkComponent(
          row.type().kind() == RowType.Kind.SINGLE_VALUE
              ? "The row type"
              : "The component \"" + leaf.name() + "\" of " + row.type().type(),
          leaf);
    }
  }

  private void checkComponent(String subject, Leaf leaf) {
    ValueType type = leaf.component().type();
    Output output = leaf.output();
    // The row type may serve other queries, or come from a jar, so the SQL is the place.
    Site site = reading.query().sql().site();
    for (Map.Entry<String, Column> origin : analysis.origins(output).entrySet()) {
      Column column = origin.getValue();
      ValueType value =
          type.core() instanceof ValueType.Many many ? many.element().core() : type.core();
      if (value instanceof ValueType.Plain plain
          && !EnumLabels.of(column, plain).spellings().isEmpty()) {
        verdict.spelledColumns().add(origin.getKey());
      }
      Code fault = ComponentFit.fault(type, column, verdict.tables()).orElse(null);
      if (fault != null) {
        findings.report(
            fault,
            site,
            "%s has the type %s, which cannot hold %s%s %s. Use %s, or cast the column in the SQL."
                .formatted(
                    subject,
                    type.needsCode()
                        ? type.declared() + ", read as " + type.core().declared()
                        : type.declared(),
                    fault == Code.NARROW_COMPONENT_TYPE ? "every value of " : "",
                    origin.getKey(),
                    column.type(),
                    ComponentFit.typeFor(column)));
      } else {
        new ConverterFit(verdict, site, origin.getKey(), column).checkRead(subject, type);
      }
    }
    // The NULLs of an outer join make a nested row absent, and never reach its components.
    boolean reached =
        !leaf.isNested() || analysis.origin(output).filter(Column::nullable).isPresent();
    if (type.isPrimitive() && reached && nulls(output) == Analysis.Nulls.POSSIBLE) {
      findings.report(
          Code.NULL_IN_PRIMITIVE,
          site,
          "%s is a primitive %s, but %s may be NULL. Use a box or an Optional, or select it with COALESCE."
              .formatted(subject, type.declared(), output.expression(reading.block())));
    }
  }

  /** A PageQuery cannot see that the key in a row is no longer the value in the database. */
  public void checkKeyField(Leaf key, Site site) {
    ValueType type = key.component().type();
    // SQLite's columns hold whatever they are given, so their types say little.
    if (verdict.tables().runsOn(SourceEngine.SQLITE) && verdict.tables().isInUse()) {
      return;
    }
    analysis
        .origins(key.output())
        .forEach(
            (name, column) -> {
              if (ComponentFit.fault(type, column, verdict.tables()).isEmpty()
                  && !KeyFit.isExact(type, column)) {
                findings.report(
                    Code.INEXACT_KEY_FIELD,
                    site,
                    ("A PageQuery takes its keys from the rows, and a %s cannot hold every value of"
                            + " %s %s exactly, so rows could be skipped or repeated. Use %s, or"
                            + " return a KeysetPage.")
                        .formatted(
                            type.core().declared(),
                            name,
                            column.type(),
                            ComponentFit.typeFor(column)));
              }
            });
  }

  /**
   * Finds out whether a key is a MySQL ENUM. Refuses the other types that MySQL does not return as
   * it sorts them, where only the row is there to make a cursor from.
   */
  public @Nullable EnumKey checkMySqlKey(KeySpec spec, Output output, Site site) {
    Column column = analysis.origin(output).orElse(null);
    if (column == null
        || !verdict.tables().runsOn(SourceEngine.MYSQL)
        || !spec.collation().isEmpty()) {
      return null;
    }
    boolean fromRow = reading.method().variant() == Variant.PAGE_QUERY;
    if (fromRow && (column.family() == TypeFamily.FLOAT || column.family() == TypeFamily.SET)) {
      findings.report(
          Code.INEXACT_KEY,
          site,
          ("A PageQuery takes its keys from the rows, and MySQL does not return a %s as it sorts it, so"
                  + " rows would be skipped or repeated. Select %s + 0e0 into a double and sort by that,"
                  + " or return a KeysetPage.")
              .formatted(column.family(), output.expression(reading.block())));
    }
    List<String> members =
        column.family() == TypeFamily.ENUM ? verdict.tables().membersOf(column) : List.of();
    return members.isEmpty() ? null : new EnumKey(members, fromRow);
  }

  /** The columns that would make an order unique, which need not be a valid one yet. */
  public List<Output> completion(List<KeySpec> order) {
    SelectList selected = new SelectList(reading.block());
    List<Analysis.Key> keys = new ArrayList<>();
    for (KeySpec spec : order) {
      selected.findOrCast(spec.key()).stream()
          .findFirst()
          .ifPresent(output -> keys.add(new Analysis.Key(spec, output, true)));
    }
    return analysis.uniqueness(keys).completion().columns();
  }

  /** Proves an order unique, and finds its indexes. */
  public IndexUse checkOrder(
      SortDeclaration sort, List<Order.Key> keys, @Nullable CtePaging cte, RowCheck row) {
    // A finder has no pages, so its order need be neither unique nor indexed.
    if (reading.method().variant().isFinder()
        || (findings.hasErrors() && !analysis.mistakes().isEmpty())) {
      return IndexUse.UNKNOWN;
    }
    keys.forEach(this::checkVouched);
    Variant variant = reading.method().variant();
    List<Analysis.Key> own = keysAt(keys, keys.stream().map(Order.Key::output).toList());
    Analysis paged =
        cte == null ? analysis : analyse(cte.subquery().select(), cte.subquery().scope());
    List<Analysis.Key> pagedKeys = cte == null ? own : keysAt(keys, cte.keys());

    Uniqueness uniqueness = analysis.uniqueness(own);
    // A page keeps together the rows that the main query makes of one row of the CTE.
    if (cte != null && pagedKeys.size() == keys.size() && variant != Variant.PAGE_QUERY) {
      uniqueness = better(uniqueness, paged.uniqueness(pagedKeys));
    }
    OrderAdvice advice = new OrderAdvice(reading, row);
    keys.forEach(key -> advice.add(key.spec()));
    new UniquenessReport(advice, lacksProofForForeignMigration(uniqueness))
        .report(uniqueness, sort.site(), findings);

    if (placesNullsByExpression(keys)) {
      return IndexUse.UNKNOWN;
    }
    IndexUse use = indexUse(paged, pagedKeys, keys.size());
    verdict.missingIndexes().put(sort, use.missing());
    return use;
  }

  /** Finds the indexes of an order that needs no proof, and no advice. */
  public IndexUse indexUse(List<Order.Key> keys, @Nullable CtePaging cte) {
    if (placesNullsByExpression(keys)) {
      return IndexUse.UNKNOWN;
    }
    return cte == null
        ? indexUse(
            analysis, keysAt(keys, keys.stream().map(Order.Key::output).toList()), keys.size())
        : indexUse(
            analyse(cte.subquery().select(), cte.subquery().scope()),
            keysAt(keys, cte.keys()),
            keys.size());
  }

  private IndexUse indexUse(Analysis paged, List<Analysis.Key> pagedKeys, int allKeys) {
    Variant variant = reading.method().variant();
    IndexUse use =
        paged.indexUse(pagedKeys, variant == Variant.PAGE_QUERY || variant == Variant.OFFSET_PAGE);
    return pagedKeys.size() == allKeys ? use : new IndexUse(use.missing(), List.of(), use.leads());
  }

  private boolean placesNullsByExpression(List<Order.Key> keys) {
    NullSpelling spelling = reading.query().nullSort();
    return (spelling == NullSpelling.BOOL_SORT || spelling == NullSpelling.CASE_WHEN)
        && keys.stream().anyMatch(key -> key.nullable() && key.spec().placesNulls());
  }

  private boolean lacksProofForForeignMigration(Uniqueness uniqueness) {
    return uniqueness instanceof Uniqueness.Doubted doubted
        && doubted.isForUnknownTable()
        && tables().schema().problems().stream().anyMatch(Problem::foreign);
  }

  /** The keys that would complete the CTE's order are not in the terms of the main query. */
  private static Uniqueness better(Uniqueness inMain, Uniqueness inCte) {
    if (inMain instanceof Uniqueness.Proved || inCte instanceof Uniqueness.Refuted) {
      return inMain;
    }
    return inCte instanceof Uniqueness.Doubted doubted
        ? new Uniqueness.Doubted(doubted.reason(), Uniqueness.Completion.NONE)
        : inCte;
  }

  private static List<Analysis.Key> keysAt(List<Order.Key> keys, List<Output> outputs) {
    return IntStream.range(0, outputs.size())
        .mapToObj(i -> new Analysis.Key(keys.get(i).spec(), outputs.get(i), keys.get(i).nullable()))
        .toList();
  }

  private void checkVouched(Order.Key key) {
    if (key.spec().nulls() == KeySpec.Nulls.NEVER
        && nulls(key.output()) == Analysis.Nulls.POSSIBLE) {
      findings.report(
          Code.NULL_IN_NOT_NULL_KEY,
          key.site(),
          "Sort key \""
              + key.spec().key()
              + "\" is marked \"not null\", but the schema or an outer join allows NULL there, and such rows would be lost."
              + " Remove the mark, or filter with IS NOT NULL.");
    }
  }
}
