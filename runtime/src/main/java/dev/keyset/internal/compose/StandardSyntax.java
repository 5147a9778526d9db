package dev.keyset.internal.compose;

/** The SQL:2008 that SQL Server, Oracle, Db2 and Snowflake share. */
final class StandardSyntax extends Syntax {

  @Override
  SeekForm seekForm() {
    return SeekForm.BOUNDED_CHAIN;
  }

  @Override
  public boolean nullsAreLowest() {
    return false;
  }

  /** SQL Server has neither NULLS LAST nor boolean values. */
  @Override
  public NullSpelling nullSpelling() {
    return NullSpelling.CASE_WHEN;
  }

  /** SQL Server takes FETCH only after OFFSET. */
  @Override
  public void limit(Output out, Output.Value rows) {
    out.text("OFFSET 0 ROWS FETCH NEXT ").value(rows).text(" ROWS ONLY");
  }

  @Override
  void limitAndOffset(Output out) {
    offsetAndFetch(out);
  }
}
