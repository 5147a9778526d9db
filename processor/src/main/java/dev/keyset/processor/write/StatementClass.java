package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.plan.MethodPlan;
import dev.keyset.processor.plan.MethodPlan.DialectPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The class that holds the statements of one query. Methods of that query share it where they can,
 * as a page, a stream and a count do.
 */
final class StatementClass {

  private final List<MethodPlan> plans = new ArrayList<>();
  private final Values values;
  private Map<SqlDialect, DialectPlan> statements;
  private @Nullable ClassName name;
  private boolean takesDialect;

  StatementClass(MethodPlan plan, Values values) {
    plans.add(plan);
    this.values = values;
    statements = plan.statements();
  }

  /** Only methods for which this is equal can share a class. */
  static Object kindOf(MethodPlan plan, Values values) {
    return List.of(
        plan.method().query().sql().value(),
        plan.bindings().values(),
        values.components(),
        plan.statements().keySet(),
        childrenOf(plan));
  }

  private static List<RowMapping.Child> childrenOf(MethodPlan plan) {
    return plan.row() == null ? List.of() : plan.row().descendants();
  }

  /** Takes in another method of the same kind, unless a statement of its own would displace one. */
  boolean add(MethodPlan plan) {
    Map<SqlDialect, DialectPlan> united = new LinkedHashMap<>();
    statements.forEach(
        (dialect, own) ->
            own.unitedWith(Objects.requireNonNull(plan.statements().get(dialect)))
                .ifPresent(both -> united.put(dialect, both)));
    if (united.size() < statements.size()) {
      return false;
    }
    plans.add(plan);
    statements = united;
    return true;
  }

  /** {@code nestedClass} gives a name that is still free, like the one it is asked for. */
  TypeSpec write(Function<String, ClassName> nestedClass) {
    String methods =
        plans.stream()
            .map(plan -> "{@code " + plan.method().name() + "}")
            .distinct()
            .collect(Collectors.joining(", "));
    StatementsWriter writer = new StatementsWriter(statements, values, childrenOf(plans.get(0)));
    takesDialect = writer.differsByDialect();
    name = nestedClass.apply(Poet.capitalized(plans.get(0).method().name()) + "Sql");
    return writer.write(name, "The SQL of " + methods + ", with the arguments of one call.");
  }

  /**
   * The lambda that makes an instance, once the class is written.
   *
   * @param passed the values of the method that calls it
   */
  CodeBlock factory(Values passed) {
    String dialect = passed.isParameter("dialect") ? passed.newName("dialect") : "dialect";
    List<String> arguments = new ArrayList<>(passed.variables());
    if (takesDialect) {
      arguments.add(0, dialect);
    }
    return CodeBlock.of(
        "$L -> new $T($L)", dialect, Objects.requireNonNull(name), String.join(", ", arguments));
  }
}
