package dev.keyset.internal.statement;

import dev.keyset.internal.compose.Output;
import dev.keyset.spi.Seek;
import dev.keyset.spi.compose.KeySql;

/** Has the composer write to a {@link Seek}. */
final class ComposerOutput implements Output {

  private final StatementBuilder seek;

  ComposerOutput(StatementBuilder seek) {
    this.seek = seek;
  }

  @Override
  public Output text(String sql) {
    seek.sql(sql);
    return this;
  }

  @Override
  public Output value(Value value) {
    seek.sql("?");
    if (value == Value.LIMIT) {
      seek.bindLimit();
    } else if (value == Value.INLINE_LIMIT) {
      seek.inlineLimit();
    } else if (value == Value.OFFSET) {
      seek.bindOffset();
    } else {
      seek.bindExpected();
    }
    return this;
  }

  @Override
  public Output key(int key) {
    seek.sql("?").bindKey(key);
    return this;
  }

  @Override
  public Output besideKey(int key, boolean above) {
    if (above) {
      seek.sql("?").bindAboveKey(key);
    } else {
      seek.sql("?").bindBelowKey(key);
    }
    return this;
  }

  @Override
  public void lowestIfKnown(int key, Runnable before) {
    if (seek.knowsLowest(key)) {
      before.run();
      seek.sql("?").inlineLowest(key);
    }
  }

  @Override
  public Output reason(String sentence) {
    return this;
  }

  @Override
  public void hints() {
    seek.sql(seek.hints());
  }

  @Override
  public void exactKey(int key, KeySql keys, int column) {
    if (seek.beginsExactKey(key)) {
      column(keys, column);
      seek.endExactKey(key);
    }
  }

  @Override
  public void preferRange() {
    seek.preferRange();
  }

  @Override
  public void statement(boolean onlyIfShort, boolean widens, Runnable writer) {
    if (!onlyIfShort || seek.needsRows()) {
      do {
        writer.run();
        seek.fetch();
      } while (widens && seek.widensLimit());
    }
  }

  @Override
  public boolean hasKey(int key) {
    return seek.hasKey(key);
  }

  @Override
  public boolean isInclusive() {
    return seek.isInclusive();
  }

  @Override
  public boolean ordersRanges() {
    return seek.ordersRanges();
  }

  @Override
  public boolean isBounded() {
    return seek.keys().bound() != null;
  }
}
