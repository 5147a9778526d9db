package dev.keyset.internal.statement;

import dev.keyset.internal.method.KeyFacts;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.method.SortColumn;
import dev.keyset.internal.vendor.Nullability;
import dev.keyset.internal.vendor.Vendor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order and the position that some statements are for.
 *
 * @param facts what was known about the keys when the statements began
 * @param values null at an end of the order; a comparison has two positions, one after the other
 * @param bound the position that the statements stop before; null for none
 * @param descends whether they go against the order as it is declared
 * @param exact whether they select the exact forms of the keys
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made for each page.
public record SeekKeys(
    Sort sort,
    KeyFacts[] facts,
    @Nullable Object @Nullable [] values,
    @Nullable Object @Nullable [] bound,
    boolean descends,
    boolean inclusive,
    boolean exact) {

  /** For statements that make no cursors. */
  public static SeekKeys of(
      Sort sort,
      Vendor vendor,
      @Nullable Object @Nullable [] values,
      boolean descends,
      boolean inclusive) {
    return new SeekKeys(sort, sort.facts(vendor), values, null, descends, inclusive, false);
  }

  /** Keys count from 1, and those of the bound follow them. */
  @Nullable Object value(int key) {
    return (bound != null && key > facts.length)
        ? bound[key - facts.length - 1]
        : Objects.requireNonNull(values)[key - 1];
  }

  KeyFacts factsOf(int key) {
    return facts[(key - 1) % facts.length];
  }

  /** Whether the statements have to allow for NULLs in an undecided last key. */
  public boolean lastKeyMayBeNull() {
    Nullability known = facts[facts.length - 1].nullability();
    boolean mayBe = known != null && known != Nullability.NEVER;
    for (int last = facts.length; values != null && last <= values.length; last += facts.length) {
      mayBe |= value(last) == null;
    }
    mayBe |= bound != null && bound[facts.length - 1] == null;
    return mayBe && sort.lastKey().nulls() == SortColumn.Nulls.UNDECIDED;
  }

  /** Whether the statements that are written out for the declared order will do. */
  boolean areEveryday() {
    boolean everyday = sort.name().isEmpty() && bound == null && !inclusive && !lastKeyMayBeNull();
    for (int key = 1; key <= facts.length; key++) {
      everyday &=
          (values == null || value(key) != null) && !(exact && factsOf(key).exact().form() != null);
    }
    return everyday;
  }
}
