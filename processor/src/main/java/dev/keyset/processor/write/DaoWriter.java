package dev.keyset.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.plan.MethodPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the class that implements a DAO. */
public final class DaoWriter {
  private final Dao dao;
  private final ClassName name;
  private final TypeSpec.Builder type;
  private final Set<String> fieldNames = new HashSet<>();

  /** Class files that differ only in case would overwrite each other on some file systems. */
  private final Set<String> classNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private final Map<Object, List<StatementClass>> statements = new LinkedHashMap<>();

  private DaoWriter(Dao dao) {
    this.dao = dao;
    name = ClassName.get(dao.type().packageName(), dao.implementation());
    type = TypeSpec.classBuilder(name).addSuperinterface(Poet.type(dao.type()));
  }

  /** The source text. It depends on nothing but its arguments. */
  public static String write(Dao dao, List<MethodPlan> plans) {
    return new DaoWriter(dao).write(plans);
  }

  private String write(List<MethodPlan> plans) {
    describe();
    classNames.addAll(dao.shadowedNames());
    classNames.addAll(dao.type().names());
    dao.methods().forEach(this::reserve);
    RowMappers mappers = new RowMappers(dao);

    CodeBlock.Builder fields = CodeBlock.builder();
    Map<String, MethodWriter> methods = new LinkedHashMap<>();
    for (MethodPlan plan : plans) {
      DaoMethod method = plan.method();
      String field = Poet.unique(method.name() + "Runner", fieldNames);
      ClassName query = nestedClass(Poet.capitalized(method.name()) + "Description");
      TypeName row = RowMappers.itemOf(method.row() == null ? null : plan.row());
      type.addField(
          ParameterizedTypeName.get(Poet.RUNNER, row), field, Modifier.PRIVATE, Modifier.FINAL);
      fields.addStatement("$L = config.runner(new $T())", field, query);
      Values values = new Values(dao, plan, mappers.conversions());
      methods.put(field, new MethodWriter(plan, values, classesFor(plan, values)));
      type.addType(new QueryWriter(dao, plan, query, row).write(mappers));
    }
    Constructors.add(type, dao, fields.build());
    statements
        .values()
        .forEach(kind -> kind.forEach(own -> type.addType(own.write(this::nestedClass))));
    methods.forEach((field, method) -> type.addMethod(method.implementation(field)));
    type.addMethods(mappers.all());
    return JavaFile.builder(name.packageName(), type.build())
        .skipJavaLangImports(true)
        .build()
        .toString();
  }

  private StatementClass classesFor(MethodPlan plan, Values values) {
    List<StatementClass> alike =
        statements.computeIfAbsent(StatementClass.kindOf(plan, values), first -> new ArrayList<>());
    for (StatementClass classes : alike) {
      if (classes.add(plan)) {
        return classes;
      }
    }
    alike.add(new StatementClass(plan, values));
    return alike.get(alike.size() - 1);
  }

  private ClassName nestedClass(String wanted) {
    return name.nestedClass(Poet.unique(wanted, classNames));
  }

  /** A type in the unnamed package cannot be qualified, so no nested class may take its name. */
  private void reserve(DaoMethod method) {
    reserve(method.returnType());
    method.parameters().forEach(parameter -> reserve(parameter.argument().type()));
    if (method.row() != null) {
      reserve(method.row());
    }
  }

  private void reserve(RowType row) {
    for (RowType.Component component : row.components()) {
      reserve(component.type().declared());
      Stream.of(component.nested(), component.children())
          .filter(Objects::nonNull)
          .forEach(this::reserve);
    }
  }

  private void reserve(JavaType used) {
    if (used instanceof JavaType.Array array) {
      reserve(array.element());
    } else if (used instanceof JavaType.Declared declared) {
      classNames.add(declared.names().get(0));
      declared.arguments().forEach(this::reserve);
    }
  }

  private void describe() {
    type.addJavadoc(
        "Implements {@link $T}. Keyset generates this class: to change it, edit the interface.\n",
        Poet.type(dao.type()));
    type.alwaysQualify(dao.shadowedNames().toArray(String[]::new));
    type.addAnnotations(Signatures.annotations(dao.nullness()));
    if (dao.isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    if (dao.visibleTypes().contains(Dao.GENERATED)) {
      type.addAnnotation(
          AnnotationSpec.builder(ClassName.bestGuess(Dao.GENERATED))
              .addMember("value", "$S", "dev.keyset.processor.KeysetProcessor")
              .build());
    }
    if (!dao.lintToSuppress().isEmpty()) {
      AnnotationSpec.Builder suppress = AnnotationSpec.builder(SuppressWarnings.class);
      dao.lintToSuppress().forEach(warning -> suppress.addMember("value", "$S", warning));
      type.addAnnotation(suppress.build());
    }
  }
}
