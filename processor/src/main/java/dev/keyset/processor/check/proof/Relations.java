package dev.keyset.processor.check.proof;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.Schema;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.View;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Body;
import dev.keyset.processor.sql.Cte;
import dev.keyset.processor.sql.From.Source;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SetOperation;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the rows of a query and of all that it reads. Each use of a table is a new relation.
 */
final class Relations {
  /** CTEs and views that each read the one before twice would take exponential time. */
  private static final int MAX_QUERIES = 1000;

  private static final int MAX_VIEW_DEPTH = 20;

  /**
   * What surrounds a query.
   *
   * @param later CTEs that only a recursive WITH clause lets it read
   */
  record Context(Scope scope, List<Cte> later, @Nullable Frame outer) {
    static Context of(Scope scope) {
      return new Context(scope, List.of(), null);
    }

    Context within(Frame frame) {
      return new Context(scope, later, frame);
    }
  }

  /** A column that a block holds equal to something, as the block spells it. */
  record Equated(Block block, Attribute value, Sql text) {}

  final Names names;
  final ComparedColumns compared = new ComparedColumns();
  final List<Equated> equated = new ArrayList<>();
  final IdentityHashMap<Block, Frame> frames = new IdentityHashMap<>();
  private final Tables tables;
  private final Set<String> numberParameters;
  private final Set<Cte> read = Collections.newSetFromMap(new IdentityHashMap<>());
  private int queries;

  Relations(Tables tables, Set<String> numberParameters) {
    this.tables = tables;
    this.numberParameters = numberParameters;
    names = new Names(tables);
  }

  Expressions expressions(Frame frame, Rules rules) {
    return new Expressions(tables, frame, rules, numberParameters);
  }

  void remember(Block block, Filters filters) {
    filters.equated.forEach((value, text) -> equated.add(new Equated(block, value, text)));
  }

  Relation of(Select select, Context outer) {
    if (++queries > MAX_QUERIES) {
      return Relation.unknown("the query is too large to analyse");
    }
    Context context = new Context(outer.scope().enter(select), outer.later(), outer.outer());
    Relation rows = body(select, context);
    for (Cte cte : select.ctes()) {
      if (!read.contains(cte)) {
        of(
            new Source(Sql.of(cte.name()), List.of(cte.name()), null, null, List.of(), false),
            context);
      }
    }
    if (keepsOneRow(select)) {
      rows.rules().add(rows.row().same());
    }
    return select.isLimited() ? rows.unsortable() : rows;
  }

  private Relation body(Select select, Context context) {
    if (select.body() instanceof Block block) {
      return new Blocks(this, select, block, context).rows();
    } else if (select.body() instanceof SetOperation operation) {
      return SetOperations.of(
          tables,
          operation,
          operation.branches().stream().map(branch -> of(branch, context)).toList());
    }
    Sql text = ((Body.Other) select.body()).text();
    return text.isParenthesized()
        ? subquery(text.inside(0), context)
        : Relation.unknown("the rows of VALUES and TABLE are not analysed");
  }

  private static boolean keepsOneRow(Select select) {
    String top = select.body() instanceof Block block ? block.top().toString() : "";
    return (top + select.limit())
        .matches(
            "(?i)LIMIT 1( OFFSET \\S+)?|(OFFSET \\S+ ROWS? )?FETCH (FIRST|NEXT) (1 )?ROWS? ONLY|TOP ?\\(?1\\)?");
  }

  private Relation subquery(Sql text, Context context) {
    return Tables.parse(text)
        .map(select -> of(select, context))
        .orElseGet(() -> Relation.unknown("a subquery cannot be read"));
  }

  Relation of(Source source, Context context) {
    Scope.Subquery subquery = context.scope().subqueryOf(source).orElse(null);
    if (subquery == null) {
      Relation rows =
          source.name().isEmpty()
              ? Relation.unknown("the rows of " + source.text() + " are not known")
              : named(source.name(), context);
      return rows.with(rows.fields().renamed(source.columns()));
    }
    List<Cte> later = new ArrayList<>(context.later());
    List<Cte> visible = context.scope().ctes();
    later.addAll(visible.subList(subquery.scope().ctes().size(), visible.size()));
    Cte cte = subquery.cte();
    if (cte != null) {
      read.add(cte);
    }
    Relation rows = of(subquery.select(), new Context(subquery.scope(), later, context.outer()));
    if (cte != null && !cte.tail().isEmpty()) {
      return Relation.unknown("SEARCH and CYCLE are not analysed");
    }
    rows = rows.with(rows.fields().renamed(subquery.columns()));
    boolean recursive = subquery.isRecursive() && subquery.select().body() instanceof SetOperation;
    return recursive || (cte != null && cte.head().contains("AS", "MATERIALIZED"))
        ? rows.unsortable()
        : rows;
  }

  private Relation named(List<Token> name, Context context) {
    List<String> parts = name.stream().map(Token::unquoted).toList();
    Schema schema = tables.schema;
    boolean exists =
        schema.table(parts).isPresent()
            || schema.view(parts).isPresent()
            || schema.isUnknown(parts);
    if (name.size() == 1
        && (context.scope().recursive() || !exists)
        && context.later().stream().anyMatch(cte -> cte.name().names(name.get(0)))) {
      return Relation.unknown(parts.get(0) + " is recursive");
    } else if (!exists && name.stream().allMatch(Token::isIdentifier)) {
      names.unknownTable(name, context.scope());
    }
    return stored(name);
  }

  /** A table or view of the schema. */
  Relation stored(List<Token> name) {
    List<String> parts = name.stream().map(Token::unquoted).toList();
    return tables
        .schema
        .table(parts)
        .map(table -> StoredTables.of(tables, table, name))
        .or(() -> tables.schema.view(parts).flatMap(this::view))
        .orElseGet(
            () ->
                Relation.unknown(
                    Uniqueness.Doubted.UNKNOWN_TABLE + String.join(".", parts) + " is not known"));
  }

  private Optional<Relation> view(View view) {
    Optional<Select> query = tables.queryOf(view);
    if (query.isEmpty() || names.muted >= MAX_VIEW_DEPTH) {
      return Optional.empty();
    }
    names.muted++;
    Relation rows = of(query.get(), Context.of(Scope.EMPTY));
    names.muted--;
    rows = rows.with(rows.fields().renamed(view.columnNames().stream().map(Token::name).toList()));
    StoredTables.stateKeys(tables, rows, view.indexes(), Rules.SURE);
    // A materialized view is read by its own indexes, and H2 sorts a view's rows anew.
    return Optional.of(
        view.materialized() || tables.runsOn(SourceEngine.H2) ? rows.unsortable() : rows);
  }

  /** Checks the names in an expression and in its subqueries. */
  void checkNames(Sql expression, Frame frame, Context context, List<Token> labels) {
    if (names.muted > 0) {
      return;
    }
    Operands.columns(expression).forEach(column -> names.check(column, frame, labels));
    compared.find(expression, frame);
    Fields aliases =
        new Fields(
            labels.stream().distinct().map(label -> Field.of(label, Attribute.opaque())).toList(),
            null);
    Frame withAliases = frame.within(new Frame(List.of(), aliases, frame.outer()));
    Operands.subqueries(expression).forEach(text -> subquery(text, context.within(withAliases)));
  }
}
