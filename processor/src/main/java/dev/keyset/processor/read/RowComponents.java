package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Argument.Property;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.RowType.Component;
import dev.keyset.processor.model.RowType.Kind;
import dev.keyset.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Collects the components of one row type, with the type, column and accessor of each. */
final class RowComponents {
  private final TypeReader reader;
  private final DeclaredType type;
  private final Element element;
  private final InnerRows inner;
  private final Findings findings;
  private final List<Element> members;
  private final List<Property> readable;
  private final List<Component> components = new ArrayList<>();
  private boolean failed;

  RowComponents(DeclaredType type, List<Element> members, InnerRows inner, Findings findings) {
    reader = inner.mappings().reader();
    this.type = type;
    this.inner = inner;
    this.findings = findings;
    element = type.asElement();
    this.members = members;
    readable = new ArgumentReader(inner.mappings()).properties(type);
  }

  void addWriter(String name, Element writer) {
    reader.use(writer);
    if (writer instanceof ExecutableElement setter) {
      add(name, parameterTypes(setter).get(0), setter, setter.getSimpleName().toString());
    } else {
      add(name, reader.types.asMemberOf(type, writer), writer, null);
    }
  }

  void add(String name, TypeMirror componentType, Element declaration, @Nullable String setter) {
    ValueType value = inner.mappings().reading().of(componentType);
    String subject =
        "The component \"%s\" of %s has the type %s"
            .formatted(name, element.getSimpleName(), value.declared());
    RowType nested = null;
    RowType children = null;
    if (inner.isFilledByChildren(name)) {
      children = inner.children(name, subject, componentType, findings);
      failed |= children == null;
    } else {
      Findings why = new Findings();
      InnerRows inside = inner.inside(reader.read(type), name);
      nested = inside.nested(componentType, why);
      if (inside.hasChildren()) {
        // Read from one column, it would have no place for them.
        value = new ValueType.None(value.declared(), Code.UNSUPPORTED_COMPONENT_TYPE, "");
      }
      if (nested == null && value instanceof ValueType.None none) {
        inner.refuse(name, subject, componentType, none, why, findings);
        failed = true;
      }
    }
    String access =
        readable.stream()
            .filter(property -> property.name().equals(name))
            .map(Property::access)
            .findFirst()
            .orElse(null);
    if (element.getKind() == ElementKind.RECORD) {
      access = name + "()";
    }
    components.add(
        new Component(
            name,
            value,
            inner.mappings().binding().of(componentType),
            nested,
            children,
            column(name, declaration),
            access,
            setter,
            inner.site()));
  }

  /** The annotation may be on any of the members that make up a property. */
  private @Nullable Located<String> column(String name, Element declaration) {
    List<Element> places = new ArrayList<>(List.of(declaration));
    if (declaration instanceof ExecutableElement setter) {
      places.addAll(setter.getParameters());
    }
    for (Element member : members) {
      String own = member.getSimpleName().toString();
      if (own.equals(name) || Beans.readBy(own).filter(name::equals).isPresent()) {
        places.add(member);
      }
    }
    return places.stream()
        .flatMap(place -> Attributes.of(place, Names.COLUMN).stream())
        .findFirst()
        .map(annotation -> new Located<>(annotation.requiredText("value").value(), inner.site()))
        .orElse(null);
  }

  List<? extends TypeMirror> parameterTypes(ExecutableElement member) {
    return ((ExecutableType) reader.types.asMemberOf(type, member)).getParameterTypes();
  }

  /** Null if a component was refused. */
  @Nullable RowType result(JavaType row, Kind kind) {
    return failed
        ? null
        : new RowType(
            row,
            kind,
            List.copyOf(components),
            kind == Kind.BEAN ? closedFields() : List.of(),
            null);
  }

  private List<String> closedFields() {
    return ElementFilter.fieldsIn(members).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.TRANSIENT))
        .map(field -> field.getSimpleName().toString())
        .filter(name -> components.stream().noneMatch(own -> own.name().equals(name)))
        .sorted()
        .toList();
  }
}
