package dev.keyset.benchmarks;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/** A database behind a pool of one connection. It is dropped on closing, if it was made here. */
public final class Database implements AutoCloseable {
  final Engine engine;
  final String name;
  private final boolean owned;
  private final HikariDataSource pool = new HikariDataSource();

  private Database(Engine engine, String name, boolean owned) {
    this.engine = engine;
    this.name = name;
    this.owned = owned;
    pool.setJdbcUrl(engine.urlOf(name));
    pool.setMaximumPoolSize(1);
  }

  public static Database create(Engine engine) throws SQLException {
    String name = "keyset_benchmark_" + UUID.randomUUID().toString().substring(0, 8);
    if (engine.isServer()) {
      execute(DriverManager.getConnection(engine.serverUrl()), "CREATE DATABASE " + name);
    }
    return new Database(engine, name, true);
  }

  /** Joins a database that another JVM made. */
  public static Database join(Engine engine, String name) {
    return new Database(engine, name, false);
  }

  public DataSource dataSource() {
    return pool;
  }

  /**
   * Creates the table {@code item}. Its {@code category} and {@code code} have ten values each, and
   * {@code rating} is NULL in a tenth of the rows. Each run is spread evenly over the ids.
   */
  public void createItems(int rows, String... indexes) throws SQLException {
    execute(
        """
        CREATE TABLE item (id BIGINT PRIMARY KEY, category INTEGER NOT NULL, rating INTEGER,
          code VARCHAR(10) NOT NULL, name VARCHAR(40) NOT NULL)
        """);
    fill(
        "item",
        "id, id % 10, NULLIF(id % 10, 0), CONCAT('code-', id % 10), CONCAT('Item ', id)",
        rows,
        indexes);
  }

  /** Inserts {@code values}, a select list over the ids from 0, and then indexes and analyzes. */
  void fill(String table, String values, int rows, String... indexes) throws SQLException {
    execute("CREATE TABLE thousand (n INTEGER PRIMARY KEY)");
    execute(
        IntStream.range(0, 1000)
            .mapToObj(n -> "(" + n + ")")
            .collect(Collectors.joining(", ", "INSERT INTO thousand VALUES ", "")));
    execute(
        """
        INSERT INTO %s SELECT %s
        FROM (SELECT a.n * 1000 + b.n AS id FROM thousand a, thousand b WHERE a.n <= %d) ids
        WHERE id < %d ORDER BY id
        """
            .formatted(table, values, rows / 1000, rows));
    execute("DROP TABLE thousand");
    for (int i = 0; i < indexes.length; i++) {
      execute("CREATE INDEX %s_%d ON %s (%s)".formatted(table, i, table, indexes[i]));
    }
    execute(
        switch (engine) {
          case POSTGRESQL -> "VACUUM ANALYZE";
          case MARIADB, MYSQL -> "ANALYZE TABLE " + table;
          case H2, SQLITE -> "ANALYZE";
        });
  }

  void execute(String sql) throws SQLException {
    execute(pool.getConnection(), sql);
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (connection;
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The product's name and version. */
  String title() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      DatabaseMetaData product = connection.getMetaData();
      return "%s %d.%d"
          .formatted(
              product.getDatabaseProductName(),
              product.getDatabaseMajorVersion(),
              product.getDatabaseMinorVersion());
    }
  }

  @Override
  public void close() throws SQLException, IOException {
    pool.close();
    if (owned && engine.isServer()) {
      execute(DriverManager.getConnection(engine.serverUrl()), "DROP DATABASE " + name);
    } else if (owned) {
      Files.deleteIfExists(Engine.fileOf(name));
    }
  }
}
