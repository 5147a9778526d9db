package dev.keyset.processor.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How one place of a query spells the key columns, by their numbers. It becomes a {@code KeySql}.
 */
public record KeyTexts(SortedMap<Integer, Fragment> byColumn) {

  public static final KeyTexts NONE = new KeyTexts(new TreeMap<>());

  /** The columns of both, unless they spell one differently. */
  public Optional<KeyTexts> unitedWith(KeyTexts other) {
    SortedMap<Integer, Fragment> both = new TreeMap<>(byColumn);
    both.putAll(other.byColumn);
    return both.entrySet().containsAll(byColumn.entrySet())
        ? Optional.of(new KeyTexts(both))
        : Optional.empty();
  }

  /** For each column from 1, its text; null if it has none, or more than text. */
  public List<@Nullable String> plainTexts() {
    List<@Nullable String> texts = new ArrayList<>();
    for (int column = 1; !byColumn.isEmpty() && column <= byColumn.lastKey(); column++) {
      Fragment own = byColumn.get(column);
      texts.add(own != null && own.isPlainText() ? own.allText() : null);
    }
    return texts;
  }
}
