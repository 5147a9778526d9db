package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.internal.compose.Syntax;
import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.JoinLayout;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import java.util.List;
import java.util.Set;

/**
 * How one family of databases reads SQL, and where in a query its planner takes a seek. The
 * defaults are those of standard SQL. To add a dialect, implement this and list it in {@link #all}.
 */
public interface SqlDialect {
  /** Every dialect, in the order in which generated code lists them. */
  static List<SqlDialect> all() {
    return List.of(
        new H2Dialect(),
        new PostgreSqlDialect(),
        new MySqlDialect(),
        new SqliteDialect(),
        new StandardDialect());
  }

  /** The ways of reading one page for each value of a {@code mergeOn}, and merging those. */
  enum MergeForm {
    /** The planner does it for a plain {@code IN}. */
    BY_PLANNER,
    /** A LATERAL subquery over a table of the values. */
    LATERAL,
    /** A union of each value's keys, to which the rows are joined. */
    JOINED_KEYS,
    /** A UNION ALL of each value's rows, for values that no database holds equal. */
    UNITED_ROWS;

    /** Whether the text depends on the values, so that those of a subquery must be read first. */
    public boolean needsValues() {
      return this == JOINED_KEYS || this == UNITED_ROWS;
    }
  }

  /** The name of the constant in {@code dev.keyset.Dialect}. */
  String name();

  /** The databases, as they read after "on". */
  String title();

  Set<Lexis> lexis();

  /** What its seeks say, which the runtime's composer decides. */
  default Syntax syntax() {
    return Syntax.of(name());
  }

  default MergeForm mergeForm(Block block) {
    return MergeForm.UNITED_ROWS;
  }

  /** That a key, which may be computed, has the value that a derived table kept of it, or NULL. */
  default Fragment sameAsKept(Fragment key, Fragment kept, boolean computed) {
    return sql(key, " IS NOT DISTINCT FROM ", kept);
  }

  /** 1 if two values have one collation, and else 0; always 1 where a mixture is an error. */
  default Fragment sameCollation(Fragment a, Fragment b) {
    return sql("1");
  }

  /**
   * Whether an index serves only an ORDER BY that starts with its first column, even a fixed one.
   */
  default boolean sortsByWholeIndex() {
    return false;
  }

  /** Whether {@code ||} may mean OR. */
  default boolean readsPipesAsOr() {
    return false;
  }

  /** Whether a sort may reserve memory for its whole limit, so that a huge one is not harmless. */
  default boolean allocatesLimit() {
    return false;
  }

  /** Whether a query can have a limit while two of its columns share a name. */
  default boolean limitsRepeatedLabels() {
    return true;
  }

  /** Whether an expression without an alias is named after its function or column. */
  default boolean namesExpressions() {
    return false;
  }

  /** Whether each branch of a union should get its own seek, order and limit. */
  default boolean limitsBranches() {
    return true;
  }

  /** Whether a UNION ALL gives the rows of each sorted branch in their order. */
  default boolean keepsOrderOfBranches() {
    return true;
  }

  /** What stands in for the limit of such a branch, if it has none. */
  default Fragment endOfUnlimitedBranch() {
    return Fragment.EMPTY;
  }

  /** Whether the planner sorts by an indexed expression even where it is held to one value. */
  default boolean sortsFixedExpressions() {
    return false;
  }

  /** Whether the planner takes a seek and an order from outside into each branch of a UNION ALL. */
  default boolean seesThroughUnionAll() {
    return false;
  }

  /** Whether literals and parameters take their type from the other branches of a union. */
  default boolean hasUntypedLiterals() {
    return false;
  }

  /**
   * Whether H2, which can reuse the stale result of a subquery over a CTE, may run these
   * statements.
   */
  default boolean mayRunOnH2() {
    return false;
  }

  /** What ends a CTE that the statement reads more often than the user's query does. */
  default Fragment cteFence() {
    return Fragment.EMPTY;
  }

  /** A clause that keeps the planner from moving an outer condition into a subquery wrongly. */
  default Fragment subqueryFence(Block block) {
    return Fragment.EMPTY;
  }

  /** Whether some key types need selecting again in an exact form, which the runtime picks. */
  default boolean hasInexactKeys() {
    return false;
  }

  /** Reworks the {@code written} form of a key for which "=" means something else than a tie. */
  default Fragment comparable(Fragment written, Sql key, Block block) {
    return written;
  }

  /** Whether the runtime may have to add optimizer hints after a SELECT. */
  default boolean takesHints() {
    return false;
  }

  /** Whether a column or a parameter can be an array. */
  default boolean hasArrays() {
    return true;
  }

  /** Whether arrays of VARCHAR and of TEXT differ, so that an operator takes only one of them. */
  default boolean hasSeveralTextArrays() {
    return false;
  }

  /** Whether a limit is allowed only after an ORDER BY. */
  default boolean limitsOnlyOrders() {
    return false;
  }

  /** A label as a name. Some spellings of an alias mean a text or a keyword anywhere else. */
  default String reference(Token label) {
    return label.text().startsWith("'")
        ? '"' + label.unquoted().replace("\"", "\"\"") + '"'
        : label.text();
  }

  /** Whether a block keeps its meaning when a page of its keys is joined back to it. */
  default boolean canDefer(Block block) {
    return true;
  }

  /** Whether {@code a, b JOIN c} joins {@code c} to both tables, against the standard. */
  default boolean commaBindsLikeJoin() {
    return false;
  }

  /** Where {@code *} puts the columns of USING. */
  default JoinLayout joinLayout() {
    return JoinLayout.STANDARD;
  }

  /** Whether a key is compared with more digits than it is sorted by, until it is stored. */
  default boolean hidesDigits(Sql key) {
    return false;
  }

  /**
   * An expression that tells the collation of a value from a FROM clause, without reading a row;
   * empty where the branches that are cut cannot differ in that.
   */
  default Fragment collationOf(Fragment value, Fragment from) {
    return Fragment.EMPTY;
  }

  /** Whether a column of a union has a name only if every branch gives it that name. */
  default boolean namesUnionsByEveryBranch() {
    return false;
  }

  /** Whether NULLS FIRST holds in a block with DISTINCT or groups. */
  default boolean placesNullsInGroups() {
    return true;
  }

  /** Whether every database of the family takes a limit together with FOR UPDATE. */
  default boolean limitsLockedRows() {
    return true;
  }

  /** Whether each branch of a union converts a value from outside to its own column's type. */
  default boolean convertsSeeksInBranches() {
    return false;
  }
}
