package dev.keyset.processor.sql;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import java.util.Set;

/** Knows the places where users want a parameter and SQL has none, and what to do instead. */
public final class Placeholders {

  public static final String TABLE_ADVICE =
      "A parameter cannot name a table or a schema, because the SQL is fixed when it is compiled."
          + " Write the table's name, and set the schema on the connection. For several tables,"
          + " write a method for each.";

  public static final String ORDER_ADVICE =
      "A parameter cannot choose the order, because the SQL is fixed when it is compiled. Use named"
          + " sorts: declare sorts = @NamedSort(name = \"newest\", orderBy = {\"-id\"}), and pick one"
          + " with request.sortedBy(name). request.reversed() turns the direction.";

  public static final String SQL_ADVICE =
      "SQL cannot be passed in, because it is fixed when it is compiled: a parameter is always a"
          + " value. Write each condition as an optional filter, which is left out when its parameter"
          + " is null: WHERE (:status IS NULL OR status = :status) AND (:name IS NULL OR name = :name).";

  private static final Set<String> BEFORE_SQL =
      Keywords.words("AND BY DISTINCT HAVING NOT ON OR SELECT WHERE");
  private static final Set<String> BEFORE_NUMBER =
      Keywords.words("FIRST LIMIT NEXT OFFSET TOP ZONE");

  private static final Set<String> CLAUSES =
      Keywords.words("SELECT FROM JOIN ON WHERE BY HAVING LIMIT OFFSET FETCH FOR");

  private Placeholders() {}

  /** Whether a table's name belongs at an index, which may be the size. */
  public static boolean standsForTable(Sql sql, int at) {
    Token before = sql.get(at - 1);
    if (before.is(".")) {
      return standsForTable(sql, at - 2);
    }
    int clause = clauseBefore(sql, at);
    boolean inFrom =
        sql.get(clause).is("JOIN")
            || (sql.get(clause).is("FROM") && sql.get(clauseBefore(sql, clause)).is("SELECT"));
    return inFrom && (clause == at - 1 || before.is(","));
  }

  /** Whether an index, which may be the size, is in an ORDER BY and outside any brackets there. */
  public static boolean standsForOrder(Sql sql, int at) {
    return sql.has(clauseBefore(sql, at) - 1, "ORDER", "BY");
  }

  /** Whether a condition, a column or a clause belongs at an index, which may be the size. */
  public static boolean standsForSql(Sql sql, int at) {
    Token before = sql.get(at - 1);
    if (before.is("(")) {
      return (sql.get(at - 2).is("(") || sql.get(at - 2).isIn(BEFORE_SQL))
          && standsForSql(sql, at - 1);
    } else if (before.is("AND") && sql.get(at - 3).is("BETWEEN")) {
      return false;
    }
    return at == 0
        || before.is(".")
        || before.isIn(BEFORE_SQL)
        || (before.is(",") && sql.get(clauseBefore(sql, at)).isIn(BEFORE_SQL))
        || (sql.endsOperand(at - 1) && !before.isIn(BEFORE_NUMBER));
  }

  /** The index of the nearest keyword that starts a clause inside the same brackets, or -1. */
  private static int clauseBefore(Sql sql, int index) {
    int depth = 0;
    for (int at = index - 1; at >= 0 && depth >= 0; at--) {
      Token token = sql.get(at);
      if (depth == 0
          && token.isIn(CLAUSES)
          && !sql.has(at - 2, "IS", "DISTINCT", "FROM")
          && !sql.has(at - 2, "NOT", "DISTINCT", "FROM")) {
        return at;
      }
      depth += Sql.closes(token) ? 1 : Sql.opens(token) ? -1 : 0;
    }
    return -1;
  }
}
