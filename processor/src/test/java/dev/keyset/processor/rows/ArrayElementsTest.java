package dev.keyset.processor.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.KeysetConfig;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An element of an array finds what the same value finds in an IN list. */
class ArrayElementsTest {
  private record Sample(String column, String javaType, List<?> values) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample(
              "timestamptz",
              "java.sql.Timestamp",
              List.of(Timestamp.valueOf("2020-01-01 10:00:00.1234565"))),
          new Sample(
              "timestamp", "java.sql.Timestamp", List.of(Timestamp.valueOf("1500-01-01 10:00:00"))),
          new Sample(
              "timestamptz",
              "java.util.Date",
              List.of(java.util.Date.from(Instant.ofEpochMilli(1_500)))),
          new Sample("date", "java.sql.Date", List.of(java.sql.Date.valueOf("2020-01-01"))),
          new Sample("time", "java.sql.Time", List.of(java.sql.Time.valueOf("10:00:00"))),
          new Sample(
              "interval", "Duration", List.of(Duration.ofMinutes(90), Duration.ofMillis(-1))),
          new Sample("interval", "Period", List.of(Period.ofMonths(14))),
          new Sample(
              "date",
              "LocalDate",
              List.of(
                  LocalDate.MAX,
                  LocalDate.MIN,
                  LocalDate.of(-44, 3, 15),
                  LocalDate.of(12_000, 1, 1))),
          new Sample(
              "timestamp",
              "LocalDateTime",
              List.of(
                  LocalDateTime.MAX, LocalDateTime.MIN, LocalDateTime.of(0, 1, 1, 0, 0, 0, 2_500))),
          new Sample(
              "timestamptz",
              "OffsetDateTime",
              List.of(OffsetDateTime.MAX, OffsetDateTime.parse("2020-01-01T10:00+05:30"))),
          new Sample("timestamptz", "Instant", List.of(Instant.EPOCH)));

  private static final Compiled COMPILED =
      Compiled.of(
          IntStream.range(0, SAMPLES.size())
              .mapToObj(
                  i ->
                      """
                      interface Sample%1$d {
                        @KeysetQuery(sql = "SELECT CAST(CAST(:value AS %3$s) AS text)") Optional<String> text(%2$s value);
                        @KeysetQuery(sql = "SELECT v FROM k%1$d WHERE v IN (:values)") long listed(List<%2$s> values);
                        @KeysetQuery(sql = "SELECT v FROM k%1$d WHERE v = ANY(:values)") long arrayed(List<%2$s> values);
                      }
                      """
                          .formatted(i, SAMPLES.get(i).javaType(), SAMPLES.get(i).column()))
              .collect(Collectors.joining()));

  @Test
  void onPostgreSqlUnderAnotherZone() throws SQLException {
    try (Database database = Engine.POSTGRESQL.open();
        Connection connection = database.connect()) {
      Database.executeOn(connection, "SET TIME ZONE 'Asia/Tokyo'");
      for (int i = 0; i < SAMPLES.size(); i++) {
        Sample sample = SAMPLES.get(i);
        DaoHandle dao = COMPILED.dao("Sample" + i, KeysetConfig.of(connection));
        Database.executeOn(connection, "CREATE TABLE k" + i + " (v " + sample.column() + ")");
        for (Object value : sample.values()) {
          String text = dao.<Optional<String>>call("text", value).orElseThrow();
          Database.executeOn(connection, "INSERT INTO k" + i + " VALUES ('" + text + "')");
        }

        assertThat(dao.<Long>call("arrayed", sample.values()))
            .as(sample.toString())
            .isEqualTo(dao.<Long>call("listed", sample.values()))
            .isEqualTo(sample.values().size());
      }
    }
  }
}
