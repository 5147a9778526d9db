package dev.keyset.internal.compose;

import dev.keyset.spi.compose.Gaps;
import dev.keyset.spi.compose.KeySql;
import java.util.List;
import java.util.function.Consumer;

/** What the gaps of a query say for one range. */
final class FilledGaps implements Gaps {

  /** How a query ends. */
  enum Ending {
    /** Without an order or a limit. */
    NONE,
    /** With an order alone. */
    ORDER,
    BOUND_LIMIT,
    INLINE_LIMIT,
    OFFSET
  }

  private final Output out;
  private final Ordering ordering;
  private final Range range;
  private final Ending ending;
  private final int keysOutsideCte;

  /**
   * A CTE has only the leading keys. So it keeps the cursor's ties, and leaves a bound to others.
   */
  private final boolean inCte;

  FilledGaps(
      Output out,
      Ordering ordering,
      Range range,
      Ending ending,
      int keysOutsideCte,
      boolean inCte) {
    this.out = out;
    this.ordering = ordering;
    this.range = range;
    this.ending = ending;
    this.keysOutsideCte = keysOutsideCte;
    this.inCte = inCte;
  }

  @Override
  public boolean seeks() {
    return range.condition() != null || out.isBounded();
  }

  @Override
  public Gaps seek(KeySql keys) {
    Conditions conditions = new Conditions(out, ordering, keys, inCte || out.isInclusive());
    Consumer<Conditions> condition = range.condition();
    if (condition == null) {
      out.text(Conditions.TRUE);
    } else {
      condition.accept(conditions);
    }
    if (out.isBounded() && !inCte) {
      out.text(" AND ");
      new Chain(conditions.beforeLaterValues(), true).whole();
    }
    return this;
  }

  @Override
  public Gaps orderBy(KeySql names, KeySql expressions, KeySql whenTied) {
    if (ending != Ending.NONE) {
      ordering.write(out, names, expressions, whenTied, range.settled());
    }
    return this;
  }

  @Override
  public Gaps limit() {
    return limit(rows());
  }

  @Override
  public Gaps branchLimit() {
    return limit(ordering.syntax().branchLimit(rows()));
  }

  private Output.Value rows() {
    return ending == Ending.INLINE_LIMIT ? Output.Value.INLINE_LIMIT : Output.Value.LIMIT;
  }

  private Gaps limit(Output.Value rows) {
    if (ending == Ending.OFFSET) {
      ordering.syntax().limitAndOffset(out.text(" "));
    } else if (ending == Ending.INLINE_LIMIT) {
      out.reason("With the limit written out, the database can reuse its plan.");
      ordering.syntax().limit(out.text(" "), rows);
    } else if (ending == Ending.BOUND_LIMIT) {
      ordering.syntax().limit(out.text(" "), rows);
    }
    return this;
  }

  @Override
  public Gaps hints() {
    out.hints();
    return this;
  }

  @Override
  public Gaps hiddenKeys(KeySql items) {
    List<Key> keys = ordering.keys();
    for (int i = 0; i < keys.size(); i++) {
      // Two keys that differ only in their collation share an item.
      boolean isNew = keys.get(i).hidden() > 0;
      for (int earlier = 0; earlier < i; earlier++) {
        isNew &= keys.get(earlier).hidden() != keys.get(i).hidden();
      }
      if (isNew) {
        out.text(", ").column(items, keys.get(i).column());
      }
    }
    return this;
  }

  @Override
  public Gaps exactKeys(KeySql keys) {
    for (int i = 0; i < ordering.keys().size(); i++) {
      out.exactKey(i + 1, keys, ordering.keys().get(i).column());
    }
    return this;
  }

  @Override
  public Gaps eachKey(KeySql texts, String separator) {
    for (int i = 0; i < ordering.keys().size(); i++) {
      out.text(i == 0 ? "" : separator).column(texts, ordering.keys().get(i).column());
    }
    return this;
  }

  @Override
  public Gaps firstKey(KeySql texts) {
    out.column(texts, ordering.keys().get(0).column());
    return this;
  }

  @Override
  public Gaps inCte() {
    Consumer<Conditions> seek =
        range.condition() == null ? null : conditions -> new Chain(conditions, true).whole();
    Ordering leading = ordering.first(ordering.keys().size() - keysOutsideCte);
    return new FilledGaps(out, leading, new Range(seek, range.settled()), ending, 0, true);
  }

  @Override
  public Gaps ordered() {
    return ending == Ending.NONE
        ? new FilledGaps(out, ordering, range, Ending.ORDER, keysOutsideCte, inCte)
        : this;
  }
}
