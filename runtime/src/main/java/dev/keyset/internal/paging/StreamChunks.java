package dev.keyset.internal.paging;

import dev.keyset.internal.page.FetchedPage;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.request.PageRequest;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks page by page, holding no connection between pages. */
public final class StreamChunks<T extends @Nullable Object> implements Spliterator<T> {
  private final Function<PageRequest, FetchedPage<T>> pages;
  private @Nullable PageRequest next;
  private Iterator<T> chunk = Collections.emptyIterator();

  public StreamChunks(PageRequest start, Function<PageRequest, FetchedPage<T>> pages) {
    this.pages = pages;
    next = start.size() == 0 ? null : start;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (!chunk.hasNext() && next != null) {
      PageRequest request = next;
      FetchedPage<T> page = pages.apply(request);
      PageRows<T> rows = page.rows();
      // A page around a row near the end is read from that end.
      boolean turned = page.request().backward() != request.backward();
      chunk = rows.pageItems(turned).iterator();
      next = rows.hasMore() && !turned ? request.after(rows.keys(rows.kept() - 1)) : null;
    }
    if (!chunk.hasNext()) {
      return false;
    }
    action.accept(chunk.next());
    return true;
  }

  /** Never splits: that would buffer ever larger batches. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }
}
