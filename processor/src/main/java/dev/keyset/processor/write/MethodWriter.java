package dev.keyset.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.plan.MethodPlan;
import dev.keyset.processor.statement.Role;
import java.util.List;

/** Writes one method of a DAO. */
final class MethodWriter {
  private final MethodPlan plan;
  private final DaoMethod method;
  private final Values values;

  private final StatementClass statements;

  MethodWriter(MethodPlan plan, Values values, StatementClass statements) {
    this.plan = plan;
    method = plan.method();
    this.values = values;
    this.statements = statements;
  }

  /** The method, which hands its call to the runner in this field. */
  MethodSpec implementation(String field) {
    MethodSpec.Builder spec = Signatures.overriding(method).addCode(values.declarations());
    boolean parents = plan.row() != null && !plan.row().children().isEmpty();
    boolean listOfParents = parents && method.variant() == Variant.LIST;
    spec.addCode("return ")
        .addCode(listOfParents ? CodeBlock.of("$T.rows(", ParentMappers.PARENT) : CodeBlock.of(""));
    spec.addCode("$L", values.isFree(field) ? field : "this." + field);
    List<String> bound = plan.bindings().cursorBound().stream().map(values::reference).toList();
    if (!bound.isEmpty()) {
      spec.addCode(".withCursorsBoundTo(new $T[] {$L})", Object.class, String.join(", ", bound));
    }
    String call =
        switch (method.variant()) {
          case PAGE -> "page";
          case COUNT -> "count";
          case STREAM -> "stream";
          case OFFSET_PAGE -> "offsetPage";
          case PAGE_QUERY -> "pageQuery";
          case LIST -> "list";
          case OPTIONAL -> "only";
          case BOOLEAN ->
              plan.statements().values().iterator().next().roles().containsKey(Role.TEST)
                  ? "test"
                  : "exists";
        };
    spec.addCode(".$L($L$L)", call, request(), statements.factory(values));
    if (parents) {
      spec.addCode(
          listOfParents ? CodeBlock.of(")") : CodeBlock.of(".map($T::row)", ParentMappers.PARENT));
    }
    return spec.addCode(";\n").build();
  }

  private CodeBlock request() {
    if (method.request().isPresent()) {
      return CodeBlock.of("$L, ", method.request().get().name());
    }
    return method.variant() == Variant.STREAM
        ? CodeBlock.of("$T.first(), ", Poet.REQUEST)
        : CodeBlock.of("");
  }
}
