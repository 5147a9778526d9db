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
          try (Session session = open()) {
            DaoCall<T> call = call(session, statements);
            FetchedPage<T> page = CheckedPages.of(call, request, asked);
            ChildFetch.fetch(call, page.rows());
            putOffChildrenAhead(page.rows(), statements);
            Total total = asked.wantsTotal() ? Counts.total(call, asked.totalCap()) : null;
            return api.keysetPage(page.content(asked, total));
          }
        });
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
    boolean around = asked.direction() == KeysetRequest.Direction.AROUND;
    StreamChunks<T> chunks =
        new StreamChunks<>(
            start,
            request ->
                reported(
                    Kind.CHUNK,
                    report -> {
                      try (Session session = open()) {
                        DaoCall<T> call = call(session, statements);
                        FetchedPage<T> page =
                            around && request.equals(start)
                                ? CheckedPages.of(call, request, asked)
                                : new FetchedPage<>(
                                    request, CheckedPages.rows(call, request), false);
                        ChildFetch.fetch(call, page.rows());
                        return page;
                      }
                    }));
    return StreamSupport.stream(chunks, false);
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
    try (Session session = open()) {
      DaoCall<T> call = call(session, statements);
      PageRows<T> rows = PageFetch.numbered(call, order, offset, size);
      RowChecks.checkUnique(description(), sort, rows);
      ChildFetch.fetch(call, rows);
      Total total = null;
      if (asked.wantsTotal()) {
        boolean showsTheEnd = !rows.hasMore() && (rows.count() > 0 || offset == 0);
        total =
            showsTheEnd
                ? Total.capped(offset + rows.counted(), asked.totalCap())
                : Counts.total(call, sort, asked.totalCap());
      }
      return api.offsetPage(
          new NumberedContent<>(rows.pageItems(false), asked.page(), size, rows.hasMore(), total));
    }
  }

  @Override
  public PageQuery<T> pageQuery(KeysetRequest asked, Function<Dialect, Statements> statements) {
    return reported(
        Kind.UNKNOWN,
        report -> {
          PageRequest request = resolve(asked, report);
          Dialect dialect = description().generated().known(description().method(), database);
          if (dialect == null) {
            try (Session session = open()) {
              dialect = description().generated().of(session);
            }
          }
          Vendor vendor =
              Objects.requireNonNullElse(database.knownVendor(), Vendors.assumed(dialect));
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
    return reported(
        Kind.COUNT,
        report -> {
          try (Session session = open()) {
            return Counts.total(call(session, statements), OptionalLong.empty()).rows();
          }
        });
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
    return find(statements, FinderFetch::list);
  }

  @Override
  public Optional<T> only(Function<Dialect, Statements> statements) {
    return find(statements, FinderFetch::only);
  }

  @Override
  public boolean exists(Function<Dialect, Statements> statements) {
    return find(statements, FinderFetch::exists);
  }

  @Override
  public boolean test(Function<Dialect, Statements> statements) {
    return find(statements, FinderFetch::test);
  }

  private <R> R find(Function<Dialect, Statements> statements, Function<DaoCall<T>, R> finder) {
    return reported(
        Kind.FIND,
        report -> {
          try (Session session = open()) {
            return finder.apply(call(session, statements));
          }
        });
  }

  /** Few callers look at the row read ahead, so its children wait for one that does. */
  private void putOffChildrenAhead(PageRows<T> rows, Function<Dialect, Statements> statements) {
    if (description().childQueries() > 0 && rows.hasMore()) {
      ChildFetch.fetchOnDemand(
          description(),
          Objects.requireNonNull(rows.readAhead()),
          work -> {
            try (Session later = open()) {
              work.accept(call(later, statements));
            }
          });
    }
  }

  private PageRequest resolve(KeysetRequest asked) {
    return PageRequest.of(description(), codec, binding, asked);
  }

  private Session open() {
    return database.open(description().method());
  }

  private DaoCall<T> call(Session session, Function<Dialect, Statements> statements) {
    return DaoCall.on(session, description(), method, statements);
  }
}
