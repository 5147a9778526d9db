package dev.keyset.processor.diagnostics;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects findings, each once, so that a compilation reports all of them together. */
public final class Findings {
  private final Set<Finding> all = new LinkedHashSet<>();
  private final Set<String> suppressed;

  public Findings() {
    this(Set.of());
  }

  /** Takes the values of the {@code @SuppressWarnings} annotations in force. */
  public Findings(Set<String> suppressed) {
    this.suppressed = suppressed;
  }

  /** Reports a finding unless the user suppressed it. */
  public void report(Code code, Site site, String message) {
    if (!isSuppressed(code)) {
      add(new Finding(code, site, message));
    }
  }

  /** Reports a note, whatever the usual level of its code, unless the user suppressed it. */
  public void note(Code code, Site site, String message) {
    if (isNamed(code)) {
      return;
    }
    add(new Finding(code, site, message, Code.Level.NOTE));
  }

  /** Reports a finding that no annotation can silence, because work cannot go on. */
  public void add(Finding finding) {
    all.add(finding);
  }

  public void addAll(Findings other) {
    all.addAll(other.all);
  }

  public boolean isSuppressed(Code code) {
    return code.level() != Code.Level.ERROR && isNamed(code);
  }

  private boolean isNamed(Code code) {
    return suppressed.stream().anyMatch(code.id()::equalsIgnoreCase);
  }

  public boolean hasErrors() {
    return all.stream().anyMatch(Finding::isError);
  }

  public List<Finding> list() {
    return List.copyOf(all);
  }
}
