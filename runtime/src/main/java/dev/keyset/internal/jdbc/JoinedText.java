package dev.keyset.internal.jdbc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A text that is put together from stretches of constants. Pages repeat the same few texts, so
 * those are kept: a repeat is not copied again, and a driver finds it in its own cache at once.
 */
final class JoinedText {

  private static final int USUAL_PIECES = 24;

  // Arguments and clients decide which texts there are, so these bound the memory to a few MB.
  private static final int KEPT = 512;
  private static final int MOST_KEPT_PIECES = 128;
  private static final int LONGEST_KEPT = 4096;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Kept(String[] pieces, String text) {}

  /** Threads may race to fill this; any result is valid. */
  private static final @Nullable Kept[] RECENT = new Kept[KEPT];

  private static final String[] NO_PIECES = {};

  /** The stretches before the latest piece. */
  private String[] pieces = NO_PIECES;

  private int count;
  private int length;
  private int hash;

  private String latest = "";

  /** How much of the latest piece is among the stretches already. */
  private int taken;

  void append(String piece) {
    add(latest, taken, latest.length());
    latest = piece;
    taken = 0;
  }

  String latest() {
    return latest;
  }

  /** Where a place in the latest piece is in the whole text. */
  int indexOf(int place) {
    return length + place - taken;
  }

  /** Replaces characters of the latest piece. Later places still count as it was written. */
  void replace(int place, int replaced, String text) {
    if (replaced > 0 || !text.isEmpty()) {
      add(latest, taken, place);
      add(text, 0, text.length());
      taken = place + replaced;
    }
  }

  private void add(String piece, int from, int to) {
    if (from == to) {
      return;
    } else if (count == pieces.length) {
      pieces = Arrays.copyOf(pieces, Math.max(USUAL_PIECES, 2 * count));
    }
    String stretch = piece.substring(from, to);
    pieces[count++] = stretch;
    length += to - from;
    hash = 31 * hash + stretch.hashCode();
  }

  void clear() {
    count = 0;
    length = 0;
    hash = 0;
    latest = "";
    taken = 0;
  }

  String text() {
    if (count == 0 && taken == 0) {
      return latest;
    }
    append("");
    int slot = (hash ^ (hash >>> 16)) & (KEPT - 1);
    Kept kept = RECENT[slot];
    if (kept != null && Arrays.equals(kept.pieces(), 0, kept.pieces().length, pieces, 0, count)) {
      return kept.text();
    }
    StringBuilder joined = new StringBuilder(length);
    for (int i = 0; i < count; i++) {
      joined.append(pieces[i]);
    }
    String text = joined.toString();
    if (count <= MOST_KEPT_PIECES && length <= LONGEST_KEPT) {
      RECENT[slot] = new Kept(Arrays.copyOf(pieces, count), text);
    }
    return text;
  }
}
