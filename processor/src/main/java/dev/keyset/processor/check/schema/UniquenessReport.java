package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.OrderByText;
import dev.keyset.processor.check.proof.Uniqueness;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the user why an order is not proved unique, and what to write.
 *
 * @param hides whether a key need not be selected
 * @param readsForeignTable whether the query reads a table that a migration which is not SQL may
 *     have changed
 */
record UniquenessReport(List<Order.Key> keys, boolean hides, boolean readsForeignTable) {

  void report(Uniqueness uniqueness, Site site, Findings findings) {
    if (uniqueness instanceof Uniqueness.Refuted refuted) {
      findings.report(
          Code.ORDER_NOT_UNIQUE,
          site,
          "The order is not unique, so pages would skip or repeat rows that tie."
              + (refuted.byNulls() ? " A unique column may be NULL in many rows." : "")
              + advice(refuted.completion(), Code.ORDER_NOT_UNIQUE));
    } else if (uniqueness instanceof Uniqueness.Doubted doubted) {
      String message =
          "Cannot prove that the order is unique: "
              + doubted.reason()
              + "."
              + advice(doubted.completion(), Code.ORDER_NOT_PROVED);
      if (readsForeignTable) {
        findings.note(Code.ORDER_NOT_PROVED, site, message);
      } else {
        findings.report(Code.ORDER_NOT_PROVED, site, message);
      }
    }
  }

  private String advice(Uniqueness.Completion completion, Code code) {
    String otherwise = " If no two rows can tie, add @SuppressWarnings(\"" + code.id() + "\").";
    if (completion.keys().isEmpty()) {
      return " End it with keys that identify a row." + otherwise;
    }
    // Keys of one direction need only a plain index.
    String sign = keys.get(keys.size() - 1).spec().descending() ? "-" : "";
    String orderBy =
        OrderByText.of(
            Stream.concat(
                keys.stream().map(key -> key.spec().toString()),
                completion.keys().stream().map(sign::concat)));
    return (hides || completion.unselected().isEmpty()
            ? " Write "
            : " Add "
                + String.join(" and ", completion.unselected())
                + " to the select list and the row type, and write ")
        + orderBy
        + "."
        + otherwise;
  }
}
