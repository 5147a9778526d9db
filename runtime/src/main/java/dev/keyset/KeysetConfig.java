package dev.keyset;

import dev.keyset.internal.jdbc.Database;
import dev.keyset.internal.jdbc.PooledConnections;
import dev.keyset.internal.jdbc.Settings;
import dev.keyset.internal.legacy.TemplatePager;
import dev.keyset.internal.page.NumberedContent;
import dev.keyset.internal.page.PageContent;
import dev.keyset.internal.runner.ApiTypes;
import dev.keyset.internal.runner.PendingPage;
import dev.keyset.internal.runner.QueryRunner;
import dev.keyset.spi.Pager;
import dev.keyset.spi.Query;
import dev.keyset.spi.QueryMethod;
import dev.keyset.spi.Runner;
import java.sql.Connection;
import java.time.Duration;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Where a DAO gets its connections, and how it runs statements and writes cursors. Immutable. */
public final class KeysetConfig {
  private final Database database;
  private final CursorCodec codec;

  private KeysetConfig(
      @Nullable ConnectionSource connections, Settings settings, CursorCodec codec) {
    database = new Database(connections, settings);
    this.codec = codec;
  }

  /** Takes a connection from the data source for each call, and closes it afterwards. */
  public static KeysetConfig of(DataSource dataSource) {
    Objects.requireNonNull(dataSource, "dataSource");
    return of(new PooledConnections(dataSource));
  }

  /** Borrows a connection from the source for each call, and gives it back afterwards. */
  public static KeysetConfig of(ConnectionSource connections) {
    Objects.requireNonNull(connections, "connections");
    return new KeysetConfig(connections, Settings.DEFAULT, CursorCodec.plain());
  }

  /** Runs everything on one connection, and never closes it. */
  public static KeysetConfig of(Connection connection) {
    Objects.requireNonNull(connection, "connection");
    return of(
        new ConnectionSource() {
          @Override
          public Connection open() {
            return connection;
          }

          @Override
          public void release(Connection lent) {}
        });
  }

  /** Has no connections: enough for methods that return a {@link PageQuery}. */
  public static KeysetConfig of(Dialect dialect) {
    Objects.requireNonNull(dialect, "dialect");
    return new KeysetConfig(null, Settings.DEFAULT.withDialect(dialect), CursorCodec.plain());
  }

  /** Returns a copy that reads and writes cursors with this codec, not the plain one. */
  public KeysetConfig withCodec(CursorCodec codec) {
    Objects.requireNonNull(codec, "codec");
    return new KeysetConfig(database.connections(), database.settings(), codec);
  }

  /** Returns a copy that runs this dialect's statements, whatever the database calls itself. */
  public KeysetConfig withDialect(Dialect dialect) {
    Objects.requireNonNull(dialect, "dialect");
    return with(database.settings().withDialect(dialect));
  }

  /**
   * Returns a copy that limits the time of each statement. JDBC counts whole seconds, so the
   * timeout is rounded up. Zero leaves it to the driver.
   *
   * @throws IllegalArgumentException if the timeout is negative
   */
  public KeysetConfig withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("The timeout must not be negative, but is " + timeout);
    }
    // Drivers turn the seconds into an int of milliseconds.
    int seconds = (int) Math.min(timeout.getSeconds(), Integer.MAX_VALUE / 1000 - 1);
    seconds += timeout.getNano() > 0 ? 1 : 0;
    return with(database.settings().withTimeoutSeconds(seconds));
  }

  /** Returns a copy that reports each statement to this listener. */
  public KeysetConfig withListener(KeysetListener listener) {
    Objects.requireNonNull(listener, "listener");
    return with(database.settings().withListener(listener));
  }

  /**
   * Returns a copy with the boundary check on, as it is by default, or off. Where a key is not
   * proven to be exact on its database, that check reads one more row for each page, and throws an
   * {@link UnstableOrderException} if the walk would skip or repeat rows.
   */
  public KeysetConfig withBoundaryCheck(boolean enabled) {
    return with(database.settings().withBoundaryCheck(enabled));
  }

  /**
   * Returns a copy whose data source is wrapped, for example to join a framework's transactions. A
   * configuration that was not made from a data source is returned as it is.
   */
  public KeysetConfig withDataSourceWrapper(UnaryOperator<DataSource> wrapper) {
    if (!(database.connections() instanceof PooledConnections pool)) {
      return this;
    }
    DataSource wrapped =
        Objects.requireNonNull(wrapper.apply(pool.dataSource()), "wrapped data source");
    return new KeysetConfig(new PooledConnections(wrapped), database.settings(), codec);
  }

  /** For generated code: returns what runs a method under this configuration. */
  public <T extends @Nullable Object> Runner<T> runner(QueryMethod<T> method) {
    return new QueryRunner<>(database, codec.codec(), Constructors.INSTANCE, method);
  }

  /** As {@link #runner}, for the classes that release 0.1 generated. */
  public <T extends @Nullable Object> Pager<T> pager(Query<T> query) {
    return new TemplatePager<>(query, this::runner);
  }

  private KeysetConfig with(Settings settings) {
    return new KeysetConfig(database.connections(), settings, codec);
  }

  /** Lends the engine the constructors that users have no need of. */
  private enum Constructors implements ApiTypes {
    INSTANCE;

    @Override
    public <T extends @Nullable Object> KeysetPage<T> keysetPage(PageContent<T> content) {
      return KeysetPage.from(content);
    }

    @Override
    public <T extends @Nullable Object> OffsetPage<T> offsetPage(NumberedContent<T> content) {
      return OffsetPage.from(content);
    }

    @Override
    public <T extends @Nullable Object> PageQuery<T> pageQuery(PendingPage<T> page) {
      return new PageQuery<>(page);
    }
  }
}
