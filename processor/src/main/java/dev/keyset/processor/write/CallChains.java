package dev.keyset.processor.write;

import dev.keyset.processor.statement.Gap;
import java.util.ArrayList;
import java.util.List;

/** Joins calls that follow each other on one object into chains. */
final class CallChains {

  private final List<JavaLines> lines = new ArrayList<>();
  private final List<String> calls = new ArrayList<>();

  /** What the open chain starts with; empty if there is none. */
  private String head = "";

  private boolean givesSeek;

  void onSeek(List<String> more) {
    if (!more.isEmpty() && !givesSeek) {
      startWith("seek");
    }
    calls.addAll(more);
  }

  void onGaps(Gap.View view, String call) {
    String gaps = "gaps" + (view.inCte() ? ".inCte()" : "") + (view.ordered() ? ".ordered()" : "");
    if (!head.equals(gaps)) {
      end();
      head = gaps;
    }
    calls.add(call);
  }

  /** Takes an expression that gives the seek. */
  void startWith(String seek) {
    end();
    head = seek;
    givesSeek = true;
  }

  void add(JavaLines block) {
    end();
    lines.add(block);
  }

  List<JavaLines> all() {
    end();
    return lines;
  }

  private void end() {
    if (!head.isEmpty()) {
      lines.addAll(
          calls.isEmpty() ? List.of(JavaLines.statement(head)) : JavaLines.chains(head, calls));
    }
    head = "";
    givesSeek = false;
    calls.clear();
  }
}
