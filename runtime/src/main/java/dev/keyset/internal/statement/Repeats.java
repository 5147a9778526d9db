package dev.keyset.internal.statement;

import dev.keyset.internal.jdbc.BoundSql;

/** The place of a loop that repeats some SQL for each value of a merge, or for each parent. */
final class Repeats {
  /** With more, a statement that the connection keeps takes megabytes. */
  private static final int MANY = 100;

  private final int count;
  private int index = -1;

  Repeats(int count) {
    this.count = count;
  }

  int index() {
    return index;
  }

  /**
   * Moves on, and writes what goes before the next. After the last, returns false and starts over.
   *
   * @param group how many to put in one pair of parentheses, if there are more
   */
  boolean next(BoundSql statement, String separator, int group) {
    boolean grouped = count > group;
    index = index + 1 < count ? index + 1 : -1;
    boolean startsGroup = grouped && index % group == 0;
    statement.append(grouped && (index < 0 || (startsGroup && index > 0)) ? ")" : "");
    statement.append(index > 0 ? separator : "");
    statement.append(startsGroup ? "(" : "");
    if (count > MANY) {
      statement.markLarge();
    }
    return index >= 0;
  }
}
