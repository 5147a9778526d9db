package dev.keyset.processor.testing;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.Assumptions;

/** A test's own database, made by {@link Product#open}. Closing it drops it. */
public final class Database implements AutoCloseable {
  private final Product engine;
  private final String name;
  private final String url;
  private final Runnable drop;
  private final HikariDataSource pool = new HikariDataSource();

  Database(Product engine, String name, String url, Runnable drop) {
    this.engine = engine;
    this.name = name;
    this.url = url;
    this.drop = drop;
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(4);
    pool.setMinimumIdle(0);
  }

  /** Whether this run has no engines but H2 and SQLite. */
  public static boolean areAllEmbedded() {
    return System.getProperty("keyset.engines", "").isEmpty() && !Server.isAnySet();
  }

  /**
   * Skips the test unless the property {@code keyset.engines} lists the engine, or is "all". If it
   * is not set, only the standard ones are skipped, which are slow.
   */
  static String newName(Product engine) {
    String chosen = System.getProperty("keyset.engines", "");
    Assumptions.assumeTrue(
        chosen.isEmpty()
            ? !engine.isStandard()
            : chosen.equals("all") || List.of(chosen.split(",", -1)).contains(engine.toString()),
        engine + " runs with -Dkeyset.engines=all");
    return "keyset_" + UUID.randomUUID().toString().replace("-", "");
  }

  static Database inMemory(Product engine, String name, String url) {
    return new Database(engine, name, url, () -> executeAt(url, "SHUTDOWN"));
  }

  /** The URL has {@code %s} for the file. */
  static Database inFile(Product engine, String name, String url) {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), name + ".db");
    return new Database(engine, name, String.format(url, file), () -> deleteWithJournals(file));
  }

  private static void deleteWithJournals(Path file) {
    try {
      for (String suffix : List.of("", "-journal", "-wal", "-shm", ".wal")) {
        Files.deleteIfExists(Path.of(file + suffix));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Product product() {
    return engine;
  }

  /** For tests that run only on an {@link Engine}. */
  public Engine engine() {
    return (Engine) engine;
  }

  public String name() {
    return name;
  }

  /** The JDBC URL, credentials included. */
  public String url() {
    return url;
  }

  /** A pool of at most four connections. */
  public DataSource dataSource() {
    return pool;
  }

  /** A connection outside the pool, which the caller closes. */
  public Connection connect() {
    try {
      return DriverManager.getConnection(url);
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot connect to " + this, e);
    }
  }

  /** Runs the statements in turn, on one pooled connection. */
  public void execute(String... sql) {
    try (Connection connection = pool.getConnection()) {
      executeOn(connection, sql);
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot connect to " + this, e);
    }
  }

  /** Runs a query and returns its values as {@link ResultSet#getObject(int)} gives them. */
  public List<List<Object>> rows(String sql, Object... args) {
    try (Connection connection = pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < args.length; i++) {
        statement.setObject(i + 1, args[i]);
      }
      try (ResultSet result = statement.executeQuery()) {
        return readAll(result);
      }
    } catch (SQLException e) {
      throw new IllegalStateException("Failed on " + engine + ": " + sql, e);
    }
  }

  @Override
  public void close() {
    if (!pool.isClosed()) {
      pool.close();
      drop.run();
    }
  }

  @Override
  public String toString() {
    return engine + " database " + name;
  }

  static void executeAt(String url, String sql) {
    try (Connection connection = DriverManager.getConnection(url)) {
      executeOn(connection, sql);
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot connect to run: " + sql, e);
    }
  }

  /** Runs the statements in turn, on a connection of the caller's. */
  public static void executeOn(Connection connection, String... statements) {
    for (String sql : statements) {
      try (Statement statement = connection.createStatement()) {
        statement.execute(sql);
      } catch (SQLException e) {
        throw new IllegalStateException("Failed: " + sql, e);
      }
    }
  }

  private static List<List<Object>> readAll(ResultSet result) throws SQLException {
    int columns = result.getMetaData().getColumnCount();
    List<List<Object>> rows = new ArrayList<>();
    while (result.next()) {
      List<Object> row = new ArrayList<>();
      for (int column = 1; column <= columns; column++) {
        row.add(result.getObject(column));
      }
      rows.add(row);
    }
    return rows;
  }
}
