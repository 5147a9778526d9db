package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.Settings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds out which types outside Keyset a DAO's module can see. */
final class Libraries {
  private static final Map<Settings.Injection, Map<String, String>> NEEDED =
      Map.of(
          Settings.Injection.NONE,
          Map.of(),
          Settings.Injection.SPRING,
          Map.of(
              "org.springframework.stereotype.Repository", "org.springframework:spring-context",
              "org.springframework.beans.factory.ObjectProvider",
                  "org.springframework:spring-beans",
              "org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy",
                  "org.springframework:spring-jdbc"),
          Settings.Injection.JAKARTA,
          Map.of("jakarta.inject.Inject", "jakarta.inject:jakarta.inject-api"));

  private final Elements elements;
  private final TypeElement dao;

  Libraries(Elements elements, TypeElement dao) {
    this.elements = elements;
    this.dao = dao;
  }

  /** With Keyset's Spring Boot starter, a DAO is a bean unless it says otherwise. */
  Settings.Injection usualInjection() {
    return has("dev.keyset.spring.KeysetAutoConfiguration")
        ? Settings.Injection.SPRING
        : Settings.Injection.NONE;
  }

  /** Reports the libraries that are missing, and returns the optional types that are there. */
  Set<String> check(Settings.Injection injection, Findings findings) {
    List<String> missing =
        NEEDED.getOrDefault(injection, Map.of()).entrySet().stream()
            .filter(type -> !has(type.getKey()))
            .map(Map.Entry::getValue)
            .sorted()
            .toList();
    if (!missing.isEmpty()) {
      findings.report(
          Code.MISSING_LIBRARY,
          ElementSite.of(dao),
          "componentModel "
              + injection
              + " needs "
              + String.join(" and ", missing)
              + ". Add that to the project's dependencies, and to module-info.java if there is one.");
    }
    return Stream.of(Dao.GENERATED, Dao.CDI_DEPENDENT, Dao.GUICE)
        .filter(this::has)
        .collect(Collectors.toSet());
  }

  boolean has(String type) {
    return find(type) != null;
  }

  @Nullable TypeElement find(String type) {
    ModuleElement module = elements.getModuleOf(dao);
    // Without a module to start from, javac searches every module of the JDK.
    return module == null ? elements.getTypeElement(type) : elements.getTypeElement(module, type);
  }
}
