package dev.keyset.processor.write;

import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A stretch of a statement without choices, as the calls on a {@code Seek} that write it. */
final class SeekCalls {

  private final Values values;

  /** Whether the user runs the statement, and may want its placeholders spelled otherwise. */
  private final boolean marksPlaceholders;

  private final StringBuilder text = new StringBuilder();
  private final List<String> calls = new ArrayList<>();
  private boolean hasPlaces;

  SeekCalls(Values values, boolean marksPlaceholders) {
    this.values = values;
    this.marksPlaceholders = marksPlaceholders;
  }

  /** The argument of {@code sql}. */
  String text() {
    return text.toString();
  }

  /** Whether there is no text, and no place in one, so that {@code sql} need not be called. */
  boolean isTextless() {
    return text.isEmpty() && !hasPlaces;
  }

  int length() {
    return text.length();
  }

  /** What follows the call of {@code sql}, each without its dot. */
  List<String> calls() {
    return calls;
  }

  /** Whether a part takes no statement of its own to write. */
  static boolean isStraight(Part part) {
    return part instanceof Part.ExactKeys exact
        ? exact.keys().stream().allMatch(SeekCalls::isShortText)
        : !(part instanceof Part.Choice || part instanceof Part.EachValue);
  }

  private static boolean isShortText(Fragment key) {
    return key.parts().size() == 1
        && key.parts().get(0) instanceof Part.Text own
        && own.sql().length() <= Literals.LONGEST;
  }

  /** Takes a part that {@link #isStraight}. */
  void add(Part part) {
    if (part instanceof Part.Text own) {
      text.append(own.sql());
    } else if (part instanceof Part.Marker marker) {
      add(marker);
    } else if (part instanceof Part.Argument argument) {
      bind(
          (argument.compared() && values.hasTypedNull(argument.name()) ? "bindCompared(" : "bind(")
              + values.reference(argument.name())
              + values.nullType(argument.name())
              + ")");
    } else if (part instanceof Part.Elements list) {
      at("bindEachAt", ", " + values.reference(list.name()), "?");
    } else if (part instanceof Part.Array array) {
      String call = array.inferred() ? "bindInferredArray(" : "bindArray(";
      bind(call + values.reference(array.name()) + ", " + Literals.string(array.type()) + ")");
    } else if (part instanceof Part.Parents parents) {
      at("bindParentsAt", ", " + parents.link(), "?");
    } else if (part instanceof Part.ParentMatches matches) {
      at(
          "matchParentsAt",
          matches.links().stream()
              .map(link -> ", " + Literals.string(link))
              .collect(Collectors.joining()),
          "");
    } else if (part instanceof Part.Key key
        && key.side() == Part.Side.AT_CASTABLE
        && !marksPlaceholders) {
      at("bindKeyAt", ", " + key.number(), "?");
    } else if (part instanceof Part.Key key) {
      String call =
          switch (key.side()) {
            case AT, AT_CASTABLE -> "bindKey";
            case ABOVE -> "bindAboveKey";
            case BELOW -> "bindBelowKey";
          };
      bind(call + "(" + key.number() + ")");
    } else if (part instanceof Part.Lowest lowest) {
      at("writeLowestAt", ", " + lowest.number(), "?");
    } else if (part instanceof Part.ExactKeys exact) {
      StringBuilder keys = new StringBuilder();
      exact.keys().forEach(key -> keys.append(", ").append(Literals.string(key.allText())));
      at("exactKeysAt", keys.toString(), "");
    }
  }

  private void add(Part.Marker marker) {
    switch (marker) {
      case KEPT_BREAK -> text.append('\n');
      case LIMIT -> bind("bindLimit()");
      case LITERAL_LIMIT -> at("writeLimitAt", "", "?");
      case RANGE_LIMIT -> at("writeRangeLimitAt", "", "?");
      case VALUE -> bind("bindValue()");
      case INFERRED_VALUE -> bind("bindInferredValue()");
      case VALUES_LIMIT -> bind("bindValuesLimit()");
      case OFFSET -> bind("bindOffset()");
      case EXPECTED -> bind("bindExpected()");
      case HINTS -> at("hintsAt", "", "");
      case PREFER_RANGE -> calls.add("preferRange()");
      case AVOID_CACHE -> calls.add("avoidCache()");
      case OPERATOR -> mark("operatorAt", "??");
    }
  }

  private void bind(String call) {
    mark("placeholderAt", "?");
    calls.add(call);
  }

  private void mark(String call, String sql) {
    if (marksPlaceholders) {
      at(call, "", sql);
    } else {
      text.append(sql);
    }
  }

  private void at(String call, String moreArguments, String sql) {
    hasPlaces = true;
    calls.add(call + "(" + text.length() + moreArguments + ")");
    text.append(sql);
  }
}
