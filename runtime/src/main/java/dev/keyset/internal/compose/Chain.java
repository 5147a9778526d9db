package dev.keyset.internal.compose;

import dev.keyset.internal.compose.Syntax.SeekForm;

/**
 * Writes the rows after a cursor as one condition, which grows linearly with the number of keys.
 * After (1, 7) in the order a, b that is {@code a > 1 OR (a = 1 AND b > 7)}.
 */
final class Chain {

  private final Conditions conditions;
  private final Output out;
  private final boolean inOneRange;

  /** With {@code inOneRange}, a database that misorders ranges sees only the first key's bound. */
  Chain(Conditions conditions, boolean inOneRange) {
    this.conditions = conditions;
    out = conditions.out();
    this.inOneRange = inOneRange && conditions.syntax().mayMisorderRanges();
  }

  /** All rows after the cursor. */
  void whole() {
    Key first = conditions.key(0);
    boolean hasValue = conditions.hasValue(0);
    if (!first.nullable() || hasValue == first.nullsFirst()) {
      ownRun();
    } else if (hasValue) {
      out.text("((");
      amongValues();
      out.text(") OR ");
      conditions.isNull(0).text(")");
    } else {
      out.text("((");
      amongNulls();
      out.text(") OR ");
      conditions.isNotNull(0).text(")");
    }
  }

  /** The rest of the cursor's run: the first key's NULLs, or its values. */
  void ownRun() {
    if (conditions.hasValue(0)) {
      amongValues();
    } else {
      conditions.syntax().withinRun(conditions, this::amongNulls);
    }
  }

  private void amongValues() {
    SeekForm form = conditions.syntax().seekForm();
    int keys = conditions.size();
    if (keys == 1 || (form == SeekForm.UNITED_RANGES && conditions.rowEnd(0) == keys)) {
      conditions.row(0, keys);
    } else if (form == SeekForm.OR_CHAIN) {
      boolean hidden = inOneRange && conditions.key(0).asEnum() != null;
      out.text(hidden ? "((" : "(");
      conditions.ahead(0);
      endHidden(hidden).text(" OR (");
      conditions.equal(0).text(" AND ");
      amongTies(1);
      out.text("))");
    } else {
      out.reason("The redundant bound on the first key gives the planner a place to start.");
      conditions.compare(0, true).text(" AND (");
      conditions.ahead(0).text(" OR ");
      from(1);
      out.text(")");
    }
  }

  private void amongNulls() {
    if (conditions.size() > 1) {
      conditions.isNull(0).text(" AND ");
      amongTies(1);
    } else if (conditions.isInclusive()) {
      conditions.isNull(0);
    } else {
      out.text(Conditions.FALSE);
    }
  }

  /** As {@link #from}, for where it follows the ties on the earlier keys. */
  void amongTies(int index) {
    out.text(inOneRange ? "(" : "");
    from(index);
    endHidden(inOneRange);
  }

  private Output endHidden(boolean hidden) {
    if (hidden && !out.ordersRanges()) {
      return out.reason(
              "IS TRUE leaves MySQL one range of the index, as it may read two in the wrong order.")
          .text(") IS TRUE");
    }
    return out.text(hidden ? ")" : "");
  }

  /** The rows after the cursor among those that tie with it on all keys before this one. */
  void from(int index) {
    if (index == conditions.size() - 1) {
      last(index);
      return;
    }
    out.text("(");
    if (conditions.hasValue(index)) {
      conditions.ahead(index);
      nullsAhead(index).text(" OR (");
      conditions.equal(index);
    } else {
      (conditions.key(index).nullsFirst() ? conditions.isNotNull(index).text(" OR ") : out)
          .text("(");
      conditions.isNull(index);
    }
    out.text(" AND ");
    from(index + 1);
    out.text("))");
  }

  private void last(int index) {
    Key key = conditions.key(index);
    boolean inclusive = conditions.isInclusive();
    if (conditions.hasValue(index)) {
      boolean orNull = key.nullable() && !key.nullsFirst();
      out.text(orNull ? "(" : "");
      conditions.compare(index, inclusive);
      nullsAhead(index).text(orNull ? ")" : "");
    } else if (key.nullsFirst() == inclusive) {
      out.text(inclusive ? Conditions.TRUE : Conditions.FALSE);
    } else if (inclusive) {
      conditions.isNull(index);
    } else {
      conditions.isNotNull(index);
    }
  }

  private Output nullsAhead(int index) {
    if (conditions.key(index).nullable() && !conditions.key(index).nullsFirst()) {
      out.text(" OR ");
      conditions.isNull(index);
    }
    return out;
  }
}
