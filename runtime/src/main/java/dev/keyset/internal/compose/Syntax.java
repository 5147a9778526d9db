package dev.keyset.internal.compose;

/**
 * Which form of a seek one family of databases serves from an index, and how it spells that. Each
 * subclass says where its family departs from the usual.
 */
public abstract class Syntax {

  /** The ways of asking for the rows after a key. */
  enum SeekForm {
    /** {@code a > ? OR (a = ? AND b > ?)}. */
    OR_CHAIN,
    /** The chain after {@code a >= ? AND}, which gives a plain planner somewhere to start. */
    BOUNDED_CHAIN,
    /** One statement for each index range, run in turn until the page is full. */
    RANGES_IN_TURN,
    /** Row values where directions agree, and otherwise UNION ALL of the index ranges. */
    UNITED_RANGES
  }

  /** Takes the name of a constant of {@code Dialect}. */
  public static Syntax of(String dialect) {
    // As an Object, or the JVM would load all five classes to verify this method.
    Object syntax =
        switch (dialect) {
          case "H2" -> new H2Syntax();
          case "POSTGRESQL" -> new PostgreSqlSyntax();
          case "MYSQL" -> new MySqlSyntax();
          case "SQLITE" -> new SqliteSyntax();
          case "STANDARD" -> new StandardSyntax();
          default -> throw new IllegalArgumentException("There is no dialect " + dialect);
        };
    return (Syntax) syntax;
  }

  // Seeks

  abstract SeekForm seekForm();

  /** Whether it puts ranges into a UNION ALL, at least for a page that must be one statement. */
  public final boolean unitesRanges(boolean oneStatement) {
    return seekForm() == SeekForm.UNITED_RANGES || (oneStatement && unitesRangesAsTables());
  }

  /** Whether a branch of a union takes a limit only as a derived table. */
  public boolean unitesRangesAsTables() {
    return false;
  }

  /**
   * Whether it may read several ranges of an index's later column in the wrong order, where that
   * column and the one before it differ in direction.
   */
  boolean mayMisorderRanges() {
    return false;
  }

  /** Whether the planner may have to be told to use the range of a seek under a filter. */
  boolean overlooksFilteredRanges() {
    return false;
  }

  /** Whether its seeks differ under a filter. */
  public final boolean mindsFilters() {
    return mayMisorderRanges() || overlooksFilteredRanges();
  }

  /** Whether a scan steps through a key's NULLs unless the lowest value of its type bounds it. */
  public boolean skipsNullsByType() {
    return false;
  }

  /** Writes the condition for the rows beyond a key that has ties. */
  void beyond(Conditions conditions, int key) {
    conditions.compare(key, false);
  }

  /** Writes the equality just before a range on the last key. */
  void lastEquality(Conditions conditions, int key) {
    conditions.equal(key);
  }

  /** Writes a condition that holds the first key to NULL or to one value. */
  void withinRun(Conditions conditions, Runnable condition) {
    condition.run();
  }

  // NULLs

  /** Whether a bare key puts NULLs before all values when ascending. */
  public abstract boolean nullsAreLowest();

  /** Whether every database of the family always puts NULLs where {@link #nullsAreLowest} says. */
  boolean hasFixedNullOrder() {
    return false;
  }

  /** Whether ORDER BY knows NULLS FIRST and NULLS LAST. */
  public boolean hasNullsClause() {
    return true;
  }

  /** How NULLs are placed when the user leaves that to the dialect. */
  public NullSpelling nullSpelling() {
    return NullSpelling.FIRST_LAST;
  }

  /**
   * Whether the index for a NULL placement is declared with it, and serves only an ORDER BY that
   * repeats it. Otherwise a plain index is assumed, and NULLs and values are read apart.
   */
  public boolean declaresNullsInIndexes() {
    return false;
  }

  /** Whether a plain index serves NULLS FIRST and NULLS LAST alike on its first column. */
  public boolean readsNullsFromEitherEnd() {
    return false;
  }

  // Limits

  /** Writes the clause that keeps so many rows. */
  public void limit(Output out, Output.Value rows) {
    out.text("LIMIT ").value(rows);
  }

  /** Writes the clause of a numbered page. */
  void limitAndOffset(Output out) {
    out.text("LIMIT ").value(Output.Value.LIMIT).text(" OFFSET ").value(Output.Value.OFFSET);
  }

  /** The standard's spelling of that. */
  static void offsetAndFetch(Output out) {
    out.text("OFFSET ").value(Output.Value.OFFSET);
    out.text(" ROWS FETCH NEXT ").value(Output.Value.LIMIT).text(" ROWS ONLY");
  }

  /** Whether a limit in the text, unlike a bound one, lets the planner reuse its plan. */
  boolean prefersInlineLimit() {
    return false;
  }

  /** The limit of a subquery or of one branch of a union, given that of the statement. */
  public Output.Value branchLimit(Output.Value rows) {
    return rows;
  }
}
