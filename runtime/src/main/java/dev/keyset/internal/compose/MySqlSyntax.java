package dev.keyset.internal.compose;

/**
 * MySQL and MariaDB. Their range optimizer reads the OR chain, and no other form, from an index.
 */
final class MySqlSyntax extends Syntax {

  @Override
  SeekForm seekForm() {
    return SeekForm.OR_CHAIN;
  }

  @Override
  boolean mayMisorderRanges() {
    return true;
  }

  @Override
  boolean overlooksFilteredRanges() {
    return true;
  }

  /** A lone IS NULL or "=" is looked up and read whole. */
  @Override
  void withinRun(Conditions conditions, Runnable condition) {
    conditions
        .out()
        .reason("The empty range \"< NULL\" turns a look-up of the whole run into a scan.")
        .text("(");
    condition.run();
    conditions.out().text(" OR ");
    conditions.column(0).text(" < NULL)");
  }

  @Override
  public boolean nullsAreLowest() {
    return true;
  }

  @Override
  boolean hasFixedNullOrder() {
    return true;
  }

  @Override
  public boolean hasNullsClause() {
    return false;
  }

  @Override
  public NullSpelling nullSpelling() {
    return NullSpelling.BOOL_SORT;
  }
}
