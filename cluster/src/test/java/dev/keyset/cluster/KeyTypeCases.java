package dev.keyset.cluster;

import dev.keyset.processor.conformance.Case;
import java.util.List;
import java.util.stream.Stream;

/** Keys of Ignite's other column types, with near values, ties and NULLs. */
final class KeyTypeCases {
  static final List<String> TABLE =
      List.of(
          "CREATE TABLE k (id INT PRIMARY KEY, big BIGINT, price DECIMAL(20, 4), single REAL, wide DOUBLE,"
              + " flag BOOLEAN, born DATE, clock TIME, moment TIMESTAMP, token UUID)",
          row(1, "9007199254740993, 1.0001, 0.1, 0.1, TRUE", "2024-02-29", "12:00:01", ".123", 'f'),
          row(
              2,
              "9007199254740992, 1.0002, 0.2, 0.2, FALSE",
              "2024-03-01",
              "12:00:00",
              ".124",
              '0'),
          row(3, "9007199254740993, 1.0001, 0.1, 0.1, TRUE", "2024-02-29", "12:00:01", ".123", 'f'),
          row(
              4,
              "9007199254740994, 9007199254740993.5, 0.3, 1E300, TRUE",
              "1969-12-31",
              "00:00:00",
              "",
              '7'),
          row(5, "-1, -1, -0.1, -0.1, FALSE", "2024-02-29", "12:00:01", ".122", '8'),
          "INSERT INTO k (id) VALUES (6)");

  private KeyTypeCases() {}

  static List<Case> all() {
    return Stream.of("big", "price", "single", "wide", "flag", "born", "clock", "moment", "token")
        .map(column -> Case.of(column, "SELECT id, " + column + " FROM k", column, "-id"))
        .toList();
  }

  private static String row(
      int id, String numbers, String date, String time, String fraction, char digit) {
    return ("INSERT INTO k VALUES (%1$d, %2$s, DATE '%3$s', TIME '%4$s', TIMESTAMP '%3$s %4$s%5$s',"
            + " CAST('%6$c0000000-0000-0000-0000-000000000000' AS UUID))")
        .formatted(id, numbers, date, time, fraction, digit);
  }
}
