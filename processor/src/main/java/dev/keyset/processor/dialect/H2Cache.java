package dev.keyset.processor.dialect;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * H2 keeps a connection's last statements, and some of them keep state that spoils their next run.
 * Those are marked to be parsed anew each time. That costs more than a page does, so no others are.
 */
public final class H2Cache {
  private static final Pattern WITH = Pattern.compile("(?i)\\bWITH\\b");
  private static final Pattern SELECT = Pattern.compile("(?i)\\bSELECT\\b");
  private static final Pattern LIMIT = Pattern.compile("(?i)\\b(FETCH|LIMIT|TOP)\\b");
  private static final Pattern LIST = Pattern.compile("(?i)\\b((?<!NOT )IN|ANY|SOME)\\b");

  private final SqlDialect dialect;
  private final Select select;

  public H2Cache(SqlDialect dialect, Select select) {
    this.dialect = dialect;
    this.select = select;
  }

  /** For a statement that is read to its end, or to the limit in its text. */
  public Fragment guarded(Fragment statement) {
    return guarded(statement, LIMIT.asPredicate());
  }

  /** For a statement whose reader stops after a row or two. */
  public Fragment guardedGlance(Fragment statement) {
    return guarded(statement, text -> true);
  }

  /**
   * For a statement that sorts by one of these keys first, and then has a limit. {@code texts}
   * takes a text for each.
   */
  public Fragment guardedPage(
      Fragment statement, List<Output> keys, Function<List<Fragment>, KeyTexts> texts) {
    Fragment atWorst = guard(statement, text -> true);
    if (atWorst.isEmpty() || !guard(statement, text -> false).isEmpty()) {
      return sql(atWorst, statement);
    }
    List<Fragment> guards =
        keys.stream().map(key -> sortsAllThatListsFind(key) ? Fragment.EMPTY : atWorst).toList();
    return sql(Gap.of(Gap.Kind.FIRST_KEY, texts.apply(guards)), statement);
  }

  private Fragment guarded(Fragment statement, Predicate<String> mayStopEarly) {
    return sql(guard(statement, mayStopEarly), statement);
  }

  private Fragment guard(Fragment statement, Predicate<String> mayStopEarly) {
    if (!dialect.mayRunOnH2()) {
      return Fragment.EMPTY;
    }
    String text = statement.allText();
    String reason;
    // A main query that reads one plain CTE is safe; any further SELECT may keep stale rows.
    if (WITH.matcher(text).find() && SELECT.matcher(text).results().count() > 2) {
      reason = "H2 would reuse the rows of a subquery after the CTE's values have changed.";
    } else if ((LIST.matcher(text).find() || joinsEqualities(select.text()))
        && mayStopEarly.test(text)) {
      reason = "H2 would resume the scan for a list's value where the last run stopped.";
    } else {
      return Fragment.EMPTY;
    }
    return sql(new Part.Reason(reason), Part.Marker.AVOID_CACHE);
  }

  /**
   * In one table, a page stops early only in an index that starts with its first key, and a list is
   * looked up only in an index that starts with the list's column.
   */
  private boolean sortsAllThatListsFind(Output firstKey) {
    if (!(select.body() instanceof Block block)
        || !select.ctes().isEmpty()
        || block.sources().size() != 1
        || !block.sources().get(0).isPlainTable()
        || !firstKey.expression(block).isColumn()) {
      return false;
    }
    Token column = firstKey.expression(block).last();
    return block.where().conjuncts().stream()
        .filter(
            condition -> LIST.matcher(condition.toString()).find() || joinsEqualities(condition))
        .flatMap(condition -> condition.tokens().stream())
        .noneMatch(token -> token.isIdentifier() && token.names(column));
  }

  /** H2 turns {@code a = 1 OR a = 2} into a list. */
  private static boolean joinsEqualities(Sql sql) {
    if (sql.split("OR").stream().filter(part -> part.contains("=")).count() > 1) {
      return true;
    }
    for (int at = 0; at < sql.size(); at = sql.after(at)) {
      if (Sql.opens(sql.get(at)) && joinsEqualities(sql.inside(at))) {
        return true;
      }
    }
    return false;
  }
}
