package dev.keyset.processor.check.proof;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.schema.Column;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.SetOperation;
import dev.keyset.processor.sql.Sql;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a schema says about the result of one query. */
public final class Analysis {
  /** A name that is wrong. */
  public record Mistake(Code code, Token at, String message) {}

  /** Whether a column of the result can be NULL. */
  public enum Nulls {
    NEVER,
    /** The schema does not say, as for a column of an unknown table. */
    UNKNOWN,
    /** It may be, unless an expression that is not analysed prevents that. */
    SUSPECTED,
    POSSIBLE
  }

  /** A column of the result, and how an order uses it. */
  public record Key(KeySpec spec, Output output, boolean nullable) {}

  final Tables tables;
  final Relations relations;
  final Relation result;
  final @Nullable Block block;
  final boolean isSetOperation;
  private final Expressions expressions;

  /** Takes the names of the parameters that hold numbers. */
  public Analysis(Tables tables, Select select, Scope scope, Set<String> numberParameters) {
    this.tables = tables;
    relations = new Relations(tables, numberParameters);
    result = relations.of(select, Relations.Context.of(scope));
    block = select.firstBlock();
    isSetOperation = select.body() instanceof SetOperation;
    expressions = relations.expressions(Frame.EMPTY, result.rules());
  }

  public List<Mistake> mistakes() {
    return relations.names.mistakes();
  }

  /** The stored columns that the parameters are compared with. */
  public List<ComparedColumns.Compared> comparisons() {
    return relations.compared.found;
  }

  /** What is wrong with a column that an attribute other than the SQL names. */
  public List<Mistake> mistakesIn(Sql column) {
    Names names = new Names(tables);
    Frame frame = relations.frames.get(block);
    if (frame != null && column.isColumn()) {
      names.check(column, frame, List.of());
    }
    return names.mistakes();
  }

  /** Whether a column of the result can be NULL. */
  public Nulls nulls(Output output) {
    Attribute value = valueOf(output);
    Rules.Closure known = result.rules().closure(List.of());
    if (known.proves(value.notNull())) {
      return Nulls.NEVER;
    } else if (known.allows(value.notNull())) {
      boolean computed = Expressions.NOT_FOLLOWED.equals(known.doubts().get(value.notNull()));
      return computed || (value.column != null && value.column.nullable())
          ? Nulls.SUSPECTED
          : Nulls.UNKNOWN;
    }
    return value.opaque ? Nulls.SUSPECTED : Nulls.POSSIBLE;
  }

  /** The stored columns that a column of the result passes on unchanged, by their full names. */
  public Map<String, Column> origins(Output output) {
    Map<String, Column> origins = new LinkedHashMap<>();
    addOrigins(valueOf(output), origins);
    return origins;
  }

  static void addOrigins(Attribute value, Map<String, Column> origins) {
    if (value.column != null && value.scan != null) {
      origins.put(value.scan.table().name() + "." + value.column.name(), value.column);
    }
    value.branches.forEach(branch -> addOrigins(branch, origins));
  }

  /** The stored column that a column of the result is, outside any union. */
  public Optional<Column> origin(Output output) {
    return Optional.ofNullable(valueOf(output).column);
  }

  public Uniqueness uniqueness(List<Key> keys) {
    return new Prover(this, keys).verdict();
  }

  /**
   * Finds the indexes for an order.
   *
   * @param oneStatement whether a page cannot read a key's NULLs and its values in turn
   */
  public IndexUse indexUse(List<Key> keys, boolean oneStatement) {
    return new IndexAdvisor(this, oneStatement).advise(keys);
  }

  Attribute valueOf(Key key) {
    Attribute value = valueOf(key.output());
    return key.spec().collation().isEmpty()
        ? value
        : expressions.collated(value, key.spec().collation().last());
  }

  Attribute valueOf(Output output) {
    Fields fields = result.fields();
    Token label = block == null ? null : output.label(block);
    int position = block == null ? 0 : output.position(block);
    if (position > 0 && position <= fields.listed().size()) {
      return fields.listed().get(position - 1).value();
    }
    return Optional.ofNullable(label)
        .flatMap(name -> fields.find(name.unquoted(), result.rules()))
        .orElseGet(Attribute::opaque);
  }
}
