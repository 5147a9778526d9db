package dev.keyset.processor.check.parameter;

import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Parameter;
import dev.keyset.processor.model.JavaType;
import java.util.Optional;

/** Says what takes the place of a parameter with which Spring Data pages. */
final class SpringDataAdvice {
  private SpringDataAdvice() {}

  static Optional<String> of(Parameter parameter, DaoMethod method) {
    if (!(parameter.argument().type() instanceof JavaType.Declared type)
        || !type.packageName().equals("org.springframework.data.domain")) {
      return Optional.empty();
    }
    String advice =
        switch (type.simpleName()) {
          case "Pageable", "PageRequest" ->
              "Take an OffsetRequest in its place, return an OffsetPage, and convert with the"
                  + " starter's SpringDataPages: toPage(dao.%1$s(toRequest(%2$s)), %2$s).";
          case "ScrollPosition", "KeysetScrollPosition" ->
              "Take a KeysetRequest in its place, return a KeysetPage, and convert with the"
                  + " starter's SpringDataPages: toWindow(dao.%1$s(toRequest(%2$s, 20)), %2$s).";
          case "Sort", "Limit" ->
              "The request gives the size and picks the sort. The starter's SpringDataPages makes"
                  + " one of a Pageable: dao.%1$s(toRequest(pageable)).";
          default -> null;
        };
    return Optional.ofNullable(advice).map(text -> text.formatted(method.name(), parameter.name()));
  }
}
