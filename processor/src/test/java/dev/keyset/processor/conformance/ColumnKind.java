package dev.keyset.processor.conformance;

import dev.keyset.processor.testing.Engine;
import java.util.ArrayList;
import java.util.List;

/**
 * A column type of one engine, with literals that are close to each other and to those of its kin.
 *
 * @param family types of one family can be compared
 * @param ownCollation whether it names a collation, which a bound value does not carry
 */
record ColumnKind(String family, String type, boolean ownCollation, List<String> literals) {
  private static final String[] TEXTS = {"'UK'", "'uk'", "'UK '", "'U'", "'é'", "'e'", "''"};
  private static final String[] WHOLE = {"0", "1", "2", "100"};
  private static final String[] FRACTIONS = {"0.1", "0.5", "1", "1.0000001", "2"};
  private static final String[] NUMERALS = {"'2'", "'02'", "'1'", "'0'"};
  private static final String[] IDS = {
    "'00000000-0000-4000-8000-00000000000f'", "'7fffffff-0000-4000-8000-000000000001'"
  };
  private static final String[] DAYS = {"'2000-01-01'", "'2000-02-29'"};
  private static final String[] MOMENTS = {"'2000-01-01 00:00:00'", "'2000-02-29 10:00:00.000001'"};

  private static ColumnKind of(String family, String type, String... literals) {
    return new ColumnKind(family, type, type.contains("COLLATE"), List.of(literals));
  }

  /**
   * In an index of whole numbers, MySQL and MariaDB look up 0.5 as 1. They do so for a query that
   * runs alone too, so those pairs have no one answer.
   */
  boolean canReferTo(ColumnKind parent, Engine engine) {
    return family.equals(parent.family)
        && (!engine.isMySql() || fractions().equals(parent.fractions()));
  }

  private String fractions() {
    return type.matches("FLOAT|DOUBLE.*") ? "floating" : type.endsWith(", 7)") ? "decimal" : "none";
  }

  static List<ColumnKind> of(Engine engine) {
    List<ColumnKind> kinds =
        new ArrayList<>(
            List.of(
                of("text", "VARCHAR(3)", TEXTS),
                of("text", "CHAR(3)", TEXTS),
                of("text", "CHAR(5)", TEXTS),
                of("number", "INT", WHOLE),
                of("number", "SMALLINT", WHOLE),
                of("number", "BIGINT", "1", "2", "30000"),
                of("number", "DECIMAL(12, 7)", FRACTIONS),
                of("number", "DECIMAL(20, 0)", WHOLE),
                of("number", "DOUBLE PRECISION", FRACTIONS),
                of("number", engine.isMySql() ? "FLOAT" : "REAL", FRACTIONS),
                of("time", "DATE", DAYS),
                of("time", engine.isMySql() ? "DATETIME(6)" : "TIMESTAMP(6)", MOMENTS),
                of("uuid", engine.uuidType(), IDS)));
    kinds.addAll(
        switch (engine) {
          // No numerals: beside an index of numbers, its unpaged IN gives a row once for '2' and
          // once for '02'.
          case H2 ->
              List.of(of("text", "VARCHAR_IGNORECASE(3)", TEXTS), of("uuid", "VARCHAR(36)", IDS));
          case SQLITE ->
              List.of(
                  of("text", "TEXT COLLATE NOCASE", TEXTS),
                  of("text", "TEXT COLLATE RTRIM", TEXTS),
                  of("number", "TEXT COLLATE BINARY", NUMERALS));
          case POSTGRESQL ->
              List.of(of("text", "TEXT", TEXTS), of("text", "TEXT COLLATE \"C\"", TEXTS));
          default ->
              List.of(
                  of("text", "VARCHAR(3) COLLATE utf8mb4_bin", TEXTS),
                  of("text", "VARCHAR(3) COLLATE latin1_swedish_ci", TEXTS),
                  of("text", "ENUM('uk', 'U', 'e')", "'uk'", "'U'", "'e'"),
                  of("number", "VARCHAR(3)", NUMERALS),
                  of("number", "TINYINT(1)", WHOLE),
                  of("number", "BIT(8)", WHOLE),
                  of("number", "BIGINT UNSIGNED", "1", "2", "18446744073709551615"),
                  of("bits", "BIT(64)", "1", "2", "9223372036854775809"),
                  of("year", "YEAR", "2001", "2002"),
                  of("clock", "TIME(3)", "'01:00:00'", "'25:00:00'", "'-01:00:00'", "'01:00:00.5'"),
                  of("bytes", "VARBINARY(2)", "X'00'", "X'0000'", "X'FF'"));
        });
    return kinds;
  }
}
