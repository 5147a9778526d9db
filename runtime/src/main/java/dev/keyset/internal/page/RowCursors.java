package dev.keyset.internal.page;

import dev.keyset.KeysetRequest;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.cursor.Position;
import dev.keyset.internal.request.PageRequest;
import org.jspecify.annotations.Nullable;

/** The cursors of a page's rows, encoded when they are first asked for. */
public final class RowCursors implements Cursors {
  private static final Object[] NO_KEYS = {};

  private final KeysetRequest asked;
  private final PageRequest request;
  private final PageRows<?> rows;

  // Threads may race to fill these; any result is valid.
  private @Nullable String start;
  private @Nullable String end;

  public RowCursors(KeysetRequest asked, PageRequest request, PageRows<?> rows) {
    this.asked = asked;
    this.request = request;
    this.rows = rows;
  }

  @Override
  public @Nullable String start() {
    String cursor = start;
    if (cursor == null) {
      cursor = encodeEdge(true);
      start = cursor;
    }
    return cursor;
  }

  @Override
  public @Nullable String end() {
    String cursor = end;
    if (cursor == null) {
      cursor = encodeEdge(false);
      end = cursor;
    }
    return cursor;
  }

  @Override
  public @Nullable String first() {
    return request.sort().name().isEmpty() && !request.scope().reversed()
        ? null
        : encode(NO_KEYS, false);
  }

  @Override
  public String last() {
    return encode(NO_KEYS, true);
  }

  @Override
  public String at(int index) {
    int row = request.backward() ? rows.kept() - 1 - index : index;
    if ((row > 0 && rows.tied(row - 1)) || (row + 1 < rows.count() && rows.tied(row))) {
      throw rows.countsGroups()
          ? RowChecks.sharedKeys(request.scope())
          : RowChecks.tie(request.scope().description(), request.sort());
    }
    return encode(rows.keys(row), false);
  }

  @Override
  public @Nullable String identity(boolean ofStart) {
    Position edge = edge(ofStart);
    return edge == null ? null : Codec.PLAIN.encodeAtAnyLength(edge);
  }

  @Override
  public KeysetRequest request() {
    return asked;
  }

  @Override
  public boolean wentBackward() {
    return request.backward();
  }

  private @Nullable Position edge(boolean backward) {
    boolean onward = backward == request.backward();
    @Nullable Object[] keys = request.keys();
    if (rows.kept() > 0) {
      return request.scope().at(rows.keys(onward ? rows.kept() - 1 : 0), backward, false);
    } else if (keys == null) {
      return onward && rows.hasMore() ? request.scope().at(NO_KEYS, backward, false) : null;
    }
    // An empty page stays where it is, and the way back covers exactly what the seek left out.
    return request.scope().at(keys, backward, onward == request.inclusive());
  }

  private @Nullable String encodeEdge(boolean backward) {
    Position edge = edge(backward);
    return edge == null ? null : request.scope().codec().encode(edge);
  }

  private String encode(@Nullable Object[] keys, boolean backward) {
    return request.scope().codec().encode(request.scope().at(keys, backward, false));
  }
}
