package dev.keyset.internal.compose;

import dev.keyset.spi.compose.KeySql;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order in one dialect and one direction of travel, and its ORDER BY. Immutable. */
public final class Ordering {

  private final Syntax syntax;
  private final NullSpelling chosen;
  private final List<Key> keys;
  private final List<Integer> leads;

  /** Threads may race to fill this; any result is valid. */
  private @Nullable Ordering reversed;

  /**
   * Takes the keys in the direction of travel.
   *
   * @param leads the columns that a filter holds to one value, and that ORDER BY names before the
   *     keys to reach an index; negative for those that descend
   */
  public Ordering(Syntax syntax, NullSpelling chosen, List<Key> keys, List<Integer> leads) {
    this.syntax = syntax;
    this.chosen = chosen;
    this.keys = keys;
    this.leads = leads;
  }

  Syntax syntax() {
    return syntax;
  }

  public List<Key> keys() {
    return keys;
  }

  Ordering reversed() {
    Ordering known = reversed;
    if (known == null) {
      List<Key> turnedKeys = new ArrayList<>();
      for (Key key : keys) {
        turnedKeys.add(key.reversed());
      }
      List<Integer> turnedLeads = new ArrayList<>();
      for (int lead : leads) {
        turnedLeads.add(-lead);
      }
      known = new Ordering(syntax, chosen, turnedKeys, turnedLeads);
      reversed = known;
    }
    return known;
  }

  /** The order of the leading keys alone. */
  public Ordering first(int count) {
    return new Ordering(syntax, chosen, keys.subList(0, count), leads);
  }

  /**
   * With the column of a merge among the leads. Without a schema, its index is taken to ascend
   * throughout if the keys share a direction, and else to be written as the order.
   */
  Ordering ledBy(int column) {
    if (leads.contains(column) || leads.contains(-column)) {
      return this;
    }
    boolean descending = true;
    for (Key key : keys) {
      descending &= key.descending();
    }
    List<Integer> more = new ArrayList<>(leads);
    more.add(descending ? -column : column);
    return new Ordering(syntax, chosen, keys, more);
  }

  /**
   * Whether some term is an expression over a key, which a position or an alias cannot stand in.
   */
  public boolean needsExpressions() {
    for (Key key : keys) {
      if (needsExpression(key)) {
        return true;
      }
    }
    return false;
  }

  public boolean needsExpression(Key key) {
    NullSpelling spelling = spelling(key, false);
    return key.collated()
        || spelling == NullSpelling.BOOL_SORT
        || spelling == NullSpelling.CASE_WHEN;
  }

  public boolean hasNullsClause(Key key) {
    return spelling(key, false) == NullSpelling.FIRST_LAST;
  }

  /** Whether an index gives a key's order only if its NULLs and its values are read apart. */
  boolean splits(Key key) {
    boolean served = syntax.readsNullsFromEitherEnd() || (isNative(key) && !needsExpression(key));
    return spelling(key, false) != spelling(key, true) && !served;
  }

  /**
   * Writes the clause on a new line.
   *
   * @param settled how many leading keys the statement holds all NULL or all not NULL. Their
   *     placement makes no difference, and spelling it would keep a plain index from serving. All
   *     but the last of them are held to one value.
   */
  void write(Output out, KeySql names, KeySql expressions, KeySql whenTied, int settled) {
    String separator = "\nORDER BY ";
    for (int i = 0; i < leads.size(); i++) {
      int lead = leads.get(i);
      // Only the block that has the filter has a name for its column.
      String name = names.text(Math.abs(lead));
      if (name != null) {
        out.text(separator).text(name).text(lead < 0 ? " DESC" : "");
        separator = ", ";
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      Key key = keys.get(i);
      if (!"".equals((i < settled - 1 ? whenTied : names).text(key.column()))) {
        writeTerm(out.text(separator), key, names, expressions, spelling(key, i < settled));
        separator = ", ";
      }
    }
  }

  private static void writeTerm(
      Output out, Key key, KeySql names, KeySql expressions, NullSpelling spelling) {
    if (spelling == NullSpelling.BOOL_SORT) {
      out.column(expressions, key.column())
          .text(key.nullsFirst() ? " IS NOT NULL, " : " IS NULL, ");
    } else if (spelling == NullSpelling.CASE_WHEN) {
      out.text("CASE WHEN ").column(expressions, key.column());
      out.text(key.nullsFirst() ? " IS NULL THEN 0 ELSE 1 END, " : " IS NULL THEN 1 ELSE 0 END, ");
    }
    out.column(key.collated() ? expressions : names, key.column())
        .text(key.descending() ? " DESC" : "");
    if (spelling == NullSpelling.FIRST_LAST) {
      out.text(key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
    }
  }

  /** AUTO stands for no spelling at all. */
  private NullSpelling spelling(Key key, boolean isSettled) {
    if (!key.nullable()) {
      return key.declaredInIndex() ? NullSpelling.FIRST_LAST : NullSpelling.AUTO;
    }
    boolean mustSpell = key.placed() || syntax.nullSpelling() == NullSpelling.CASE_WHEN;
    if (chosen != NullSpelling.AUTO && mustSpell) {
      return chosen == NullSpelling.FIRST_LAST && !syntax.hasNullsClause()
          ? syntax.nullSpelling()
          : chosen;
    }
    boolean plain =
        (isSettled && !key.declaredInIndex())
            || (isNative(key)
                && syntax.hasFixedNullOrder()
                && !(key.placed() && syntax.hasNullsClause()));
    return plain ? NullSpelling.AUTO : syntax.nullSpelling();
  }

  private boolean isNative(Key key) {
    return key.nullsFirst() == (syntax.nullsAreLowest() != key.descending());
  }
}
