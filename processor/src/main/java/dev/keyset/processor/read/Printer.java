package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Finding;
import dev.keyset.processor.diagnostics.Findings;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Hands findings to the compiler, each once. */
public final class Printer {
  private final Messager messager;
  private final Set<Finding> printed = new HashSet<>();

  public Printer(Messager messager) {
    this.messager = messager;
  }

  public void print(Findings findings) {
    for (Finding finding : findings.list()) {
      if (printed.add(finding)) {

        Diagnostic.Kind kind =
            switch (finding.level()) {
              case ERROR, SUPPRESSIBLE_ERROR -> Diagnostic.Kind.ERROR;
              case WARNING -> Diagnostic.Kind.WARNING;
              case NOTE -> Diagnostic.Kind.NOTE;
            };
        if (finding.site() instanceof ElementSite site) {
          messager.printMessage(
              kind, finding.text(), site.element(), site.annotation(), site.value());
        } else {
          messager.printMessage(kind, finding.text());
        }
      }
    }
  }
}
