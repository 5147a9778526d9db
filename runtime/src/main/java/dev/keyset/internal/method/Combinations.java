package dev.keyset.internal.method;

import dev.keyset.InvalidPageRequestException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Makes the orders that requests combine from sortable columns. */
final class Combinations {

  private final Sorts sorts;

  Combinations(Sorts sorts) {
    this.sorts = sorts;
  }

  /** The order of several columns, or its reverse. */
  SortChoice of(List<SortName> terms, boolean reversed) {
    List<Sort> picked = pick(terms);
    boolean nullsStay = false;
    for (Sort column : picked) {
      nullsStay |= column.opposite != null;
    }
    // Where NULLs stay in place, the reverse is an order of its own.
    boolean turned = reversed && nullsStay;
    boolean[] descending = new boolean[terms.size()];
    StringJoiner name = new StringJoiner(",");
    for (int i = 0; i < descending.length; i++) {
      descending[i] = terms.get(i).descending() != turned;
      name.add(descending[i] ? "-" + picked.get(i).name() : picked.get(i).name());
    }
    return new SortChoice(indexedOrNew(name.toString(), picked, descending), reversed && !turned);
  }

  private List<Sort> pick(List<SortName> terms) {
    if (terms.size() > sorts.mostCombined) {
      throw new InvalidPageRequestException(
          "The sort has " + terms.size() + " columns, and may have " + sorts.mostCombined + ".");
    }
    List<Sort> picked = new ArrayList<>();
    for (SortName term : terms) {
      Sort column = sorts.named(term.name());
      if (column == null || column.kind != Sort.Kind.SORTABLE) {
        throw SortChoices.unknown("sort column", term.name(), sorts, Sort.Kind.SORTABLE);
      } else if (picked.contains(column)) {
        throw new InvalidPageRequestException(
            "The sort has the column \"" + column.name() + "\" twice.");
      }
      picked.add(column);
    }
    return picked;
  }

  private Sort indexedOrNew(String name, List<Sort> picked, boolean[] descending) {
    for (Sort planned : sorts.declared) {
      if (planned.kind == Sort.Kind.INDEXED && planned.name().equals(name)) {
        return planned;
      }
    }
    Sort sort = sorts.newSort(name, Sort.Kind.COMBINED);
    boolean inCte = true;
    for (int i = 0; i < picked.size(); i++) {
      Sort opposite = picked.get(i).opposite;
      Sort single = descending[i] && opposite != null ? opposite : picked.get(i);
      sort.add(single.key(0), descending[i]);
      sort.hazards().addAll(single.hazards());
      inCte &= sorts.combinedInCte.contains(single.key(0).number);
      if (single.keyCount() == 1) {
        // The column is the tie-breaker itself, so no later one decides anything.
        break;
      } else if (i == picked.size() - 1) {
        sort.add(single.lastKey(), descending[i]);
      }
    }
    sort.cteKeys = inCte ? sort.keyCount() - sorts.keysOutsideCte : 0;
    return sort;
  }
}
