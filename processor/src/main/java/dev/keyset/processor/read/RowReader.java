package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.RowType.Component;
import dev.keyset.processor.model.RowType.Kind;
import dev.keyset.processor.model.ValueType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out how generated code builds one row type. */
final class RowReader {
  private final TypeReader reader;
  private final DeclaredType type;
  private final TypeElement element;
  private final Site site;
  private final Findings findings;
  private final List<Element> members;
  private final RowComponents components;

  private RowReader(DeclaredType type, InnerRows inner, Findings findings) {
    this.type = type;
    this.findings = findings;
    reader = inner.mappings().reader();
    site = inner.site();
    element = (TypeElement) type.asElement();
    members = reader.members(type);
    components = new RowComponents(type, members, inner, findings);
  }

  /**
   * Reports on the DAO's method, as the row type may have no source.
   *
   * @param isElement whether a record of one component may stand for that component
   */
  static @Nullable RowType read(
      TypeMirror type, InnerRows inner, boolean isElement, Findings findings) {
    JavaType row = inner.mappings().reader().read(type);
    if (row.is("java.util.Map") && row.toString().equals("Map<String, Object>")) {
      return new RowType(row, Kind.MAP, List.of());
    }
    ValueType value = inner.mappings().reading().of(type);
    boolean single =
        !inner.hasChildren()
            && !(value instanceof ValueType.None)
            && (isElement || !(value instanceof ValueType.Wrapper));
    RowType asValue = single ? singleValue(value, type, inner) : null;
    if (isBuildable(type)) {
      RowType built = built(type, inner, single ? new Findings() : findings);
      return built == null
          ? asValue
          : new RowType(row, built.kind(), built.components(), built.closedFields(), asValue);
    } else if (value instanceof ValueType.None none && !none.reason().isEmpty()) {
      findings.report(
          none.code(), inner.site(), "Cannot build rows of " + row + ". " + none.reason());
    } else if (!single) {
      findings.report(
          Code.UNSUPPORTED_ROW_TYPE,
          inner.site(),
          "Cannot build rows of "
              + row
              + ". Use a record, a class with an all-arguments constructor, a bean, Map<String, Object>, or a single value.");
    }
    return asValue;
  }

  private static RowType singleValue(ValueType value, TypeMirror type, InnerRows inner) {
    ValueType back = inner.mappings().binding().of(type);
    return new RowType(
        value.declared(),
        Kind.SINGLE_VALUE,
        List.of(new Component("value", value, back, null, null, null, null, null, inner.site())));
  }

  /** Whether it is a class of the user's that has instances of its own. */
  static boolean isBuildable(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && !TypeReader.nameOf(type).startsWith("java.")
        && !TypeReader.isEnum(type)
        && !((DeclaredType) type).asElement().getModifiers().contains(Modifier.ABSTRACT)
        && ((DeclaredType) type)
            .getTypeArguments().stream()
                .noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD);
  }

  /** Reads a buildable type as a row of components. */
  static @Nullable RowType built(TypeMirror type, InnerRows inner, Findings findings) {
    return new RowReader((DeclaredType) type, inner, findings)
        .read(inner.mappings().reader().read(type));
  }

  private @Nullable RowType read(JavaType row) {
    if (element.getNestingKind() == NestingKind.MEMBER
        && !element.getModifiers().contains(Modifier.STATIC)
        && element.getKind() == ElementKind.CLASS) {
      return refuse(row + " is an inner class. Make it static.");
    } else if (type.getTypeArguments().size() != element.getTypeParameters().size()) {
      return refuse(row + " is a raw type. Give its type arguments.");
    }
    List<ExecutableElement> constructors =
        ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
            .filter(reader::isCallable)
            .toList();
    if (element.getKind() == ElementKind.RECORD) {
      return record(row, constructors);
    }
    List<ExecutableElement> withArguments =
        constructors.stream().filter(c -> !c.getParameters().isEmpty()).toList();
    long fields =
        ElementFilter.fieldsIn(members).stream()
            .filter(field -> !field.getModifiers().contains(Modifier.TRANSIENT))
            .count();
    List<ExecutableElement> complete =
        withArguments.stream().filter(c -> c.getParameters().size() == fields).toList();
    Map<String, Element> writers = writers();
    // A class with both ways in is a bean, unless only its constructor fills every field.
    if (withArguments.size() < constructors.size()
        && !writers.isEmpty()
        && (writers.size() >= fields || complete.size() != 1)) {
      constructors.stream().filter(c -> c.getParameters().isEmpty()).forEach(reader::use);
      writers.forEach(components::addWriter);
      return components.result(row, Kind.BEAN);
    }
    List<ExecutableElement> candidates = complete.isEmpty() ? withArguments : complete;
    if (candidates.isEmpty() && KotlinLimits.hasValueClassProperty(element)) {
      return refuse(
          row
              + " has a Kotlin value class among its properties, which kapt cannot support. Use the"
              + " type that the class wraps.");
    } else if (candidates.size() != 1) {
      return refuse(
          row
              + (candidates.isEmpty()
                  ? " has no accessible way to set its fields."
                  : " has several constructors that could build it.")
              + " Give it one all-arguments constructor, or one without arguments and setters, or make it a record. None may throw a checked exception.");
    }
    return constructed(row, candidates.get(0));
  }

  private @Nullable RowType record(JavaType row, List<ExecutableElement> constructors) {
    List<? extends RecordComponentElement> parts = element.getRecordComponents();
    for (ExecutableElement constructor : constructors) {
      List<? extends VariableElement> parameters = constructor.getParameters();
      if (!parts.isEmpty()
          && parameters.size() == parts.size()
          && IntStream.range(0, parts.size())
              .allMatch(
                  i ->
                      reader
                          .read(parameters.get(i).asType())
                          .equals(reader.read(parts.get(i).asType())))) {
        reader.use(constructor);
        List<? extends TypeMirror> types = components.parameterTypes(constructor);
        for (int i = 0; i < parts.size(); i++) {
          components.add(parts.get(i).getSimpleName().toString(), types.get(i), parts.get(i), null);
        }
        return components.result(row, Kind.CONSTRUCTED);
      }
    }
    return refuse(row + " has no components, or no accessible constructor for them.");
  }

  private @Nullable RowType constructed(JavaType row, ExecutableElement constructor) {
    reader.use(constructor);
    List<Located<String>> declaredNames =
        Attributes.of(constructor, "java.beans.ConstructorProperties")
            .map(names -> names.texts("value"))
            .orElse(List.of());
    List<? extends TypeMirror> types = components.parameterTypes(constructor);
    for (int i = 0; i < types.size(); i++) {
      VariableElement parameter = constructor.getParameters().get(i);
      String name =
          declaredNames.size() == types.size()
              ? declaredNames.get(i).value()
              : parameter.getSimpleName().toString();
      if (name.equals("arg" + i) && Attributes.of(parameter, Names.COLUMN).isEmpty()) {
        return refuse(
            row
                + " comes from a class file without parameter names. Compile it with -parameters, or annotate its constructor's parameters with @KeysetColumn.");
      }
      components.add(name, types.get(i), parameter, null);
    }
    return components.result(row, Kind.CONSTRUCTED);
  }

  /** The setter or else the open field of each property, by name, so that all compilers agree. */
  private Map<String, Element> writers() {
    Map<String, Element> writers = new TreeMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(members)) {
      if (method.getParameters().size() == 1 && reader.isCallable(method)) {
        Beans.property(method.getSimpleName().toString(), "set")
            .ifPresent(
                name ->
                    writers.merge(
                        name,
                        method,
                        (first, next) ->
                            matchesField(name, first) || !matchesField(name, next) ? first : next));
      }
    }
    for (VariableElement field : ElementFilter.fieldsIn(members)) {
      if (reader.isAccessible(field)
          && Collections.disjoint(
              field.getModifiers(), Set.of(Modifier.FINAL, Modifier.TRANSIENT))) {
        writers.putIfAbsent(field.getSimpleName().toString(), field);
      }
    }
    return writers;
  }

  /** Picks among overloaded setters. */
  private boolean matchesField(String name, Element setter) {
    TypeMirror parameter = ((ExecutableElement) setter).getParameters().get(0).asType();
    return ElementFilter.fieldsIn(members).stream()
        .anyMatch(
            field ->
                field.getSimpleName().contentEquals(name)
                    && reader.types.isSameType(field.asType(), parameter));
  }

  private @Nullable RowType refuse(String message) {
    findings.report(Code.UNSUPPORTED_ROW_TYPE, site, message);
    return null;
  }
}
