package dev.keyset.internal.method;

import dev.keyset.Dialect;
import dev.keyset.internal.jdbc.Columns;
import dev.keyset.spi.Description;
import dev.keyset.spi.Hazard;
import dev.keyset.spi.SortTable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What generated code said about one method. Filled once, then only read. */
public final class MethodDescription implements Description {
  private String name = "";
  private int defaultSize = 20;
  private int maxSize = Integer.MAX_VALUE;

  /** Those of the method's own query, then those of each child query. */
  private final List<Columns> columns = new ArrayList<>(List.of(Columns.BY_POSITION));

  private @Nullable UnaryOperator<@Nullable Object> keyConverter;
  private boolean countsColumn;
  private boolean spellsEnums;

  /** The child queries whose links have shown other types than their parents' columns. */
  private final Set<Integer> unlikeLinks = ConcurrentHashMap.newKeySet();

  private final Sorts sorts = new Sorts();
  private final SortChoices choices = new SortChoices(sorts);

  /** The text that identifies the latest sort, in a class of an earlier release. */
  private String order = "";

  private final Dialects dialects = new Dialects();

  @Override
  public Description name(String name) {
    this.name = name;
    return this;
  }

  @Override
  public Description sizes(int defaultSize, int maxSize) {
    this.defaultSize = defaultSize;
    this.maxSize = maxSize;
    return this;
  }

  @Override
  public Description dialects(Dialect... generated) {
    dialects.add(generated);
    return this;
  }

  @Override
  public Description unsupported(String reason, Dialect... refused) {
    dialects.refuse(reason, refused);
    return this;
  }

  @Override
  public Description findColumns(String... labels) {
    Columns known = columns.remove(childQueries());
    columns.add(new Columns(known.query(), List.of(labels), known.mapKeys(), spellsEnums));
    return this;
  }

  @Override
  public Description mapKeys(String... labels) {
    Columns known = columns.remove(childQueries());
    columns.add(new Columns(known.query(), known.toFind(), List.of(labels), spellsEnums));
    return this;
  }

  @Override
  public Description convertKeys(UnaryOperator<@Nullable Object> converter) {
    keyConverter = converter;
    return this;
  }

  @Override
  public Description child() {
    columns.add(new Columns(columns.size(), List.of(), List.of(), spellsEnums));
    return this;
  }

  @Override
  public Description sort(String name, String order) {
    sorts.add(name, Sort.Kind.NAMED);
    this.order = order;
    return this;
  }

  @Override
  public Description key(String name, int column) {
    return add(name, column, SortColumn.Nulls.NEVER);
  }

  @Override
  public Description presumedKey(String name, int column) {
    return add(name, column, SortColumn.Nulls.PRESUMED_ABSENT);
  }

  @Override
  public Description undecidedKey(String name, int column) {
    return add(name, column, SortColumn.Nulls.UNDECIDED);
  }

  @Override
  public Description nullableKey(String name, int column) {
    return add(name, column, SortColumn.Nulls.POSSIBLE);
  }

  private Description add(String name, int column, SortColumn.Nulls nulls) {
    sorts.latest().add(sorts.add(name, column, "", nulls), false);
    sorts.latest().identifyBy(order);
    return this;
  }

  @Override
  public Description limitedInCte(int keys) {
    sorts.latest().cteKeys = keys;
    return this;
  }

  @Override
  public Description hazard(Hazard hazard) {
    sorts.hazard(hazard);
    return this;
  }

  @Override
  public SortTable sorts() {
    return sorts;
  }

  @Override
  public Description countsColumn() {
    countsColumn = true;
    return this;
  }

  @Override
  public Description spellsEnums() {
    spellsEnums = true;
    columns.set(0, new Columns(0, List.of(), List.of(), true));
    return this;
  }

  public boolean hasCountColumn() {
    return countsColumn;
  }

  /** Once this is false it stays so, which at worst costs a shortcut. */
  public boolean linksMayAgree(int childQuery) {
    return !unlikeLinks.contains(childQuery);
  }

  public void linksDisagree(int childQuery) {
    unlikeLinks.add(childQuery);
  }

  public String method() {
    return name;
  }

  public UnaryOperator<@Nullable Object> keyConverter() {
    return keyConverter == null ? key -> key : keyConverter;
  }

  public Columns columns() {
    return columns.get(0);
  }

  public int childQueries() {
    return columns.size() - 1;
  }

  /** Child queries count from 1. */
  public Columns childColumns(int query) {
    return columns.get(query);
  }

  public Dialects generated() {
    return dialects;
  }

  /** The size in force. One row more is read, so it stays below the largest int. */
  public int size(OptionalInt requested) {
    return Math.min(requested.orElse(defaultSize), Math.min(maxSize, Integer.MAX_VALUE - 2));
  }

  /** The classes of earlier releases do not say. */
  public boolean mayCutBranches() {
    return sorts.cutsBranches || !order.isEmpty();
  }

  public SortChoices sortChoices() {
    return choices;
  }
}
