package dev.keyset.internal.runner;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetRequest;
import dev.keyset.Placeholder;
import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.page.FetchedPage;
import dev.keyset.internal.page.PageContent;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.MethodStatements;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.QueryMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A keyset page whose one statement the user runs. Immutable. */
public final class PendingPage<T extends @Nullable Object> {
  private final QueryMethod<T> method;
  private final KeysetRequest asked;
  private final PageRequest request;
  private final RecordedStatement statement;

  public PendingPage(
      QueryMethod<T> method,
      KeysetRequest asked,
      PageRequest request,
      MethodStatements statements,
      Vendor vendor) {
    if (request.until() != null || asked.direction() == KeysetRequest.Direction.AROUND) {
      throw new InvalidPageRequestException(
          request.scope().description().method()
              + " gives one statement, and a page between two cursors or around one takes several."
              + " Ask for the rows after or before one cursor, or let the method return a KeysetPage.");
    }
    this.method = method;
    this.asked = asked;
    this.request = request;
    RowChecks.checkHazards(request.scope().description(), request.sort(), vendor);
    statement = new RecordedStatement(request, statements, vendor);
  }

  public String sql(Placeholder placeholder) {
    return statement.text(placeholder);
  }

  public List<@Nullable Object> arguments() {
    return statement.values();
  }

  public List<Class<?>> argumentTypes() {
    return statement.types();
  }

  /** Takes the statement's rows in the order they came. */
  public PageContent<T> complete(List<? extends T> items) {
    Sort sort = request.sort();
    PageRows<T> rows = new PageRows<>(sort, request.size());
    for (T item : items) {
      @Nullable Object[] keys = new Object[sort.keyCount()];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = KeyValues.of(method.key(item, sort.position(i)));
      }
      if (rows.add(item, keys)) {
        break;
      }
    }
    RowChecks.check(request, rows);
    return new FetchedPage<>(request, rows, request.keys() != null).content(asked, null);
  }
}
