package dev.keyset.internal.compose;

/** H2. It serves one range at a time from an index, and a round trip costs it nothing. */
final class H2Syntax extends Syntax {

  @Override
  SeekForm seekForm() {
    return SeekForm.RANGES_IN_TURN;
  }

  @Override
  public boolean skipsNullsByType() {
    return true;
  }

  /**
   * A scan starts at its bound even if that is exclusive, and would step through all the ties. The
   * strict test is kept from the index, which on a DESC column takes the looser of two bounds.
   */
  @Override
  void beyond(Conditions conditions, int key) {
    conditions
        .out()
        .reason(
            "A bound at the nearest value starts the scan past the ties; IS TRUE hides the strict one.")
        .text("(");
    conditions.compare(key, false).text(") IS TRUE AND ");
    Key own = conditions.key(key);
    conditions.column(key).text(own.operator(true)).besideKey(key + 1, !own.descending());
  }

  /** Not always: DEFAULT_NULL_ORDERING and the compatibility modes change it. */
  @Override
  public boolean nullsAreLowest() {
    return true;
  }

  /** Some compatibility modes lack LIMIT. */
  @Override
  public void limit(Output out, Output.Value rows) {
    out.text("FETCH FIRST ").value(rows).text(" ROWS ONLY");
  }

  @Override
  void limitAndOffset(Output out) {
    offsetAndFetch(out);
  }

  /** Inside a subquery, H2 reuses a branch's rows after a bound limit has changed. */
  @Override
  public Output.Value branchLimit(Output.Value rows) {
    return Output.Value.INLINE_LIMIT;
  }
}
