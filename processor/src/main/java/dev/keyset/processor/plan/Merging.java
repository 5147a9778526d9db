package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Merge;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.dialect.SqlDialect.MergeForm;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Adds to an order's plain statements those that read each value of a mergeOn on its own. */
final class Merging {
  private final CheckedQuery query;
  private final Merge merge;
  private final Order order;
  private final Variant variant;
  private final SqlDialect dialect;
  private final MergeText text;

  private Merging(CheckedQuery query, Merge merge, Order plain, Variant variant) {
    this.query = query;
    this.merge = merge;
    this.variant = variant;
    dialect = query.dialect();
    text = new MergeText(query, merge);
    order =
        new Order(
            plain.name(), plain.identity(), plain.select(), plain.keys(), null, indexes(plain));
  }

  static Map<Role, Script> addTo(
      Map<Role, Script> plain, CheckedQuery query, Order order, Variant variant) {
    Merge merge = query.merge();
    if (merge == null) {
      return plain;
    }
    MergeForm form = query.dialect().mergeForm((Block) query.select().body());
    if (form == MergeForm.BY_PLANNER
        || (variant == Variant.PAGE_QUERY
            && form.needsValues()
            && merge.values() instanceof Merge.Selected)) {
      return plain;
    }
    Merging merging = new Merging(query, merge, order, variant);
    Map<Role, Script> scripts = new EnumMap<>(plain);
    merging.scripts().forEach((role, merged) -> scripts.merge(role, merged, merging::either));
    return scripts;
  }

  /**
   * H2 must be told the direction of the merged column in the index. Without a schema, the index is
   * taken to ascend throughout if the keys share a direction, and else to be written as the order.
   */
  private IndexUse indexes(Order plain) {
    IndexUse known = merge.indexes().getOrDefault(plain.name(), IndexUse.UNKNOWN);
    Block block = text.block();
    if (!dialect.sortsByWholeIndex()
        || block.sameColumn(plain.keys().get(0).output().expression(block), merge.column())
        || known.leads().stream()
            .anyMatch(lead -> block.sameColumn(lead.column(), merge.column()))) {
      return known;
    }
    boolean descending = plain.keys().stream().allMatch(key -> key.spec().descending());
    List<IndexUse.Lead> leads = new ArrayList<>(known.leads());
    leads.add(new IndexUse.Lead(block.from(), merge.column(), descending));
    return new IndexUse(known.missing(), known.placements(), leads);
  }

  private Map<Role, Script> scripts() {
    List<Output> keys = order.keys().stream().map(Order.Key::output).toList();
    Ordering forward = ordering(false);
    Target target =
        text.form() == MergeForm.JOINED_KEYS
            ? new KeyMergeTarget(text, keys)
            : RowMergeTarget.of(text, keys, forward, hasOtherLists(query));
    if (variant != Variant.OFFSET_PAGE) {
      return new KeysetStatements(query, order, variant == Variant.PAGE_QUERY, target).pages();
    }
    Fragment limit = dialect.limit(sql(Part.Marker.LIMIT), sql(Part.Marker.OFFSET));
    return Map.of(
        Role.OFFSET,
        Script.of(target.write(Cut.of(Range.ALL, forward, limit, false))),
        Role.OFFSET_REVERSED,
        Script.of(target.write(Cut.of(Range.ALL, ordering(true), limit, false))));
  }

  /** Whether the query has a list besides the merged one, whose length is limited. */
  static boolean hasOtherLists(CheckedQuery query) {
    String merged =
        Objects.requireNonNull(query.merge()).values() instanceof Merge.Listed list
            ? list.parameter().parameterName()
            : "";
    return query.bindings().lists().byName().keySet().stream()
        .anyMatch(name -> !name.replaceFirst(" .*", "").equals(merged));
  }

  private Ordering ordering(boolean backward) {
    return new Ordering(dialect, query.nullSort(), Step.of(order, dialect, backward), 0);
  }

  private Script either(Script plain, Script merged) {
    Script.Values values;
    if (merge.values() instanceof Merge.Listed list) {
      values = new Script.Listed(query.bindings().useOf(list.parameter()).name());
    } else if (text.form().needsValues()) {
      values = new Script.Fetched(text.valuesStatement());
    } else {
      return merged;
    }
    return plain.or(new Script.Merged(values, text.form() == MergeForm.UNITED_ROWS, merged));
  }
}
