package dev.keyset.processor.check.parameter;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Bindings.Binding;
import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Lists;
import dev.keyset.processor.check.parameter.ParameterLookup.Target;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.lexer.Keywords;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.Argument;
import dev.keyset.processor.model.Argument.Kind;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Parameter;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.Settings;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Conditions;
import dev.keyset.processor.sql.ListPlace;
import dev.keyset.processor.sql.ParameterPlace;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Matches the parameters of the SQL with those of the method. */
public final class ParameterCheck {
  private static final Set<String> BEFORE_COUNT =
      Keywords.words("FIRST LIMIT NEXT OFFSET TOP ZONE");

  private final DaoMethod method;
  private final SqlDialect dialect;
  private final Settings settings;
  private final Findings findings;
  private final List<Parameter> parameters;
  private final ParameterLookup lookup;
  private final Map<String, Binding> bindings = new LinkedHashMap<>();
  private final Map<Token.Place, Bindings.Use> uses = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  /** After a mistake in the SQL, calling a parameter unused would only repeat it. */
  private boolean sqlAtFault;

  public ParameterCheck(
      DaoMethod method, SqlDialect dialect, Settings settings, Findings findings) {
    this.settings = settings;
    this.dialect = dialect;
    this.method = method;
    this.findings = findings;
    parameters = method.sqlParameters();
    lookup = new ParameterLookup(method, findings);
  }

  /** Gives each {@code ?} the name of the parameter in its place, as far as there are any. */
  public Sql nameInOrder(Sql sql) {
    Iterator<Parameter> next = parameters.iterator();
    List<Token> tokens = new ArrayList<>();
    for (Token token : sql.tokens()) {
      tokens.add(
          isPositional(token) && next.hasNext() ? token.withText(":" + next.next().name()) : token);
    }
    return new Sql(tokens);
  }

  /** Takes the sort keys that may have parameters of their own. */
  public Bindings bind(
      Select select,
      @Nullable Select givenCount,
      @Nullable Counting count,
      Map<Located<String>, Sql> keys) {
    Declaration query = method.query();
    bindAll(query.sql(), select.text(), droppedByCount(select, count));
    if (givenCount != null) {
      Sql text = givenCount.text();
      bindAll(
          Objects.requireNonNull(query.countSql()),
          text,
          count == null || method.variant().isFinder() ? text.parameters() : List.of());
    }
    keys.forEach(this::bindKey);
    List<String> cursorBound = new ArrayList<>();
    query.bindCursorTo().forEach(name -> bindCursor(name, cursorBound));
    for (Parameter parameter : parameters) {
      if (!used.contains(parameter.name()) && !sqlAtFault && !lookup.missedParameter()) {
        findings.report(
            Code.UNUSED_PARAMETER,
            parameter.site(),
            "The SQL does not use the parameter \""
                + parameter.name()
                + "\". "
                + adviceForUnused(parameter));
      }
    }
    List<String> names = parameters.stream().map(Parameter::name).toList();
    List<Binding> values = new ArrayList<>(bindings.values());
    values.sort(Comparator.comparing(binding -> names.indexOf(binding.path().get(0))));
    return new Bindings(values, cursorBound, method.variant() == Variant.PAGE_QUERY, uses);
  }

  private void bindKey(Located<String> text, Sql key) {
    if (key.parameters().stream().anyMatch(ParameterCheck::isPositional)) {
      sqlAtFault = true;
      findings.report(
          Code.PARAMETER_STYLE,
          text.site(),
          "A sort key cannot have a ?. Write :name, here and in the SQL.");
    } else {
      boolean sorts = method.row() != null || method.request().isPresent();
      bindAll(text, key, sorts ? List.of() : key.parameters());
    }
  }

  /**
   * Comes before {@link #bind}. A method without rows runs no child query, and needs none of its
   * values.
   */
  public void bindChild(Located<String> text, Sql sql, Predicate<Token> isOfParent) {
    bindAll(
        text,
        sql,
        sql.parameters().stream().filter(isOfParent.or(any -> method.row() == null)).toList());
  }

  private String adviceForUnused(Parameter parameter) {
    String name = ":" + parameter.name();
    String sql = method.query().sql().value();
    if (sql.contains("%" + name) || sql.contains(name + "%")) {
      String parts =
          (sql.contains("%" + name) ? "'%', " : "")
              + name
              + (sql.contains(name + "%") ? ", '%'" : "");
      return "Inside quotes, " + name + " is only text. Write CONCAT(" + parts + ").";
    } else if (sql.contains(name)) {
      return "Inside quotes or a comment, " + name + " is only text. Move it out of them.";
    }
    return SpringDataAdvice.of(parameter, method)
        .orElse("Write " + name + " where it belongs, or remove it.");
  }

  /** A count leaves these out. In other methods a limit or an order is an error of its own. */
  private List<Token> droppedByCount(Select select, @Nullable Counting count) {
    if (method.variant().isFinder()) {
      return List.of();
    }
    boolean onlyCounts = method.onlyCounts();
    if (onlyCounts && count instanceof Counting.Given given) {
      return given.select().equals(select) ? List.of() : select.text().parameters();
    }
    List<Token> dropped = new ArrayList<>(select.limit().parameters());
    if (select.body() instanceof Block block) {
      dropped.addAll(block.top().parameters());
      if (onlyCounts && count instanceof Counting.InPlace) {
        block.items().forEach(item -> dropped.addAll(item.text().parameters()));
      }
    }
    if (!(select.body() instanceof Block block) || block.distinctOn().isEmpty()) {
      dropped.addAll(select.orderBy().parameters());
    }
    return dropped;
  }

  private void bindAll(Located<String> text, Sql sql, List<Token> dropped) {
    List<Token> all = sql.parameters();
    List<Token> positional =
        all.stream().filter(token -> text.value().charAt(token.offset()) == '?').toList();
    if (!positional.isEmpty() && !checkPositional(text, sql, positional, dropped)) {
      sqlAtFault = true;
      return;
    }
    Map<Token, Sql> listed = Conditions.listed(sql);
    Set<Token> nullTested = Conditions.nullTested(sql);
    for (Token token : all) {
      String name = token.parameterName();
      used.add(name.split("\\.", -1)[0]);
      if (!dropped.contains(token)) {
        Supplier<String> place = () -> SqlFault.excerpt(text.value(), token.offset());
        Target target = lookup.find(name, text.site(), ":", place);
        if (target != null && nullTested.contains(token)) {
          bindAsItIs(target);
        } else if (target != null) {
          ParameterPlace around = new ParameterPlace(sql, sql.tokens().indexOf(token));
          bind(new BindingFaults(target, place, findings), listed.get(token), around.ofList());
          // Among alternatives, the type of a number could change that of the result.
          boolean isText = target.argument().value().core().declared().is("java.lang.String");
          boolean untypedNull = around.isCompared() || (isText && around.isAlternative());
          uses.put(token.place(), new Bindings.Use(name, around.ofList(), untypedNull));
        }
      }
    }
  }

  private boolean checkPositional(
      Located<String> text, Sql sql, List<Token> positional, List<Token> dropped) {
    List<Token> all = sql.parameters();
    Token operator =
        positional.stream().filter(mark -> isOperator(sql, mark)).findFirst().orElse(null);
    String hint =
        operator == null ? "" : " A question mark that is an operator is written ?? in JDBC.";
    if (operator != null && positional.size() < all.size()) {
      findings.report(
          Code.PARAMETER_STYLE,
          text.site(),
          "JDBC takes this question mark for a parameter. Write ?? for the operator, as in attributes ?? :key, and likewise ??| and ??&."
              + SqlFault.excerpt(text.value(), operator.offset()));
      return false;
    } else if (positional.size() < all.size()) {
      findings.report(
          Code.PARAMETER_STYLE,
          text.site(),
          "The SQL mixes ? with named parameters. Name them all."
              + SqlFault.excerpt(text.value(), positional.get(0).offset()));
      return false;
    }
    // In the middle, a dropped ? still takes its parameter.
    int spare =
        (int) all.stream().filter(ParameterCheck::isPositional).filter(dropped::contains).count();
    if (positional.size() - spare != parameters.size()) {
      findings.report(
          Code.MISCOUNTED_PARAMETERS,
          text.site(),
          "The SQL has "
              + positional.size()
              + (positional.size() == 1 ? " question mark" : " question marks")
              + ", but "
              + method.name()
              + " has "
              + parameters.size()
              + (parameters.size() == 1 ? " parameter" : " parameters")
              + " to bind. Declare one for each ?, in order, or write :name to use one twice."
              + hint
              + parameters.stream()
                  .flatMap(parameter -> SpringDataAdvice.of(parameter, method).stream())
                  .findFirst()
                  .map(" "::concat)
                  .orElse(""));
      return false;
    }
    return true;
  }

  /** Whether a question mark stands between two operands, as PostgreSQL's JSON operators do. */
  private static boolean isOperator(Sql sql, Token mark) {
    int at = sql.tokens().indexOf(mark);
    Token next = sql.get(at + 1);
    return sql.endsOperand(at - 1)
        && !sql.get(at - 1).isIn(BEFORE_COUNT)
        && (next.isIdentifier()
            || sql.slice(at + 1, at + 2).isConstant()
            || next.is("(")
            || next.is("&")
            || (next.is("|") && !sql.get(at + 2).is("|")));
  }

  private static boolean isPositional(Token token) {
    return token.kind() == Token.Kind.PARAMETER && token.text().equals("?");
  }

  /** "(:filter IS NULL OR ...)" asks about the object itself, so nothing converts it. */
  private void bindAsItIs(Target target) {
    ValueType value = new ValueType.Plain(target.argument().type(), false);
    bindings.putIfAbsent(target.name(), new Binding(target.name(), target.path(), value, false));
  }

  /** {@code inOperand} is what stands before IN, if the value is all there is in that list. */
  private void bind(BindingFaults faults, @Nullable Sql inOperand, ListPlace place) {
    Target target = faults.target();
    Argument argument = target.argument();
    String name = target.name();
    Binding earlier = bindings.get(name);
    boolean listed = inOperand != null || (earlier != null && earlier.list());
    ValueType value =
        listed || place == ListPlace.QUANTIFIED ? argument.asList() : argument.value();
    if (!(value.core() instanceof ValueType.Many many)) {
      faults.check(value, inOperand != null);
      bindings.put(name, new Binding(name, target.path(), value, false));
      return;
    }
    // A Java array that is bound whole stays one, as stored cursors hold its digest.
    boolean copied = listed || argument.kind() != Kind.ARRAY || value.needsCode();
    Binding binding = new Binding(name, target.path(), value, copied);
    bindings.put(name, binding);
    if (inOperand == null) {
      new ListCheck(many, faults)
          .checkAt(place, new Lists(Map.of(name, binding), false), dialect, settings);
    } else {
      new ListCheck(many, faults).checkIn(inOperand);
    }
    if (earlier != null && earlier.value().needsCode() && !earlier.value().equals(value)) {
      faults.cannotBind(
          "It is a list here, and a converter makes one value of it elsewhere. Pass it twice.");
    }
  }

  private void bindCursor(Located<String> bound, List<String> cursorBound) {
    String name = bound.value().strip().replaceFirst("^:", "");
    used.add(name.split("\\.", -1)[0]);
    if (method.onlyCounts()
        || method.variant() == Variant.OFFSET_PAGE
        || method.variant().isFinder()) {
      return;
    }
    Target target = lookup.find(name, bound.site(), "", () -> "");
    if (target == null) {
      return;
    }
    Argument argument = target.argument();
    List<String> properties =
        bindings.keySet().stream().filter(key -> key.startsWith(name + ".")).sorted().toList();
    Binding whole = bindings.get(name);
    boolean boundWhole = whole != null && whole.value().needsCode();
    // A filter object may happen to be a value type too. Its properties are what the SQL uses.
    if (argument.kind() != Kind.OBJECT
        && (boundWhole || properties.isEmpty() || !argument.value().needsCode())) {
      if (whole == null
          || !(boundWhole || whole.list() || whole.value().equals(argument.value()))) {
        bindings.put(
            name,
            new Binding(name, target.path(), argument.value(), argument.kind() != Kind.VALUE));
      }
      cursorBound.add(name);
      return;
    }
    if (properties.isEmpty()
        && argument.value() instanceof ValueType.None none
        && !none.reason().isEmpty()) {
      findings.report(
          none.code(), bound.site(), "Cannot bind cursors to \"" + name + "\". " + none.reason());
    } else if (properties.isEmpty()) {
      findings.report(
          Code.UNSUPPORTED_PARAMETER_TYPE,
          bound.site(),
          "The SQL uses no property of \""
              + name
              + "\". Name the one to bind cursors to, as in \""
              + name
              + ".id\".");
    }
    cursorBound.addAll(properties);
  }
}
