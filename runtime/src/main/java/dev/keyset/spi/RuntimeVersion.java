package dev.keyset.spi;

/** The processor reads this constant, to refuse a runtime that is too old for its code. */
final class RuntimeVersion {

  /** The version in the pom. */
  static final String VERSION = "0.3.0";

  private RuntimeVersion() {}
}
