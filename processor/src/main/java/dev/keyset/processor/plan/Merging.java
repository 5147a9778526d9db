package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.Merge;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.dialect.H2Cache;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.dialect.SqlDialect.MergeForm;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adds to an order's plain query the one that reads each value of a mergeOn on its own. */
final class Merging {

  private final SortKeys keys;
  private final Merge merge;
  private final SqlDialect dialect;
  private final MergeText text;

  private Merging(SortKeys plain, Merge merge) {
    keys = plain.merged();
    this.merge = merge;
    dialect = keys.dialect();
    text = new MergeText(keys, merge);
  }

  /** {@code plain} runs the keyset or numbered pages of the order. */
  static Fragment addTo(Fragment plain, SortKeys keys, Variant variant) {
    Merge merge = keys.query().merge();
    if (merge == null) {
      return plain;
    }
    MergeForm form = keys.dialect().mergeForm(keys.order().block());
    if (form == MergeForm.BY_PLANNER
        || (variant == Variant.PAGE_QUERY
            && form.needsValues()
            && merge.values() instanceof Merge.Selected)) {
      return plain;
    }
    Merging merging = new Merging(keys, merge);
    return merging.either(plain, merging.merged(variant));
  }

  private Fragment merged(Variant variant) {
    boolean numbered = variant == Variant.OFFSET_PAGE;
    Target target =
        text.form() == MergeForm.JOINED_KEYS
            ? new KeyMergeTarget(text, keys.outputs(), lead())
            : RowMergeTarget.of(text, keys, hasOtherLists(), numbered);
    if (!numbered) {
      return new KeysetQueries(keys, variant == Variant.PAGE_QUERY)
          .mergedPage(target, hasOtherLists(), mergedOn());
    }
    Composed.Place place =
        new Composed.Place(Composed.Reach.CHEAP, false, null, false, 0, true, mergedOn());
    return sql(
        new Composed(
            Composed.Action.WITHOUT_SEEK,
            place,
            NumberedQueries.guarded(target.write(Cut.numbered(keys)), keys),
            Fragment.EMPTY));
  }

  /** H2 must be told of the merged column, to take the index that starts with it. */
  private List<IndexUse.Lead> lead() {
    return dialect.sortsByWholeIndex()
        ? List.of(new IndexUse.Lead(text.block().from(), merge.column(), false))
        : List.of();
  }

  /** The number of that column, and then those of all keys of the method that are the same. */
  private List<Integer> mergedOn() {
    if (lead().isEmpty()) {
      return List.of();
    }
    Set<Integer> columns = new LinkedHashSet<>(List.of(keys.table().of(lead().get(0))));
    for (Order order : keys.query().orders()) {
      if (text.block()
          .sameColumn(order.keys().get(0).output().expression(order.block()), merge.column())) {
        columns.add(keys.table().of(order).get(0));
      }
    }
    return List.copyOf(columns);
  }

  /** Whether the query has a list besides the merged one, whose length is limited. */
  private boolean hasOtherLists() {
    String merged =
        merge.values() instanceof Merge.Listed list ? list.parameter().parameterName() : "";
    return keys.query().bindings().lists().byName().values().stream()
        .anyMatch(list -> !list.nameInSql().equals(merged));
  }

  private Fragment either(Fragment plain, Fragment merged) {
    Part values;
    if (merge.values() instanceof Merge.Listed list) {
      values = new Part.MergeOn(keys.query().bindings().useOf(list.parameter()).name());
    } else if (text.form().needsValues()) {
      Fragment statement =
          new H2Cache(dialect, keys.query().select()).guarded(text.valuesStatement());
      values = new Part.Statement(statement, Part.Run.FOR_VALUES);
    } else {
      return merged;
    }
    // How much it binds is filled in once all orders are known.
    Condition merges = new Condition.Merges(0, List.of(), text.form() == MergeForm.UNITED_ROWS);
    return sql(values, Fragment.choice(merges, merged, plain));
  }

  /** Tells each merge in some code the most that any of these statements binds for one value. */
  static UnaryOperator<Fragment> counting(List<Fragment> statements) {
    List<List<Part>> repeated = new ArrayList<>();
    statements.forEach(
        all ->
            all.forEach(
                part -> {
                  if (part instanceof Part.Statement statement) {
                    repeated.add(repeatedIn(statement.body()));
                  }
                }));
    List<Part> most =
        repeated.stream().max(Comparator.comparingInt(Merging::binds)).orElse(List.of());
    List<String> lists =
        most.stream()
            .flatMap(
                part ->
                    part instanceof Part.Elements list ? Stream.of(list.name()) : Stream.empty())
            .toList();
    return code ->
        code.replace(
            part ->
                part instanceof Part.Choice choice
                        && choice.condition() instanceof Condition.Merges merges
                    ? new Part.Choice(
                        new Condition.Merges(binds(most), lists, merges.needsDistinctValues()),
                        choice.then(),
                        choice.otherwise())
                    : part);
  }

  private static List<Part> repeatedIn(Fragment statement) {
    List<Part> parts = new ArrayList<>();
    statement.forEach(
        part -> {
          if (part instanceof Part.EachValue each) {
            each.body().forEach(parts::add);
          }
        });
    return parts;
  }

  private static int binds(List<Part> parts) {
    return (int)
        parts.stream()
            .filter(
                part ->
                    part instanceof Part.Argument
                        || part instanceof Part.Key
                        || part instanceof Part.Array
                        || part == Part.Marker.VALUE)
            .count();
  }
}
