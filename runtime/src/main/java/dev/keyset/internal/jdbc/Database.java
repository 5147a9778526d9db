package dev.keyset.internal.jdbc;

import dev.keyset.ConnectionSource;
import dev.keyset.KeysetException;
import dev.keyset.KeysetSqlException;
import dev.keyset.internal.vendor.SeenVendors;
import dev.keyset.internal.vendor.Vendor;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The database behind one configuration. Safe to share between threads. */
public final class Database {
  private final @Nullable ConnectionSource connections;
  private final Settings settings;
  private final Set<Class<?>> misspeltEnums = ConcurrentHashMap.newKeySet();

  private final SeenVendors vendors = new SeenVendors();

  /** Without connections, statements can be built but not run. */
  public Database(@Nullable ConnectionSource connections, Settings settings) {
    this.connections = connections;
    this.settings = settings;
  }

  public @Nullable ConnectionSource connections() {
    return connections;
  }

  public Settings settings() {
    return settings;
  }

  /** Null until a session has been opened. */
  public @Nullable Vendor latestVendor() {
    return vendors.latest();
  }

  /** Borrows a connection for a DAO method. */
  public Session open(String method) {
    if (connections == null) {
      throw new KeysetException(
          method
              + " runs SQL, but its KeysetConfig has only a dialect. Make it from a DataSource.");
    }
    try {
      Connection connection = connections.open();
      try {
        Vendor vendor = vendors.of(connection.getMetaData(), settings.dialect());
        return new Session(method, connections, connection, vendor, settings, misspeltEnums);
      } catch (SQLException | RuntimeException | Error failure) {
        try {
          connections.release(connection);
        } catch (SQLException | RuntimeException also) {
          failure.addSuppressed(also);
        }
        throw failure;
      }
    } catch (SQLException e) {
      throw new KeysetSqlException(method + " could not get a connection", "", e);
    }
  }
}
