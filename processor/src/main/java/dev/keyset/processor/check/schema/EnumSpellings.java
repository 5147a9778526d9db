package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Bindings.Binding;
import dev.keyset.processor.check.Bindings.Use;
import dev.keyset.processor.check.proof.ComparedColumns.Compared;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.schema.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row's enum is read in any letter case, so where an enum parameter is compared with a column, it
 * is bound in the letter case that the schema lists for that column.
 */
record EnumSpellings(Verdict verdict, Site site) {

  Bindings of(Bindings bindings) {
    List<Binding> values = new ArrayList<>();
    Map<Token.Place, Use> uses = new HashMap<>(bindings.uses());
    for (Binding binding : bindings.values()) {
      Map<Map<String, String>, List<Token.Place>> places = placesBySpelling(binding, bindings);
      if (places.size() == 1) {
        values.add(spelled(binding, binding.name(), places.keySet().iterator().next()));
        continue;
      }
      values.add(binding);
      places.remove(Map.<String, String>of());
      int number = 0;
      for (Map.Entry<Map<String, String>, List<Token.Place>> alike : places.entrySet()) {
        String name = binding.name() + " spelled" + ++number;
        values.add(spelled(binding, name, alike.getKey()));
        for (Token.Place place : alike.getValue()) {
          uses.computeIfPresent(
              place, (same, use) -> new Use(name, use.place(), use.untypedNull()));
        }
      }
    }
    return new Bindings(values, bindings.cursorBound(), bindings.runByUser(), uses);
  }

  /** Nothing for a value that is no enum. */
  private Map<Map<String, String>, List<Token.Place>> placesBySpelling(
      Binding binding, Bindings bindings) {
    Map<Map<String, String>, List<Token.Place>> places = new LinkedHashMap<>();
    ValueType.Plain type = EnumParameters.enumIn(binding.value()).orElse(null);
    bindings
        .uses()
        .forEach(
            (place, use) -> {
              if (type != null && use.name().equals(binding.name())) {
                places
                    .computeIfAbsent(spellingAt(place, use, type), first -> new ArrayList<>())
                    .add(place);
              }
            });
    return places;
  }

  /** One place meets several columns if it is compared with that of a union. */
  private Map<String, String> spellingAt(Token.Place place, Use use, ValueType.Plain type) {
    Map<Map<String, String>, String> columns = new LinkedHashMap<>();
    for (Compared compared : verdict.comparisons()) {
      if (compared.parameter().place().equals(place)) {
        columns.putIfAbsent(in(compared.column(), type), compared.name());
      }
    }
    if (columns.size() > 1) {
      verdict
          .findings()
          .report(
              Code.TWO_SPELLINGS,
              site,
              ":%s is compared with a column that is made of %s, which do not spell its constants alike, so it is bound by its name. Compare it with each of them."
                  .formatted(use.name(), String.join(" and ", columns.values())));
    }
    return columns.size() == 1 ? columns.keySet().iterator().next() : Map.of();
  }

  private static Binding spelled(Binding binding, String name, Map<String, String> spellings) {
    ValueType value = spellings.isEmpty() ? binding.value() : spelled(binding.value(), spellings);
    return new Binding(name, binding.path(), value, binding.list());
  }

  /** The constants that a column lists only in another letter case, and how it lists them. */
  static Map<String, String> in(Column column, ValueType.Plain type) {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String constant : type.constants()) {
      if (!column.values().contains(constant)) {
        column.values().stream()
            .filter(value -> value.equalsIgnoreCase(constant) && !type.constants().contains(value))
            .findFirst()
            .ifPresent(value -> spellings.put(constant, value));
      }
    }
    return spellings;
  }

  /** The same steps, with the spelling as the last. */
  private static ValueType spelled(ValueType type, Map<String, String> spellings) {
    if (type instanceof ValueType.Plain plain) {
      return new ValueType.Spelled(plain, spellings);
    }
    ValueType next = spelled(type.parts().get(0), spellings);
    if (type instanceof ValueType.Wrapper wrapper) {
      return new ValueType.Wrapper(type.declared(), wrapper.component(), next);
    } else if (type instanceof ValueType.Converted converted) {
      return new ValueType.Converted(type.declared(), converted.owner(), converted.method(), next);
    }
    return type instanceof ValueType.Many
        ? new ValueType.Many(type.declared(), next)
        : new ValueType.Maybe(type.declared(), next);
  }
}
