package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.EnumSet;
import java.util.Set;

/** H2. */
record H2Dialect() implements SqlDialect {
  @Override
  public String name() {
    return "H2";
  }

  @Override
  public String title() {
    return "H2";
  }

  @Override
  public Set<Lexis> lexis() {
    return EnumSet.of(Lexis.DOLLAR_STRINGS, Lexis.SLASH_COMMENTS, Lexis.NESTED_COMMENTS);
  }

  @Override
  public MergeForm mergeForm(Block block) {
    return MergeForm.JOINED_KEYS;
  }

  @Override
  public boolean sortsByWholeIndex() {
    return true;
  }

  @Override
  public boolean mayRunOnH2() {
    return true;
  }

  @Override
  public Fragment subqueryFence(Block block) {
    return block.seesOtherRows()
        ? sql(
            new Part.Reason("Without OFFSET 0, H2 would apply the seek before QUALIFY or ROWNUM."),
            "\nOFFSET 0 ROWS")
        : Fragment.EMPTY;
  }
}
