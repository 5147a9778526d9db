package dev.keyset.internal.compose;

import dev.keyset.spi.compose.KeySql;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes down the composer's statements, with :1 for the cursor's first key. */
final class Transcript implements Output {
  final List<String> statements = new ArrayList<>();
  Set<Integer> nullKeys = Set.of();
  boolean inclusive;
  boolean bounded;
  boolean ordersRanges = true;
  private final StringBuilder text = new StringBuilder();

  @Override
  public Output text(String sql) {
    text.append(sql);
    return this;
  }

  @Override
  public Output value(Value value) {
    return text(value == Value.INLINE_LIMIT ? "21" : "?");
  }

  @Override
  public Output key(int key) {
    return text(":" + key);
  }

  @Override
  public Output besideKey(int key, boolean above) {
    return key(key).text(above ? "+" : "-");
  }

  @Override
  public void lowestIfKnown(int key, Runnable before) {}

  @Override
  public Output reason(String sentence) {
    return this;
  }

  @Override
  public void hints() {}

  @Override
  public void exactKey(int key, KeySql keys, int column) {}

  @Override
  public void preferRange() {}

  @Override
  public void statement(boolean onlyIfShort, boolean widens, Runnable writer) {
    text(onlyIfShort ? "then " : "");
    writer.run();
    statements.add(text.toString().replaceAll("\\s+", " ").strip());
    text.setLength(0);
  }

  @Override
  public boolean hasKey(int key) {
    return !nullKeys.contains(key);
  }

  @Override
  public boolean isInclusive() {
    return inclusive;
  }

  @Override
  public boolean ordersRanges() {
    return ordersRanges;
  }

  @Override
  public boolean isBounded() {
    return bounded;
  }
}
