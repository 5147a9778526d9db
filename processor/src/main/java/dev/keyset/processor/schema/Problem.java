package dev.keyset.processor.schema;

/**
 * Something in a schema file that matters and was not understood.
 *
 * @param file the path, or the name of the source
 * @param line the line on which the statement starts, counted from 1
 * @param message a full sentence, without file and line
 */
public record Problem(String file, int line, String message, Kind kind) {

  /** Only the first deserves a warning: builds with the others have compiled without one. */
  public enum Kind {
    NOT_UNDERSTOOD,
    /** A migration that is not SQL. */
    FOREIGN,
    /** Files that were read, but likely not as they are meant. */
    SUSPECT
  }

  public Problem(String file, int line, String message) {
    this(file, line, message, Kind.NOT_UNDERSTOOD);
  }

  public boolean foreign() {
    return kind == Kind.FOREIGN;
  }

  /** With further sentences. */
  public Problem plus(String sentences) {
    return new Problem(file, line, message + " " + sentences, kind);
  }

  @Override
  public String toString() {
    return file + ":" + line + ": " + message;
  }
}
