package dev.keyset.internal.jdbc;

import dev.keyset.internal.vendor.Link;
import dev.keyset.spi.Children;
import dev.keyset.spi.Row;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one child query for one parent. */
public final class ChildRows<C extends @Nullable Object> implements Children<C> {
  private final Row.Mapper<C> mapper;
  private final int query;
  private final List<Link> links;
  private final List<@Nullable Object> values;
  private final List<C> rows = new ArrayList<>();

  /** Fetches the rows, if that was put off until someone asks for them. */
  private @Nullable Runnable pending;

  ChildRows(int query, Row.Mapper<C> mapper, List<Link> links, List<@Nullable Object> values) {
    this.query = query;
    this.mapper = mapper;
    this.links = links;
    this.values = values;
  }

  /** The number of its child query; 0 from a class of release 0.2, which goes by position. */
  public int query() {
    return query;
  }

  /** The parent's columns that the query uses. */
  public List<Link> links() {
    return links;
  }

  /** The parent's value for each link. */
  public List<@Nullable Object> values() {
    return values;
  }

  public void add(Row child) throws SQLException {
    rows.add(mapper.map(child));
  }

  /** The rows so far. A fetch that starts over clears them. */
  public List<C> fetched() {
    return rows;
  }

  public synchronized void fetchOnDemand(Runnable fetch) {
    pending = fetch;
  }

  @Override
  public synchronized List<C> list() {
    if (pending != null) {
      pending.run();
      pending = null;
    }
    return Collections.unmodifiableList(rows);
  }

  @Override
  public Set<C> set() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(list()));
  }
}
