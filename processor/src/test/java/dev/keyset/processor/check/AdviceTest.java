package dev.keyset.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.keyset.processor.testing.Compiled;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary input compiles, and the message about a mistake names its real fix. */
class AdviceTest {
  @TempDir Path folder;

  @Test
  void aParameterWhereSqlHasNone() {
    Diagnosed.expect(
        """
        SELECT id FROM k WHERE attributes ? :key # id # KS304 # Write ??
        SELECT id FROM k WHERE id > :n AND doc->'a' ?| ARRAY['b'] # id # KS304 # Write ??
        SELECT id FROM k WHERE id > :n AND v = ? # id # KS304 # Name them all
        SELECT id FROM ${table} # id # KS304 # set the schema on the connection
        SELECT k.id FROM k JOIN ${schema}.c ON c.id = k.id # id # KS304 # set the schema on the connection
        SELECT id FROM app.log_${year} # id # KS304 # set the schema on the connection
        SELECT id FROM k WHERE v = ${v} # id # KS304 # Write :name
        SELECT id FROM :table # id # KS304 # set the schema on the connection
        SELECT id FROM k WHERE EXISTS (SELECT 1 FROM c, :table) # id # KS304 # set the schema on the connection
        SELECT id, EXTRACT(YEAR FROM :day) AS y, v IS DISTINCT FROM :v AS d FROM k # id
        SELECT id FROM k # :sort # KS106 # Use named sorts
        SELECT id, :kind AS kind FROM k # :kind, id
        SELECT id FROM k # -${sort} # KS106 # Use named sorts
        SELECT id FROM k # id :direction # KS106 # Use named sorts
        SELECT id FROM k ORDER BY :sort DESC # id # KS404 # Use named sorts
        SELECT id FROM k ORDER BY id, ${sort} # id # KS304 # Use named sorts
        """,
        "");
  }

  @Test
  void aQuotedKeyCanBePastedIntoJava() {
    Diagnosed.expect(
        """
        SELECT a."binId", b."binId", a.id FROM a, b # "binId" # KS103 # Write "a.\\"binId\\"" or "b.\\"binId\\"". # long id
        SELECT "binId" FROM a # "binIt" # KS101 # Sort key "\\"binIt\\"" is not in the select list. Did you mean "\\"binId\\""?
        """,
        "");
  }

  @Test
  void starsMayClashInColumnsThatTheRowDoesNotRead() {
    Diagnosed.expect(
        """
        SELECT c.*, p.* FROM customer c JOIN purchase p ON p.customer_id = c.id # p.id # # # @KeysetColumn("p.id") long id, String name, BigDecimal total
        SELECT * FROM customer c JOIN purchase p ON p.customer_id = c.id # p.id # KS203 # c.id and p.id # long id, String name
        """,
        "KS512",
        Diagnosed.SHOP);
  }

  @Test
  void aCastThatLosesNothingKeepsAKey() throws IOException {
    Diagnosed.expect(
        """
        SELECT id::bigint AS n FROM k # n
        SELECT CAST(k.id AS int8) AS n FROM k # n # # # long n
        SELECT u::uuid AS n FROM k # n
        SELECT code::varchar(9) AS n FROM k # n
        SELECT small::bigint AS n FROM k # n
        SELECT id::text AS n FROM k # n
        SELECT id::numeric AS n FROM k # n
        SELECT id::real AS n FROM k # n # KS509
        SELECT code::varchar(3) AS n FROM k # n # KS509
        SELECT v::bigint AS n FROM k # n # KS508
        """,
        "",
        "-Akeyset.dialects=postgresql",
        Diagnosed.schema(
            folder,
            "CREATE TABLE k (id BIGINT PRIMARY KEY, small INT NOT NULL UNIQUE, u UUID NOT NULL UNIQUE,"
                + " code VARCHAR(9) NOT NULL UNIQUE, v BIGINT NOT NULL)"));
  }

  @Test
  void aCteIsPagedOnlyByWhatIsKnownToBeItsOwn() throws IOException {
    String cases =
        """
        WITH f AS (SELECT code FROM a) SELECT b.code FROM f JOIN b ON b.code = f.code # b.code # KS413 # Sort by f.code
        WITH f AS (SELECT v FROM a) SELECT a.id, a.code FROM f JOIN a ON a.v = f.v # a.code, a.id # KS413 # Join on a unique key
        WITH f AS (SELECT u FROM a) SELECT a.id, a.code FROM f LEFT JOIN a ON a.u = f.u # a.code, a.id # KS413 # Join on a unique key
        WITH f AS (SELECT id FROM a) SELECT b.id FROM f JOIN b ON b.id > f.id # b.id # KS408
        WITH f AS (SELECT id FROM a) SELECT a.id FROM f LEFT JOIN a ON a.id = f.id AND a.v = 1 # a.id # KS408
        WITH f AS (SELECT id FROM a) SELECT a.id FROM f JOIN a ON a.id = f.id OR a.v = 1 # a.id # KS408
        """
            .replaceAll("(KS408)\n", "$1 #\n")
            .replace("\n", " # # , cte = @CteTarget(name = \"f\")\n");
    Diagnosed.expect(cases, "");
    Diagnosed.expect(
        cases,
        "KS508 KS509 KS512",
        Diagnosed.schema(
            folder,
            "CREATE TABLE a (id INT PRIMARY KEY, u INT UNIQUE, v INT, code TEXT COLLATE \"C\"); CREATE TABLE b (id INT, code TEXT)"));
  }

  @Test
  void identityAloneDoesNotMeanSqlServer() throws IOException {
    Diagnosed.expect(
        "SELECT id, made FROM k # id # # # long id, LocalDateTime made",
        "",
        Diagnosed.schema(folder, "CREATE TABLE k (id BIGINT IDENTITY, made TIMESTAMP)"));
    Diagnosed.expect(
        "SELECT id, made FROM k # id # KS506 # Use byte[] # long id, LocalDateTime made",
        "",
        Diagnosed.schema(
            folder, "CREATE TABLE dbo.k (id BIGINT IDENTITY PRIMARY KEY, made TIMESTAMP)"));
  }

  @Test
  void aCountSaysThatItIgnoresALimit() {
    String dao = "interface Dao { @KeysetQuery(sql = \"%s\") long count(%s); }";
    Diagnosed diagnosed =
        new Diagnosed(
            List.of(
                dao.formatted("SELECT id FROM k LIMIT :cap", "int cap"),
                dao.formatted("SELECT id FROM k OFFSET ? ROWS", "int skip"),
                dao.formatted("SELECT TOP (:cap) id FROM k", "int cap"),
                dao.formatted("SELECT id FROM k LIMIT :cap", ""),
                dao.formatted("SELECT 1 FROM (SELECT id FROM k LIMIT :cap) capped", "int cap")),
            "-proc:only");
    assertThat(diagnosed.messages(0))
        .singleElement()
        .asString()
        .contains("\"cap\" is ignored", "derived table");
    assertThat(List.of(0, 1, 2, 3, 4))
        .map(diagnosed::codes)
        .containsExactly("KS412", "KS412", "KS412", "", "");
  }

  @Test
  void anEnumIsNoOrdinal() throws IOException {
    List<String> refused =
        List.of(
            "v = :state",
            ":state <> k.v",
            "v NOT IN (:states)",
            "id > 0 AND (:state IS NULL OR v IS NOT DISTINCT FROM :state)",
            "v = COALESCE(:state, v)",
            "v BETWEEN 0 AND :state",
            "EXISTS (SELECT 1 FROM (SELECT v AS w FROM k) d WHERE d.w >= :state)");
    List<String> accepted =
        List.of("name = :state", "v = LENGTH(:state)", "v = 1 AND name IN (:states)");
    List<String> all = Stream.concat(refused.stream(), accepted.stream()).toList();
    Diagnosed diagnosed =
        new Diagnosed(
            all.stream()
                .map(
                    condition ->
                        "interface Dao { enum State { A } @KeysetQuery(sql = \"SELECT id FROM k WHERE %s\") long count(%s); }"
                            .formatted(
                                condition,
                                condition.contains(":states")
                                    ? "Set<State> states"
                                    : "State state"))
                .toList(),
            "-proc:only",
            Diagnosed.schema(folder, "CREATE TABLE k (id INT PRIMARY KEY, v INT, name TEXT)"));
    for (int i = 0; i < all.size(); i++) {
      assertThat(diagnosed.codes(i)).as(all.get(i)).isEqualTo(i < refused.size() ? "KS514" : "");
    }
    assertThat(diagnosed.messages(0).get(0)).contains("k.v is a number", "return value.ordinal()");
  }

  @Test
  void aPageQueryNeedsFieldsThatHoldItsKeysExactly() throws IOException {
    List<String> inexact =
        List.of(
            "LocalDate ts",
            "java.util.Date ts",
            "LocalDateTime tz",
            "double wide",
            "double big",
            "double single",
            "BigDecimal dbl",
            "long any",
            "boolean small",
            "char word",
            "java.sql.Time clock");
    List<String> exact =
        List.of(
            "LocalDateTime ts",
            "java.util.Date milli",
            "Instant tz",
            "BigDecimal wide",
            "double price",
            "float single",
            "double dbl",
            "long big",
            "int small",
            "String word",
            "LocalTime clock");
    List<String> all = Stream.concat(inexact.stream(), exact.stream()).toList();
    String dao =
        """
        @SuppressWarnings({"KS510", "KS512"})
        @KeysetQuery(sql = "SELECT id, %s AS v FROM k", orderBy = {"v", "id"})
        interface Dao {
          record Row(long id, %s v) {}
          PageQuery<Row> query(KeysetRequest request);
          KeysetPage<Row> page(KeysetRequest request);
        }""";
    Diagnosed diagnosed =
        new Diagnosed(
            all.stream()
                .map(pair -> pair.split(" ", -1))
                .map(pair -> dao.formatted("k." + pair[1], pair[0]))
                .toList(),
            "-proc:only",
            Diagnosed.schema(
                folder,
                "CREATE TABLE k (id BIGINT PRIMARY KEY, ts TIMESTAMP, milli TIMESTAMP(3), tz TIMESTAMPTZ,"
                    + " wide NUMERIC(20, 2), price NUMERIC(9, 2), any NUMERIC, big BIGINT, single REAL,"
                    + " dbl FLOAT8, small SMALLINT, word TEXT, clock TIME)"));
    for (int i = 0; i < all.size(); i++) {
      assertThat(diagnosed.codes(i)).as(all.get(i)).isEqualTo(i < inexact.size() ? "KS515" : "");
    }
    assertThat(diagnosed.messages(0).get(0)).contains("k.ts TIMESTAMP", "Use LocalDateTime");
  }

  @Test
  void aMessageNamesTheRealFix() {
    Diagnosed.expect(
        """
        SELECT id FROM k WHERE ${filter} # id # KS304 # (:status IS NULL OR status = :status)
        SELECT id FROM k WHERE v = 1 ${more} # id # KS304 # SQL cannot be passed in
        SELECT id FROM k WHERE v LIKE :name% # id # KS401 # CONCAT(:name, '%')
        SELECT id FROM k WHERE v LIKE %:name% AND id > 0 # id # KS401 # CONCAT('%', :name, '%')
        SELECT id FROM k WHERE v LIKE '%:name%' # id # KS302 # CONCAT('%', :name, '%')
        SELECT id FROM k WHERE id = :n % 2 # id
        SELECT p.*, t.name AS team FROM p, t # name, p.id # KS103 # Write "t.name" or "p.name". # long id, String name, String team
        SELECT p.*, t.name AS team FROM p, t # name, p.id # KS103 # Write "t.name". # long id, String team
        SELECT p.*, t.name AS team FROM p, t # p.name, p.id # # # long id, String name, String team
        SELECT p.*, p.name AS n FROM p, t # name, p.id
        SELECT id, v FROM k ORDER BY -v DESC, id # id # KS404 # {"-(-v)", "id"}. Add (-v), under an alias,
        """,
        "");
  }

  @Test
  void anAdvisedOrderCompiles() throws IOException {
    Diagnosed.expect(
        """
        SELECT COALESCE(os, 'other') AS os, COUNT(*) AS n FROM k GROUP BY os # n # KS508 # Add k.os AS k_os to the select list and the row type, and write orderBy = {"n", "k.os"}
        SELECT COALESCE(os, 'other') AS os, COUNT(*) AS n, k.os AS k_os FROM k GROUP BY os # n, k.os
        SELECT COALESCE(os, 'other') AS os, COUNT(*) AS n FROM k GROUP BY os # n, k.os # # # # , hiddenKeys = true
        SELECT v, 1 AS b FROM k UNION ALL SELECT v, 2 FROM k # v # KS508 # End it with keys # # , hiddenKeys = true
        SELECT id, v FROM k # v # KS508 # Add id to the row type, and write # int v
        SELECT id, v FROM k ORDER BY v # id # KS404 # orderBy = {"v", "id"}.
        """,
        "KS512",
        Diagnosed.schema(
            folder, "CREATE TABLE k (id INT PRIMARY KEY NOT NULL, v INT NOT NULL, os TEXT)"));
  }

  @Test
  void aValueThatWouldBeMisreadIsRefused() throws IOException {
    String read =
        "@KeysetConverter static boolean read(String yesNo) { return yesNo.equals(\"Y\"); } ";
    String bind =
        "@KeysetConverter static String bind(boolean yes) { return yes ? \"Y\" : \"N\"; } ";
    List<String> cases =
        List.of(
            "KS410#SELECT (SELECT MAX(id) FROM k)#long m();",
            "KS410#SELECT (SELECT MAX(id) FROM k) FROM k WHERE id = 1#long m();",
            "KS410#WITH x AS (SELECT MAX(id) AS m FROM k) SELECT m FROM x#long m();",
            "KS410#WITH x AS (SELECT MAX(id) AS m FROM k) SELECT m FROM x#boolean m();",
            "KS506#SELECT flag FROM k#List<Boolean> m(); " + read,
            "#SELECT yes FROM k#List<Boolean> m(); " + read,
            "KS514#SELECT id FROM k WHERE flag = :b#long m(boolean b); " + bind,
            "#SELECT last_value FROM tickets#Optional<Long> m();",
            "#SELECT last_value FROM k_id_seq#Optional<Long> m();",
            "KS503#SELECT last_value FROM old#Optional<Long> m();");
    Diagnosed diagnosed =
        new Diagnosed(
            cases.stream()
                .map(line -> line.split("#", -1))
                .map(
                    line ->
                        "interface Dao { @KeysetQuery(sql = \"%s\") %s }"
                            .formatted(line[1], line[2]))
                .toList(),
            "-proc:only",
            Diagnosed.schema(
                folder,
                "CREATE TABLE k (id INT PRIMARY KEY, flag BOOLEAN, yes CHAR(1));"
                    + " CREATE SEQUENCE old; ALTER SEQUENCE old RENAME TO tickets"));
    for (int i = 0; i < cases.size(); i++) {
      assertThat(cases.get(i)).startsWith(diagnosed.codes(i) + "#");
    }
  }

  @Test
  void aPageableIsConverted() {
    Compiled compiled =
        Compiled.attempt(
            List.of(
                JavaFileObjects.forSourceString(
                    "org.springframework.data.domain.Pageable",
                    "package org.springframework.data.domain; public interface Pageable {}"),
                Compiled.source(
                    "Dao",
                    "interface Dao { @KeysetQuery(sql = \"SELECT id FROM k\")"
                        + " List<Long> all(org.springframework.data.domain.Pageable p); }")),
            "-proc:only");
    assertThat(compiled.compilation().errors().toString())
        .contains("SpringDataPages: toPage(dao.all(toRequest(p)), p)");
  }

  @Test
  void aLegacyEncodingIsNamedAsTheLikelyCause() throws IOException {
    Path file = folder.resolve("legacy.sql");
    Files.writeString(file, "CREATE TABLE клиент (id INT)", Charset.forName("windows-1251"));
    Diagnosed diagnosed =
        new Diagnosed(
            List.of(
                "interface Dao { @KeysetQuery(sql = \"SELECT id FROM клиент\") long count(); }"),
            "-proc:only",
            "-Akeyset.schema=" + file);
    assertThat(diagnosed.messages(0))
        .hasSize(2)
        .allMatch(message -> message.contains("save it as UTF-8"));
  }
}
