package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The gaps that a statement asks a {@link Target} to leave.
 *
 * @param fenced whether the conditions have to stay where they are: see {@link Fences}
 * @param required the keys that a condition holds to be not NULL, by their indexes
 * @param limit the limit clause or its gap; empty for none
 * @param selectsExactKeys whether to leave room for the exact forms of the keys
 * @param ctes collects the new queries of the CTEs that the cut goes into
 */
record Cut(
    SortKeys keys,
    Gap.View view,
    boolean seeks,
    boolean fenced,
    List<Integer> required,
    boolean ordered,
    Fragment limit,
    boolean selectsExactKeys,
    Map<Cte, Fragment> ctes) {

  /** A seek, an order and a limit. */
  static Cut page(SortKeys keys, boolean selectsExactKeys) {
    return new Cut(
        keys,
        Gap.View.PLAIN,
        true,
        false,
        List.of(),
        true,
        sql(Gap.LIMIT),
        selectsExactKeys,
        new IdentityHashMap<>());
  }

  /** An order and a limit. */
  static Cut numbered(SortKeys keys) {
    return page(keys, false).withoutSeek();
  }

  /** A seek alone. */
  static Cut unordered(SortKeys keys) {
    return page(keys, false).ending(false, Fragment.EMPTY);
  }

  Cut ending(boolean newOrdered, Fragment newLimit) {
    return new Cut(
        keys, view, seeks, fenced, required, newOrdered, newLimit, selectsExactKeys, ctes);
  }

  /** For a subquery, of which some databases refuse one with an order and no limit. */
  Cut orderedIfLimited(Fragment newLimit) {
    return ending(!newLimit.isEmpty(), newLimit);
  }

  Cut withoutExactKeys() {
    return new Cut(keys, view, seeks, fenced, required, ordered, limit, false, ctes);
  }

  Cut withoutSeek() {
    return new Cut(keys, view, false, fenced, List.of(), ordered, limit, selectsExactKeys, ctes);
  }

  Cut withFence() {
    return new Cut(keys, view, seeks, true, required, ordered, limit, selectsExactKeys, ctes);
  }

  Cut requiring(List<Integer> indexes) {
    return new Cut(keys, view, seeks, fenced, indexes, ordered, limit, selectsExactKeys, ctes);
  }

  /** For a CTE that has only the leading keys. */
  Cut ofLeadingKeys(int count) {
    return new Cut(
        keys.first(count),
        new Gap.View(true, false),
        seeks,
        fenced,
        required,
        ordered,
        limit,
        selectsExactKeys,
        ctes);
  }

  /** For a block whose order picks its rows, and so stays even in a look-up. */
  Cut alwaysOrdered() {
    return new Cut(
        keys,
        new Gap.View(view.inCte(), true),
        seeks,
        fenced,
        required,
        true,
        limit,
        selectsExactKeys,
        ctes);
  }

  /** Takes the keys as operands. The seek comes last, as only some statements have one. */
  List<Fragment> conditions(List<Fragment> operands) {
    UnaryOperator<Fragment> guard = fenced ? Fences::around : condition -> condition;
    List<Fragment> conditions = new ArrayList<>();
    required.forEach(key -> conditions.add(guard.apply(sql(operands.get(key), " IS NOT NULL"))));
    if (seeks) {
      Fragment seek = guard.apply(sql(Gap.of(Gap.Kind.SEEK, keys.texts(operands)).in(view)));
      conditions.add(Fragment.choice(Condition.Flag.SEEKS, seek, Fragment.EMPTY));
    }
    return conditions;
  }

  /** The place, after a select list, where the runtime may select keys again. */
  Fragment exactKeys(List<Fragment> expressions) {
    return selectsExactKeys
        ? sql(Gap.of(Gap.Kind.EXACT_KEYS, keys.texts(collated(expressions, keys.text()))))
        : Fragment.EMPTY;
  }

  /** Adds each key's COLLATE, if it has one. */
  List<Fragment> collated(List<Fragment> operands, SqlText text) {
    List<Fragment> collated = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Sql collation = keys.key(i).spec().collation();
      collated.add(
          collation.isEmpty()
              ? operands.get(i)
              : sql("(", operands.get(i), " COLLATE ", text.of(collation), ")"));
    }
    return collated;
  }

  /** See {@code Gaps.orderBy}. An empty name leaves its key out. */
  Fragment orderBy(KeyTexts names, KeyTexts expressions, KeyTexts whenTied) {
    return ordered
        ? sql(Gap.of(Gap.Kind.ORDER_BY, names, expressions, whenTied).in(view))
        : Fragment.EMPTY;
  }

  Fragment orderBy(List<Fragment> names, List<Fragment> expressions) {
    return orderBy(keys.texts(names), keys.texts(expressions), keys.texts(names));
  }

  /** The ORDER BY and the limit. */
  Fragment closing(List<Fragment> names, List<Fragment> expressions) {
    return sql(orderBy(names, expressions), limit);
  }
}
