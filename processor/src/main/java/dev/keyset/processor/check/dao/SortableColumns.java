package dev.keyset.processor.check.dao;

import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.check.schema.Verdicts;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.SortKind;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SqlFault;
import dev.keyset.processor.sql.Stars;
import dev.keyset.processor.sql.scan.Scanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns each entry of {@code sortable} into a named sort, which is then checked like any other. */
final class SortableColumns {
  private static final Pattern ALWAYS =
      Pattern.compile("(?i)(\\snulls\\s+)always\\s+(?=(first|last)\\s*$)");

  private final Reading reading;
  private final SelectList selected;
  private final Located<String> tieBreaker;

  /** The select list with what is known of its stars. */
  private final Block expanded;

  private SortableColumns(Reading reading, Stars stars, Located<String> tieBreaker) {
    expanded = Objects.requireNonNull(stars.expand(reading.select(), Scope.EMPTY).firstBlock());
    this.reading = reading;
    this.tieBreaker = tieBreaker;
    selected = new SelectList(reading.block());
  }

  /** Labels come from the first dialect that can read the SQL. If none can, later checks say so. */
  static DaoMethod expand(
      DaoMethod method,
      List<SqlDialect> dialects,
      Verdicts verdicts,
      SqlReader reader,
      Findings findings) {
    Declaration query = method.query();
    List<Located<String>> orderBy = query.sorts().get(0).keys();
    if (query.sortable().isEmpty() || orderBy.isEmpty()) {
      return method;
    }
    for (SqlDialect dialect : dialects) {
      Select select =
          reader.read(query.sql(), dialect, sql -> sql, new Findings(method.suppressed()));
      if (select != null) {
        Reading reading =
            new Reading(
                method, dialect, select, Objects.requireNonNull(select.firstBlock()), findings);
        SortableColumns columns =
            new SortableColumns(reading, verdicts.stars(dialect), orderBy.get(orderBy.size() - 1));
        List<SortDeclaration> sorts = new ArrayList<>(query.sorts());
        query.sortable().forEach(entry -> sorts.addAll(columns.sortsOf(entry)));
        return method.withQuery(query.withSorts(sorts));
      }
    }
    return method;
  }

  /**
   * A column whose NULLs stay in place has a second sort, as descending is then not its reverse.
   */
  private List<SortDeclaration> sortsOf(Located<String> entry) {
    Matcher always = ALWAYS.matcher(entry.value());
    if (!always.find()) {
      return sortBy(entry).stream().toList();
    }
    SortDeclaration ascending =
        sortBy(new Located<>(always.replaceFirst("$1"), entry.site())).orElse(null);
    List<KeySpec> specs =
        ascending == null
            ? List.of()
            : ascending.keys().stream().flatMap(key -> Stream.ofNullable(parse(key))).toList();
    if (ascending == null || specs.size() < ascending.keys().size()) {
      return Stream.ofNullable(ascending).toList();
    }
    KeySpec column = specs.get(0);
    List<Located<String>> keys = new ArrayList<>();
    keys.add(
        new Located<>(
            new KeySpec(column.key(), column.collation(), true, column.nulls()).toString(),
            entry.site()));
    specs.stream()
        .skip(1)
        .forEach(last -> keys.add(new Located<>(last.mirrored().toString(), tieBreaker.site())));
    Located<String> name = new Located<>("-" + ascending.name().value(), entry.site());
    return List.of(ascending, new SortDeclaration(name, keys, entry.site(), SortKind.DESCENDING));
  }

  private Optional<SortDeclaration> sortBy(Located<String> entry) {
    KeySpec column = parse(entry);
    List<Output> found = column == null ? List.of() : selected.find(column.key());
    Token label = found.size() == 1 ? found.get(0).label(reading.block()) : null;
    if (column != null && found.size() > 1) {
      List<Output> known = new SelectList(expanded).find(column.key());
      label = known.size() == 1 ? known.get(0).label(expanded) : null;
    }
    if (column != null && label == null && column.key().isColumn()) {
      label = column.key().last();
    }
    if (column != null && column.descending()) {
      return refuse(
          entry,
          "descends. Each sorts ascending, and a request reverses it: remove the direction.");
    } else if (label == null && found.size() == 1) {
      return refuse(
          entry, "has no label to name its sort. Give it an alias in the SQL, and list that.");
    }
    // What is wrong with any other entry is reported as for a key of orderBy.
    String name = label == null ? entry.value().strip() : label.unquoted();
    List<Located<String>> keys =
        column != null && isTieBreaker(column, found) ? List.of(entry) : List.of(entry, tieBreaker);
    return Optional.of(
        new SortDeclaration(
            new Located<>(name, entry.site()), keys, entry.site(), SortKind.SORTABLE));
  }

  private boolean isTieBreaker(KeySpec column, List<Output> found) {
    KeySpec last = parse(tieBreaker);
    if (last == null || !last.collation().sameAs(column.collation())) {
      return false;
    }
    Block block = reading.block();
    List<Output> lastFound = selected.find(last.key());
    return (found.size() == 1 && lastFound.size() == 1)
        ? found.get(0).sameAs(lastFound.get(0), block)
        : (column.key().sameAs(last.key()) || block.sameColumn(column.key(), last.key()));
  }

  private @Nullable KeySpec parse(Located<String> key) {
    try {
      return KeySpec.parse(Scanner.scan(key.value(), reading.dialect().lexis()));
    } catch (SqlFault reportedLater) {
      return null;
    }
  }

  private Optional<SortDeclaration> refuse(Located<String> entry, String fault) {
    reading
        .findings()
        .report(
            Code.INVALID_SORT_NAME,
            entry.site(),
            "The sortable column \"" + entry.value() + "\" " + fault);
    return Optional.empty();
  }
}
