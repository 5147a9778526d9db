package dev.keyset;

import dev.keyset.internal.runner.PendingPage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The statement of one keyset page, for you to run. Give its rows to {@link #sanitize} to get the
 * page. Immutable.
 *
 * <p>Cursors are made from the rows' fields, so each key's field must hold the column's exact
 * value. Totals and exact flags need further statements and are not given; a request with {@link
 * KeysetRequest#until(String)} or {@link KeysetRequest#around(String)} is refused.
 *
 * @param <T> the row type
 */
public final class PageQuery<T extends @Nullable Object> {
  private final PendingPage<T> page;

  PageQuery(PendingPage<T> page) {
    this.page = page;
  }

  /** Returns the statement, with {@code ?} for its arguments. */
  public String sql() {
    return sql(Placeholder.QUESTION);
  }

  /** Returns the statement, with the given kind of placeholder. */
  public String sql(Placeholder placeholder) {
    return page.sql(Objects.requireNonNull(placeholder, "placeholder"));
  }

  /** Returns the values to bind, one for each placeholder, in order. Some may be null. */
  public List<@Nullable Object> arguments() {
    return page.arguments();
  }

  /**
   * Returns the class of each of the {@link #arguments}, for a client such as R2DBC that binds a
   * null by its type. That of a null is the class that a value of its parameter would have.
   */
  public List<Class<?>> argumentTypes() {
    return page.argumentTypes();
  }

  /**
   * Turns the statement's rows, in the order they came, into the page: drops the row that was read
   * ahead, restores the sort order and makes the cursors.
   *
   * @throws UnstableOrderException if the order is not unique, or the walk did not advance
   */
  public KeysetPage<T> sanitize(List<? extends T> rows) {
    return KeysetPage.from(page.complete(rows));
  }

  /** Returns {@link #sql()}. */
  @Override
  public String toString() {
    return sql();
  }
}
