package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.proof.Uniqueness;
import dev.keyset.processor.check.row.OrderAdvice;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;

/**
 * Tells the user why an order is not proved unique, and what to write.
 *
 * @param order the keys so far
 * @param readsForeignTable whether the query reads a table that a migration which is not SQL may
 *     have changed
 */
record UniquenessReport(OrderAdvice order, boolean readsForeignTable) {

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
    if (completion.columns().isEmpty()) {
      return " End it with keys that identify a row." + otherwise;
    }
    order.addAll(completion.columns());
    return (order.changes().isEmpty() ? " Write " : " " + order.changes() + ", and write ")
        + order.orderBy()
        + "."
        + otherwise;
  }
}
