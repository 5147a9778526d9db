package dev.keyset.processor.write;

import static dev.keyset.processor.testing.Compiled.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.KeysetSqlException;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.DaoHandle;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.processor.testing.Walks;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Generated code is plain SQL and Java, of a size that grows linearly and fits a class file. */
class PlainCodeTest {
  @Test
  void theSizeIsLinearInFiltersAndInNullableKeys() {
    Compiled compiled =
        Compiled.attempt(
            List.of(Compiled.source("Daos", dao(8, 1) + dao(16, 1) + dao(0, 8) + dao(0, 16))),
            "-proc:only");
    assertThat(compiled.generated("Dao16x1").length())
        .isLessThan(2 * compiled.generated("Dao8x1").length());
    assertThat(compiled.generated("Dao0x16").length())
        .isLessThan(2 * compiled.generated("Dao0x8").length());
  }

  @Test
  void aSortableColumnAddsAFewLines() {
    String dao =
        """
        @KeysetQuery(sql = "SELECT id, a, b, c FROM t WHERE g = :g", orderBy = "id", sortable = {%s}, maxSortColumns = 3)
        interface %s { KeysetPage<Map<String, Object>> page(int g, KeysetRequest request); }
        """;
    Compiled compiled =
        Compiled.of(
            dao.formatted("\"a\", \"b\"", "Two") + dao.formatted("\"a\", \"b\", \"c\"", "Three"));

    assertThat(
            compiled.generated("Three").lines().count() - compiled.generated("Two").lines().count())
        .isBetween(1L, 3L);
  }

  private static String dao(int filters, int keys) {
    return """
        @KeysetQuery(sql = "SELECT id%s FROM t WHERE id > 0%s", orderBy = {%s"id not null"})
        interface Dao%dx%d { KeysetPage<Map<String, Object>> page(%sKeysetRequest request); }
        """
        .formatted(
            each(keys, ", k#"),
            each(filters, " AND (:f# IS NULL OR f# = :f#)"),
            each(keys, "\"k# nulls last\", "),
            filters,
            keys,
            each(filters, "String f#, "));
  }

  /** More values than a constructor takes, and more calls than a method holds. */
  @Test
  @Tag("slow")
  void aStatementWithThousandsOfValuesRuns() {
    Compiled compiled =
        Compiled.of(
            """
            class Filter { %s public List<Integer> getIds() { return List.of(1, 2, 4); } }
            @KeysetQuery(sql = "SELECT id FROM t WHERE id IN (:f.ids) AND id NOT IN (0%s%s)", orderBy = "id")
            interface Dao { KeysetPage<Integer> page(Filter f, int n, KeysetRequest request); }
            """
                .formatted(
                    each(300, "public int getP#() { return -#; } "),
                    each(300, ",:f.p#"),
                    ",:n".repeat(9000)),
            "-Akeyset.dialects=h2");
    try (Database database = Engine.H2.open()) {
      database.execute("CREATE TABLE t (id INT PRIMARY KEY)", "INSERT INTO t VALUES 1, 2, 3, 4");
      DaoHandle dao = compiled.dao("Dao", KeysetConfig.of(database.dataSource()));
      assertThat(
              Walks.forward(
                  dao.<KeysetRequest, KeysetPage<Integer>>bound(
                      "page", create(compiled.load("Filter")), 2),
                  1))
          .containsExactly(1, 4);
    }
  }

  @Test
  void aDatabaseErrorShowsTheLinesThatLedToIt() {
    Compiled compiled =
        Compiled.of(
            """
            @KeysetQuery(sql = "SELECT id FROM missing", orderBy = "id")
            interface Dao { KeysetPage<Integer> page(KeysetRequest request); }
            """);
    try (Database database = Engine.H2.open()) {
      DaoHandle dao = compiled.dao("Dao", KeysetConfig.of(database.dataSource()));
      KeysetSqlException failure =
          catchThrowableOfType(
              KeysetSqlException.class, () -> dao.call("page", KeysetRequest.first()));
      assertThat(failure.getStackTrace())
          .anyMatch(
              frame ->
                  frame.getClassName().endsWith("$PageSql")
                      && frame.getMethodName().equals("first"))
          .filteredOn(frame -> frame.getClassName().matches("(dev\\.keyset\\.internal|test)\\..*"))
          .hasSizeGreaterThan(3)
          .allMatch(frame -> frame.getLineNumber() > 0);
    }
  }

  @Test
  void aPageLoadsNeitherTheAdapterNorTheComposerNorAnotherVendor() throws Exception {
    Compiled compiled =
        Compiled.of(
            """
            @KeysetQuery(sql = "SELECT x FROM SYSTEM_RANGE(1, 3)", orderBy = "x not null")
            interface Dao { KeysetPage<Long> page(KeysetRequest request); }
            class User implements java.util.function.Function<javax.sql.DataSource, Object> {
              @Override public Object apply(javax.sql.DataSource database) {
                Dao dao = new DaoImpl(database);
                return dao.page(dao.page(KeysetRequest.first(1)).nextRequest().orElseThrow()).items();
              }
            }
            """);
    List<String> loaded = new ArrayList<>();
    URL runtime = KeysetConfig.class.getProtectionDomain().getCodeSource().getLocation();
    try (Database database = Engine.H2.open();
        URLClassLoader fresh =
            new URLClassLoader(new URL[] {runtime}, ClassLoader.getPlatformClassLoader()) {
              @Override
              protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                if (!name.startsWith("test.")) {
                  return super.findClass(name);
                }
                byte[] bytes = compiled.classFile(name);
                return defineClass(name, bytes, 0, bytes.length);
              }
            }) {
      Object user = create(fresh.loadClass("test.User"));
      assertThat(
              Function.class.getMethod("apply", Object.class).invoke(user, database.dataSource()))
          .isEqualTo(List.of(2L));
    }
    assertThat(loaded)
        .contains("dev.keyset.internal.runner.QueryRunner", "dev.keyset.internal.vendor.H2Vendor")
        .noneMatch(name -> name.contains("legacy") || name.endsWith("Syntax"))
        .filteredOn(name -> name.matches(".*\\w+Vendor|.*\\.(MySql|PostgreSql).*"))
        .containsExactly("dev.keyset.internal.vendor.H2Vendor");
  }

  private static Object create(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }
}
