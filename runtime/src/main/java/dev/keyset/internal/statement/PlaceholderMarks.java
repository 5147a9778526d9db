package dev.keyset.internal.statement;

import dev.keyset.Placeholder;
import java.util.BitSet;

/** Where the question marks of a statement are, for clients that spell them otherwise than JDBC. */
public final class PlaceholderMarks {

  private final BitSet marks = new BitSet();

  /** Those of the marks that start {@code ??}, which is JDBC's spelling of the operator. */
  private final BitSet operators = new BitSet();

  void add(int index, boolean isOperator) {
    marks.set(index);
    operators.set(index, isOperator);
  }

  public String spell(String text, Placeholder placeholder) {
    if (placeholder == Placeholder.QUESTION) {
      return text;
    }
    StringBuilder spelled = new StringBuilder();
    int copied = 0;
    int number = 0;
    for (int mark = marks.nextSetBit(0); mark >= 0; mark = marks.nextSetBit(mark + 1)) {
      spelled.append(text, copied, mark);
      copied = mark + 1;
      if (!operators.get(mark)) {
        spelled.append(placeholder == Placeholder.DOLLAR ? "$" : "@p").append(++number);
      }
    }
    return spelled.append(text, copied, text.length()).toString();
  }
}
