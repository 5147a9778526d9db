package dev.keyset.processor.schema;

import static dev.keyset.processor.schema.Schemas.outline;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.processor.schema.files.SchemaReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files are read, in which order and in which encoding. */
class FilesTest {

  @TempDir Path folder;

  private void write(String name, String sql) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, sql);
  }

  private void addsColumn(String name, String column) throws IOException {
    write(name, "ALTER TABLE t ADD " + column + " INT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-- //@UNDO", "# --- !Downs", "-- migrate:down", "-- +goose Down"})
  void leavesOutTheUndoSectionOfAFile(String mark) {
    Schema schema = Schemas.read("CREATE TABLE t (a INT);\r\n" + mark + "\r\nDROP TABLE t;");
    assertThat(outline(schema, "t")).isEqualTo("a");
  }

  @Test
  void runsMigrationsInFlywaysOrder() throws IOException {
    write("V1__init.sql", "CREATE TABLE t (a INT)");
    addsColumn("V1_1__x.sql", "b");
    addsColumn("z/V1.2__x.sql", "c");
    addsColumn("V1.10.sql", "d");
    addsColumn("V002__x.SQL", "e");
    addsColumn("a/V10__x.sql", "f");
    addsColumn("V202612190000000000001__x.sql", "g");
    addsColumn("R__a.sql", "h");
    addsColumn("a/R__a_b.sql", "i");
    for (String skipped : List.of("U2__x.sql", "afterClean.sql", ".old/V3__x.sql", "V4__x.sql~")) {
      write(skipped, "DROP TABLE t");
    }
    Schema schema = SchemaReader.read(folder);
    assertThat(outline(schema, "t")).isEqualTo("a b c d e f g h i");
    assertThat(schema.problems()).isEmpty();
  }

  @Test
  void startsAtTheLatestBaseline() throws IOException {
    write("V1__x.sql", "CREATE TABLE old (a INT)");
    write("B1__x.sql", "CREATE TABLE older (a INT)");
    addsColumn("V2.0__x.sql", "skipped");
    write("B2__x.sql", "CREATE TABLE t (a INT)");
    addsColumn("V3__x.sql", "b");
    Schema schema = SchemaReader.read(folder);
    assertThat(schema.names()).containsExactly("t");
    assertThat(outline(schema, "t")).isEqualTo("a b");
  }

  @Test
  void readsOtherFoldersByName() throws IOException {
    write("1_init.up.sql", "CREATE TABLE t (a INT)");
    write("1_init.down.sql", "DROP TABLE t");
    addsColumn("2_x.sql", "b");
    addsColumn("10_x.sql", "c");
    assertThat(outline(SchemaReader.read(folder), "t")).isEqualTo("a b c");
  }

  @Test
  void warnsOfFilesThatFlywayWouldNotRun() throws IOException {
    write("h2/V1__x.sql", "CREATE TABLE t (a INT)");
    write("mysql/V1__x.sql", "CREATE TABLE u (a INT)");
    addsColumn("V2_one_underscore.sql", "b");
    assertThat(SchemaReader.read(folder).problems())
        .map(Problem::toString)
        .satisfiesExactly(
            problem -> assertThat(problem).contains("V2_one_underscore.sql:1", "skipped"),
            problem -> assertThat(problem).contains("mysql", "h2", "same version"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2__x.sql", "v2.sql", "b2__x.sql", "r__x.sql", "R_x.sql"})
  void skipsANameThatFlywaySkipsWithAWarning(String name) throws IOException {
    write("V1__x.sql", "CREATE TABLE t (a INT)");
    addsColumn(name, "b");
    Schema schema = SchemaReader.read(folder);
    assertThat(outline(schema, "t")).isEqualTo("a");
    assertThat(schema.problems()).singleElement().asString().contains(name, "as Flyway skips it");
  }

  @Test
  void keepsFlywaysOrderWhereAllPrefixesAreInLowerCase() throws IOException {
    write("v1__x.sql", "CREATE TABLE t (a INT)");
    addsColumn("v1_1__x.sql", "b");
    addsColumn("r__x.sql", "c");
    assertThat(outline(SchemaReader.read(folder), "t")).isEqualTo("a b c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"v0.sql", "V1.sql"})
  void aBareVersionAmongOtherNamesDoesNotMeanFlyway(String name) throws IOException {
    write(name, "CREATE TABLE t (a INT)");
    write("shelves.sql", "CREATE TABLE shelf (id INT); ALTER TABLE t ADD b INT");
    Schema schema = SchemaReader.read(folder);
    assertThat(outline(schema, "t")).isEqualTo("a b");
    assertThat(outline(schema, "shelf")).isEqualTo("id");
    assertThat(schema.problems()).isEmpty();
  }

  @Test
  void sessionStateEndsWithItsFile() throws IOException {
    write("V1__x.sql", "CREATE TABLE t (a INT); CREATE TEMP TABLE t (b INT); SET search_path = x");
    write("V2__x.sql", "ALTER TABLE t ADD c INT; CREATE TABLE u (d INT)");
    Schema schema = SchemaReader.read(folder);
    assertThat(outline(schema, "t")).isEqualTo("a c");
    assertThat(Schemas.table(schema, "u").qualifier()).isEmpty();
  }

  @Test
  void refusesAMissingFileAndAnEmptyFolder() {
    assertThatThrownBy(() -> SchemaReader.read(folder.resolve("none.sql")))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> SchemaReader.read(folder)).hasMessageContaining("no .sql file");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEachEncodingAndLineEnd(String charset, boolean byteOrderMark) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String sql = "create table café (größe int, -- é\n\"€\" int);\n\nalter table gone add a int;";
      String text = (byteOrderMark ? "\uFEFF" : "") + sql.replace("\n", lineEnd);
      Schema schema = Schemas.read(text.getBytes(Charset.forName(charset)));
      assertThat(outline(schema, "CAFÉ")).isEqualTo("größe €");
      assertThat(schema.problems()).map(Problem::line).containsExactly(4);
    }
  }

  @Test
  void warnsOfAnEmptyDump() {
    assertThat(Schemas.read("").problems()).singleElement().asString().contains("no table");
  }

  @Test
  void anArchiveProvesNothing() {
    Schema schema = Schemas.read("PGDMP\1\16\0 CREATE TABLE t (a int);".getBytes(UTF_8));
    assertThat(schema.isUnknown(List.of("anything"))).isTrue();
    assertThat(schema.problems()).singleElement().asString().contains("plain SQL");
  }

  @Test
  void notesAFolderWithASchemaForEachEngine() throws IOException {
    for (String engine : List.of("h2", "mysql", "postgres")) {
      write(engine + "/schema.sql", "CREATE TABLE IF NOT EXISTS t (a INT)");
    }
    assertThat(SchemaReader.read(folder).problems())
        .singleElement()
        .matches(problem -> problem.kind() == Problem.Kind.SUSPECT)
        .asString()
        .contains("each of several databases");
  }

  @Test
  void givesEachCauseOnce() {
    String block = "DO $$ BEGIN IF f() THEN CREATE TABLE %s (a INT); END IF; END $$;\n";
    assertThat(Schemas.read(block.repeat(3).formatted("a", "b", "c")).problems())
        .singleElement()
        .asString()
        .contains("\"a\"", "\"c\" (schema.sql:3)", "name a dump");
  }
}
