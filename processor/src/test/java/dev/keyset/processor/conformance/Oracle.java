package dev.keyset.processor.conformance;

import dev.keyset.processor.testing.Database;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** Runs a case's SQL once, under a plain ORDER BY that owes nothing to the processor. */
public final class Oracle {
  private static final Pattern KEY =
      Pattern.compile(
          "(?i)([+-]?)(?:\\w+\\.)?(.+?)( asc| desc)?( nulls first| nulls last| not null| null)?");

  private Oracle() {}

  /**
   * The rows as text. {@code nullsHighest} is for the standard dialect, which places bare keys so.
   */
  public static List<List<String>> rows(DataSource database, Case query, boolean nullsHighest) {
    return run(database, unpaged(query, nullsHighest), List.of()).stream()
        .map(Oracle::text)
        .toList();
  }

  static String unpaged(Case query, boolean nullsHighest) {
    StringJoiner terms = new StringJoiner(", ");
    query.oracleKeys().forEach(key -> terms.add(term(key, nullsHighest)));
    return "SELECT * FROM (\n" + query.oracleSql() + "\n) unpaged ORDER BY " + terms;
  }

  /** As {@link #rows}, or empty where the database lacks the SQL that the user wrote. */
  static Optional<List<List<String>>> rowsIfItRuns(
      Database database, Case query, boolean nullsHighest) {
    return ifItRuns(
        !database.product().runsAllPortableSql(),
        () -> rows(database.dataSource(), query, nullsHighest));
  }

  static <T> Optional<T> ifItRuns(boolean mayLackSql, Supplier<T> unpaged) {
    try {
      return Optional.of(unpaged.get());
    } catch (AssertionError refused) {
      if (!mayLackSql) {
        throw refused;
      }
      return Optional.empty();
    }
  }

  /** The key that sorts the other way round, NULLs included. */
  static String mirrored(String key) {
    String bare =
        key.replaceFirst("^[+-]", "")
            .replaceFirst("(?i) (asc|desc)(?=( nulls? ?\\w*| not null)?$)", "");
    String turned =
        bare.matches("(?i).* nulls first")
            ? bare.replaceFirst("(?i)first$", "last")
            : bare.replaceFirst("(?i)nulls last$", "nulls first");
    return (descends(key) ? "" : "-") + turned;
  }

  static boolean descends(String key) {
    return key.startsWith("-") || key.matches("(?i).* desc( nulls? ?\\w*| not null)?");
  }

  /** The key without its table, its direction and what it says of NULLs. */
  static String label(String key) {
    return parts(key).group(2);
  }

  private static Matcher parts(String key) {
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      throw new IllegalArgumentException(key);
    }
    return parts;
  }

  private static String term(String key, boolean nullsHighest) {
    Matcher parts = parts(key);
    boolean descending = parts.group(1).equals("-") || " desc".equalsIgnoreCase(parts.group(3));
    String nulls =
        parts.group(4) == null
            ? (nullsHighest ? "null" : "")
            : parts.group(4).strip().toLowerCase(Locale.ROOT);
    String plain = parts.group(2) + (descending ? " DESC" : "");
    if (nulls.isEmpty() || nulls.equals("not null")) {
      return plain;
    }
    boolean first = nulls.equals("nulls first") || (nulls.equals("null") && descending);
    return "CASE WHEN "
        + parts.group(2)
        + " IS NULL THEN "
        + (first ? 0 : 2)
        + " ELSE 1 END, "
        + plain;
  }

  /** Runs a statement through plain JDBC, as the user of a PageQuery would. */
  public static List<Map<String, Object>> run(DataSource database, String sql, List<?> arguments) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.size(); i++) {
        statement.setObject(i + 1, arguments.get(i));
      }
      try (ResultSet result = statement.executeQuery()) {
        List<Map<String, Object>> rows = new ArrayList<>();
        while (result.next()) {
          Map<String, Object> row = new LinkedHashMap<>();
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            row.put(result.getMetaData().getColumnLabel(i), result.getObject(i));
          }
          rows.add(row);
        }
        return rows;
      }
    } catch (SQLException e) {
      throw new AssertionError(e.getMessage() + "\n" + sql, e);
    }
  }

  /**
   * The values of a map, or of a row that supplies them as a list, free of the Java types that a
   * driver happens to pick for numbers.
   */
  public static List<String> text(Object row) {
    Collection<?> values =
        row instanceof Supplier<?> typed ? (List<?>) typed.get() : ((Map<?, ?>) row).values();
    return values.stream()
        .map(
            value ->
                value instanceof Number
                    ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                    : value == null ? "NULL" : value.toString())
        .toList();
  }
}
