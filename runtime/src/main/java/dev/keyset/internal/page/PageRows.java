package dev.keyset.internal.page;

import dev.keyset.internal.method.Sort;
import dev.keyset.internal.vendor.KeyColumn;
import dev.keyset.internal.vendor.KeyType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one page in the order they were read, then those read ahead, each with its keys. */
public final class PageRows<T extends @Nullable Object> {
  private static final int MAX_RESERVED = 1024;

  private final KeyColumn[] columns;
  private final List<T> items;
  private final int size;
  private final int cteKeys;

  /** Where one row of a CTE gives several with the same keys, the size counts these groups. */
  private final boolean countsGroups;

  private int groups;

  /** Where the first group beyond the page starts. */
  private int pageEnd;

  private boolean full;

  public PageRows(Sort sort, int size) {
    this.size = size;
    cteKeys = sort.cteKeys();
    int capacity = Math.min(size, MAX_RESERVED) + 1;
    items = new ArrayList<>(capacity);
    columns = new KeyColumn[sort.keyCount()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new KeyColumn(capacity);
    }
    countsGroups = cteKeys == columns.length;
  }

  /** The rows of a backward page in sort order, and then those of a forward one. */
  public static <T extends @Nullable Object> PageRows<T> joined(
      Sort sort, int size, PageRows<T> backward, PageRows<T> forward) {
    PageRows<T> all = new PageRows<>(sort, size);
    for (int row = backward.kept() - 1; row >= 0; row--) {
      all.add(backward.items.get(row), backward.keys(row));
    }
    for (int row = 0; row < forward.count(); row++) {
      all.add(forward.items.get(row), forward.keys(row));
    }
    return all;
  }

  /** Adds a row with its keys, and returns whether the page has all it needs. */
  public boolean add(T item, @Nullable Object[] keys) {
    for (int i = 0; i < keys.length; i++) {
      columns[i].set(count(), keys[i]);
    }
    return add(item);
  }

  /**
   * Adds a row whose keys the columns already hold, and returns whether the page has all it needs.
   */
  public boolean add(T item) {
    int row = count();
    items.add(item);
    if (countsGroups) {
      if (row == 0 || !tied(row - 1)) {
        pageEnd = groups++ == size ? row : pageEnd;
      }
      // The CTE's limit may have cut the last group short, so the one ahead must not be the last.
      full = groups - 1 > size;
    } else {
      // The CTE's limit may have cut its last key short, so the page must end before that key.
      full = row >= size && (cteKeys == 0 || size == 0 || !mayTie(size - 1, row, cteKeys));
    }
    return full;
  }

  /** Forgets the rows from this one on. */
  public void truncate(int row) {
    for (int last = count() - 1; last >= row; last--) {
      groups -= countsGroups && (last == 0 || !tied(last - 1)) ? 1 : 0;
      items.remove(last);
      full = false;
    }
  }

  public KeyColumn[] keyColumns() {
    return columns;
  }

  public KeyType type(int key) {
    return columns[key].type();
  }

  public boolean sawNull(int key) {
    return columns[key].sawNull();
  }

  /** Whether the page has all it needs. */
  public boolean isFull() {
    return full;
  }

  /** Whether the page has fewer rows, or groups, than its size. */
  public boolean isShort() {
    return missing() > 1;
  }

  /** Whether the page has a last row, and another follows it. */
  public boolean hasBoundary() {
    return hasMore() && kept() > 0;
  }

  public int count() {
    return items.size();
  }

  /** How many there are of what the size counts: rows, or groups. */
  public int counted() {
    return countsGroups ? groups : count();
  }

  /** How many of those belong to the page. */
  public int keptCounted() {
    return Math.min(counted(), size);
  }

  boolean countsGroups() {
    return countsGroups;
  }

  /** How many more rows, or groups, are needed at least. */
  public int missing() {
    return Math.max(size + 1 - counted(), 1);
  }

  /** How many rows belong to the page. */
  public int kept() {
    if (countsGroups) {
      return groups > size ? pageEnd : count();
    }
    return Math.min(count(), size);
  }

  public boolean hasMore() {
    return count() > kept();
  }

  /** The page's items. Called once, as it turns a backward page round in place. */
  public List<T> pageItems(boolean backward) {
    List<T> page = hasMore() ? items.subList(0, kept()) : items;
    if (backward) {
      Collections.reverse(page);
    }
    return Collections.unmodifiableList(page);
  }

  /** The page's items in the order they were read. */
  public List<T> keptItems() {
    return items.subList(0, kept());
  }

  /** The first row beyond the page. */
  public T readAhead() {
    return items.get(kept());
  }

  public @Nullable Object[] keys(int row) {
    @Nullable Object[] keys = new Object[columns.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = columns[i].get(row);
    }
    return keys;
  }

  /** Whether a row has these keys. */
  public boolean matches(int row, @Nullable Object[] keys) {
    for (int i = keys.length - 1; i >= 0; i--) {
      if (!columns[i].matches(row, keys[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row has the same keys as the one after it. */
  boolean tied(int row) {
    for (int i = columns.length - 1; i >= 0; i--) {
      if (!columns[i].same(row, row + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row might tie with the one after it under some collation. */
  public boolean mayBeTied(int row) {
    return mayTie(row, row + 1, columns.length);
  }

  private boolean mayTie(int a, int b, int keys) {
    for (int i = keys - 1; i >= 0; i--) {
      if (!columns[i].same(a, b) && !columns[i].similar(a, b)) {
        return false;
      }
    }
    return true;
  }
}
