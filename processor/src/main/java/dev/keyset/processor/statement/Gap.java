package dev.keyset.processor.statement;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A place in a query where the composer writes: a call of one of the methods of {@code Gaps}.
 *
 * @param separator for {@link Kind#EACH_KEY}; otherwise empty
 */
public record Gap(View view, Kind kind, List<KeyTexts> texts, String separator) implements Part {

  public static final Gap HINTS = of(Kind.HINTS);
  public static final Gap LIMIT = of(Kind.LIMIT);

  /** The methods of {@code Gaps}. */
  public enum Kind {
    SEEK,
    ORDER_BY,
    LIMIT,
    BRANCH_LIMIT,
    HINTS,
    HIDDEN_KEYS,
    EXACT_KEYS,
    EACH_KEY,
    FIRST_KEY
  }

  /** Which {@code Gaps} the method is called on. */
  public record View(boolean inCte, boolean ordered) {
    public static final View PLAIN = new View(false, false);
  }

  public static Gap of(Kind kind, KeyTexts... texts) {
    return new Gap(View.PLAIN, kind, List.of(texts), "");
  }

  public static Gap eachKey(KeyTexts texts, String separator) {
    return new Gap(View.PLAIN, Kind.EACH_KEY, List.of(texts), separator);
  }

  public Gap in(View other) {
    return new Gap(other, kind, texts, separator);
  }

  @Override
  public Part withKeyTexts(UnaryOperator<KeyTexts> change) {
    return new Gap(view, kind, texts.stream().map(change).toList(), separator);
  }
}
