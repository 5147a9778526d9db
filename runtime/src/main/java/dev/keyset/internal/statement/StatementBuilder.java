package dev.keyset.internal.statement;

import dev.keyset.KeysetException;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.method.KeyFacts;
import dev.keyset.internal.vendor.ExactKey;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.SqlArray;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Arguments;
import dev.keyset.spi.ComposedStatements;
import dev.keyset.spi.Seek;
import dev.keyset.spi.Statements;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts together the statements that generated code and the composer dictate, and hands each to a
 * target. The parts that only some calls have are added to it: keys, parents and marks.
 */
public final class StatementBuilder implements Seek {

  private final BoundSql statement = new BoundSql();
  private final Vendor vendor;
  private final @Nullable Session session;
  private final StatementTarget target;
  private final @Nullable SeekKeys keys;

  /**
   * Whether each bind stands for the next {@code ?}. The classes of earlier releases give offsets.
   */
  private final boolean placesAreCalls;

  private @Nullable Parents parents;
  private @Nullable PlaceholderMarks marks;
  private @Nullable MergedValues merged;
  private int expected;
  private boolean merging;
  private boolean fetched;

  /** Without a session, the statements are only written down. */
  public StatementBuilder(
      Statements source,
      Vendor vendor,
      @Nullable Session session,
      StatementTarget target,
      @Nullable SeekKeys keys) {
    placesAreCalls = source instanceof ComposedStatements;
    this.vendor = vendor;
    this.session = session;
    this.target = target;
    this.keys = keys;
  }

  /** For a child query. */
  public StatementBuilder withParents(Parents parents) {
    this.parents = parents;
    return this;
  }

  /** For a statement that the user runs. */
  public StatementBuilder withMarks(PlaceholderMarks marks) {
    this.marks = marks;
    return this;
  }

  /** For a comparison. */
  public StatementBuilder expecting(int answer) {
    expected = answer;
    return this;
  }

  /** Whether any statement has run. */
  public boolean hasFetched() {
    return fetched;
  }

  /** Throws if generated code wrote no statement, as the answer would then be 0 or no rows. */
  public void checkFetched(String method) {
    if (!fetched) {
      throw new KeysetException(
          method
              + " has no statement for this request. Compile its DAO again, with a keyset-processor of the same version as keyset-runtime.");
    }
  }

  /** Whether the statements are those of a merge. */
  public boolean isMerging() {
    return merging;
  }

  SeekKeys keys() {
    return Objects.requireNonNull(keys);
  }

  String hints() {
    return session == null ? "" : session.hints();
  }

  /** Whether the session needs neither hints nor further columns. */
  boolean takesUsualText() {
    return session == null || (hints().isEmpty() && session.widenedLinks().isEmpty());
  }

  // Questions

  @Override
  public String sortName() {
    return keys == null ? "" : keys.sort().name();
  }

  @Override
  public boolean lastKeyMayBeNull() {
    return keys != null && keys.lastKeyMayBeNull();
  }

  @Override
  public boolean isInclusive() {
    return keys().inclusive();
  }

  @Override
  public boolean hasKey(int key) {
    return keys().value(key) != null;
  }

  @Override
  public boolean limitsLockedRows() {
    return vendor.limitsLockedRows();
  }

  @Override
  public boolean hidesDigits() {
    return vendor.hidesDigits();
  }

  @Override
  public boolean keepsCteUsesApart() {
    return vendor.keepsCteUsesApart();
  }

  @Override
  public boolean ordersRanges() {
    return vendor.ordersRanges();
  }

  @Override
  public boolean hasElements(@Nullable List<?> elements, String parameter) {
    if (elements == null) {
      throw new KeysetException(
          "The collection :"
              + parameter
              + " is null. Pass an empty one, or make the filter optional: (:"
              + parameter
              + " IS NULL OR ...).");
    }
    return !elements.isEmpty();
  }

  @Override
  public boolean hasLimit() {
    return target.limit() < StatementTarget.UNLIMITED;
  }

  @Override
  public boolean knowsLowest(int key) {
    return vendor.lowest(target.typeOf(key - 1)) != null;
  }

  @Override
  public boolean needsRows() {
    return target.needsRows();
  }

  @Override
  public boolean widensLimit() {
    return target.widensLimit();
  }

  // Text and arguments

  @Override
  public Seek sql(String text) {
    statement.append(text);
    return this;
  }

  /** Passes the {@code ?} that a value is bound to. */
  private BoundSql atPlaceholder() {
    if (marks != null && placesAreCalls) {
      placeholderAt(statement.nextPlace());
    } else {
      statement.skipPlace();
    }
    return statement;
  }

  private int resolved(int place) {
    return place == NEXT ? statement.nextPlace() : place == END ? statement.endPlace() : place;
  }

  private Seek replace(int place, String text) {
    statement.replace(resolved(place), 1, text);
    return this;
  }

  @Override
  public Seek bind(@Nullable Object argument) {
    atPlaceholder().bind(argument);
    return this;
  }

  @Override
  public Seek bind(@Nullable Object argument, Class<?> type) {
    atPlaceholder().bind(argument, type);
    return this;
  }

  @Override
  public Seek bindCompared(@Nullable Object argument, Class<?> type) {
    atPlaceholder().bindCompared(argument, type);
    return this;
  }

  @Override
  public Seek bindArray(@Nullable Object elements, String type) {
    return bind(SqlArray.of(Arguments.list(elements), type, false));
  }

  @Override
  public Seek bindInferredArray(@Nullable Object elements, String type) {
    return bind(SqlArray.of(Arguments.list(elements), type, true));
  }

  @Override
  public Seek bindEachAt(int given, @Nullable Object listed) {
    int place = resolved(given);
    List<?> elements = listed instanceof List<?> list ? list : Arguments.list(listed);
    StringBuilder text = new StringBuilder();
    if (elements != null) {
      writePlaceholders(elements, text, place);
      statement.bindEach(elements);
    }
    return replace(place, text.isEmpty() ? "NULL" : text.toString());
  }

  private void writePlaceholders(List<?> elements, StringBuilder text, int place) {
    String separator = "";
    for (Object element : elements) {
      text.append(separator);
      separator = ", ";
      if (element instanceof Object[] row) {
        writePlaceholders(Arrays.asList(row), text.append('('), place);
        text.append(')');
      } else {
        placeholderAt(place + text.length());
        text.append('?');
      }
    }
  }

  @Override
  public Seek placeholderAt(int place) {
    if (marks != null) {
      marks.add(statement.indexOf(place), false);
    }
    return this;
  }

  @Override
  public Seek operatorAt(int place) {
    int index = statement.indexOf(resolved(place));
    statement.skipPlace();
    if (marks != null) {
      marks.add(index, true);
    }
    return this;
  }

  // Children

  private Parents parents() {
    return Objects.requireNonNull(parents);
  }

  @Override
  public boolean matchesInJava() {
    return parents().count() <= vendor.longestQuickList() && parents().matchInJava();
  }

  @Override
  public boolean linksAgree() {
    return parents().assumeLinksAgree();
  }

  @Override
  public boolean nextParent() {
    return parents().next(statement, vendor.branchesAGroup());
  }

  @Override
  public boolean hasParentValue(int link) {
    return parents().value(link) != null;
  }

  @Override
  public Seek bindParent(int link) {
    parents().bindCurrent(statement, resolved(NEXT), link);
    return this;
  }

  @Override
  public Seek inlineParentNumber() {
    return replace(NEXT, String.valueOf(parents().number()));
  }

  @Override
  public Seek bindParentsAt(int place, int link) {
    parents().bindAll(statement, resolved(place), link);
    return this;
  }

  @Override
  public Seek matchParentsAt(int place, String... links) {
    return this;
  }

  @Override
  public boolean widensLink(String label) {
    return session != null && session.widenedLinks().contains(label);
  }

  // Keys and limits

  @Override
  public Seek bindKey(int key) {
    if (placesAreCalls && keys().factsOf(key).parameter() != null) {
      return bindKeyAt(NEXT, key);
    }
    atPlaceholder().bindKey(keys().value(key), null);
    return this;
  }

  @Override
  public Seek bindKeyAt(int place, int key) {
    KeyTraits.Parameter parameter = keys().factsOf(key).parameter();
    if (parameter != null) {
      replace(place, parameter.sql());
    }
    statement.bindKey(keys().value(key), parameter);
    return this;
  }

  @Override
  public Seek bindAboveKey(int key) {
    return bind(vendor.neighbour(keys().value(key), target.typeOf(key - 1), 1));
  }

  @Override
  public Seek bindBelowKey(int key) {
    return bind(vendor.neighbour(keys().value(key), target.typeOf(key - 1), -1));
  }

  @Override
  public Seek writeLowestAt(int place, int key) {
    return replace(place, Objects.requireNonNull(vendor.lowest(target.typeOf(key - 1))));
  }

  @Override
  public Seek bindLimit() {
    return bind(target.limit());
  }

  @Override
  public Seek bindOffset() {
    return bind(target.offset());
  }

  @Override
  public Seek bindExpected() {
    return bind(expected);
  }

  @Override
  public Seek writeLimitAt(int place) {
    return replace(place, String.valueOf(target.limit()));
  }

  @Override
  public Seek writeRangeLimitAt(int place) {
    return replace(place, String.valueOf(target.rangeLimit()));
  }

  @Override
  public Seek hintsAt(int place) {
    statement.replace(resolved(place), 0, hints());
    return this;
  }

  private ExactKey.@Nullable Form exactForm(int key) {
    return keys != null && keys.exact() ? keys.factsOf(key).exact().form() : null;
  }

  @Override
  public Seek exactKeysAt(int place, String... expressions) {
    for (int key = 1; key <= expressions.length; key++) {
      ExactKey.Form form = exactForm(key);
      if (form != null) {
        statement.replace(
            place, 0, ", " + form.before() + expressions[key - 1] + ending(form, key));
      }
    }
    return this;
  }

  @Override
  public boolean beginsExactKey(int key) {
    ExactKey.Form form = exactForm(key);
    if (form != null) {
      sql(", ").sql(form.before());
    }
    return form != null;
  }

  @Override
  public Seek endExactKey(int key) {
    return sql(ending(Objects.requireNonNull(exactForm(key)), key));
  }

  private static String ending(ExactKey.Form form, int key) {
    return form.after() + " AS keyset_exact" + key;
  }

  // Merges

  @Override
  public void mergeOn(@Nullable Object values) {
    merged = MergedValues.of(Arguments.list(values));
  }

  @Override
  public void fetchValues() {
    merged = MergedValues.fetch(Objects.requireNonNull(session), statement);
    statement.clear();
  }

  private MergedValues merged() {
    return Objects.requireNonNull(merged);
  }

  @Override
  public boolean merges(int binds, @Nullable List<?>... lists) {
    merging = merged().fit(binds, lists, vendor) && canMerge(vendor, keys().facts());
    return merging;
  }

  /** Whether the database can be trusted to merge by such keys. If not, the plain query runs. */
  public static boolean canMerge(Vendor vendor, KeyFacts[] facts) {
    boolean can = true;
    for (KeyFacts key : facts) {
      can &= vendor.mergesBy(key.traits());
    }
    return can;
  }

  @Override
  public boolean hasDistinctValues() {
    return merged().areDistinctInDatabase();
  }

  @Override
  public boolean hasDistinctValues(int least, int most) {
    return hasDistinctValues() && merged().size() >= least && merged().size() <= most;
  }

  @Override
  public boolean unitesInOrder() {
    boolean inOrder = true;
    for (KeyFacts key : keys().facts()) {
      inOrder &= !key.exact().sortsByPosition();
    }
    return inOrder;
  }

  @Override
  public boolean nextValue(String separator) {
    // The classes of release 0.2 have no other way to say that it is a union.
    boolean union = !placesAreCalls && separator.contains("UNION");
    return union
        ? nextBranch(separator)
        : merged().loop().next(statement, separator, Integer.MAX_VALUE);
  }

  @Override
  public boolean nextBranch(String operator) {
    return merged().loop().next(statement, operator, vendor.branchesAGroup());
  }

  @Override
  public Seek bindValue() {
    return bind(merged().current());
  }

  @Override
  public Seek bindInferredValue() {
    atPlaceholder().bindKey(merged().current(), null);
    return this;
  }

  @Override
  public Seek bindValuesLimit() {
    return bind(MergedValues.MOST + 1);
  }

  // Running

  @Override
  public Seek preferRange() {
    statement.preferRange();
    return this;
  }

  @Override
  public Seek avoidCache() {
    statement.avoidCache();
    return this;
  }

  @Override
  public void fetch() {
    target.run(statement);
    fetched = true;
    statement.clear();
  }
}
