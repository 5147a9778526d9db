package dev.keyset.internal.method;

import dev.keyset.internal.vendor.ExactKey;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.Nullability;
import org.jspecify.annotations.Nullable;

/**
 * All that results have shown about a column that is a key.
 *
 * @param traits null until a result has shown the column
 * @param nullability null until the database has been asked
 * @param branchesAgree whether the branches of a union were seen to sort it alike
 */
public record KeyFacts(
    @Nullable KeyTraits traits,
    ExactKey exact,
    @Nullable Nullability nullability,
    boolean branchesAgree) {

  static final KeyFacts NONE = new KeyFacts(null, ExactKey.UNSEEN, null, false);

  public KeyFacts with(KeyTraits shown) {
    return new KeyFacts(shown, exact, nullability, branchesAgree);
  }

  public KeyFacts with(ExactKey shown) {
    return shown.equals(exact) ? this : new KeyFacts(traits, shown, nullability, branchesAgree);
  }

  public KeyFacts with(Nullability shown) {
    return shown == nullability ? this : new KeyFacts(traits, exact, shown, branchesAgree);
  }

  public KeyFacts withBranchesAgreeing() {
    return new KeyFacts(traits, exact, nullability, true);
  }

  public boolean isProven() {
    return traits != null && traits.proven() && !exact.isInDoubt();
  }

  /** How a cursor's value is sent; null if its Java type says enough. */
  public KeyTraits.@Nullable Parameter parameter() {
    return traits == null ? null : traits.parameter();
  }
}
