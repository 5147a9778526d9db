package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.plan.MethodPlan;
import dev.keyset.processor.plan.MethodPlan.DialectPlan;
import dev.keyset.processor.plan.MethodPlan.KeyPlan;
import dev.keyset.processor.plan.MethodPlan.SortPlan;
import dev.keyset.processor.statement.Role;
import dev.keyset.processor.statement.Script;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the nested class that holds one query's statements in one dialect. */
final class StatementsWriter {
  private final MethodPlan plan;
  private final Values values;
  private final TypeSpec.Builder type;
  private final Members members;

  StatementsWriter(MethodPlan plan, Values values, ClassName name) {
    this.plan = plan;
    this.values = values;
    List<ParameterSpec> components = values.components();
    type =
        components.isEmpty()
            ? TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            : TypeSpec.recordBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .recordConstructor(
                    MethodSpec.constructorBuilder().addParameters(components).build());
    type.addSuperinterface(Poet.STATEMENTS);
    members = new Members(type, values.variables());
  }

  TypeSpec write(DialectPlan statements, String javadoc) {
    type.addJavadoc("$L\n", javadoc);
    for (Role role : Role.values()) {
      Script unsorted = statements.unsorted().get(role);
      if (unsorted != null) {
        addMethod(role, code(unsorted, role.name(), List.of()).text());
      } else if (statements.sorted().stream().anyMatch(scripts -> scripts.containsKey(role))) {
        addMethod(role, bySort(role, statements));
      }
    }
    if (!statements.children().isEmpty()) {
      addChildren(statements.children());
    }
    return type.addMethods(members.methods()).build();
  }

  private void addChildren(List<Script> scripts) {
    StringBuilder cases = new StringBuilder("switch (query) {\n");
    for (int i = 0; i < scripts.size(); i++) {
      String into = Objects.requireNonNull(plan.row()).children().get(i).into();
      String name = "CHILDREN_IN_" + Members.words(into);
      String method =
          members.method(Members.camelCase(name), code(scripts.get(i), name, List.of()));
      cases.append("  case " + (i + 1) + " -> " + method + "(seek);\n");
    }
    type.addMethod(
        Poet.override("children")
            .addParameter(Poet.SEEK, "seek")
            .addParameter(int.class, "query")
            .addCode("$L", "// The children of all the parents that were read.\n" + cases + "}\n")
            .build());
  }

  private String bySort(Role role, DialectPlan statements) {
    List<Map<Role, Script>> sorted = statements.sorted();
    if (sorted.size() == 1) {
      return ofSort(statements, 0, role, role.name()).text();
    }
    StringBuilder cases = new StringBuilder("switch (seek.sortName()) {\n");
    for (int i = 0; i < sorted.size(); i++) {
      SortPlan sort = plan.sorts().get(i);
      if (sorted.get(i).containsKey(role)) {
        String name = role.name() + (i == 0 ? "" : "_BY_" + Members.words(sort.name()));
        String method =
            members.method(
                Members.camelCase(i == 0 ? name + "_BY_DEFAULT" : name),
                ofSort(statements, i, role, name));
        cases.append("  case " + Literals.string(sort.name()) + " -> " + method + "(seek);\n");
      }
    }
    return cases
        + "  default -> throw new IllegalStateException(\"No statement for this sort\");\n}\n";
  }

  private JavaLines ofSort(DialectPlan statements, int sort, Role role, String name) {
    List<KeyPlan> keys = plan.sorts().get(sort).keys();
    JavaLines usual =
        code(Objects.requireNonNull(statements.sorted().get(sort).get(role)), name, keys);
    Script withNulls = statements.withNulls().get(sort).get(role);
    if (withNulls == null) {
      return usual;
    }
    String other = name + "_WITH_NULLS";
    String method = members.method(Members.camelCase(other), code(withNulls, other, keys));
    return JavaLines.join(
        List.of(
            new JavaLines(
                "if (seek.lastKeyMayBeNull()) {\n  " + method + "(seek);\n  return;\n}\n", 2),
            usual));
  }

  private JavaLines code(Script script, String name, List<KeyPlan> keys) {
    boolean runByUser = plan.method().variant() == Variant.PAGE_QUERY;
    return new ScriptWriter(members, values, keys, runByUser, name).write(script);
  }

  private void addMethod(Role role, String body) {
    type.addMethod(
        Poet.override(Members.camelCase(role.name()))
            .addParameter(Poet.SEEK, "seek")
            .addCode("$L", "// " + purpose(role) + "\n" + body)
            .build());
  }

  private static String purpose(Role role) {
    return switch (role) {
      case FIRST -> "Page one.";
      case NEXT -> "Page two and later: the rows after the cursor's keys.";
      case PREVIOUS -> "The rows before the cursor's keys, nearest first.";
      case LAST -> "The last page, from its end.";
      case OFFSET -> "A numbered page.";
      case OFFSET_REVERSED -> "A numbered page of the reversed order.";
      case COUNT -> "The total.";
      case COUNT_UP_TO -> "The total, as far as a cap.";
      case COUNT_NEXT -> "How many rows come after the cursor's keys.";
      case COUNT_PREVIOUS -> "How many rows come before the cursor's keys.";
      case FIND -> "The rows, without paging.";
      case TEST -> "The answer.";
      case COMPARE -> "For until(cursor): on which side of that bound a row lies.";
      case BRANCHES -> "Runs once, to see that the branches of the union sort their keys alike.";
    };
  }
}
