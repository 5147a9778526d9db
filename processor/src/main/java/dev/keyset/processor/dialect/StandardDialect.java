package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import java.util.EnumSet;
import java.util.Set;

/** The SQL:2008 that SQL Server, Oracle, Db2 and Snowflake share. */
record StandardDialect() implements SqlDialect {
  @Override
  public String name() {
    return "STANDARD";
  }

  @Override
  public String title() {
    return "any other database";
  }

  @Override
  public Set<Lexis> lexis() {
    return EnumSet.of(
        Lexis.BRACKET_NAMES, Lexis.DELIMITED_STRINGS, Lexis.DOLLAR_STRINGS, Lexis.NESTED_COMMENTS);
  }

  /** SQL Server insists. */
  @Override
  public boolean limitsOnlyOrders() {
    return true;
  }

  /** A node of Apache Ignite runs out of memory, and halts. */
  @Override
  public boolean allocatesLimit() {
    return true;
  }

  /** Oracle answers ORA-00918. */
  @Override
  public boolean limitsRepeatedLabels() {
    return false;
  }

  /** An H2 that sorts NULLs high gets this dialect. */
  @Override
  public boolean mayRunOnH2() {
    return true;
  }

  /** In Apache Ignite, a comma binds as tightly as a right or full join. */
  @Override
  public boolean canDefer(Block block) {
    return !block.mayHaveRightOrFullJoin();
  }

  /** SQL Server allows no ORDER BY in a branch. */
  @Override
  public boolean limitsBranches() {
    return false;
  }

  @Override
  public boolean keepsOrderOfBranches() {
    return false;
  }

  /** Derby numbers the others. */
  @Override
  public boolean namesUnionsByEveryBranch() {
    return true;
  }

  /** Derby ignores it there. */
  @Override
  public boolean placesNullsInGroups() {
    return false;
  }

  /** Oracle answers ORA-02014. */
  @Override
  public boolean limitsLockedRows() {
    return false;
  }

  @Override
  public Fragment cteFence() {
    return Fragment.choice(
        Condition.Flag.KEEPS_CTE_USES_APART, Fragment.EMPTY, sql("\nOFFSET 0 ROWS"));
  }
}
