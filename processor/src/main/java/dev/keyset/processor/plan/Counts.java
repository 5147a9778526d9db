package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.Role;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statements that count a query's rows. They keep every join, as a join can drop or repeat
 * rows.
 */
final class Counts {
  private final CheckedQuery checked;
  private final SqlText text;
  private final QueryText query;

  /**
   * What is counted.
   *
   * @param column null for all rows
   * @param from what follows FROM
   * @param keys the sort keys, as a further condition refers to them
   */
  private record Subject(
      boolean distinct, @Nullable Fragment column, Fragment from, Sql where, List<Fragment> keys) {}

  private Counts(CheckedQuery checked, SqlText text) {
    this.checked = checked;
    this.text = text;
    query = new QueryText(text);
  }

  /** With {@code mayBeCapped}, also the count that stops at a limit. The user's own never does. */
  static Map<Role, Fragment> of(CheckedQuery checked, Counting counting, boolean mayBeCapped) {
    Counts counts = new Counts(checked, new SqlText(checked));
    if (counting instanceof Counting.Given given) {
      return Map.of(
          Role.COUNT, counts.guarded(counts.text.of(given.select().text())).asStatement());
    }
    Subject subject = counts.subject(counting, List.of());
    Fragment all = counts.guarded(counts.all(subject, List.of())).asStatement();
    return mayBeCapped
        ? Map.of(
            Role.COUNT,
            all,
            Role.COUNT_UP_TO,
            counts.guarded(counts.upToLimit(subject)).asStatement())
        : Map.of(Role.COUNT, all);
  }

  /** The count of the rows beyond a cursor. The user's own count knows no cursors. */
  static Fragment beyondCursor(SortKeys keys, Counting counting) {
    Counts counts = new Counts(keys.query(), keys.text());
    return Composed.of(
        Composed.Action.BEYOND_CURSOR,
        counts.guarded(counts.beyond(counting, keys).without(Gap.HINTS)));
  }

  private Fragment guarded(Fragment statement) {
    return new H2Cache(checked.dialect(), checked.select())
        .guarded(WidenedLinks.without(statement));
  }

  private Fragment beyond(Counting counting, SortKeys sorted) {
    List<Output> keys = sorted.outputs();
    Counting outside = new Counting.Wrapped(false, null);
    Fragment own =
        beyond(subject(counting instanceof Counting.Given ? outside : counting, keys), sorted);
    // As for a page: see Targets.QuotientTarget.
    boolean byQuotient =
        counting instanceof Counting.InPlace inPlace
            && inPlace.column().isEmpty()
            && keys.stream()
                .anyMatch(
                    key ->
                        checked
                            .dialect()
                            .hidesDigits(key.expression((Block) checked.select().body())));
    return byQuotient
        ? Fragment.choice(Condition.Flag.HIDES_DIGITS, beyond(subject(outside, keys), sorted), own)
        : own;
  }

  private Fragment beyond(Subject subject, SortKeys sorted) {
    Cut cut = Cut.unordered(sorted);
    cut =
        Fences.areNeeded(checked.select(), Scope.EMPTY, checked.dialect()) ? cut.withFence() : cut;
    return all(subject, cut.conditions(cut.collated(subject.keys(), text)));
  }

  private Fragment fenced(Fragment condition) {
    return Fences.areNeeded(checked.select(), Scope.EMPTY, checked.dialect())
        ? Fences.around(condition)
        : condition;
  }

  private Subject subject(Counting counting, List<Output> keys) {
    return counting instanceof Counting.InPlace inPlace
        ? inPlace(inPlace, keys)
        : wrapped((Counting.Wrapped) counting, keys);
  }

  private Subject inPlace(Counting.InPlace counting, List<Output> keys) {
    Block block = (Block) checked.select().body();
    return new Subject(
        counting.distinct(),
        counting.column().isEmpty() ? null : text.of(counting.column()),
        text.of(block.from()),
        block.where(),
        text.comparable(keys, block));
  }

  private Subject wrapped(Counting.Wrapped counting, List<Output> keys) {
    Select select = checked.select();
    Output column = counting.column();
    List<Output> named = Stream.concat(Stream.ofNullable(column), keys.stream()).toList();
    Select inner =
        Labelling.labelled(
            select.body() instanceof Block block ? select.withBody(block.withoutTop()) : select,
            named,
            checked.dialect());
    // Which row a DISTINCT ON keeps matters only when its columns are looked at.
    boolean ordered =
        !named.isEmpty() && inner.body() instanceof Block block && !block.distinctOn().isEmpty();
    Fragment rows =
        sql(
            query.body(inner.body()),
            ordered ? query.clause("ORDER BY ", select.orderBy()) : "",
            !keys.isEmpty() && inner.body() instanceof Block block
                ? checked.dialect().subqueryFence(block)
                : "");
    return new Subject(
        counting.distinct(),
        column == null ? null : WrappedTarget.labels(inner, List.of(column), text).get(0),
        sql(rows.nested(), " keyset_rows"),
        Sql.EMPTY,
        WrappedTarget.labels(inner, keys, text));
  }

  private Fragment all(Subject subject, List<Fragment> conditions) {
    Fragment column = subject.column();
    return sql(
        query.opening(checked.select(), Map.of()),
        sql(
            "SELECT COUNT(",
            subject.distinct() ? "DISTINCT " : "",
            column == null ? "*" : column,
            ")"),
        rows(subject, conditions));
  }

  private Fragment rows(Subject subject, List<Fragment> conditions) {
    return sql(
        query.fromAndWhere(subject.from(), subject.where()),
        SqlText.further(!subject.where().isEmpty(), conditions));
  }

  private Fragment upToLimit(Subject subject) {
    SqlDialect dialect = checked.dialect();
    Fragment column = subject.column();
    List<Fragment> counted =
        column == null ? List.of() : List.of(fenced(sql("(", column, ") IS NOT NULL")));
    Fragment rows =
        sql(
            subject.distinct() && column != null ? sql("SELECT DISTINCT ", column) : "SELECT 1",
            " AS keyset_row",
            rows(subject, counted),
            cap(dialect));
    return sql(
        query.opening(checked.select(), Map.of()),
        "SELECT COUNT(*) FROM (",
        rows,
        ") keyset_counted");
  }

  /** Ends a subquery whose rows are counted as far as the limit. */
  static Fragment cap(SqlDialect dialect) {
    return sql(
        dialect.limitsOnlyOrders() ? "\nORDER BY 1 " : "\n", Recorder.limitOfSubquery(dialect));
  }
}
