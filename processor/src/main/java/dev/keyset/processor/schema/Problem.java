package dev.keyset.processor.schema;

/**
 * Something in a schema file that matters and was not understood. It deserves a warning.
 *
 * @param file the path, or the name of the source
 * @param line the line on which the statement starts, counted from 1
 * @param message a full sentence, without file and line
 * @param foreign whether the file is a migration that is not SQL. That gets only a note, as builds
 *     that have one compiled without a warning before Keyset looked for them.
 */
public record Problem(String file, int line, String message, boolean foreign) {

  public Problem(String file, int line, String message) {
    this(file, line, message, false);
  }

  @Override
  public String toString() {
    return file + ":" + line + ": " + message;
  }
}
