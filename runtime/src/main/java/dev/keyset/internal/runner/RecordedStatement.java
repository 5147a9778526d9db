package dev.keyset.internal.runner;

import dev.keyset.Placeholder;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.statement.MethodStatements;
import dev.keyset.internal.statement.PlaceholderMarks;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.internal.vendor.Vendor;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one statement of a page, written down in place of being run. */
final class RecordedStatement implements StatementTarget {

  private final PageRequest request;
  private final Vendor vendor;
  private final PlaceholderMarks marks = new PlaceholderMarks();
  private String text = "";
  private List<@Nullable Object> values = List.of();
  private List<Class<?>> types = List.of();

  RecordedStatement(PageRequest request, MethodStatements statements, Vendor vendor) {
    this.request = request;
    this.vendor = vendor;
    SeekKeys keys =
        SeekKeys.of(
            request.sort(), vendor, request.keys(), request.descends(), request.inclusive());
    statements.page(
        new StatementBuilder(statements.written(), vendor, null, this, keys).withMarks(marks),
        true);
  }

  @Override
  public int limit() {
    return request.size() + 1;
  }

  @Override
  public void run(BoundSql finished) {
    finished.checkValues(request.scope().description().method(), vendor);
    text = finished.prepared(finished.text(), vendor);
    values = Collections.unmodifiableList(finished.portableValues(vendor));
    types = List.copyOf(finished.portableTypes(vendor));
  }

  List<@Nullable Object> values() {
    return values;
  }

  List<Class<?>> types() {
    return types;
  }

  String text(Placeholder placeholder) {
    return marks.spell(text, placeholder);
  }
}
