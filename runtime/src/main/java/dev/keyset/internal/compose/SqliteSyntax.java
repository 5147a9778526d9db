package dev.keyset.internal.compose;

/** SQLite. Its row values do not reach the rowid at the end of an index, so ranges run in turn. */
final class SqliteSyntax extends Syntax {

  @Override
  SeekForm seekForm() {
    return SeekForm.RANGES_IN_TURN;
  }

  @Override
  public boolean unitesRangesAsTables() {
    return true;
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
  public boolean readsNullsFromEitherEnd() {
    return true;
  }
}
