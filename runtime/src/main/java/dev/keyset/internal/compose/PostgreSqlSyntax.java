package dev.keyset.internal.compose;

/** PostgreSQL. It starts an index scan at a row value, but filters an OR chain. */
final class PostgreSqlSyntax extends Syntax {

  @Override
  SeekForm seekForm() {
    return SeekForm.UNITED_RANGES;
  }

  /**
   * With "=" the key drops out of the order, and the planner may walk the primary key and filter.
   */
  @Override
  void lastEquality(Conditions conditions, int key) {
    conditions
        .column(key)
        .reason("BETWEEN, unlike \"=\", keeps the planner to the index of the whole order.")
        .text(" BETWEEN ");
    conditions.value(key).text(" AND ");
    conditions.value(key);
  }

  /** Not always: CockroachDB goes by the same name, and sorts NULLs lowest. */
  @Override
  public boolean nullsAreLowest() {
    return false;
  }

  @Override
  public boolean declaresNullsInIndexes() {
    return true;
  }

  @Override
  boolean prefersInlineLimit() {
    return true;
  }
}
