package dev.keyset.processor.sql;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;

/**
 * One entry of {@code orderBy}, as written.
 *
 * @param collation the name after COLLATE; empty if there is none
 */
public record KeySpec(Sql key, Sql collation, boolean descending, Nulls nulls) {
  /** What the user said about NULLs. */
  public enum Nulls {
    UNSAID,
    HIGHEST,
    FIRST,
    LAST,
    NEVER
  }

  /** Parses {@code [+|-]key [asc | desc] [null | nulls first | nulls last | not null]}. */
  public static KeySpec parse(Sql text) throws SqlFault {
    int comma = text.find(0, at -> text.get(at).is(",") || text.get(at).is(";"));
    if (comma < text.size()) {
      throw malformed(text.get(comma), "Give each key as a string of its own: {\"a\", \"-b\"}.");
    }
    int end = text.size();
    Nulls nulls = Nulls.UNSAID;
    if (text.has(end - 2, "NULLS", "FIRST") || text.has(end - 2, "NULLS", "LAST")) {
      nulls = text.last().is("FIRST") ? Nulls.FIRST : Nulls.LAST;
      end -= 2;
    } else if (text.has(end - 2, "NOT", "NULL") && !text.get(end - 3).is("IS")) {
      nulls = Nulls.NEVER;
      end -= 2;
    } else if (text.last().is("NULL")
        && !text.get(end - 2).is("IS")
        && !text.get(end - 2).is("NOT")) {
      nulls = Nulls.HIGHEST;
      end--;
    }
    int start = text.get(0).is("-") || text.get(0).is("+") ? 1 : 0;
    boolean descending = text.get(0).is("-");
    Token direction = text.get(end - 1);
    if (end - 1 > start && (direction.is("ASC") || direction.is("DESC"))) {
      if (start > 0 && descending != direction.is("DESC")) {
        throw malformed(
            direction, "Its sign and its " + direction.text() + " disagree. Keep one of them.");
      }
      descending = direction.is("DESC");
      end--;
    }
    Sql key = text.slice(start, Math.max(end, 0));
    if (key.isEmpty() || key.get(0).is("-") || key.get(0).is("+") || hasStrayWords(key)) {
      throw malformed(
          text.get(start), "Write [+|-]key [null | nulls first | nulls last | not null].");
    }
    int collate = key.find(1, at -> key.get(at).is("COLLATE"));
    if (key.from(collate + 1).isColumn()) {
      return new KeySpec(key.slice(0, collate), key.from(collate + 1), descending, nulls);
    }
    return new KeySpec(key, Sql.EMPTY, descending, nulls);
  }

  /** Catches "name nulls", "name descending" and the like, which no expression looks like. */
  private static boolean hasStrayWords(Sql key) {
    int end = 1;
    while (key.get(end).is(".")) {
      end += 2;
    }
    return key.slice(0, Math.min(end, key.size())).isColumn()
        && !key.get(0).isIn(Keywords.BEFORE_OPERAND)
        && key.get(end).kind() == Token.Kind.WORD
        && key.get(end).isIdentifier()
        && !key.get(end).isIn(Keywords.BEFORE_OPERAND)
        && !key.get(end).is("AT");
  }

  private static SqlFault malformed(Token at, String advice) {
    return new SqlFault(Code.MALFORMED_KEY, at.offset(), advice);
  }

  /** Whether NULLs come first, given where the database puts them by itself. */
  public boolean nullsFirst(boolean nativelyLowest) {
    return switch (nulls) {
      case FIRST -> true;
      case LAST -> false;
      case HIGHEST -> descending;
      case UNSAID, NEVER -> nativelyLowest != descending;
    };
  }

  /** The key that sorts the other way round, NULLs included. */
  public KeySpec mirrored() {
    Nulls turned = nulls == Nulls.FIRST ? Nulls.LAST : nulls == Nulls.LAST ? Nulls.FIRST : nulls;
    return new KeySpec(key, collation, !descending, turned);
  }

  /** Whether the user placed NULLs, so that they are in the same place on every database. */
  public boolean placesNulls() {
    return nulls != Nulls.UNSAID && nulls != Nulls.NEVER;
  }

  /** The spelling for {@code orderBy}. */
  @Override
  public String toString() {
    return (descending ? "-" : "")
        + key
        + (collation.isEmpty() ? "" : " COLLATE " + collation)
        + switch (nulls) {
          case UNSAID -> "";
          case HIGHEST -> " null";
          case FIRST -> " nulls first";
          case LAST -> " nulls last";
          case NEVER -> " not null";
        };
  }
}
