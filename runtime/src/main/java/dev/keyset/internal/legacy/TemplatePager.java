package dev.keyset.internal.legacy;

import dev.keyset.Dialect;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.PageQuery;
import dev.keyset.spi.Description;
import dev.keyset.spi.Pager;
import dev.keyset.spi.Query;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Row;
import dev.keyset.spi.Runner;
import dev.keyset.spi.Statements;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Query} through a {@link Runner}. */
public final class TemplatePager<T extends @Nullable Object> implements Pager<T>, QueryMethod<T> {
  private final Query<T> query;
  private final Runner<T> runner;
  private volatile @Nullable Templates templates;

  public TemplatePager(Query<T> query, Function<QueryMethod<T>, Runner<T>> runners) {
    this.query = query;
    runner = runners.apply(this);
  }

  private Templates templates() {
    Templates known = templates;
    if (known == null) {
      known = new Templates();
      query.define(known);
      templates = known;
    }
    return known;
  }

  @Override
  public void describe(Description description) {
    templates().describe(description);
  }

  @Override
  public T map(Row row) throws SQLException {
    return query.map(row);
  }

  @Override
  public @Nullable Object key(T item, int column) {
    return query.key(item, column);
  }

  @Override
  public KeysetPage<T> page(KeysetRequest request, @Nullable Object... arguments) {
    List<@Nullable Object> kept = templates().kept(arguments);
    return boundTo(kept).page(unbounded(request), statements(kept));
  }

  @Override
  public long count(@Nullable Object... arguments) {
    return runner.count(statements(templates().kept(arguments)));
  }

  @Override
  public Stream<T> stream(KeysetRequest request, @Nullable Object... arguments) {
    List<@Nullable Object> kept = templates().kept(arguments);
    return boundTo(kept).stream(unbounded(request), statements(kept));
  }

  @Override
  public OffsetPage<T> offsetPage(OffsetRequest request, @Nullable Object... arguments) {
    return runner.offsetPage(request, statements(templates().kept(arguments)));
  }

  @Override
  public PageQuery<T> pageQuery(KeysetRequest request, @Nullable Object... arguments) {
    List<@Nullable Object> kept = templates().kept(arguments);
    return boundTo(kept).pageQuery(request, statements(kept));
  }

  /** Stopping at a cursor may take a statement that these classes lack, depending on the rows. */
  private KeysetRequest unbounded(KeysetRequest request) {
    if (Objects.requireNonNull(request, "request").until().isPresent()) {
      throw new InvalidPageRequestException(
          templates().method()
              + " cannot page between two cursors, as Keyset 0.1 generated its DAO. Ask for the rows after or before one cursor, or compile the DAO again.");
    }
    return request;
  }

  private Runner<T> boundTo(List<@Nullable Object> arguments) {
    @Nullable Object[] values = templates().cursorBound(arguments);
    return values.length == 0 ? runner : runner.withCursorsBoundTo(values);
  }

  private Function<Dialect, Statements> statements(List<@Nullable Object> arguments) {
    return dialect -> new TemplateStatements(templates(), dialect, arguments);
  }
}
