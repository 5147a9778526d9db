package dev.keyset.processor.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lines of Java that use only fields and some {@link Locals}, so they can be moved to a method of
 * their own.
 *
 * @param calls how many calls they make, which is a measure of their bytecode
 */
record JavaLines(String text, int calls) {
  static final JavaLines NONE = new JavaLines("", 0);

  private static final int LINE = 88;

  /** The compiler descends once for each call of a chain. */
  private static final int LONGEST_CHAIN = 50;

  /**
   * Statements that make these calls on an object. Only the first evaluates a head that gives the
   * seek.
   */
  static List<JavaLines> chains(String head, List<String> calls) {
    List<JavaLines> chains = new ArrayList<>();
    for (int start = 0; start < calls.size(); start += LONGEST_CHAIN) {
      List<String> own = calls.subList(start, Math.min(start + LONGEST_CHAIN, calls.size()));
      StringBuilder chain =
          new StringBuilder(start == 0 || head.startsWith("gaps") ? head : "seek")
              .append('.')
              .append(own.get(0));
      for (String call : own.subList(1, own.size())) {
        int firstLine = call.contains("\n") ? call.indexOf('\n') : call.length();
        boolean fits = chain.length() - chain.lastIndexOf("\n") + firstLine < LINE;
        chain.append(fits ? "." : "\n    .").append(call);
      }
      chains.add(new JavaLines(chain + ";\n", own.size()));
    }
    return chains;
  }

  static JavaLines statement(String code) {
    return new JavaLines(code + ";\n", 1);
  }

  /** Takes the code for each label. */
  static JavaLines switchOn(String variable, Map<String, JavaLines> cases) {
    List<JavaLines> all = new ArrayList<>();
    cases.forEach(
        (label, code) -> {
          boolean isOneStatement =
              !code.text.startsWith("//") && code.text.indexOf(";\n") == code.text.length() - 2;
          String body =
              isOneStatement
                  ? code.text
                  : code.text.isEmpty() ? "{}\n" : "{\n" + code.indented() + "}\n";
          all.add(new JavaLines(label + " -> " + body, code.calls + 1));
        });
    JavaLines body = join(all);
    return new JavaLines("switch (" + variable + ") {\n" + body.indented() + "}\n", body.calls);
  }

  static JavaLines comment(String text) {
    return new JavaLines("// " + text + "\n", 0);
  }

  static JavaLines join(List<JavaLines> lines) {
    StringBuilder text = new StringBuilder();
    int calls = 0;
    for (JavaLines line : lines) {
      text.append(line.text);
      calls += line.calls;
    }
    return new JavaLines(text.toString(), calls);
  }

  static JavaLines ifElse(String condition, JavaLines then, JavaLines otherwise) {
    return new JavaLines(
        "if ("
            + condition
            + ") {\n"
            + then.indented()
            + (otherwise.text.isEmpty() ? "" : "} else {\n" + otherwise.indented())
            + "}\n",
        then.calls + otherwise.calls + 2);
  }

  JavaLines repeatedWhile(String condition) {
    return new JavaLines("do {\n" + indented() + "} while (" + condition + ");\n", calls + 1);
  }

  JavaLines whileTrue(String condition) {
    return new JavaLines("while (" + condition + ") {\n" + indented() + "}\n", calls + 1);
  }

  private String indented() {
    return text.isEmpty()
        ? ""
        : "  " + text.substring(0, text.length() - 1).replace("\n", "\n  ") + "\n";
  }
}
