package dev.keyset.processor.check;

import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.From;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import java.util.Map;

/**
 * A {@code mergeOn}, resolved against the WHERE clause.
 *
 * @param table the column's table
 * @param where the WHERE clause with {@code column = }{@link #VALUE} in place of the condition
 * @param indexes what the schema says about the indexes that serve the query for one value, by the
 *     sort's name
 */
public record Merge(
    Sql column, From.Source table, Values values, Sql where, Map<String, IndexUse> indexes) {

  /** The name of the parameter that stands for each value in turn. No user can write it. */
  public static final String VALUE = "merged value";

  /** Where the values come from. */
  public sealed interface Values {}

  /**
   * The elements of a parameter.
   *
   * @param asArray whether it stands in ANY, where a text takes the type of the column
   */
  public record Listed(Token parameter, boolean asArray) implements Values {}

  /** The rows of a query with one column. */
  public record Selected(Sql query) implements Values {}

  public Merge withIndexes(Map<String, IndexUse> found) {
    return new Merge(column, table, values, where, found);
  }

  /** The query, which may have more columns than the user wrote, for one value. */
  public Select forOneValue(Select select) {
    return select.withBody(((Block) select.body()).withWhere(where));
  }
}
