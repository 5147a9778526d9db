package dev.keyset.processor.check;

import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.ValueType;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which columns fill a row. Columns are counted from 1.
 *
 * @param labels empty if columns are positions in the result; otherwise a star hides those, and a
 *     column is a position in this list of labels to find at run time
 * @param mapKeys the keys of a map, one a column; empty if only the driver knows them
 */
public record RowMapping(Row row, List<String> labels, List<String> mapKeys, List<Child> children) {
  /**
   * A child query.
   *
   * @param number its place among all of the method's, from 1 and from the top down
   * @param into the path to the component that it fills, from the row of the parent's query
   * @param parentColumns the columns of the parent that it compares with
   */
  public record Child(int number, String into, RowMapping row, List<Integer> parentColumns) {}

  public RowMapping with(List<Child> newChildren) {
    return new RowMapping(row, labels, mapKeys, newChildren);
  }

  /** The child queries at any depth, by their numbers. */
  public List<Child> descendants() {
    return children.stream()
        .flatMap(child -> Stream.concat(Stream.of(child), child.row().descendants().stream()))
        .toList();
  }

  /** What fills one component. */
  public sealed interface Part {
    /** The columns that it reads. */
    List<Integer> columns();
  }

  /** One column. */
  public record Value(ValueType type, int column) implements Part {
    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }

  /** A row, with one part for each of its components. */
  public record Row(RowType type, List<Part> parts) implements Part {
    @Override
    public List<Integer> columns() {
      return parts.stream().flatMap(part -> part.columns().stream()).distinct().toList();
    }

    /** Whether a child query fills a list in it, or in a row that is nested in it. */
    public boolean hasChildren() {
      return parts.stream()
          .anyMatch(
              part -> part instanceof Children || (part instanceof Row row && row.hasChildren()));
    }
  }

  /** The rows of a child query. */
  public record Children() implements Part {
    @Override
    public List<Integer> columns() {
      return List.of();
    }
  }
}
