package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Bindings.Binding;
import dev.keyset.processor.check.Bindings.Use;
import dev.keyset.processor.check.proof.ComparedColumns;
import dev.keyset.processor.check.proof.ComparedColumns.Compared;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where an enum is compared with a column, it is bound as the schema spells it for that column: on
 * its own, in a list or an array, and in a tuple.
 */
record EnumSpellings(Verdict verdict, Site site) {

  Bindings of(Bindings bindings) {
    List<Binding> values = new ArrayList<>();
    Map<Token.Place, Use> uses = new HashMap<>(bindings.uses());
    for (Binding binding : bindings.values()) {
      Map<ValueType, List<Token.Place>> places = placesBySpelling(binding, bindings);
      if (places.size() == 1) {
        values.add(bound(binding, binding.name(), places.keySet().iterator().next()));
        continue;
      }
      values.add(binding);
      places.remove(binding.value());
      int number = 0;
      for (Map.Entry<ValueType, List<Token.Place>> alike : places.entrySet()) {
        String name = binding.name() + " spelled" + ++number;
        values.add(bound(binding, name, alike.getKey()));
        for (Token.Place place : alike.getValue()) {
          uses.computeIfPresent(
              place, (same, use) -> new Use(name, use.place(), use.untypedNull()));
        }
      }
    }
    return new Bindings(values, bindings.cursorBound(), bindings.runByUser(), uses);
  }

  private static Binding bound(Binding binding, String name, ValueType value) {
    return new Binding(name, binding.path(), value, binding.list());
  }

  private Map<ValueType, List<Token.Place>> placesBySpelling(Binding binding, Bindings bindings) {
    Map<ValueType, List<Token.Place>> places = new LinkedHashMap<>();
    bindings
        .uses()
        .forEach(
            (place, use) -> {
              if (use.name().equals(binding.name())) {
                ValueType value = spelled(binding.value(), place, ComparedColumns.WHOLE);
                places.computeIfAbsent(value, first -> new ArrayList<>()).add(place);
              }
            });
    return places;
  }

  /** The same steps, with a spelling as the last wherever an enum needs one at this place. */
  private ValueType spelled(ValueType type, Token.Place place, int part) {
    if (type instanceof ValueType.Plain plain && plain.isEnum()) {
      Map<String, String> spellings = spellingAt(place, part, plain);
      return spellings.isEmpty() ? plain : new ValueType.Spelled(plain, spellings);
    } else if (type instanceof ValueType.Tuple tuple) {
      return new ValueType.Tuple(
          type.declared(),
          tuple.components(),
          IntStream.range(0, tuple.parts().size())
              .mapToObj(i -> spelled(tuple.parts().get(i), place, i))
              .toList());
    } else if (type.parts().isEmpty()) {
      return type;
    }
    ValueType next = spelled(type.parts().get(0), place, part);
    if (type instanceof ValueType.Wrapper wrapper) {
      return new ValueType.Wrapper(type.declared(), wrapper.component(), next);
    } else if (type instanceof ValueType.Converted converted) {
      return new ValueType.Converted(type.declared(), converted.owner(), converted.method(), next);
    }
    return type instanceof ValueType.Many
        ? new ValueType.Many(type.declared(), next)
        : new ValueType.Maybe(type.declared(), next);
  }

  /** One place meets several columns if it is compared with that of a union. */
  private Map<String, String> spellingAt(Token.Place place, int part, ValueType.Plain type) {
    Map<Map<String, String>, Compared> columns = new LinkedHashMap<>();
    for (Compared compared : verdict.comparisons()) {
      if (compared.parameter().place().equals(place) && compared.part() == part) {
        EnumLabels labels = EnumLabels.of(compared.column(), type);
        noteUnmatched(labels, type, compared);
        columns.putIfAbsent(labels.spellings(), compared);
      }
    }
    if (columns.size() > 1) {
      verdict
          .findings()
          .report(
              Code.TWO_SPELLINGS,
              site,
              "%s is compared with a column that is made of %s, which do not spell its constants alike, so it is bound by its name. Compare it with each of them."
                  .formatted(
                      columns.values().iterator().next().parameter().text(),
                      columns.values().stream()
                          .map(Compared::name)
                          .collect(Collectors.joining(" and "))));
    }
    return columns.size() == 1 ? columns.keySet().iterator().next() : Map.of();
  }

  private void noteUnmatched(EnumLabels labels, ValueType.Plain type, Compared compared) {
    List<String> unmatched = labels.unmatched();
    if (!unmatched.isEmpty()) {
      verdict
          .findings()
          .report(
              Code.UNLISTED_CONSTANT,
              site,
              "No label of %s stands for %s of %s, so no row can match there. The schema lists '%s'. Rename the constant, add the label, or bind the enum through a @KeysetConverter."
                  .formatted(
                      compared.name(),
                      String.join(", ", unmatched),
                      type.declared(),
                      String.join("', '", labels.labels())));
    }
  }
}
