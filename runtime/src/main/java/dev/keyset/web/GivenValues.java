package dev.keyset.web;

import dev.keyset.InvalidPageRequestException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A client's values by name, read strictly.
 *
 * @param listed all of them, unless only a lookup function knows them
 */
record GivenValues(
    Map<String, List<String>> listed, Function<String, ? extends @Nullable Object> lookup) {

  static GivenValues of(Map<String, ? extends @Nullable Object> values) {
    Map<String, List<String>> listed = new LinkedHashMap<>();
    values.forEach((name, value) -> listed.put(name, Urls.values(value)));
    return new GivenValues(listed, listed::get);
  }

  List<String> all(String name) {
    return Urls.values(lookup.apply(name));
  }

  boolean has(String name) {
    return !String.join("", all(name)).isBlank();
  }

  /** The different values that are not blank. */
  List<String> texts(String name) {
    return all(name).stream()
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  @Nullable String text(String name) {
    List<String> texts = texts(name);
    if (texts.size() > 1) {
      throw invalid(name, "is given more than once, with different values");
    }
    return texts.isEmpty() ? null : texts.get(0);
  }

  /** However large it is, the query clamps it. */
  OptionalInt size(String name, int least) {
    OptionalLong number = number(name, least);
    return number.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of((int) Math.min(number.getAsLong(), Integer.MAX_VALUE));
  }

  /** Stops growing once it is too large for an int. */
  OptionalLong number(String name, int least) {
    String text = text(name);
    if (text == null) {
      return OptionalLong.empty();
    }
    long number = -1;
    if (text.matches("\\+?[0-9]+")) {
      number = 0;
      for (int i = text.startsWith("+") ? 1 : 0; i < text.length(); i++) {
        number = Math.min(number * 10 + (text.charAt(i) - '0'), Integer.MAX_VALUE + 1L);
      }
    }
    if (number < least) {
      throw invalid(name, "must be a whole number of at least " + least);
    }
    return OptionalLong.of(number);
  }

  static InvalidPageRequestException both(String name, String other) {
    return invalid(name, "cannot be combined with \"" + other + "\"");
  }

  /** The value is left out: it is a stranger's text, and the message ends up in logs and pages. */
  static InvalidPageRequestException invalid(String name, String fault) {
    return new InvalidPageRequestException("The parameter \"" + name + "\" " + fault + ".");
  }
}
