package dev.keyset.internal.fetch;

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
                call.vendor().watched(facts[key].exact(), row, keys[key].position(), extra)));
      }
    }
  }

  /** Metadata overlooks some NULLs, such as those of an outer join in a view. */
  void finish(PageRows<?> rows) {
    int last = facts.length - 1;
    if (assumed.sort().lastKey().nulls() == SortColumn.Nulls.UNDECIDED) {
      if (rows.sawNull(last)) {
        learn(last, facts[last].with(Nullability.ALLOWED));
      }
      outdatesStatements |= learned().lastKeyMayBeNull() && !assumed.lastKeyMayBeNull();
    }
  }

  private void learn(int key, KeyFacts shown) {
    if (shown.equals(facts[key])) {
      return;
    }
    KeyFacts before = assumed.facts()[key];
    outdatesStatements |=
        !Objects.equals(shown.exact().form(), before.exact().form())
            || (assumed.values() != null && !Objects.equals(shown.parameter(), before.parameter()));
    facts = facts.clone();
    facts[key] = shown;
    assumed.sort().key(key).learn(shown);
  }
}
