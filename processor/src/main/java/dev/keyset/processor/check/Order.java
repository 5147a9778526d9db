package dev.keyset.processor.check;

import dev.keyset.internal.compose.EnumKey;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.SortKind;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sort, resolved against the select list.
 *
 * @param name empty for the default sort
 * @param select the query, with the hidden keys of this sort at the end of its select list
 * @param cte how to page inside a CTE; null unless the user asked for that
 * @param indexes what the schema says about the indexes that serve it
 */
public record Order(
    String name,
    SortKind kind,
    Select select,
    List<Key> keys,
    @Nullable CtePaging cte,
    IndexUse indexes) {
  /** What the label of a key starts with, if Keyset selects that key. */
  public static final String HIDDEN_LABEL = "keyset_sort";

  /** The block that names the result's columns. */
  public Block block() {
    return Objects.requireNonNull(select.firstBlock());
  }

  /** The number in the label of a hidden key; 0 for any other. */
  public int hiddenLabel(Key key) {
    return key.output().isFromStar() ? 0 : hiddenLabel(block().items().get(key.output().item()));
  }

  public static int hiddenLabel(Item item) {
    Token alias = item.alias();
    boolean isKeysets =
        alias != null && alias.offset() == 0 && alias.text().startsWith(HIDDEN_LABEL);
    return isKeysets
        ? Integer.parseInt(Objects.requireNonNull(alias).text().substring(HIDDEN_LABEL.length()))
        : 0;
  }

  /** Whether a key may be NULL. */
  public enum Nulls {
    /** The schema or the user rules it out. */
    NEVER,
    /** A last key that is read into a primitive, or is a column named id. */
    PRESUMED_ABSENT,
    /** Any other last key. It gets statements for both cases, and the database picks. */
    UNDECIDED,
    POSSIBLE
  }

  /** The same order for when its last key turns out to allow NULLs, if that is undecided. */
  public Optional<Order> withNullableLastKey() {
    Key last = keys.get(keys.size() - 1);
    if (last.nulls != Nulls.UNDECIDED) {
      return Optional.empty();
    }
    List<Key> changed = new ArrayList<>(keys);
    changed.set(
        keys.size() - 1,
        new Key(last.spec, last.output, Nulls.POSSIBLE, last.column, last.site, last.asEnum));
    return Optional.of(new Order(name, kind, select, changed, cte, indexes));
  }

  /**
   * A sort key.
   *
   * @param column its column in the terms of {@link RowMapping}
   * @param asEnum null unless the schema shows a MySQL ENUM
   */
  public record Key(
      KeySpec spec, Output output, Nulls nulls, int column, Site site, @Nullable EnumKey asEnum) {
    public Key mirrored() {
      return new Key(spec.mirrored(), output, nulls, column, site, asEnum);
    }

    /** The same key in a select list that has it elsewhere. */
    public Key at(Output other) {
      return new Key(spec, other, nulls, column, site, asEnum);
    }

    /** Whether its usual statements allow for NULLs. */
    public boolean nullable() {
      return nulls == Nulls.POSSIBLE;
    }
  }
}
