package dev.keyset.internal.page;

import dev.keyset.UnstableOrderException;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.request.CursorScope;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.vendor.Vendor;
import org.jspecify.annotations.Nullable;

/** The checks that turn a walk that would lose or repeat rows into an error. */
public final class RowChecks {
  private RowChecks() {}

  public static void checkHazards(MethodDescription description, Sort sort, Vendor vendor) {
    for (int i = 0; i < sort.hazards().size(); i++) {
      String refusal = vendor.refusal(sort.hazards().get(i));
      if (refusal != null) {
        throw new UnstableOrderException(description.method() + ": " + refusal);
      }
    }
  }

  public static void checkNulls(MethodDescription description, Sort sort, PageRows<?> rows) {
    for (int i = 0; i < sort.keyCount(); i++) {
      if (rows.sawNull(i) && !sort.key(i).nullable()) {
        throw new UnstableOrderException(
            description.method()
                + ": the sort key "
                + sort.key(i).name()
                + " is NULL in some row, but was taken to be never NULL. In orderBy, follow it with"
                + " \"nulls first\" or \"nulls last\", and end the order with a unique key.");
      }
    }
  }

  public static void check(PageRequest request, PageRows<?> rows) {
    checkNulls(request.scope().description(), request.sort(), rows);
    checkUnique(request.scope().description(), request.sort(), rows);
    int kept = rows.kept();
    @Nullable Object[] keys = request.keys();
    if (kept > 0
        && keys != null
        && !request.inclusive()
        && (rows.matches(0, keys) || rows.matches(kept - 1, keys))) {
      throw inexact(request.scope(), "the walk did not advance, as the cursor's own row came back");
    }
  }

  public static void checkUnique(MethodDescription description, Sort sort, PageRows<?> rows) {
    if (rows.hasBoundary() && rows.tied(rows.kept() - 1)) {
      throw tie(description, sort);
    }
  }

  /** Some databases compare values of any two types without a word, and give a wrong page. */
  public static void checkTypes(
      Vendor vendor, PageRequest request, PageRows<?> rows, @Nullable Throwable cause) {
    @Nullable Object[] keys = request.keys();
    for (int i = 0; keys != null && i < keys.length; i++) {
      Object value = keys[i];
      if (value != null && !vendor.compares(rows.type(i), value)) {
        throw request.misfit(
            request.sort().key(i).name()
                + " cannot be compared with a "
                + value.getClass().getSimpleName(),
            cause);
      }
    }
  }

  public static UnstableOrderException tie(MethodDescription description, Sort sort) {
    return new UnstableOrderException(
        description.method()
            + ": the order "
            + sort
            + " is not unique. Two rows tie at a page boundary, so paging would skip or repeat one."
            + " Add a unique key, such as the primary key, to the end of orderBy.");
  }

  static UnstableOrderException sharedKeys(CursorScope scope) {
    return new UnstableOrderException(
        scope.description().method()
            + ": one row of the CTE gives several here, which share the keys "
            + scope.sort()
            + ", so none has a cursor of its own. Use the page's cursors, or add a unique key of"
            + " the joined table to the end of orderBy.");
  }

  private static UnstableOrderException inexact(CursorScope scope, String symptom) {
    return new UnstableOrderException(
        scope.description().method()
            + ": "
            + symptom
            + ". A value of "
            + scope.sort()
            + " does not compare equal to its column when it is bound. Select the key cast to an"
            + " exact type and sort by that; with a PageQuery, give the row's field the column's"
            + " full precision.");
  }
}
