package dev.keyset.processor.check.schema;

import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.schema.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Matches the constants of an enum with the labels that a schema lists for a column. */
record EnumLabels(List<String> constants, List<String> labels) {
  /** Only between letters or digits, so that 'A-' and 'A' stay apart. */
  private static final Pattern SEPARATORS =
      Pattern.compile("(?<=[\\p{L}\\p{N}])[-_ ./:]+(?=[\\p{L}\\p{N}])");

  static EnumLabels of(Column column, ValueType.Plain type) {
    return new EnumLabels(type.constants(), column.values());
  }

  /** The constants that the column lists only in another spelling, and how it lists them. */
  Map<String, String> spellings() {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String constant : constants) {
      labelOf(constant)
          .filter(label -> !label.equals(constant))
          .ifPresent(label -> spellings.put(constant, label));
    }
    return spellings;
  }

  /** The constants that no label stands for; none if the column lists no labels. */
  List<String> unmatched() {
    return constants.stream()
        .filter(constant -> !labels.isEmpty() && labelOf(constant).isEmpty())
        .toList();
  }

  private Optional<String> labelOf(String constant) {
    if (labels.contains(constant)) {
      return Optional.of(constant);
    }
    return labels.stream()
        .filter(label -> label.equalsIgnoreCase(constant) && !constants.contains(label))
        .findFirst()
        .or(() -> onlyAlike(constants, constant).flatMap(same -> onlyAlike(labels, constant)));
  }

  private static Optional<String> onlyAlike(List<String> names, String name) {
    String wanted = squeezed(name);
    List<String> alike = names.stream().filter(other -> squeezed(other).equals(wanted)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static String squeezed(String name) {
    return SEPARATORS.matcher(name).replaceAll("").toUpperCase(Locale.ROOT);
  }
}
