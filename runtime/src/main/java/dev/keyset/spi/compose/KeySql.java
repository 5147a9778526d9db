package dev.keyset.spi.compose;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** How one place of a query spells each column that can be a key. Immutable. */
public final class KeySql {

  private final @Nullable String[] texts;
  private final @Nullable IntConsumer others;

  private KeySql(@Nullable String[] texts, @Nullable IntConsumer others) {
    this.texts = texts;
    this.others = others;
  }

  /**
   * Takes a text for each column of the {@code SortTable}, in its order. It is empty for a column
   * that this place leaves out, and null for one that never comes here or that {@link #or} writes.
   */
  public static KeySql of(@Nullable String... texts) {
    return new KeySql(texts.clone(), null);
  }

  /**
   * Returns a copy that has this code write the columns without a text, such as those that bind.
   */
  public KeySql or(IntConsumer others) {
    return new KeySql(texts, others);
  }

  /** Returns the text of a column counted from 1, or null. */
  public @Nullable String text(int column) {
    return column > texts.length ? null : texts[column - 1];
  }

  /** Writes a column that has no text. */
  public void writeOther(int column) {
    if (others == null) {
      throw new IllegalStateException("This place has no SQL for the key column " + column);
    }
    others.accept(column);
  }
}
