package dev.keyset.internal.fetch;

import dev.keyset.Dialect;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.MethodStatements;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Statements;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of a DAO method, or one chunk of a stream: its connection and its statements. */
public record DaoCall<T extends @Nullable Object>(
    Session session,
    MethodDescription description,
    QueryMethod<T> method,
    MethodStatements statements) {

  public static <T extends @Nullable Object> DaoCall<T> on(
      Session session,
      MethodDescription description,
      QueryMethod<T> method,
      Function<Dialect, Statements> statements) {
    Dialect dialect = description.generated().of(session);
    return new DaoCall<>(
        session,
        description,
        method,
        new MethodStatements(description.method(), statements.apply(dialect), dialect));
  }

  public Vendor vendor() {
    return session.vendor();
  }

  /**
   * Where a request starts and stops, as this session compares those keys.
   *
   * @param exact whether the statements' rows get cursors
   */
  public SeekKeys keysOf(PageRequest request, @Nullable Object @Nullable [] bound, boolean exact) {
    @Nullable Object[] start = request.keys();
    return new SeekKeys(
        request.sort(),
        request.sort().facts(vendor()),
        start == null ? null : request.scope().inSession(start, session),
        bound == null ? null : request.scope().inSession(bound, session),
        request.descends(),
        request.inclusive(),
        exact);
  }

  StatementBuilder builder(StatementTarget target, @Nullable SeekKeys keys) {
    return new StatementBuilder(statements.written(), vendor(), session, target, keys);
  }

  /** For statements whose results are no rows of the page: counts, comparisons and probes. */
  public StatementBuilder sideQuery(@Nullable SeekKeys keys, int limit, Lookup.Reader reader) {
    return builder(new SideQuery(session, limit, reader), keys);
  }

  private record SideQuery(Session session, int limit, Lookup.Reader reader)
      implements StatementTarget {
    @Override
    public void run(BoundSql finished) {
      session.query(finished, reader);
    }
  }
}
