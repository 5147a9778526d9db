package dev.keyset.internal.runner;

import dev.keyset.Dialect;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetCall.Kind;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.PageQuery;
import dev.keyset.internal.cursor.ArgumentDigest;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.fetch.ChildFetch;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.fetch.FinderFetch;
import dev.keyset.internal.fetch.PageFetch;
import dev.keyset.internal.jdbc.CallReport;
import dev.keyset.internal.jdbc.Database;
import dev.keyset.internal.jdbc.RoundedLinkException;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.method.SortChoice;
import dev.keyset.internal.page.FetchedPage;
import dev.keyset.internal.page.NumberedContent;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.page.Total;
import dev.keyset.internal.paging.CheckedPages;
import dev.keyset.internal.paging.Counts;
import dev.keyset.internal.paging.StreamChunks;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.MethodStatements;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.internal.vendor.Vendors;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Runner;
import dev.keyset.spi.Statements;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Runs one DAO method. Every call starts here. */
public final class QueryRunner<T extends @Nullable Object> implements Runner<T> {
  private final Database database;
  private final Codec codec;
  private final ApiTypes api;
  private final QueryMethod<T> method;

  /** The digest of the arguments that cursors are tied to. */
  private final byte @Nullable [] binding;

  private volatile @Nullable MethodDescription description;

  public QueryRunner(Database database, Codec codec, ApiTypes api, QueryMethod<T> method) {
    this.database = database;
    this.codec = codec;
    this.api = api;
    this.method = method;
    binding = null;
  }

  private QueryRunner(QueryRunner<T> unbound, byte[] binding) {
    database = unbound.database;
    codec = unbound.codec;
    api = unbound.api;
    method = unbound.method;
    description = unbound.description();
    this.binding = binding;
  }

  private MethodDescription description() {
    MethodDescription known = description;
    if (known == null) {
      known = new MethodDescription();
      method.describe(known);
      description = known;
    }
    return known;
  }

  @Override
  public Runner<T> withCursorsBoundTo(@Nullable Object[] values) {
    return new QueryRunner<>(this, ArgumentDigest.of(values));
  }

  @Override
  public KeysetPage<T> page(KeysetRequest asked, Function<Dialect, Statements> statements) {
    return reported(
        Kind.UNKNOWN,
        report -> {
          PageRequest request = resolve(asked, report);
          return onConnection(
              statements,
              call -> {
                FetchedPage<T> page = CheckedPages.of(call, request, asked);
                ChildFetch.fetch(call, page.rows());
                putOffChildrenAhead(page.rows(), statements);
                return api.keysetPage(
                    page.content(asked, asked.wantsTotal() ? total(call, page, asked) : null));
              });
        });
  }

  private static Total total(DaoCall<?> call, FetchedPage<?> page, KeysetRequest asked) {
    PageRows<?> rows = page.rows();
    boolean showsAll =
        page.request().keys() == null && page.request().until() == null && !rows.hasMore();
    long seen = rows.kept() + (rows.hasMore() ? 1L : 0);
    return Counts.ofPage(call, null, asked.totalCap(), seen, showsAll ? seen : Long.MAX_VALUE);
  }

  @Override
  public Stream<T> stream(KeysetRequest asked, Function<Dialect, Statements> statements) {
    PageRequest start;
    try {
      start = resolve(asked);
    } catch (RuntimeException refusal) {
      report(Kind.CHUNK).failed(refusal);
      throw refusal;
    }
    StreamChunks<T> chunks =
        new StreamChunks<>(
            start,
            request ->
                run(
                    Kind.CHUNK,
                    statements,
                    call -> chunk(call, request, request.equals(start) ? asked : null)));
    return StreamSupport.stream(chunks, false);
  }

  /** Only the first chunk has the request that was made. */
  private FetchedPage<T> chunk(
      DaoCall<T> call, PageRequest request, @Nullable KeysetRequest asked) {
    FetchedPage<T> page =
        (asked != null && asked.direction() == KeysetRequest.Direction.AROUND)
            ? CheckedPages.of(call, request, asked)
            : new FetchedPage<>(request, CheckedPages.rows(call, request), false);
    ChildFetch.fetch(call, page.rows());
    return page;
  }

  @Override
  public OffsetPage<T> offsetPage(OffsetRequest asked, Function<Dialect, Statements> statements) {
    Objects.requireNonNull(asked, "request");
    return reported(Kind.NUMBERED_PAGE, report -> numbered(asked, statements));
  }

  private OffsetPage<T> numbered(OffsetRequest asked, Function<Dialect, Statements> statements) {
    SortChoice order =
        description().sortChoices().of(asked.sort(), asked.sortAsWritten(), asked.isReversed(), "");
    Sort sort = order.sort();
    int size = description().size(asked.size());
    long offset = (asked.page() - 1L) * size;
    return onConnection(
        statements,
        call -> {
          PageRows<T> rows = PageFetch.numbered(call, order, offset, size);
          RowChecks.checkUnique(description(), sort, rows);
          ChildFetch.fetch(call, rows);
          Total total =
              asked.wantsTotal() ? total(call, sort, rows, offset, asked.totalCap()) : null;
          return api.offsetPage(
              new NumberedContent<>(
                  rows.pageItems(false),
                  rows.keptCounted(),
                  asked.page(),
                  size,
                  rows.hasMore(),
                  total));
        });
  }

  private static Total total(
      DaoCall<?> call, Sort sort, PageRows<?> rows, long offset, OptionalLong cap) {
    if (rows.hasMore()) {
      return Counts.ofPage(call, sort, cap, offset + rows.keptCounted() + 1, Long.MAX_VALUE);
    }
    return (rows.count() > 0 || offset == 0)
        ? Total.capped(offset + rows.counted(), cap)
        : Counts.ofPage(call, sort, cap, 0, offset);
  }

  @Override
  public PageQuery<T> pageQuery(KeysetRequest asked, Function<Dialect, Statements> statements) {
    return reported(
        Kind.UNKNOWN,
        report -> {
          PageRequest request = resolve(asked, report);
          Dialect dialect = description().generated().known(description().method(), database);
          Vendor vendor = database.latestVendor();
          if (dialect == null) {
            try (Session session = open()) {
              dialect = description().generated().of(session);
              vendor = session.vendor();
            }
          } else if (vendor == null) {
            vendor = Vendors.assumed(dialect);
          }
          return api.pageQuery(
              new PendingPage<>(
                  method,
                  asked,
                  request,
                  new MethodStatements(description().method(), statements.apply(dialect), dialect),
                  vendor));
        });
  }

  @Override
  public long count(Function<Dialect, Statements> statements) {
    return run(Kind.COUNT, statements, call -> Counts.all(call, OptionalLong.empty()));
  }

  @Override
  public long count(KeysetRequest asked, Function<Dialect, Statements> statements) {
    return reported(
        Kind.COUNT,
        report -> {
          PageRequest request = resolve(asked);
          if (asked.direction() == KeysetRequest.Direction.AROUND) {
            throw new InvalidPageRequestException(
                "A count takes the rows on one side of a cursor. Ask for those after it or before it.");
          }
          try (Session session = open()) {
            return Counts.along(
                DaoCall.on(session, description(), Counts.KEYS_ONLY, statements),
                request,
                asked.totalCap());
          }
        });
  }

  /** Runs one call, and tells the listener of it. */
  private <R> R reported(Kind kind, Function<CallReport, R> call) {
    CallReport report = report(kind);
    R result;
    try {
      result = call.apply(report);
    } catch (Throwable failure) {
      report.failed(failure);
      throw failure;
    }
    report.succeeded();
    return result;
  }

  private CallReport report(Kind kind) {
    return CallReport.start(database.settings().listener(), description().method(), kind);
  }

  private PageRequest resolve(KeysetRequest asked, CallReport report) {
    PageRequest request = resolve(asked);
    boolean around = asked.direction() == KeysetRequest.Direction.AROUND;
    report.turnsOutTo(around ? Kind.PAGE_AROUND : request.kind());
    return request;
  }

  @Override
  public List<T> list(Function<Dialect, Statements> statements) {
    return run(Kind.FIND, statements, FinderFetch::list);
  }

  @Override
  public Optional<T> only(Function<Dialect, Statements> statements) {
    return run(Kind.FIND, statements, FinderFetch::only);
  }

  @Override
  public boolean exists(Function<Dialect, Statements> statements) {
    return run(Kind.FIND, statements, FinderFetch::exists);
  }

  @Override
  public boolean test(Function<Dialect, Statements> statements) {
    return run(Kind.FIND, statements, FinderFetch::test);
  }

  private <R> R run(
      Kind kind, Function<Dialect, Statements> statements, Function<DaoCall<T>, R> work) {
    return reported(kind, report -> onConnection(statements, work));
  }

  private <R> R onConnection(
      Function<Dialect, Statements> statements, Function<DaoCall<T>, R> work) {
    try (Session session = open()) {
      DaoCall<T> call = DaoCall.on(session, description(), method, statements);
      while (true) {
        try {
          return work.apply(call);
        } catch (RoundedLinkException again) {
          // This is thrown once for each link, so the loop ends.
        }
      }
    }
  }

  /** Few callers look at the row read ahead, so its children wait for one that does. */
  private void putOffChildrenAhead(PageRows<T> rows, Function<Dialect, Statements> statements) {
    if (description().childQueries() > 0 && rows.hasMore()) {
      ChildFetch.fetchOnDemand(
          Objects.requireNonNull(rows.readAhead()),
          work ->
              onConnection(
                  statements,
                  call -> {
                    work.accept(call);
                    return call;
                  }));
    }
  }

  private PageRequest resolve(KeysetRequest asked) {
    return PageRequest.of(description(), codec, binding, asked);
  }

  private Session open() {
    return database.open(description().method());
  }
}
