package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.lexer.Lexis;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.JoinLayout;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** MySQL and MariaDB. */
record MySqlDialect() implements SqlDialect {
  private static final List<String> ROUNDING =
      List.of("ROUND", "TRUNCATE", "FLOOR", "CEIL", "CEILING", "CAST", "CONVERT");

  @Override
  public String name() {
    return "MYSQL";
  }

  @Override
  public String title() {
    return "MySQL and MariaDB";
  }

  @Override
  public Set<Lexis> lexis() {
    return EnumSet.of(Lexis.BACKSLASH_ESCAPES, Lexis.HASH_COMMENTS);
  }

  /** MariaDB has no LATERAL, and in MySQL it reads the whole range of each value. */
  @Override
  public MergeForm mergeForm(Block block) {
    return MergeForm.JOINED_KEYS;
  }

  @Override
  public Fragment sameAsKept(Fragment key, Fragment kept, boolean computed) {
    Fragment same = sql(key, " <=> ", kept);
    return computed
        ? sql(
            new Part.Reason("MySQL compares more digits of a quotient than it keeps or prints."),
            sql("(", same, " OR CONCAT(", key, ") = CONCAT(", kept, "))"))
        : same;
  }

  @Override
  public Fragment sameCollation(Fragment a, Fragment b) {
    return sql("COLLATION(", a, ") = COLLATION(", b, ")");
  }

  @Override
  public boolean readsPipesAsOr() {
    return true;
  }

  @Override
  public boolean hasInexactKeys() {
    return true;
  }

  /** MariaDB would move the seek into HAVING, where enums and JSON compare in another way. */
  @Override
  public Fragment subqueryFence(Block block) {
    if (block.items().stream().anyMatch(item -> hidesDigits(item.expression()))) {
      return sql(
          new Part.Reason(
              "The huge limit makes MySQL store a quotient, and so compare it as it sorts it."),
          "\nLIMIT " + Long.MAX_VALUE);
    }
    return block.isGrouped()
        ? sql(
            new Part.Reason("The huge limit keeps MariaDB from moving the seek into HAVING."),
            "\nLIMIT " + Long.MAX_VALUE)
        : Fragment.EMPTY;
  }

  /** MariaDB sorts extracted JSON with its quotes, and takes them off for "=". */
  @Override
  public Fragment comparable(Fragment written, Sql key, Block block) {
    return key.has(0, "JSON_EXTRACT", "(")
        ? sql(
            new Part.Reason("COALESCE makes MariaDB compare JSON as it sorts it."),
            "COALESCE(",
            written,
            ")")
        : written;
  }

  @Override
  public boolean takesHints() {
    return true;
  }

  /** Double quotes make a text, and a reserved word is a name only after a dot. */
  @Override
  public String reference(Token label) {
    return '`' + label.unquoted().replace("`", "``") + '`';
  }

  @Override
  public JoinLayout joinLayout() {
    return JoinLayout.AS_IN_LEADING_TABLE;
  }

  @Override
  public boolean hidesDigits(Sql key) {
    Sql value = key.unwrapped();
    boolean rounded = value.isCall() && ROUNDING.stream().anyMatch(value.get(0)::is);
    return !rounded && (value.contains("/") || value.contains("AVG", "("));
  }

  /** Text that is made of constants takes the collation of the other branches. */
  @Override
  public Fragment collationOf(Fragment value, Fragment from) {
    Fragment none = sql("(SELECT ", value, " FROM ", from, " LIMIT 0)");
    return sql("IF(COERCIBILITY(", none, ") < 4, COLLATION(", none, "), NULL)");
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
