package dev.keyset.internal.page;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import org.jspecify.annotations.Nullable;

/** The cursors of one page. {@link KeysetPage} says what each is for. */
public sealed interface Cursors permits RowCursors, GivenCursors {
  @Nullable String start();

  @Nullable String end();

  @Nullable String first();

  @Nullable String last();

  String at(int index);

  /** The start or the end in a form that neither time nor encryption changes. */
  @Nullable String identity(boolean start);

  /** The request that the page answers. */
  KeysetRequest request();

  /** Whether the page was reached backward. */
  boolean wentBackward();
}
