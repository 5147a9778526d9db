package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Finding;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.ValueType;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows inside a row: nested ones, and the elements that child queries fetch.
 *
 * @param around the row types that contain the one being read, outermost first
 * @param path what leads from the method's row to this one, as in "pets."
 * @param childPaths the paths of all {@code @ChildQuery}s of the method
 */
record InnerRows(
    Mappings mappings, Site site, List<JavaType> around, String path, Set<String> childPaths) {
  /** Deeper than this, a generic row contains ever larger copies of itself. */
  private static final int DEEPEST = 16;

  /** For the nested row of a component. */
  InnerRows inside(JavaType row, String component) {
    List<JavaType> outer = Stream.concat(around.stream(), Stream.of(row)).toList();
    return new InnerRows(mappings, site, outer, path + component + ".", childPaths);
  }

  boolean isFilledByChildren(String component) {
    return childPaths.contains(path + component);
  }

  /** Whether a child query fills a list in this row, or in one inside it. */
  boolean hasChildren() {
    return childPaths.stream().anyMatch(into -> into.startsWith(path));
  }

  /** Null, with the reason in {@code why} if there is one, unless the type can be a nested row. */
  @Nullable RowType nested(TypeMirror declared, Findings why) {
    TypeMirror type = ColumnTypes.contentOf(declared).orElse(declared);
    JavaType row = mappings.reader().read(type);
    if (!RowReader.isBuildable(type) || !mappings.reader().isAccessible(type)) {
      return null;
    } else if (around.contains(row) || around.size() > DEEPEST) {
      why.report(
          Code.RECURSIVE_ROW,
          site,
          "The row type "
              + row
              + " contains itself, so its columns would never end. Give the inner one a type of its"
              + " own, as in record "
              + ((JavaType.Declared) row).simpleName()
              + "Ref(long id, String name), or read it from one column with a @KeysetConverter.");
      return null;
    }
    return RowReader.built(type, this, why);
  }

  /** The row of a collection's elements. Reports if there is none. */
  @Nullable RowType children(
      String component, String subject, TypeMirror declared, Findings findings) {
    TypeMirror element =
        declared.getKind() == TypeKind.ARRAY ? null : ColumnTypes.elementOf(declared).orElse(null);
    if (element == null) {
      findings.report(
          Code.INVALID_CHILD_QUERY,
          site,
          subject + ", which a @ChildQuery cannot fill. Declare it as a List or a Set of rows.");
      return null;
    }
    InnerRows fresh = new InnerRows(mappings, site, List.of(), path + component + ".", childPaths);
    return RowReader.read(element, fresh, true, findings);
  }

  /** Explains why neither a column nor a nested row can fill a component. */
  void refuse(
      String component,
      String subject,
      TypeMirror declared,
      ValueType.None none,
      Findings why,
      Findings findings) {
    Finding inner = why.list().stream().findFirst().orElse(null);
    if (!none.reason().isEmpty()) {
      findings.report(none.code(), site, subject + ". " + none.reason());
    } else if (inner != null && inner.code() != Code.UNSUPPORTED_ROW_TYPE) {
      findings.addAll(why);
    } else {
      boolean rows = ColumnTypes.elementOf(declared).filter(RowReader::isBuildable).isPresent();
      TypeMirror wanted = ColumnTypes.contentOf(declared).orElse(declared);
      findings.report(
          none.code(),
          site,
          subject
              + ", which no column can be read as. "
              + (rows
                  ? "Fill it with children = @ChildQuery(into = \""
                      + path
                      + component
                      + "\", sql = ...)"
                  : "Use " + ValueTypes.SUPPORTED)
              + "; or write @KeysetConverter static "
              + mappings.reader().read(wanted)
              + " fromColumn(String value) on the DAO."
              + (inner == null ? "" : " It is no nested row either: " + inner.message()));
    }
  }
}
