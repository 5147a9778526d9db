package dev.keyset.processor.diagnostics;

/** One error, warning or note. */
public record Finding(Code code, Site site, String message, Code.Level level) {

  /** At the usual level of its code. */
  public Finding(Code code, Site site, String message) {
    this(code, site, message, code.level());
  }

  public boolean isError() {
    return level == Code.Level.ERROR || level == Code.Level.SUPPRESSIBLE_ERROR;
  }

  /** The text that the compiler prints. */
  public String text() {
    return "[" + code.id() + "] " + message;
  }
}
