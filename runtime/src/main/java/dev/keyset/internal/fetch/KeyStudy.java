package dev.keyset.internal.fetch;

import dev.keyset.UnstableOrderException;
import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.method.KeyFacts;
import dev.keyset.internal.method.SortColumn;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.vendor.ExactKey;
import dev.keyset.internal.vendor.KeyColumn;
import dev.keyset.internal.vendor.KeyTraits;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Nullability;
import dev.keyset.internal.vendor.SortWeights;
import dev.keyset.internal.vendor.Vendor;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Learns what the results of one fetch show about its keys. Its statements were written for what
 * was known before, so if that turns out to be too little, the page has to be fetched again.
 */
final class KeyStudy {

  /** Enough for any VARCHAR(255). One huge key must not make all later pages dearer. */
  private static final int MOST_KEPT_SORT_BYTES = 4096;

  private final DaoCall<?> call;
  private final SeekKeys assumed;
  private KeyFacts[] facts;
  private boolean outdatesStatements;

  KeyStudy(DaoCall<?> call, SeekKeys assumed) {
    this.call = call;
    this.assumed = assumed;
    facts = assumed.facts();
  }

  boolean outdatesStatements() {
    return outdatesStatements;
  }

  /** The same keys, with all that has been learned. */
  SeekKeys learned() {
    return new SeekKeys(
        assumed.sort(),
        facts,
        assumed.values(),
        assumed.bound(),
        assumed.descends(),
        assumed.inclusive(),
        assumed.exact());
  }

  /** How many keys the statements select once more, after the query's own columns. */
  int extraColumns() {
    int extra = 0;
    for (int key = 0; key < facts.length; key++) {
      extra += form(key) == null ? 0 : 1;
    }
    return extra;
  }

  private ExactKey.@Nullable Form form(int key) {
    return assumed.exact() ? assumed.facts()[key].exact().form() : null;
  }

  /** Asks each time, as a key's type can change with an argument's type or with the schema. */
  void study(ResultSetMetaData metadata, KeyColumn[] keys, boolean merging) throws SQLException {
    Vendor vendor = call.vendor();
    int extra = extraColumns() == 0 ? 0 : metadata.getColumnCount() - extraColumns();
    for (int key = 0; key < keys.length; key++) {
      KeyColumn column = keys[key];
      // A numbered page makes no cursor, so its keys matter only if they could spoil a merge.
      if (assumed.exact()
          || (merging && !vendor.mergesBy(new KeyTraits(column.type(), false, null)))) {
        studyType(metadata, key, column);
      }
      ExactKey.Form form = form(key);
      extra += form == null ? 0 : 1;
      if (assumed.exact()) {
        learn(
            key,
            facts[key].with(
                vendor.exactKey(facts[key].exact(), metadata, column, extra, call.session())));
      }
      if (form != null && form.type() != null) {
        column.readFrom(extra, form.type());
      } else if (form != null) {
        // It may yet prove to be a number, and a cursor may hold it as one.
        column.readFrom(column.position(), KeyType.LITERAL);
      }
    }
    outdatesStatements |= merging && !StatementBuilder.canMerge(vendor, facts);
  }

  private void studyType(ResultSetMetaData metadata, int key, KeyColumn column)
      throws SQLException {
    SortColumn declared = assumed.sort().key(key);
    KeyTraits known = facts[key].traits();
    if (known == null || known.type() != column.type()) {
      learn(
          key,
          facts[key].with(
              call.vendor().traits(metadata, column.position(), declared.name(), call.session())));
    }
    boolean unsure =
        declared.nulls() == SortColumn.Nulls.UNDECIDED
            || declared.nulls() == SortColumn.Nulls.PRESUMED_ABSENT;
    if (unsure && facts[key].nullability() == null) {
      learn(
          key,
          facts[key].with(call.vendor().nullability(metadata, column.position(), call.session())));
    }
  }

  boolean watchesRows() {
    boolean watches = false;
    for (KeyFacts key : assumed.facts()) {
      watches |= assumed.exact() && key.exact().isWatched();
    }
    return watches;
  }

  /** Learns what only the values of a row show. */
  void watch(ResultSet row, KeyColumn[] keys) throws SQLException {
    int extra = row.getMetaData().getColumnCount() - extraColumns();
    for (int key = 0; key < keys.length; key++) {
      extra += form(key) == null ? 0 : 1;
      if (facts[key].exact().isWatched()) {
        learn(
            key,
            facts[key].with(
                call.vendor()
                    .watched(facts[key].exact(), row, keys[key].position(), extra, nameOf(key))));
      }
    }
  }

  /** Learns what only all rows together show. */
  void finish(PageRows<?> rows) {
    for (int key = 0; key < facts.length; key++) {
      studyLengths(rows, key);
    }
    // Metadata overlooks some NULLs, such as those of an outer join in a view.
    int last = facts.length - 1;
    if (assumed.sort().lastKey().nulls() == SortColumn.Nulls.UNDECIDED) {
      if (rows.sawNull(last)) {
        learn(last, facts[last].with(Nullability.ALLOWED));
      }
      outdatesStatements |= learned().lastKeyMayBeNull() && !assumed.lastKeyMayBeNull();
    }
  }

  /** If the database sorted by too little of a key, the page has a row whose key is that long. */
  private void studyLengths(PageRows<?> rows, int key) {
    ExactKey exact = facts[key].exact();
    SortWeights weights = exact.weights();
    KeyColumn values = rows.keyColumns()[key];
    long needed = exact.sortBytes();
    for (int row = 0; weights != null && row < rows.count(); row++) {
      needed = Math.max(needed, weights.sortBytesFor(values.get(row)));
      // Rows whose letters differ are in order. Among others, one may be missing.
      if (weights.losesLevels()
          && row > 0
          && values.get(row - 1) instanceof String before
          && values.get(row) instanceof String text
          && KeyValues.similar(before, text)) {
        throw new UnstableOrderException(
            nameOf(key)
                + " is declared too long for its collation, so the database may sort it without its"
                + " accents or case. Sort by LEFT(key, 1000), or give it a _bin or _ai_ci collation.");
      }
    }
    if (call.session().widenSortTo(needed)) {
      outdatesStatements = true;
      learn(key, facts[key].with(exact.sortedBy(Math.min(needed, MOST_KEPT_SORT_BYTES))));
    }
  }

  private void learn(int key, KeyFacts shown) {
    if (shown.equals(facts[key])) {
      return;
    }
    KeyFacts before = assumed.facts()[key];
    // A form that was only watched has changed nothing about the rows.
    boolean wasOnlyWatched = before.exact().isWatched() && shown.exact().form() == null;
    outdatesStatements |=
        !(wasOnlyWatched || Objects.equals(shown.exact().form(), before.exact().form()))
            || (assumed.values() != null && !Objects.equals(shown.parameter(), before.parameter()));
    facts = facts.clone();
    facts[key] = shown;
    assumed.sort().key(key).learn(call.vendor(), shown);
  }

  private String nameOf(int key) {
    return call.description().method() + ": the sort key " + assumed.sort().key(key).name();
  }
}
