package dev.keyset.internal.paging;

import dev.keyset.Dialect;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetRequest;
import dev.keyset.internal.jdbc.Columns;
import dev.keyset.spi.Description;
import dev.keyset.spi.Hazard;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What generated code said about one method. Filled once, then only read. */
final class Plan implements Description {
  private String name = "";
  private int defaultSize = 20;
  private int maxSize = Integer.MAX_VALUE;

  /** Those of the method's own query, then those of each child query. */
  private final List<Columns> columns = new ArrayList<>(List.of(Columns.BY_POSITION));

  private @Nullable UnaryOperator<@Nullable Object> keyConverter;
  private final List<Sort> sorts = new ArrayList<>();
  private final Dialects dialects = new Dialects();

  @Override
  public Description name(String name) {
    this.name = name;
    return this;
  }

  @Override
  public Description sizes(int defaultSize, int maxSize) {
    this.defaultSize = defaultSize;
    this.maxSize = maxSize;
    return this;
  }

  @Override
  public Description dialects(Dialect... generated) {
    dialects.add(generated);
    return this;
  }

  @Override
  public Description unsupported(String reason, Dialect... refused) {
    dialects.refuse(reason, refused);
    return this;
  }

  @Override
  public Description findColumns(String... labels) {
    columns.add(new Columns(List.of(labels), columns.remove(childQueries()).mapKeys()));
    return this;
  }

  @Override
  public Description mapKeys(String... labels) {
    columns.add(new Columns(columns.remove(childQueries()).toFind(), List.of(labels)));
    return this;
  }

  @Override
  public Description convertKeys(UnaryOperator<@Nullable Object> converter) {
    keyConverter = converter;
    return this;
  }

  @Override
  public Description child() {
    columns.add(Columns.BY_POSITION);
    return this;
  }

  @Override
  public Description sort(String name, String order) {
    sorts.add(new Sort(name, order));
    return this;
  }

  @Override
  public Description key(String name, int column) {
    return add(name, column, Sort.Nulls.NEVER);
  }

  @Override
  public Description presumedKey(String name, int column) {
    return add(name, column, Sort.Nulls.PRESUMED_ABSENT);
  }

  @Override
  public Description undecidedKey(String name, int column) {
    return add(name, column, Sort.Nulls.UNDECIDED);
  }

  @Override
  public Description nullableKey(String name, int column) {
    return add(name, column, Sort.Nulls.POSSIBLE);
  }

  private Description add(String name, int column, Sort.Nulls nulls) {
    latest().add(new Sort.Key(name, column, nulls));
    return this;
  }

  @Override
  public Description limitedInCte(int keys) {
    latest().limitInCte(keys);
    return this;
  }

  @Override
  public Description hazard(Hazard hazard) {
    latest().hazards().add(hazard);
    return this;
  }

  private Sort latest() {
    return sorts.get(sorts.size() - 1);
  }

  String method() {
    return name;
  }

  UnaryOperator<@Nullable Object> keyConverter() {
    return keyConverter == null ? key -> key : keyConverter;
  }

  Columns columns() {
    return columns.get(0);
  }

  int childQueries() {
    return columns.size() - 1;
  }

  /** Child queries count from 1. */
  Columns childColumns(int query) {
    return columns.get(query);
  }

  Dialects generated() {
    return dialects;
  }

  /** The size in force. One row more is read, so it stays below the largest int. */
  int size(OptionalInt requested) {
    return Math.min(requested.orElse(defaultSize), Math.min(maxSize, Integer.MAX_VALUE - 2));
  }

  @Nullable Sort find(String name) {
    for (int i = 0; i < sorts.size(); i++) {
      if (sorts.get(i).name().equals(name)) {
        return sorts.get(i);
      }
    }
    return null;
  }

  /**
   * A sort that is declared as "-due" or "due,desc" wins over the reverse of "due". A cursor of
   * "due" still goes on, as earlier releases put such cursors in their links.
   */
  KeysetRequest asDeclared(KeysetRequest request, String sortOfCursor) {
    SortName declared = declared(request.sort(), request.sortAsWritten());
    return declared == null || sortOfCursor.equalsIgnoreCase(request.sort().orElseThrow())
        ? request
        : (turns(declared) ? request.reversed() : request).sortedBy(declared.name());
  }

  OffsetRequest asDeclared(OffsetRequest request) {
    SortName declared = declared(request.sort(), request.sortAsWritten());
    return declared == null
        ? request
        : (turns(declared) ? request.reversed() : request).sortedBy(declared.name());
  }

  /** Whether this reading has another direction than the one that the request assumed. */
  private static boolean turns(SortName reading) {
    return reading.descending()
        != Objects.requireNonNull(SortName.signed(reading.written())).descending();
  }

  private @Nullable SortName declared(Optional<String> name, Optional<String> written) {
    if (!name.equals(written)) {
      for (SortName reading :
          Objects.requireNonNull(SortName.signed(written.orElseThrow())).readings()) {
        if (sorts.stream().anyMatch(sort -> sort.name().equalsIgnoreCase(reading.name()))) {
          return reading;
        }
      }
    }
    return null;
  }

  /** The sort that a request names, in any letter case, or else the default. */
  Sort sortNamed(Optional<String> requested) {
    if (requested.isEmpty()) {
      return sorts.get(0);
    }
    List<Sort> named = sorts.subList(1, sorts.size());
    for (Sort sort : named) {
      if (sort.name().equalsIgnoreCase(requested.get())) {
        return sort;
      }
    }
    // The name comes from a client and ends up in logs.
    String shown = requested.get().replaceAll("(?s)(?<=^.{40}).+|[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    throw new InvalidPageRequestException(
        "Unknown sort \""
            + shown
            + (named.isEmpty()
                ? "\". There are no named sorts."
                : named.stream()
                    .map(Sort::name)
                    .collect(Collectors.joining(", ", "\". Allowed sorts: ", "."))));
  }
}
