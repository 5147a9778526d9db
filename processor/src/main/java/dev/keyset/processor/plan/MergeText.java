package dev.keyset.processor.plan;

import dev.keyset.processor.check.Merge;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.Map;

/** The SQL that all forms of a merge share. */
final class MergeText {
  /** The column of a table of the values. */
  static final String VALUE = "keyset_value";

  private static final Part TYPED =
      new Part.Reason("The empty SELECT gives the values the type and collation of their column.");

  private final Merge merge;
  private final SqlDialect dialect;
  private final SqlText text;

  private final Select select;

  MergeText(SortKeys keys, Merge merge) {
    this.merge = merge;
    dialect = keys.dialect();
    text = keys.text();
    select = merge.forOneValue(keys.query().select());
  }

  SqlDialect dialect() {
    return dialect;
  }

  SqlDialect.MergeForm form() {
    return dialect.mergeForm(block());
  }

  SqlText sql() {
    return text;
  }

  Merge merge() {
    return merge;
  }

  Select select() {
    return select;
  }

  Block block() {
    return (Block) select().body();
  }

  Fragment opening() {
    return new QueryText(text).openingForRepeats(select(), Map.of());
  }

  Fragment column() {
    return text.of(merge.column());
  }

  /** The query for one value, with this in place of the value. */
  static Fragment withValue(Fragment query, Part value) {
    Part placeholder = new Part.Argument(Merge.VALUE, false);
    return query.replace(part -> part.equals(placeholder) ? value : part);
  }

  /** The query for one value once for each, with an operator between them. */
  static Fragment forEachValue(Fragment query, String operator) {
    return Fragment.sql(
        new Part.EachValue(withValue(query, Part.Marker.VALUE), " " + operator + " ", true));
  }

  /** The limit of one value's range, any of which may hold the whole page. */
  Fragment rangeLimit() {
    return Fragment.sql(" ", Recorder.limit(dialect, Part.Marker.RANGE_LIMIT));
  }

  /**
   * For LATERAL: a query with one row for each value that the merged column can tell from the
   * others.
   */
  Fragment distinctValues() {
    if (merge.values() instanceof Merge.Selected selected) {
      // A CHAR column holds 'UK' and 'UK ' equal, and a real column equals no numeric 0.1.
      Fragment converted = Fragment.sql("COALESCE((", noValue(""), "), " + VALUE + ")");
      return Fragment.sql(
          new Part.Reason(
              "The values keep their own type, and repeats are told by that of their column."),
          Fragment.sql("SELECT DISTINCT ON (", converted, ") " + VALUE + "\nFROM "),
          text.of(selected.query()).nested(),
          Fragment.sql(" keyset_listed (" + VALUE + ")\nWHERE ", converted, " = " + VALUE));
    }
    Part value =
        ((Merge.Listed) merge.values()).asArray() ? Part.Marker.INFERRED_VALUE : Part.Marker.VALUE;
    return Fragment.sql(
        TYPED,
        Fragment.sql("SELECT DISTINCT * FROM (VALUES ((", noValue(""), ")), "),
        new Part.EachValue(Fragment.sql("(", value, ")"), ", ", false),
        ") keyset_listed (" + VALUE + ")\n",
        new Part.Reason(
            "The limit on the values cuts none off, but makes the planner reuse its plan."),
        Recorder.limit(dialect, Part.Marker.VALUES_LIMIT));
  }

  /** What {@code Seek.fetchValues} runs. In standard SQL, the column of the union has no name. */
  Fragment valuesStatement() {
    Fragment own = Fragment.sql("(", noValue(""), ")");
    Fragment listed =
        Fragment.sql(text.of(((Merge.Selected) merge.values()).query()).nested(), " keyset_listed");
    Fragment given = Fragment.sql("(SELECT * FROM ", listed, " WHERE ", SqlText.FALSE, ")");
    Fragment values =
        Fragment.sql(TYPED, noValue(" AS " + VALUE), "\nUNION\nSELECT * FROM ", listed);
    return Fragment.sql(
        new Part.Reason(
            "The subquery's values, and whether they compare as the merged column does."),
        opening(),
        Fragment.sql(
            "SELECT keyset_values.*, ",
            own,
            ", ",
            dialect.sameCollation(given, own),
            ", keyset_listed.*"),
        Fragment.sql(
            "\nFROM ", values.nested(), " keyset_values LEFT JOIN ", listed, " ON ", SqlText.FALSE),
        dialect.limitsOnlyOrders() ? "\nORDER BY 1\n" : "\n",
        Recorder.limit(dialect, Part.Marker.VALUES_LIMIT));
  }

  private Fragment noValue(String alias) {
    return Fragment.sql(
        "SELECT ",
        column(),
        alias,
        " FROM ",
        text.of(merge.table().text()),
        " WHERE ",
        SqlText.FALSE);
  }
}
