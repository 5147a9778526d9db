package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.NotUnderstood;
import dev.keyset.processor.schema.script.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Follows the names of sequences, which PostgreSQL and MariaDB let a query read like tables. Each
 * statement starts after its head.
 */
final class Sequences {
  private final Set<String> names = new HashSet<>();

  /** The folded names. */
  Set<String> names() {
    return Set.copyOf(names);
  }

  void create(Tokens tokens) {
    tokens.ifNotExists();
    name(tokens).ifPresent(names::add);
  }

  /** A serial or identity column brings its own, and any number column can become one later. */
  void mayBeMadeFor(Relation table, ColumnDraft column) {
    if (column.family.isNumber()) {
      names.add(
          Name.fold(
              DefaultNames.inPostgresql(
                  table.name.name(), List.of(column.name.text()), "seq", taken -> false)));
    }
  }

  /** Also takes ALTER TABLE, which can rename a sequence, or name that of an identity. */
  void alter(Tokens tokens) {
    List<Token> all = tokens.remaining();
    for (int at = 1; at < all.size(); at++) {
      if (all.get(at - 1).is("SEQUENCE") && all.get(at).is("NAME")) {
        create(new Tokens(all.subList(at + 1, all.size())));
      }
    }
    tokens.ifExists();
    Optional<String> name = name(tokens);
    if (tokens.accept("RENAME", "TO") && name.isPresent() && names.remove(name.get())) {
      create(tokens);
    }
  }

  void drop(Tokens tokens) {
    tokens.ifExists();
    do {
      name(tokens).ifPresent(names::remove);
    } while (tokens.accept(","));
  }

  /** No table depends on a sequence, so one that cannot be read is not worth a warning. */
  private static Optional<String> name(Tokens tokens) {
    try {
      return Optional.of(Name.fold(tokens.simpleName()));
    } catch (NotUnderstood e) {
      return Optional.empty();
    }
  }
}
