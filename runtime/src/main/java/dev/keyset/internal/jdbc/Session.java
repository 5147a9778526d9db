package dev.keyset.internal.jdbc;

import dev.keyset.ConnectionSource;
import dev.keyset.KeysetListener;
import dev.keyset.KeysetSqlException;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.internal.vendor.Vendor;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One borrowed connection, and the running of statements on it. */
public final class Session implements Lookup, AutoCloseable {
  private final String method;
  private final ConnectionSource lender;
  private final Connection connection;
  private final Vendor vendor;
  private final Settings settings;

  /** How many bytes of a key its statements ask the database to sort by; zero for the default. */
  private long sortBytes;

  private boolean keepsConditions;
  private Set<String> widenedLinks = Set.of();

  /** The enums that this configuration has been warned about. */
  private final Set<Class<?>> misspeltEnums;

  Session(
      String method,
      ConnectionSource lender,
      Connection connection,
      Vendor vendor,
      Settings settings,
      Set<Class<?>> misspeltEnums) {
    this.misspeltEnums = misspeltEnums;
    this.method = method;
    this.lender = lender;
    this.connection = connection;
    this.vendor = vendor;
    this.settings = settings;
  }

  @Override
  public String method() {
    return method;
  }

  public Vendor vendor() {
    return vendor;
  }

  public Settings settings() {
    return settings;
  }

  @Override
  public DatabaseMetaData catalogue() throws SQLException {
    return connection.getMetaData();
  }

  /** Has later statements sort by this many bytes of a key, and returns whether that is more. */
  public boolean widenSortTo(long bytes) {
    boolean widens = bytes > sortBytes;
    sortBytes = Math.max(sortBytes, bytes);
    return widens;
  }

  public boolean hasWidenedSort() {
    return sortBytes > 0;
  }

  /** Has later statements select a link exactly, and returns false if they do so already. */
  boolean widenLink(String label) {
    if (widenedLinks.isEmpty()) {
      widenedLinks = new HashSet<>();
    }
    return widenedLinks.add(label);
  }

  /** The labels of those links. */
  public Set<String> widenedLinks() {
    return widenedLinks;
  }

  /** Asks the planner not to move the conditions of later statements into their subqueries. */
  public void keepConditionsInPlace() {
    keepsConditions = true;
  }

  /** Such a column can be read, but a filter binds the constant's own name. Warns once an enum. */
  void readInAnotherCase(String stored, Enum<?> constant) {
    if (misspeltEnums.add(constant.getDeclaringClass())) {
      System.getLogger("dev.keyset")
          .log(
              System.Logger.Level.WARNING,
              method
                  + " read '"
                  + stored
                  + "' as "
                  + constant.getDeclaringClass().getSimpleName()
                  + "."
                  + constant.name()
                  + ", which is spelled otherwise. An argument of that enum is bound as '"
                  + constant.name()
                  + "', so a filter on this column may find no rows. Store the names as they are written, or add a"
                  + " @KeysetConverter for each direction.");
    }
  }

  /** What goes in a statement's place for optimizer hints. */
  public String hints() {
    return vendor.hints(sortBytes);
  }

  @Override
  public void query(String sql, List<?> values, Reader reader) {
    BoundSql statement = new BoundSql();
    statement.append(sql);
    values.forEach(statement::bind);
    query(statement, reader);
  }

  public void query(BoundSql statement, Reader reader) {
    statement.checkValues(method, vendor);
    KeysetListener listener = settings.listener();
    long start = listener == null ? 0 : System.nanoTime();
    String prefix = vendor.settingsBefore(statement.prefersRange(), sortBytes, keepsConditions);
    String sql = prefix.isEmpty() ? statement.text() : prefix + statement.text();
    int rows;
    try (PreparedStatement prepared = connection.prepareStatement(statement.toRun(sql, vendor))) {
      statement.bindTo(prepared, vendor);
      rows =
          Timeouts.execute(prepared, reader, settings.timeoutSeconds(), vendor, !prefix.isEmpty());
    } catch (SQLException e) {
      throw statement.failed(method, sql, e, vendor);
    }
    if (listener != null) {
      listener.executed(sql, rows, Duration.ofNanos(System.nanoTime() - start));
    }
  }

  @Override
  public void close() {
    try {
      lender.release(connection);
    } catch (SQLException e) {
      throw new KeysetSqlException(method + " could not release its connection", "", e);
    }
  }
}
