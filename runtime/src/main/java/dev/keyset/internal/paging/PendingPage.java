package dev.keyset.internal.paging;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetRequest;
import dev.keyset.Placeholder;
import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Statements;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A keyset page whose one statement the user runs. Immutable. */
public final class PendingPage<T extends @Nullable Object> {
  private final QueryMethod<T> method;
  private final KeysetRequest request;
  private final Move move;
  private final Transcript transcript;

  PendingPage(
      QueryMethod<T> method,
      KeysetRequest request,
      Move move,
      Statements statements,
      Vendor vendor) {
    if (move.until() != null || request.direction() == KeysetRequest.Direction.AROUND) {
      throw new InvalidPageRequestException(
          move.route().plan().method()
              + " gives one statement, and a page between two cursors or around one takes several."
              + " Ask for the rows after or before one cursor, or let the method return a KeysetPage.");
    }
    this.method = method;
    this.request = request;
    this.move = move;
    Guards.checkHazards(move.route().plan(), move.sort(), vendor);
    transcript = new Transcript(move, vendor);
    transcript.take(move.route().plan().method(), seek -> move.run(statements, seek));
  }

  public String sql(Placeholder placeholder) {
    return transcript.text(placeholder);
  }

  public List<@Nullable Object> arguments() {
    return transcript.values();
  }

  public List<Class<?>> argumentTypes() {
    return transcript.types();
  }

  /** Takes the statement's rows in the order they came. */
  public PageContent<T> complete(List<? extends T> items) {
    Sort sort = move.sort();
    Rows<T> rows = new Rows<>(sort, move.size());
    for (T item : items) {
      @Nullable Object[] keys = new Object[sort.keyCount()];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = KeyValues.of(method.key(item, sort.key(i).column()));
      }
      if (rows.add(item, keys)) {
        break;
      }
    }
    Guards.check(move, rows);
    return new Stop<>(move, rows, move.keys() != null).content(request, null);
  }
}
