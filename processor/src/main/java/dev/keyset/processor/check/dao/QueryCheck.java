package dev.keyset.processor.check.dao;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.CheckedChild;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Merge;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.check.order.Combinations;
import dev.keyset.processor.check.order.DeferredKeyCheck;
import dev.keyset.processor.check.order.HiddenKeys;
import dev.keyset.processor.check.order.MergeCheck;
import dev.keyset.processor.check.order.RoutingCheck;
import dev.keyset.processor.check.order.ShapeCheck;
import dev.keyset.processor.check.order.SortsCheck;
import dev.keyset.processor.check.parameter.ParameterCheck;
import dev.keyset.processor.check.parameter.TableParameters;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.check.row.StarClashes;
import dev.keyset.processor.check.schema.MergeIndexes;
import dev.keyset.processor.check.schema.SchemaCheck;
import dev.keyset.processor.check.schema.Verdict;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.Settings;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.Stars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs all checks on one method in one dialect. */
final class QueryCheck {
  private QueryCheck() {}

  /**
   * Returns null if the SQL cannot be read. Any other result counts only if nothing was reported.
   */
  static @Nullable CheckedQuery check(
      DaoMethod method,
      SqlDialect dialect,
      Settings settings,
      SqlReader reader,
      @Nullable Verdict verdict,
      Findings findings) {
    Declaration query = method.query();
    ParameterCheck parameters = new ParameterCheck(method, dialect, settings, findings);
    Select parsed = reader.read(query.sql(), dialect, parameters::nameInOrder, findings);
    Located<String> countSql = query.countSql();
    Select givenCount =
        countSql == null ? null : reader.read(countSql, dialect, parameters::nameInOrder, findings);
    if (parsed == null || (countSql != null && givenCount == null)) {
      return null;
    }
    Stars stars =
        new Stars(
            verdict == null ? table -> Optional.empty() : verdict.tables()::columnsOf,
            dialect.joinLayout());
    Select select = stars.expand(parsed, Scope.EMPTY);
    Reading reading =
        new Reading(method, dialect, select, Objects.requireNonNull(select.firstBlock()), findings);
    Counting count =
        switch (method.variant()) {
          case PAGE, COUNT, OFFSET_PAGE -> CountCheck.check(reading, givenCount);
          case BOOLEAN -> BooleanCheck.check(reading);
          case STREAM, PAGE_QUERY, LIST, OPTIONAL -> null;
        };
    List<ChildCheck.Declared> childQueries = new ArrayList<>();
    for (DaoMethod.Child child : method.children()) {
      Select written = reader.read(child.query().sql(), dialect, parameters::nameInOrder, findings);
      if (written == null) {
        return null;
      }
      parameters.bindChild(child.query().sql(), written.text(), CheckedChild::isOfParent);
      Select own = stars.expand(written, Scope.EMPTY);
      Reading ofChild =
          new Reading(
              method.asMethod(child),
              dialect,
              own,
              Objects.requireNonNull(own.firstBlock()),
              findings);
      childQueries.add(new ChildCheck.Declared(child.into().value(), ofChild, written));
    }
    Bindings bindings = parameters.bind(select, givenCount, count, HiddenKeys.of(reading));
    TableParameters.check(reading, bindings);
    SchemaCheck schema = verdict == null ? null : new SchemaCheck(reading, bindings, verdict);
    if (schema != null) {
      schema.checkNames(count);
    }
    RoutingCheck.checkName(reading);
    Merge merge = MergeCheck.check(reading, bindings);
    // A count from a cursor has no rows, but its keys need their columns.
    RowType rowType =
        method.variant() == Variant.COUNT && !method.onlyCounts() ? RowType.UNKNOWN : method.row();
    if (rowType == null) {
      return new CheckedQuery(
          dialect,
          select,
          spelled(bindings, schema),
          null,
          List.of(),
          query.nullSort(),
          count,
          Sql.EMPTY,
          null,
          List.of(),
          none -> {
            throw new IllegalStateException("A count has no order");
          });
    } else if (!ShapeCheck.check(reading) || !StarClashes.check(reading, parsed)) {
      return null;
    }
    RowCheck row = new RowCheck(reading, rowType);
    if (schema != null) {
      schema.checkComponents(row);
    }
    List<Order> declared =
        method.keepsOwnOrder() ? List.of() : SortsCheck.check(reading, row, schema);
    Combinations combinations = new Combinations(reading, row, schema, declared);
    List<Order> orders =
        findings.hasErrors()
            ? declared
            : Stream.concat(declared.stream(), combinations.indexed().stream()).toList();
    Sql deferredKey =
        method.variant() == Variant.OFFSET_PAGE ? DeferredKeyCheck.check(reading) : Sql.EMPTY;
    if (schema != null) {
      schema.checkColumn(deferredKey, query.deferredKey());
    }
    if (merge != null && verdict != null) {
      merge = MergeIndexes.find(merge, reading, orders, verdict);
    }

    ChildCheck children = new ChildCheck(childQueries, bindings, verdict);
    RowMapping mapping = children.mapping(reading, row);
    return new CheckedQuery(
        dialect,
        select,
        spelled(bindings, schema),
        mapping,
        orders,
        query.nullSort(),
        count,
        deferredKey,
        merge,
        children.checked(),
        combinations::of);
  }

  private static Bindings spelled(Bindings bindings, @Nullable SchemaCheck schema) {
    return schema == null ? bindings : schema.spelledBindings();
  }
}
