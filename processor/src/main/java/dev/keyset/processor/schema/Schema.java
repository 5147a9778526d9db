package dev.keyset.processor.schema;

import java.util.List;
import java.util.Optional;

/**
 * The tables and views that are left when all schema files have run. Immutable.
 *
 * <p>Names are given as their unquoted parts and match in any letter case; an exact match wins. An
 * unqualified name finds a qualified table, and the reverse, where that is unambiguous or one of
 * the tables is in the default schema. At most one of {@link #table}, {@link #view} and {@link
 * #isUnknown} answers for a name. If none does, the name does not exist.
 */
public interface Schema {

  /** The table of this name. */
  Optional<Table> table(List<String> qualifiedName);

  /** The view of this name. */
  Optional<View> view(List<String> qualifiedName);

  /**
   * Whether the name exists, or may exist, but nothing can be said about it: its definition was not
   * understood, it is ambiguous between schemas, it is a sequence, or it belongs to the database's
   * own catalog.
   */
  boolean isUnknown(List<String> qualifiedName);

  /** The unqualified names of all tables and views, unknown ones included, sorted. */
  List<String> names();

  /** What was not understood, in the order of reading. */
  List<Problem> problems();

  /** The engine that the files were written for, if their syntax shows it. */
  Optional<SourceEngine> engine();

  /**
   * The names of the files beside the others that are not read, and might explain a missing name.
   */
  List<String> unread();

  /** How the encoding of some files might explain a missing name; empty if all are Unicode. */
  String encodingAdvice();
}
