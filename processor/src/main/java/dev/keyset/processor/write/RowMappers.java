package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.check.RowMapping.Part;
import dev.keyset.processor.check.RowMapping.Row;
import dev.keyset.processor.check.RowMapping.Value;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.RowType.Component;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods that build rows, one for all queries that read a type from the same columns. */
final class RowMappers {
  private final Helpers helpers;
  private final ColumnReaders columns;
  private final Conversions conversions;
  private final KeyConversions keyConversions;

  RowMappers(Dao dao) {
    helpers = new Helpers(dao.shadowedNames());
    columns = new ColumnReaders(helpers);
    conversions = new Conversions(helpers);
    keyConversions = new KeyConversions(dao, helpers, conversions);
  }

  Collection<MethodSpec> all() {
    return helpers.all();
  }

  KeyConversions keyConversions() {
    return keyConversions;
  }

  Conversions conversions() {
    return conversions;
  }

  /** The type of what a mapper gives. */
  static TypeName itemOf(@Nullable RowMapping mapping) {
    if (mapping == null) {
      return ClassName.get(Void.class);
    }
    return mapping.children().isEmpty()
        ? Poet.type(mapping.row().type().type())
        : ParentMappers.typeOf(mapping.row());
  }

  /** An expression that builds the item from the row in a variable. */
  CodeBlock expression(RowMapping mapping, String variable) {
    Row row = mapping.row();
    if (!mapping.children().isEmpty()) {
      return parent(mapping, row, "", variable);
    }
    return switch (row.type().kind()) {
      case MAP -> CodeBlock.of("$L.toMap()", variable);
      case SINGLE_VALUE -> {
        Value value = (Value) row.parts().get(0);
        yield columns.read(value.type(), variable, String.valueOf(value.column()));
      }
      case CONSTRUCTED, BEAN -> call(row, false, variable);
    };
  }

  /** The same for a row with children, which is nested if there is a path to it. */
  CodeBlock parent(RowMapping mapping, Row row, String path, String variable) {
    String mapper =
        helpers.method(
            List.of(shapeOf(mapping), path),
            "read" + Helpers.nameOf(row.type().type()),
            method ->
                ParentMappers.write(
                    path.isEmpty() ? method : absentIfNull(method, row), mapping, row, path, this));
    return CodeBlock.of("$L($L)", mapper, variable);
  }

  /** An expression that reads a component from the variable {@code row}. */
  CodeBlock read(Component component, Part part) {
    if (part instanceof Value value) {
      return columns.read(value.type(), "row", String.valueOf(value.column()));
    }
    CodeBlock nested = call((Row) part, true, "row");
    return component.isOptional()
        ? CodeBlock.of("$T.ofNullable($L)", Optional.class, nested)
        : nested;
  }

  private CodeBlock call(Row row, boolean nested, String variable) {
    String mapper =
        helpers.method(
            List.of(shapeOf(row), nested),
            "read" + Helpers.nameOf(row.type().type()),
            method -> mapper(method, row, nested));
    return CodeBlock.of("$L($L)", mapper, variable);
  }

  /** Leaves out the places in the source, which differ between methods that share a mapper. */
  private static Object shapeOf(Part part) {
    return part instanceof Row row
        ? List.of(row.type().type(), row.parts().stream().map(RowMappers::shapeOf).toList())
        : part;
  }

  private static Object shapeOf(RowMapping mapping) {
    return List.of(
        shapeOf(mapping.row()),
        mapping.children().stream()
            .map(
                child ->
                    List.of(
                        child.number(), child.into(), child.parentColumns(), shapeOf(child.row())))
            .toList());
  }

  private MethodSpec.Builder mapper(MethodSpec.Builder method, Row row, boolean nested) {
    method
        .returns(Poet.type(row.type().type()))
        .addParameter(Poet.ROW, "row")
        .addException(SQLException.class);
    if (nested) {
      absentIfNull(method, row);
    }
    List<CodeBlock> values =
        IntStream.range(0, row.parts().size())
            .mapToObj(i -> read(row.type().components().get(i), row.parts().get(i)))
            .toList();
    return method.addCode(build(row.type(), values));
  }

  /** A nested row is null when all its columns are NULL. */
  private static MethodSpec.Builder absentIfNull(MethodSpec.Builder method, Row row) {
    CodeBlock allNull =
        row.columns().stream()
            .map(column -> CodeBlock.of("row.isNull($L)", column))
            .collect(CodeBlock.joining("$W&& "));
    return allNull.isEmpty()
        ? method
        : method.beginControlFlow("if ($L)", allNull).addStatement("return null").endControlFlow();
  }

  /** Statements that return a row with these values of its components. */
  static CodeBlock build(RowType row, List<CodeBlock> values) {
    TypeName type = Poet.type(row.type());
    CodeBlock.Builder code = CodeBlock.builder();
    if (row.kind() == RowType.Kind.CONSTRUCTED) {
      return code.addStatement("return new $T(\n$L)", type, CodeBlock.join(values, ",\n")).build();
    }
    code.addStatement("$1T item = new $1T()", type);
    for (int i = 0; i < values.size(); i++) {
      Component component = row.components().get(i);
      if (component.setter() == null) {
        code.addStatement("item.$L = $L", component.name(), values.get(i));
      } else {
        code.addStatement("item.$L($L)", component.setter(), values.get(i));
      }
    }
    return code.addStatement("return item").build();
  }

  /** An expression that takes a column's value back from a variable named {@code item}. */
  CodeBlock key(RowMapping mapping, int column) {
    Part part = mapping.row();
    if (mapping.row().type().kind() == RowType.Kind.MAP) {
      List<String> labels = mapping.labels().isEmpty() ? mapping.mapKeys() : mapping.labels();
      return CodeBlock.of("$T.valueIn(item, $L)", Poet.ROW, Poet.string(labels.get(column - 1)));
    }
    String access = "item";
    List<String> absences = new ArrayList<>();
    while (true) {
      Row row = (Row) part;
      int index = 0;
      while (!row.parts().get(index).columns().contains(column)) {
        index++;
      }
      Component component = row.type().components().get(index);
      access += row.type().kind() == RowType.Kind.SINGLE_VALUE ? "" : "." + component.reader();
      part = row.parts().get(index);
      if (part instanceof Value) {
        CodeBlock key =
            conversions.toBound(
                component.back(), CodeBlock.of("$L", access), "The sort key " + component.name());
        return absences.isEmpty()
            ? key
            : CodeBlock.of("$L ? null : $L", String.join(" || ", absences), key);
      }
      absences.add(access + (component.isOptional() ? ".isEmpty()" : " == null"));
      access += component.isOptional() ? ".get()" : "";
    }
  }
}
