package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.model.DaoMethod.Child;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.RowType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads the {@code @ChildQuery}s of one method, and checks what they fill. */
record ChildReader(List<Child> children, Findings findings) {
  static ChildReader of(Attributes query, Defaults defaults, Findings findings) {
    return new ChildReader(
        query.nested("children").stream()
            .map(
                child ->
                    new Child(
                        child.requiredText("into"), DeclarationReader.read(child, defaults, false)))
            .toList(),
        findings);
  }

  Set<String> filled() {
    return children.stream().map(child -> child.into().value()).collect(Collectors.toSet());
  }

  /**
   * Comes before the row is read, where a misspelt name would show only as a list without a column.
   */
  boolean suit(Variant variant, TypeMirror row, TypeReader reader) {
    if (children.isEmpty()) {
      return true;
    } else if (variant == Variant.PAGE_QUERY) {
      return refuse(
          children.get(0),
          "A PageQuery gives one statement, so it cannot fetch children. Return a KeysetPage, or give that method a query without them.");
    }
    Set<String> seen = new HashSet<>();
    boolean all = true;
    for (Child child : children) {
      String into = child.into().value();
      all &=
          seen.add(into)
              ? follow(child, row, reader)
              : refuse(child, "Two child queries fill \"" + into + "\". Keep one.");
    }
    return all;
  }

  /** Follows a child query's path through lists and nested rows. */
  private boolean follow(Child child, TypeMirror row, TypeReader reader) {
    String into = child.into().value();
    TypeMirror holder = row;
    for (int start = 0; ; ) {
      int dot = into.indexOf('.', start);
      String name = into.substring(start, dot < 0 ? into.length() : dot);
      Map<String, Element> fields = fieldsOf(holder, reader);
      Element field = fields.get(name);
      if (field == null) {
        return lacks(child, reader.read(holder).toString(), name, List.copyOf(fields.keySet()));
      } else if (dot < 0) {
        return true;
      }
      TypeMirror declared = reader.types.asMemberOf((DeclaredType) holder, field);
      Optional<TypeMirror> element = ColumnTypes.elementOf(declared);
      String above = into.substring(0, dot);
      if (element.isPresent() && !filled().contains(above)) {
        return refuse(
            child,
            ("\"%s\" lies inside the list \"%s\", which no child query fills. Add"
                    + " @ChildQuery(into = \"%2$s\", sql = ...) to the children.")
                .formatted(into, above));
      }
      holder = element.or(() -> ColumnTypes.contentOf(declared)).orElse(declared);
      start = dot + 1;
    }
  }

  private static Map<String, Element> fieldsOf(TypeMirror row, TypeReader reader) {
    Map<String, Element> fields = new LinkedHashMap<>();
    for (Element member : RowReader.isBuildable(row) ? reader.members(row) : List.<Element>of()) {
      if (member.getKind().isField()) {
        fields.put(member.getSimpleName().toString(), member);
      }
    }
    return fields;
  }

  /** A field is a component only if generated code can set it. */
  boolean areIn(RowType row) {
    boolean all = true;
    for (Child child : children) {
      if (row.childrenAt(child.into().value()) == null) {
        all =
            lacks(
                child,
                row.type().toString(),
                child.into().value(),
                row.components().stream().map(RowType.Component::name).toList());
      }
    }
    return all;
  }

  private boolean lacks(Child child, String row, String name, List<String> names) {
    String advice =
        names.isEmpty()
            ? " Use a record with a List for them."
            : Spelling.suggest(name, names, "It has");
    return refuse(child, row + " has no component \"" + name + "\" to fill." + advice);
  }

  private boolean refuse(Child child, String message) {
    findings.report(Code.INVALID_CHILD_QUERY, child.into().site(), message);
    return false;
  }
}
