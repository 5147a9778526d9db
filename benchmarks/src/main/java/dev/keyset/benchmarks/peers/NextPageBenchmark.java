package dev.keyset.benchmarks.peers;

import dev.keyset.benchmarks.Database;
import dev.keyset.benchmarks.Engine;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One next page: from a cursor's text to the items and the text of both new cursors. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class NextPageBenchmark {
  /** The index that serves the job. */
  public static final String INDEX = "code, id DESC";

  /** 32 rows in H2, where the library's own cost shows. */
  @State(Scope.Thread)
  public static class Small {
    @Param Library library;
    Database items;
    Rotation rotation;

    @Setup
    public void open() throws SQLException {
      items = Database.create(Engine.H2);
      items.createItems(32, INDEX);
      rotation = new Rotation(library.open(items.dataSource()), items.dataSource(), 0);
    }

    @TearDown
    public void close() throws SQLException, IOException {
      items.close();
    }
  }

  /** The middle of a run of ties in a loaded PostgreSQL database, where the SQL's cost shows. */
  @State(Scope.Thread)
  public static class Deep {
    @Param Library library;

    @Param("unset")
    String database;

    @Param("0")
    long depth;

    Database items;
    Rotation rotation;

    @Setup
    public void open() throws SQLException {
      items = Database.join(Engine.POSTGRESQL, database);
      rotation = new Rotation(library.open(items.dataSource()), items.dataSource(), depth);
    }

    @TearDown
    public void close() throws SQLException, IOException {
      items.close();
    }
  }

  @Benchmark
  public Page small(Small state) throws SQLException {
    return state.rotation.next();
  }

  @Benchmark
  public Page deep(Deep state) throws SQLException {
    return state.rotation.next();
  }
}
