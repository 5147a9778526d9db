package dev.keyset.processor.schema;

import dev.keyset.processor.lexer.Quoting;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param name the name without quotes, in the letter case of the file
 * @param quoting how the file quotes the name, which fixes its letter case on some engines
 * @param type the type as written; empty for a SQLite column without one
 * @param family the kind of the type, or of a domain's base type
 * @param elementFamily the kind of an array's elements; null if it is no array
 * @param nullable false if NOT NULL, a primary key, an identity or a domain rules NULL out
 * @param nullableInSqlite whether it could hold NULL if the file ran on SQLite, where most primary
 *     keys do. Differs from {@code nullable} only while {@link Schema#engine()} is unknown.
 * @param collation the collation written on the column, without quotes
 * @param invisible whether {@code *} leaves the column out
 * @param values the only texts that its enum type or a CHECK allows, in an array as its elements;
 *     empty if nothing lists them
 */
public record Column(
    String name,
    Quoting quoting,
    String type,
    TypeFamily family,
    @Nullable TypeFamily elementFamily,
    boolean nullable,
    boolean nullableInSqlite,
    @Nullable String collation,
    boolean invisible,
    List<String> values) {

  private static final Set<String> SYSTEM_NAMES =
      Set.of(
          "rowid",
          "_rowid_",
          "_rowid",
          "oid",
          "ctid",
          "tableoid",
          "xmin",
          "xmax",
          "cmin",
          "cmax",
          "row_start",
          "row_end",
          "ora_rowscn",
          "_key",
          "_val");

  /** The column as if it held one element, if it is an array. */
  public Optional<Column> element() {
    return Optional.ofNullable(elementFamily)
        .map(
            kind ->
                new Column(
                    name, quoting, type, kind, null, true, true, collation, invisible, values));
  }

  /** Whether some engine gives tables a column of this name that no DDL declares. */
  public static boolean isSystemName(String name) {
    return SYSTEM_NAMES.contains(name.toLowerCase(Locale.ROOT));
  }
}
