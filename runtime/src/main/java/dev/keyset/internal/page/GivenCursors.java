package dev.keyset.internal.page;

import dev.keyset.KeysetRequest;
import org.jspecify.annotations.Nullable;

/** The cursors of a page that was built by hand. */
public record GivenCursors(@Nullable String start, @Nullable String end, KeysetRequest request)
    implements Cursors {
  @Override
  public @Nullable String first() {
    return null;
  }

  @Override
  public @Nullable String last() {
    return null;
  }

  @Override
  public String at(int index) {
    throw new IllegalStateException(
        "The items of a page from KeysetPage.of have no cursors. Build it with KeysetPage.slice.");
  }

  @Override
  public @Nullable String identity(boolean ofStart) {
    return ofStart ? start : end;
  }

  @Override
  public boolean wentBackward() {
    return false;
  }
}
