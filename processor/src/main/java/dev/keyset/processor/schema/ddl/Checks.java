package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.script.Name;
import dev.keyset.processor.schema.script.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Follows CHECK constraints, for their names and for the values that some of them list. */
final class Checks {

  /** All that a list of values is made of, in any engine's dump, besides strings and the column. */
  private static final Set<String> LIST_SYNTAX =
      Keywords.words("( ) [ ] , = IN ANY ARRAY OR IS NULL");

  /** The values that a constraint allows in one column. */
  record Listing(String constraint, boolean namedByEngine, List<String> values) {}

  private final Relation table;

  Checks(Relation table) {
    this.table = table;
  }

  /** Reads the condition of a check, whose name may be empty. */
  void add(String name, Tokens tokens) {
    Tokens condition = tokens.at("(") ? tokens.copy().group() : new Tokens(List.of());
    String constraint = Name.fold(name.isEmpty() ? defaultName(condition) : name);
    table.otherConstraints.add(constraint);
    if (!tokens.contains("NOT", "ENFORCED")) {
      list(constraint, name.isEmpty(), condition);
    }
  }

  private String defaultName(Tokens condition) {
    List<String> columns =
        columnsIn(condition.remaining()).stream().map(column -> column.name.text()).toList();
    return DefaultNames.inPostgresql(
        table.name.name(),
        columns.size() == 1 ? columns : List.of(),
        "check",
        taken -> table.otherConstraints.contains(Name.fold(taken)));
  }

  private void list(String constraint, boolean namedByEngine, Tokens condition) {
    Tokens rest = unwrapped(condition);
    boolean alternatives = rest.contains("OR");
    while (!rest.atEnd()) {
      int start = rest.position();
      boolean more = rest.seek("AND");
      List<Token> read = rest.since(start);
      List<Token> part = plain(more ? read.subList(0, read.size() - 1) : read);
      List<ColumnDraft> columns = columnsIn(part);
      List<String> values = strings(part);
      if (more && alternatives) {
        return;
      } else if (columns.size() == 1
          && !values.isEmpty()
          && part.stream().allMatch(this::belongsInList)) {
        columns.get(0).listings.add(new Listing(constraint, namedByEngine, values));
      }
    }
  }

  private static Tokens unwrapped(Tokens condition) {
    Tokens inside = condition.copy();
    for (Tokens probe = inside.copy(); probe.at("(") && probe.skip() && probe.atEnd(); ) {
      inside = inside.group();
      probe = inside.copy();
    }
    return inside;
  }

  private boolean belongsInList(Token token) {
    return token.kind() == Token.Kind.STRING
        || token.isIn(LIST_SYNTAX)
        || !columnsIn(List.of(token)).isEmpty();
  }

  private List<ColumnDraft> columnsIn(List<Token> tokens) {
    return tokens.stream()
        .filter(Token::isWordOrName)
        .flatMap(token -> table.findColumn(Name.of(token)).stream())
        .distinct()
        .toList();
  }

  /**
   * Without the casts that pg_dump adds, such as {@code ::character varying}, and without the
   * operator of {@code tags <@ ARRAY['a', 'b']}, which lists the elements of an array.
   */
  private static List<Token> plain(List<Token> tokens) {
    List<Token> kept = new ArrayList<>();
    for (Tokens rest = new Tokens(tokens); !rest.atEnd(); ) {
      if (rest.accept("::")) {
        rest.next();
        rest.accept("VARYING");
      } else if (rest.at("<", "@") && tokens.stream().anyMatch(token -> token.is("ARRAY"))) {
        rest.accept("<", "@");
      } else {
        kept.add(rest.next());
      }
    }
    return kept;
  }

  static List<String> strings(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() == Token.Kind.STRING)
        .map(Token::unquoted)
        .distinct()
        .toList();
  }

  /** Says whether the name was known. If not, it may be what the engine called any check. */
  boolean drop(String name) {
    String folded = Name.fold(name);
    boolean known = table.otherConstraints.remove(folded);
    boolean anyUnnamed = !known && table.findIndex(name).isEmpty();
    for (ColumnDraft column : table.columns) {
      column.listings.removeIf(
          listing ->
              listing.constraint().equals(folded) || (anyUnnamed && listing.namedByEngine()));
    }
    return known;
  }

  void rename(String name, String newName) {
    for (ColumnDraft column : table.columns) {
      column.listings.replaceAll(
          listing ->
              listing.constraint().equals(Name.fold(name))
                  ? new Listing(Name.fold(newName), false, listing.values())
                  : listing);
    }
  }
}
