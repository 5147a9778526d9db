package dev.keyset.processor.write;

import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a statement without choices, as texts and the calls on a {@code Seek} that follow
 * each.
 */
final class SeekCalls {

  /**
   * The argument of one call of {@code sql}, and the calls for its question marks, without their
   * dots.
   */
  record Piece(String text, List<String> calls) {}

  private final Values values;
  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<String> calls = new ArrayList<>();

  /** Whether the text has a question mark that no call stands for, as in a literal. */
  private boolean hasOtherMark;

  SeekCalls(Values values) {
    this.values = values;
  }

  /** Whether a part takes no statement of its own to write. */
  static boolean isStraight(Part part) {
    return part.children().isEmpty() && !(part instanceof Gap || part instanceof Part.MergeOn);
  }

  /** Returns what has been added, and starts anew. */
  List<Piece> take() {
    endPiece();
    List<Piece> all = List.copyOf(pieces);
    pieces.clear();
    return all;
  }

  private void endPiece() {
    if (!text.isEmpty() || !calls.isEmpty()) {
      pieces.add(new Piece(text.toString(), List.copyOf(calls)));
    }
    text.setLength(0);
    calls.clear();
    hasOtherMark = false;
  }

  /** Takes a part that {@link #isStraight}. */
  void add(Part part) {
    if (part instanceof Part.Text own) {
      addText(own.sql());
    } else if (part instanceof Part.Marker marker) {
      add(marker);
    } else if (part instanceof Part.Argument argument) {
      String name = argument.name();
      String call = argument.compared() && values.hasTypedNull(name) ? "bindCompared(" : "bind(";
      mark(call + values.reference(name) + values.nullType(name) + ")");
    } else if (part instanceof Part.Elements list) {
      mark("bindEach(" + values.reference(list.name()) + ")");
    } else if (part instanceof Part.Array array) {
      String call = array.inferred() ? "bindInferredArray(" : "bindArray(";
      mark(call + values.reference(array.name()) + ", " + Literals.string(array.type()) + ")");
    } else if (part instanceof Part.Parents parents) {
      mark("bindParents(" + parents.link() + ")");
    } else if (part instanceof Part.ParentValue parent) {
      mark("bindParent(" + parent.link() + ")");
    } else if (part instanceof Part.Key key) {
      String call =
          switch (key.side()) {
            case AT -> "bindKey";
            case ABOVE -> "bindAboveKey";
            case BELOW -> "bindBelowKey";
          };
      mark(call + "(" + key.number() + ")");
    } else if (part instanceof Part.Lowest lowest) {
      mark("inlineLowest(" + lowest.number() + ")");
    } else if (!(part instanceof Part.Reason)) {
      throw new IllegalArgumentException(part.toString());
    }
  }

  private void addText(String sql) {
    int most = Literals.LONGEST / 2;
    for (int at = 0; at < sql.length(); at += most) {
      if (text.length() > most) {
        endPiece();
      }
      String stretch = sql.substring(at, Math.min(at + most, sql.length()));
      text.append(stretch);
      hasOtherMark |= stretch.contains("?");
    }
  }

  private void add(Part.Marker marker) {
    switch (marker) {
      case KEPT_BREAK -> text.append('\n');
      case LIMIT -> mark("bindLimit()");
      case LITERAL_LIMIT -> mark("inlineLimit()");
      case RANGE_LIMIT -> mark("inlineRangeLimit()");
      case VALUE -> mark("bindValue()");
      case INFERRED_VALUE -> mark("bindInferredValue()");
      case VALUES_LIMIT -> mark("bindValuesLimit()");
      case PARENT_NUMBER -> mark("inlineParentNumber()");
      case OFFSET -> mark("bindOffset()");
      case PREFER_RANGE -> calls.add("preferRange()");
      case AVOID_CACHE -> calls.add("avoidCache()");
      case OPERATOR -> {
        mark("operator()");
        text.append('?');
      }
    }
  }

  private void mark(String call) {
    if (hasOtherMark) {
      endPiece();
    }
    text.append('?');
    calls.add(call);
  }
}
