package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.plan.MethodPlan;
import dev.keyset.processor.plan.SortTablePlan;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the nested class that says what holds for one method on every database. */
final class QueryWriter {

  private final Dao dao;
  private final MethodPlan plan;
  private final DaoMethod method;

  private final TypeName row;

  private final TypeSpec.Builder type;
  private final CodeBlock.Builder define = CodeBlock.builder();

  QueryWriter(Dao dao, MethodPlan plan, ClassName name, TypeName row) {
    this.dao = dao;
    this.plan = plan;

    this.row = row;

    method = plan.method();
    type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addSuperinterface(ParameterizedTypeName.get(Poet.METHOD, row));
  }

  TypeSpec write(RowMappers mappers) {
    type.addJavadoc("What holds for {@code $L} on every database.\n", method.name());
    defineMethod();
    if (method.request().isPresent() && method.variant() != Variant.OFFSET_PAGE) {
      mappers
          .keyConversions()
          .method()
          .ifPresent(name -> define.addStatement("query.convertKeys(key -> $L(key))", name));
    }
    Optional.ofNullable(plan.sorts()).map(SortTableWriter::write).ifPresent(define::add);
    define.addStatement("query.dialects($L)", dialects(plan.statements().keySet()));
    byDialects(plan.unsupported())
        .forEach(
            (reason, dialects) ->
                define.addStatement(
                    "query.unsupported($L,$W$L)", Poet.string(reason), dialects(dialects)));
    type.addMethod(
        Poet.override("describe")
            .addParameter(Poet.DESCRIPTION, "query")
            .addCode(define.build())
            .build());

    RowMapping mapping = plan.row();
    if (method.row() != null && mapping != null) {
      if (method.variant() == Variant.PAGE_QUERY) {
        type.addMethod(keyExtractor(mappers, mapping));
      } else {
        type.addMethod(
            Poet.override("map")
                .returns(row)
                .addParameter(Poet.ROW, "row")
                .addException(SQLException.class)
                .addStatement("return $L", mappers.expression(mapping, "row"))
                .build());
      }
    }
    return type.build();
  }

  private void defineMethod() {
    define.addStatement(
        "query.name($L)", Poet.string(dao.type().simpleName() + "." + method.name()));

    RowMapping mapping = plan.row();
    if (mapping != null) {
      if (!method.variant().isFinder()) {
        define.addStatement(
            "query.sizes($L, $L)", method.query().defaultSize(), method.query().maxSize());
      }
      if (method.query().countColumn() != null) {
        define.addStatement("query.countsColumn()");
      }
      if (plan.readsSpelledEnums()) {
        define.addStatement("query.spellsEnums()");
      }
      defineColumns(mapping);
    }
  }

  private void defineColumns(RowMapping mapping) {
    defineNames("findColumns", mapping.labels());
    defineNames("mapKeys", mapping.mapKeys());
    for (RowMapping.Child child : mapping.children()) {
      define.addStatement("query.child()");
      defineColumns(child.row());
    }
  }

  private void defineNames(String call, List<String> names) {
    if (!names.isEmpty()) {
      define.addStatement("query.$L($L)", call, Poet.strings(names));
    }
  }

  private static <T> Map<T, List<SqlDialect>> byDialects(Map<SqlDialect, T> values) {
    Map<T, List<SqlDialect>> grouped = new LinkedHashMap<>();
    values.forEach(
        (dialect, value) ->
            grouped.computeIfAbsent(value, first -> new ArrayList<>()).add(dialect));
    return grouped;
  }

  private static CodeBlock dialects(Collection<SqlDialect> dialects) {
    return dialects.stream()
        .map(dialect -> CodeBlock.of("$T.$L", Poet.DIALECT, dialect.name()))
        .collect(CodeBlock.joining(",$W"));
  }

  private MethodSpec keyExtractor(RowMappers mappers, RowMapping mapping) {
    CodeBlock.Builder cases = CodeBlock.builder().add("return switch (column) {\n").indent();
    Objects.requireNonNull(plan.sorts()).columns().stream()
        .map(SortTablePlan.Column::position)
        .distinct()
        .sorted()
        .forEach(
            column -> cases.addStatement("case $L -> $L", column, mappers.key(mapping, column)));
    cases
        .addStatement(
            "default -> throw new $T(\"No key is in column \" + column)",
            IllegalArgumentException.class)
        .unindent()
        .add("};\n");
    return Poet.override("key")
        .returns(Object.class)
        .addParameter(row, "item")
        .addParameter(int.class, "column")
        .addCode(cases.build())
        .build();
  }
}
