package dev.keyset.benchmarks.peers;

import dev.keyset.KeysetConfig;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import javax.sql.DataSource;

/** The ways in which Keyset can come by the statements of the same page. */
public enum Variant {
  DECLARED("The declared order"),
  FILTERED("The same with two optional filters"),
  COMBINED("An order combined by the request");

  /** The filters' arguments, which every row passes. */
  static final int LEAST_CATEGORY = 0;

  static final String OTHER_NAME = "None";

  private final String title;

  Variant(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Fetches the next page of a rotation, once that has been seen to give the right rows. */
  public Callable<Page> byHand(DataSource dataSource) throws SQLException {
    return new Rotation(new JdbcPages(dataSource, this == FILTERED), dataSource, 0)::next;
  }

  public Callable<Page> withKeyset(DataSource dataSource) throws SQLException {
    return new Rotation(new KeysetPages(KeysetConfig.of(dataSource), this), dataSource, 0)::next;
  }
}
