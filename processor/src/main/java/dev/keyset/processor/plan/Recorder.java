package dev.keyset.processor.plan;

import static dev.keyset.processor.statement.Fragment.sql;

import dev.keyset.internal.compose.Ordering;
import dev.keyset.internal.compose.Output;
import dev.keyset.internal.compose.SeekComposer;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import dev.keyset.spi.compose.Composer;
import dev.keyset.spi.compose.Gaps;
import dev.keyset.spi.compose.KeySql;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Runs the runtime's composer at compile time, and keeps what it writes. It answers as for an
 * everyday cursor, which has no NULLs and leaves out its own row.
 */
final class Recorder implements Output {

  private final boolean ordersRanges;
  private Fragment.Builder current = new Fragment.Builder();
  private boolean askedAboutRanges;

  private Recorder(boolean ordersRanges) {
    this.ordersRanges = ordersRanges;
  }

  /** The dialect's limit clause around a number of rows. */
  static Fragment limit(SqlDialect dialect, Part rows) {
    Recorder recorder = new Recorder(true);
    dialect.syntax().limit(recorder, Value.LIMIT);
    return recorder.current.build().replace(part -> part == Part.Marker.LIMIT ? rows : part);
  }

  /** The clause that limits a subquery to the rows that a statement is to read. */
  static Fragment limitOfSubquery(SqlDialect dialect) {
    Recorder recorder = new Recorder(true);
    dialect.syntax().limit(recorder, dialect.syntax().branchLimit(Value.LIMIT));
    return recorder.current.build();
  }

  /** Puts what the composer writes in place of each call of it. */
  static Fragment writtenOut(
      Fragment composed, SortKeys keys, boolean backward, boolean fromCursor, boolean single) {
    Ordering merged = (keys.query().merge() == null ? keys : keys.merged()).ordering();
    SeekComposer.Order order = new SeekComposer.Order(keys.order().name(), keys.ordering(), merged);
    return composed
        .assuming(Condition.Flag.LAST_KEY_MAY_BE_NULL, false)
        .expand(
            part -> {
              if (!(part instanceof Composed call)) {
                return null;
              }
              Function<Recorder, Fragment> run =
                  recorder ->
                      recorder.run(
                          call, new SeekComposer(recorder, order, backward, fromCursor, single));
              Recorder usual = new Recorder(true);
              Fragment ordered = run.apply(usual);
              Fragment misordered =
                  usual.askedAboutRanges ? run.apply(new Recorder(false)) : ordered;
              return ordered.equals(misordered)
                  ? ordered
                  : Fragment.choice(Condition.Flag.ORDERS_RANGES, ordered, misordered);
            });
  }

  private Fragment run(Composed call, Composer composer) {
    tell(call.place(), composer);
    if (!call.probe().isEmpty()) {
      composer.probedBy(gaps -> write(call.probe(), gaps));
    }
    Composer.Query query = gaps -> write(call.query(), gaps);
    switch (call.action()) {
      case PAGE -> composer.page(query);
      case WITHOUT_SEEK -> composer.withoutSeek(query);
      case BEYOND_CURSOR, COMPARE ->
          throw new IllegalArgumentException(call.action() + " is never written out");
    }
    return current.build();
  }

  private void tell(Composed.Place place, Composer composer) {
    switch (place.reach()) {
      case NONE -> composer.unindexed();
      case COSTLY -> composer.costly();
      case CHEAP -> {}
    }
    composer.outsideCte(place.keysOutsideCte());
    if (place.filtered()) {
      composer.filtered();
    }
    if (place.unitedBy() != null) {
      composer.unitedBy(keySql(place.unitedBy()));
    }
    if (place.widens()) {
      composer.widening();
    }
    if (!place.mergedOn().isEmpty()) {
      composer.mergedOn(
          place.mergedOn().get(0),
          place.mergedOn().stream().skip(1).mapToInt(column -> column).toArray());
    } else if (place.merging()) {
      composer.merging();
    }
  }

  private void write(Fragment query, Gaps gaps) {
    for (Part part : query.parts()) {
      if (part instanceof Gap gap) {
        fill(gap, gaps);
      } else if (part instanceof Part.Choice choice && choice.condition() == Condition.Flag.SEEKS) {
        write(gaps.seeks() ? choice.then() : choice.otherwise(), gaps);
      } else if (part instanceof Part.Shared shared && shared.name().equals(Part.Shared.QUERY)) {
        write(shared.body(), gaps);
      } else {
        Part filled = part.withChildren(child -> apart(() -> write(child, gaps)));
        current.add(filled);
      }
    }
  }

  private void fill(Gap gap, Gaps all) {
    Gaps inCte = gap.view().inCte() ? all.inCte() : all;
    Gaps gaps = gap.view().ordered() ? inCte.ordered() : inCte;
    List<KeySql> texts = gap.texts().stream().map(this::keySql).toList();
    switch (gap.kind()) {
      case SEEK -> gaps.seek(texts.get(0));
      case ORDER_BY -> gaps.orderBy(texts.get(0), texts.get(1), texts.get(2));
      case LIMIT -> gaps.limit();
      case BRANCH_LIMIT -> gaps.branchLimit();
      case HINTS -> gaps.hints();
      case HIDDEN_KEYS -> gaps.hiddenKeys(texts.get(0));
      case EXACT_KEYS -> gaps.exactKeys(texts.get(0));
      case EACH_KEY -> gaps.eachKey(texts.get(0), gap.separator());
      case FIRST_KEY -> gaps.firstKey(texts.get(0));
    }
  }

  private KeySql keySql(KeyTexts texts) {
    return KeySql.of(texts.plainTexts().toArray(String[]::new))
        .or(column -> current.add(Objects.requireNonNull(texts.byColumn().get(column))));
  }

  /** What some code writes, kept out of the current fragment. */
  private Fragment apart(Runnable writer) {
    Fragment.Builder outer = current;
    current = new Fragment.Builder();
    writer.run();
    Fragment written = current.build();
    current = outer;
    return written;
  }

  private Output add(Part part) {
    current.add(part);
    return this;
  }

  @Override
  public Output text(String sql) {
    current.add(sql);
    return this;
  }

  @Override
  public Output value(Value value) {
    return add(
        switch (value) {
          case LIMIT -> Part.Marker.LIMIT;
          case INLINE_LIMIT -> Part.Marker.LITERAL_LIMIT;
          case OFFSET -> Part.Marker.OFFSET;
          case EXPECTED -> throw new IllegalArgumentException("A comparison is never written out");
        });
  }

  @Override
  public Output key(int key) {
    return add(new Part.Key(key, Part.Side.AT));
  }

  @Override
  public Output besideKey(int key, boolean above) {
    return add(new Part.Key(key, above ? Part.Side.ABOVE : Part.Side.BELOW));
  }

  @Override
  public void lowestIfKnown(int key, Runnable before) {
    Fragment bound = sql(apart(before), new Part.Lowest(key));
    add(new Part.Choice(new Condition.KnowsLowest(key), bound, Fragment.EMPTY));
  }

  @Override
  public Output reason(String sentence) {
    return add(new Part.Reason(sentence));
  }

  @Override
  public void hints() {}

  @Override
  public void exactKey(int key, KeySql keys, int column) {}

  @Override
  public void preferRange() {
    add(Part.Marker.PREFER_RANGE);
  }

  @Override
  public void statement(boolean onlyIfShort, boolean widens, Runnable writer) {
    Part statement = new Part.Statement(apart(writer), widens ? Part.Run.WIDENING : Part.Run.ONCE);
    add(
        onlyIfShort
            ? new Part.Choice(Condition.Flag.NEEDS_ROWS, sql(statement), Fragment.EMPTY)
            : statement);
  }

  @Override
  public boolean hasKey(int key) {
    return true;
  }

  @Override
  public boolean isInclusive() {
    return false;
  }

  @Override
  public boolean ordersRanges() {
    askedAboutRanges = true;
    return ordersRanges;
  }

  @Override
  public boolean isBounded() {
    return false;
  }
}
