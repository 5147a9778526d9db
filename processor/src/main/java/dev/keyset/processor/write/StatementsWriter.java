package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.plan.MethodPlan.DialectPlan;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the nested class that holds one query's statements, in all its dialects. */
final class StatementsWriter {

  private final Values values;
  private final List<RowMapping.Child> children;

  /** For each role, the dialects that have each piece of code. */
  private final Map<Role, Map<Fragment, List<SqlDialect>>> roles = new EnumMap<>(Role.class);

  private final List<Map<Fragment, List<SqlDialect>>> childQueries = new ArrayList<>();

  StatementsWriter(
      Map<SqlDialect, DialectPlan> statements, Values values, List<RowMapping.Child> children) {
    this.values = values;
    this.children = children;
    for (Role role : Role.values()) {
      if (statements.values().stream().anyMatch(own -> own.roles().containsKey(role))) {
        roles.put(role, byCode(statements, own -> own.roles().getOrDefault(role, Fragment.EMPTY)));
      }
    }
    for (int i = 0; i < children.size(); i++) {
      int query = i;
      childQueries.add(byCode(statements, own -> own.children().get(query)));
    }
  }

  private Map<Fragment, List<SqlDialect>> byCode(
      Map<SqlDialect, DialectPlan> statements, Function<DialectPlan, Fragment> code) {
    Map<Fragment, List<SqlDialect>> grouped = new LinkedHashMap<>();
    statements.forEach(
        (dialect, own) ->
            grouped
                .computeIfAbsent(
                    values.withPrimitivesGiven(code.apply(own)), first -> new ArrayList<>())
                .add(dialect));
    return grouped;
  }

  private Stream<Map<Fragment, List<SqlDialect>>> all() {
    return Stream.concat(roles.values().stream(), childQueries.stream());
  }

  /** Whether the class has to be told the dialect. */
  boolean differsByDialect() {
    return all().anyMatch(code -> code.size() > 1);
  }

  TypeSpec write(ClassName name, String javadoc) {
    List<ParameterSpec> components = new ArrayList<>(values.components());
    if (differsByDialect()) {
      components.add(0, ParameterSpec.builder(Poet.DIALECT, "dialect").build());
    }
    TypeSpec.Builder type =
        TypeSpec.recordBuilder(name)
            .addJavadoc("$L\n", javadoc)
            .addModifiers(Modifier.PRIVATE)
            .recordConstructor(MethodSpec.constructorBuilder().addParameters(components).build())
            .addSuperinterface(Poet.STATEMENTS);
    Members members = new Members(type, values.variables());
    Set<Fragment> repeated = repeatedStretches();
    roles.forEach(
        (role, code) -> {
          Locals locals = role.isComposed() ? Locals.COMPOSER : Locals.SEEK;
          JavaLines body =
              byDialect(code, role.name(), new PieceWriter(members, values, repeated, locals, ""));
          type.addMethod(
              locals
                  .declareIn(Poet.override(Members.camelCase(role.name())))
                  .addCode("$L", "// " + purpose(role) + "\n" + body.text())
                  .build());
        });
    if (!children.isEmpty()) {
      type.addMethod(childrenMethod(new PieceWriter(members, values, repeated, Locals.SEEK, "")));
    }
    return type.addMethods(members.methods()).build();
  }

  private Set<Fragment> repeatedStretches() {
    Set<Fragment> seen = new HashSet<>();
    Set<Fragment> repeated = new HashSet<>();
    all().forEach(code -> code.keySet().forEach(own -> noteStretches(own, seen, repeated)));
    return repeated;
  }

  private static void noteStretches(Fragment code, Set<Fragment> seen, Set<Fragment> repeated) {
    for (Part part : code.parts()) {
      if (part instanceof Part.Shared shared && !seen.add(shared.body())) {
        repeated.add(shared.body());
      } else if (!(part instanceof Part.Statement statement
          && PieceWriter.isWhole(statement.body()))) {
        part.children().forEach(child -> noteStretches(child, seen, repeated));
      }
    }
  }

  /**
   * The last case is the default, so that the class still compiles when there are more dialects.
   */
  private static JavaLines byDialect(
      Map<Fragment, List<SqlDialect>> code, String constant, PieceWriter writer) {
    if (code.size() == 1) {
      return writer.write(code.keySet().iterator().next(), constant);
    }
    Map<String, JavaLines> cases = new LinkedHashMap<>();
    code.forEach(
        (own, dialects) -> {
          String names = dialects.stream().map(SqlDialect::name).collect(Collectors.joining(", "));
          String label =
              cases.size() == code.size() - 1 ? "default /* " + names + " */" : "case " + names;
          String suffix = "_ON_" + dialects.get(0).name();
          cases.put(
              label,
              writer
                  .members()
                  .apart(writer.in(suffix).write(own, constant + suffix), writer.locals()));
        });
    return JavaLines.switchOn("dialect", cases);
  }

  private MethodSpec childrenMethod(PieceWriter writer) {
    Map<String, JavaLines> cases = new LinkedHashMap<>();
    for (int i = 0; i < children.size(); i++) {
      String name = "CHILDREN_IN_" + Members.words(children.get(i).into().replace('.', '_'));
      String method =
          writer
              .members()
              .method(
                  Members.camelCase(name),
                  byDialect(childQueries.get(i), name, writer),
                  Locals.SEEK);
      cases.put("case " + (i + 1), JavaLines.statement(method + "(seek)"));
    }
    cases.put(
        "default",
        JavaLines.statement("throw new IllegalArgumentException(\"No child query \" + query)"));
    return Locals.SEEK
        .declareIn(Poet.override("children"))
        .addParameter(int.class, "query")
        .addCode(
            "$L",
            "// The children of all the parents that were read.\n"
                + JavaLines.switchOn("query", cases).text())
        .build();
  }

  private static String purpose(Role role) {
    return switch (role) {
      case FIRST -> "Page one.";
      case NEXT -> "Page two and later: the rows after the cursor's keys.";
      case PREVIOUS -> "The rows before the cursor's keys, nearest first.";
      case LAST -> "The last page, from its end.";
      case OFFSET -> "A numbered page.";
      case COUNT -> "The total.";
      case COUNT_UP_TO -> "The total, as far as a cap.";
      case FIND -> "The rows, without paging.";
      case TEST -> "The answer.";
      case COMPOSE_PAGE ->
          "Other sorts, inclusive cursors and those with a null key, and keys that MySQL must select again.";
      case COMPOSE_NUMBERED -> "A numbered page of another sort, or reversed.";
      case COMPOSE_COUNT -> "The total of the numbered pages of another sort.";
      case COMPOSE_COUNT_UP_TO -> "The same, as far as a cap.";
      case COMPOSE_COUNT_BEYOND -> "How many rows lie beyond the cursor's keys.";
      case COMPOSE_COMPARISON -> "For until(cursor): on which side of that bound a row lies.";
      case COMPOSE_BRANCHES ->
          "Runs once, to see that the branches of the union sort their keys alike.";
    };
  }
}
