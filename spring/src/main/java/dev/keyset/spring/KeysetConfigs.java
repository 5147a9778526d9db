package dev.keyset.spring;

import dev.keyset.CursorCodec;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetListener;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/**
 * A bean that applies the application's settings to any data source.
 *
 * <pre>{@code
 * Reports reports(KeysetConfigs configs, DataSource warehouse) {
 *   return new ReportsImpl(configs.of(warehouse));
 * }
 * }</pre>
 */
public final class KeysetConfigs {
  private final KeysetProperties properties;
  private final CursorCodec codec;
  private final List<KeysetListener> listeners;

  KeysetConfigs(KeysetProperties properties, CursorCodec codec, List<KeysetListener> listeners) {
    this.properties = properties;
    this.codec = codec;
    this.listeners = listeners;
  }

  /**
   * Returns a configuration that joins the data source's transactions, and has the application's
   * cursor keys, timeout and listeners. It detects the dialect: {@code keyset.dialect} describes
   * only the default data source.
   */
  public KeysetConfig of(DataSource dataSource) {
    return applyTo(KeysetConfig.of(new TransactionAwareDataSourceProxy(dataSource)));
  }

  KeysetConfig applyTo(KeysetConfig base) {
    KeysetConfig config = base.withCodec(codec).withBoundaryCheck(properties.boundaryCheck());
    if (properties.timeout() != null) {
      config = config.withTimeout(properties.timeout());
    }
    return listeners.stream().reduce(BothListeners::new).map(config::withListener).orElse(config);
  }
}
