package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.RowType.Component;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * The mapper of a row with children. It reads the columns, and builds the row once those are in.
 */
final class ParentMappers {
  static final ClassName PARENT = ClassName.get("dev.keyset.spi", "Parent");
  private static final ClassName CHILDREN = ClassName.get("dev.keyset.spi", "Children");

  private ParentMappers() {}

  /** What the runtime handles in place of a row until its children are in. */
  static TypeName typeOf(RowMapping.Row row) {
    return ParameterizedTypeName.get(PARENT, Poet.type(row.type().type()));
  }

  /**
   * Writes the mapper of a query's row, or of one that is nested in it.
   *
   * @param path what leads from the one to the other, as in "customer."
   */
  static MethodSpec.Builder write(
      MethodSpec.Builder method,
      RowMapping mapping,
      RowMapping.Row row,
      String path,
      RowMappers mappers) {
    RowType type = row.type();
    Set<String> taken = new HashSet<>(Set.of("row", "item", "child", "element", "innerElement"));
    List<CodeBlock> values = new ArrayList<>();
    StringBuilder lists = new StringBuilder();
    StringBuilder nestedParents = new StringBuilder();
    for (int i = 0; i < type.components().size(); i++) {
      Component component = type.components().get(i);
      String name =
          Poet.unique(SourceVersion.isName(component.name()) ? component.name() : "value", taken);
      String into = path + component.name();
      RowMapping.Part part = row.parts().get(i);
      if (part instanceof RowMapping.Children) {
        RowMapping.Child child =
            mapping.children().stream()
                .filter(own -> own.into().equals(into))
                .findFirst()
                .orElseThrow();
        declare(method, name, child, mappers);
        lists.append(", ").append(name);
        values.add(collection(name, component, child));
      } else if (part instanceof RowMapping.Row nested && nested.hasChildren()) {
        method.addStatement(
            "$T $L = $L", typeOf(nested), name, mappers.parent(mapping, nested, into + ".", "row"));
        nestedParents.append(".including(").append(name).append(")");
        values.add(
            component.isOptional()
                ? CodeBlock.of("$T.ofNullable($L).map($T::row)", Optional.class, name, PARENT)
                : CodeBlock.of("$1L == null ? null : $1L.row()", name));
      } else {
        method.addStatement(
            "$T $L = $L",
            Poet.type(component.type().declared()),
            name,
            mappers.read(component, part));
        values.add(CodeBlock.of("$L", name));
      }
    }
    return method
        .returns(typeOf(row))
        .addParameter(Poet.ROW, "row")
        .addException(SQLException.class)
        .addCode(
            "return new $L(() -> {\n$>",
            nestedParents.isEmpty()
                ? CodeBlock.of("$T<>", PARENT)
                : CodeBlock.of("$T", typeOf(row)))
        .addCode(RowMappers.build(type, values))
        .addCode("$<}$L)$L;\n", lists, nestedParents);
  }

  private static CodeBlock collection(String name, Component component, RowMapping.Child child) {
    boolean set = component.type().declared().is("java.util.Set");
    return child.row().children().isEmpty()
        ? CodeBlock.of(set ? "$L.set()" : "$L.list()", name)
        : CodeBlock.of(set ? "$T.distinctRows($L.list())" : "$T.rows($L.list())", PARENT, name);
  }

  private static void declare(
      MethodSpec.Builder method, String name, RowMapping.Child child, RowMappers mappers) {
    method.addStatement(
        "$T<$T> $L = row.getChildren($L, child -> $L, $L)",
        CHILDREN,
        RowMappers.itemOf(child.row()),
        name,
        child.number(),
        mappers.expression(child.row(), "child"),
        child.parentColumns().stream()
            .map(column -> CodeBlock.of("$L", column))
            .collect(CodeBlock.joining(", ")));
  }
}
