package dev.keyset.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that a type or a constraint allows in a column. */
class ListedValuesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a b | CREATE TABLE t (v ENUM('a', 'b'))
          a b | CREATE TABLE t (v TEXT CHECK (v IN ('a', 'b')) DEFAULT 'c')
          a b | CREATE TABLE t (CHECK (v IS NULL OR v = 'a' OR v = 'b'), v TEXT)
          a b | CREATE TABLE t (n INT, v TEXT, CHECK (n > 0 AND v IN ('a', 'b')))
          a b | CREATE TABLE t (v TEXT, CONSTRAINT c CHECK ((`v` in (_utf8mb4'a',_utf8mb4'b')))) ENGINE=InnoDB
          a b | CREATE TABLE t (v TEXT, CHECK (((v)::text = ANY ((ARRAY['a'::character varying, 'b'::character varying])::text[]))))
          a b | CREATE TYPE app.e AS ENUM ('a', 'x'); CREATE TABLE t (v app.e); ALTER TYPE app.e RENAME VALUE 'x' TO 'b'
          a b | CREATE TYPE e AS ENUM ('a'); CREATE TABLE t (v e); ALTER TYPE e RENAME TO f; ALTER TYPE f ADD VALUE IF NOT EXISTS 'b'
          a b | DO $$ BEGIN CREATE TYPE e AS ENUM ('a', 'b'); EXCEPTION WHEN duplicate_object THEN null; END $$; CREATE TABLE t (v e)
          a b | CREATE DOMAIN d AS TEXT CHECK (VALUE IN ('a', 'b')); CREATE TABLE t (v d)
          a b | CREATE TABLE t (w TEXT CHECK (w IN ('a', 'b')), x INT CHECK (x > 0)); ALTER TABLE t RENAME w TO v; ALTER TABLE t DROP CONSTRAINT t_x_check
          A   | CREATE TABLE t (v TEXT CHECK (v IN ('a'))); ALTER TABLE t DROP CONSTRAINT t_v_check, ADD CHECK (v IN ('A'))
          ~~  | CREATE TABLE t (v TEXT CHECK (v IN ('a'))); ALTER TABLE t DROP CHECK t_chk_1
          ~~  | CREATE TABLE t (v TEXT CONSTRAINT c CHECK (v IN ('a'))); ALTER TABLE t RENAME CONSTRAINT c TO d; ALTER TABLE t DROP CONSTRAINT d
          ~~  | CREATE TABLE t (v ENUM('a')); ALTER TABLE t MODIFY v VARCHAR(9)
          ~~  | CREATE TABLE t (v TEXT CHECK (v NOT IN ('a')))
          ~~  | CREATE TABLE t (v TEXT CHECK (v <> 'a'))
          ~~  | CREATE TABLE t (v TEXT CHECK (LOWER(v) IN ('a')))
          ~~  | CREATE TABLE t (v TEXT, n INT, CHECK (v = 'a' OR n IS NULL))
          ~~  | CREATE TABLE t (v TEXT, n INT, CHECK (v = 'a' AND n > 0 OR n = 0))
          """)
  void areFollowed(String values, String ddl) {
    Schema schema = Schemas.read(ddl);
    assertThat(schema.problems()).isEmpty();
    Column column =
        Schemas.table(schema, "t").columns().stream()
            .filter(candidate -> candidate.name().equals("v"))
            .findFirst()
            .orElseThrow();
    assertThat(String.join(" ", column.values())).isEqualTo(values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE TYPE e AS ENUM ('a'); CREATE TABLE t (v e[]); ALTER TYPE e ADD VALUE 'b'",
        "CREATE TABLE t (v TEXT[] CHECK (v <@ ARRAY['a'::text, 'b'::text]))"
      })
  void thoseOfAnArrayAreItsElements(String ddl) {
    assertThat(Schemas.table(Schemas.read(ddl), "t").columns().get(0).values())
        .containsExactly("a", "b");
  }
}
