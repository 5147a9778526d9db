package dev.keyset.internal.jdbc;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Cancels a statement that runs too long, whatever the application's own pools are busy with. */
final class Watchdog {
  /** Its one thread ends when it is idle, so it holds no class loader for long. */
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, Watchdog::thread);

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(10, TimeUnit.SECONDS);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private final Statement statement;
  private @Nullable Future<?> alarm;

  private Watchdog(Statement statement) {
    this.statement = statement;
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "keyset-timeout");
    thread.setDaemon(true);
    return thread;
  }

  static Watchdog start(Statement statement, int seconds) {
    Watchdog watch = new Watchdog(statement);
    synchronized (watch) {
      // A cancellation may wait for the network, and must not hold up the other alarms.
      watch.alarm = TIMER.schedule(() -> thread(watch::cancel).start(), seconds, TimeUnit.SECONDS);
    }
    return watch;
  }

  private synchronized void cancel() {
    try {
      if (alarm != null) {
        statement.cancel();
      }
    } catch (SQLException | RuntimeException failed) {
      // A lost connection, or a race with the driver's own timer. The statement reports either.
    }
  }

  /**
   * Waits for a cancellation that is under way, or it could hit the connection's next statement.
   */
  synchronized void stop() {
    if (alarm != null) {
      alarm.cancel(false);
      alarm = null;
    }
  }
}
