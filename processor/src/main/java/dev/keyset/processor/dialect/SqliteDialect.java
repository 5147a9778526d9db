package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.JoinLayout;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.EnumSet;
import java.util.Set;

/** SQLite. */
record SqliteDialect() implements SqlDialect {
  @Override
  public String name() {
    return "SQLITE";
  }

  @Override
  public String title() {
    return "SQLite";
  }

  @Override
  public Set<Lexis> lexis() {
    return EnumSet.of(Lexis.BRACKET_NAMES);
  }

  /**
   * Without a join, it leaves each value of an IN at the first row that cannot be on the page. The
   * keys' query would lack the aliases.
   */
  @Override
  public MergeForm mergeForm(Block block) {
    return block.sources().size() == 1 || block.mayFilterByAlias()
        ? MergeForm.BY_PLANNER
        : MergeForm.JOINED_KEYS;
  }

  @Override
  public Fragment sameAsKept(Fragment key, Fragment kept, boolean computed) {
    return sql(key, " IS ", kept);
  }

  /** In a full-text search, "rank = ?" would choose the ranking function. */
  @Override
  public Fragment comparable(Fragment written, Sql key, Block block) {
    boolean searches =
        block.where().contains("MATCH")
            || block.from().contains("MATCH")
            || block.sources().stream().anyMatch(source -> source.text().has(1, "("));
    return searches && key.isColumn() && key.last().unquoted().equalsIgnoreCase("rank")
        ? sql(
            new Part.Reason("Without the plus, \"rank = ?\" would choose the ranking function."),
            "(+",
            written,
            ")")
        : written;
  }

  @Override
  public boolean limitsBranches() {
    return false;
  }

  @Override
  public boolean sortsFixedExpressions() {
    return true;
  }

  @Override
  public boolean seesThroughUnionAll() {
    return true;
  }

  /** The keys' query has no aliases, and a comma binds as tightly as a right or full join. */
  @Override
  public boolean canDefer(Block block) {
    return !block.mayFilterByAlias() && !block.mayHaveRightOrFullJoin();
  }

  @Override
  public boolean commaBindsLikeJoin() {
    return true;
  }

  @Override
  public JoinLayout joinLayout() {
    return JoinLayout.IN_PLACE;
  }

  @Override
  public boolean convertsSeeksInBranches() {
    return true;
  }

  @Override
  public boolean hasArrays() {
    return false;
  }

  @Override
  public Fragment endOfUnlimitedBranch() {
    return Fragment.sql(
        new Part.Reason("Without a limit, the database would drop the order of a branch."),
        " LIMIT " + Long.MAX_VALUE);
  }
}
