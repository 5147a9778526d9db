package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.Settings;
import dev.keyset.processor.model.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Reads one annotated interface. */
public final class DaoReader {
  /** Keeps the generated class well inside the limits of a class file. */
  private static final int MAX_METHODS = 2500;

  private static final List<String> JAVA_LANG_NAMES =
      List.of(
          ("Boolean Byte Character Double Float IllegalArgumentException Integer Iterable Long Number"
                  + " Object Override Short String SuppressWarnings Void")
              .split(" ", -1));

  private final ProcessingEnvironment environment;
  private final TypeElement dao;
  private final TypeReader reader;
  private final Findings findings;

  public DaoReader(ProcessingEnvironment environment, TypeElement dao, Findings findings) {
    this.environment = environment;
    this.dao = dao;
    this.findings = findings;
    reader = new TypeReader(environment, dao);
  }

  /** Where to report on a whole type. */
  public static Site siteOf(TypeElement dao) {
    return ElementSite.of(dao);
  }

  /** Whether this is a generic interface that is there for some of the other DAOs to extend. */
  public boolean isGenericParentOf(Set<TypeElement> daos) {
    return dao.getKind() == ElementKind.INTERFACE
        && !dao.getTypeParameters().isEmpty()
        && daos.stream().anyMatch(other -> !other.equals(dao) && reader.isSubtype(other, dao));
  }

  /** Whether Lombok may add members to a type that was read. */
  public boolean sawLombok() {
    return reader.sawLombok;
  }

  /**
   * Returns nothing if there is no class to generate. A DAO leaves out the methods that were
   * refused.
   *
   * @throws NotReady if a type or a constant is not there yet
   */
  public Optional<Dao> read() {
    if (!hasQueries() || !isImplementable()) {
      return Optional.empty();
    }
    Defaults defaults = new Defaults(dao, reader, environment.getOptions(), findings);
    Settings settings = defaults.settings();
    Converters converters = new Converters(reader, dao, defaults.converters(reader), findings);
    Mappings mappings = Mappings.of(reader, converters);
    List<ValueType> converted =
        converters.named().stream()
            .map(Converters.Converter::own)
            .filter(reader::isAccessible)
            .map(mappings.binding()::of)
            .toList();
    MethodReader methodReader = new MethodReader(mappings, defaults, findings);
    List<DaoMethod> methods = new ArrayList<>();
    refuseQueriesWithBodies();
    KotlinLimits.refuseHiddenFunctions(dao, reader, findings);
    for (AbstractMethods.Method method : new AbstractMethods(reader, dao).find()) {
      if (!KotlinLimits.refuses(method.element(), findings) && hasOneQuery(method)) {
        methodReader
            .read(
                method.element(),
                method.type(),
                method.queries().get(0),
                suppressed(method.element()))
            .ifPresent(methods::add);
      }
    }
    if (methods.size() > MAX_METHODS) {
      findings.report(
          Code.TOO_LARGE,
          siteOf(dao),
          dao.getSimpleName()
              + " has "
              + methods.size()
              + " queries, and the limit is "
              + MAX_METHODS
              + ". Split it.");
      return Optional.empty();
    }
    if (reader.supertype(dao.asType(), "java.io.Serializable").isPresent()) {
      reader.lint.add("serial");
    }
    JavaType.Declared type = reader.declared((DeclaredType) dao.asType());
    Set<String> visible = new Libraries(reader.elements, dao).check(settings.injection(), findings);
    return Optional.of(
        new Dao(
            type,
            String.join("_", type.names()) + "Impl",
            isPublic(),
            new NullnessReader(reader).ofClass(dao),
            settings,
            withListedQueries(methods),
            converted,
            visible,
            shadowedNames(type),
            reader.lint,
            siteOf(dao)));
  }

  /** A count or a boolean beside a list is about the rows of that list, whatever they hold. */
  private static List<DaoMethod> withListedQueries(List<DaoMethod> methods) {
    Set<Site> listed =
        methods.stream()
            .filter(
                method -> method.row() != null && method.variant() != DaoMethod.Variant.OPTIONAL)
            .map(method -> method.query().sql().site())
            .collect(Collectors.toSet());
    return methods.stream()
        .map(
            method ->
                listed.contains(method.query().sql().site())
                    ? method.withQuery(method.query().asListed())
                    : method)
        .toList();
  }

  /** {@code @KeysetDefaults} alone makes a DAO only of an interface that inherits queries. */
  private boolean hasQueries() {
    return reader.hierarchy(dao.asType()).stream()
        .map(DeclaredType::asElement)
        .flatMap(
            type ->
                Stream.concat(
                    Stream.of(type), ElementFilter.methodsIn(type.getEnclosedElements()).stream()))
        .anyMatch(element -> Attributes.of(element, Names.QUERY).isPresent());
  }

  private boolean isImplementable() {
    String name = dao.getSimpleName().toString();
    if (dao.getKind() != ElementKind.INTERFACE) {
      findings.report(
          Code.UNSUPPORTED_INTERFACE,
          siteOf(dao),
          "@KeysetQuery belongs on an interface or its methods. Make " + name + " an interface.");
    } else if (dao.getModifiers().contains(Modifier.SEALED) || !reader.isAccessible(dao.asType())) {
      findings.report(
          Code.UNSUPPORTED_INTERFACE,
          siteOf(dao),
          "The generated class cannot implement "
              + name
              + ". It must be neither sealed nor private, nor nested in a private class.");
    } else if (!dao.getTypeParameters().isEmpty()) {
      Findings own = new Findings(suppressed(dao));
      own.report(
          Code.GENERIC_INTERFACE,
          siteOf(dao),
          name
              + " has type parameters, so its row types are not known. Remove them, or extend it with an"
              + " interface that fills them in and has @KeysetQuery or @KeysetDefaults. If that is in"
              + " another module, add @SuppressWarnings(\""
              + Code.GENERIC_INTERFACE.id()
              + "\").");
      findings.addAll(own);
    } else {
      return true;
    }
    return false;
  }

  private void refuseQueriesWithBodies() {
    for (ExecutableElement method : ElementFilter.methodsIn(dao.getEnclosedElements())) {
      if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
        Attributes.of(method, Names.QUERY)
            .ifPresent(
                query ->
                    findings.report(
                        Code.UNSUPPORTED_METHOD,
                        query.site(),
                        method.getSimpleName()
                            + " has a body, so its @KeysetQuery would never run. Remove one of them."));
      }
    }
  }

  private boolean hasOneQuery(AbstractMethods.Method method) {
    ExecutableElement element = method.element();
    Site site = ElementSite.of(dao.equals(element.getEnclosingElement()) ? element : dao);
    if (method.queries().isEmpty()) {
      findings.report(
          Code.METHOD_WITHOUT_QUERY,
          site,
          "The method "
              + element.getSimpleName()
              + " has no query. Annotate it or "
              + dao.getSimpleName()
              + " with @KeysetQuery, or make it a default method.");
    } else if (method.queries().size() > 1) {
      findings.report(
          Code.UNSUPPORTED_METHOD,
          site,
          "The method "
              + element.getSimpleName()
              + " inherits a query from each of several parents. Declare it in "
              + dao.getSimpleName()
              + ", with the @KeysetQuery to use.");
    }
    return method.queries().size() == 1;
  }

  private Set<String> suppressed(Element start) {
    Set<String> codes = new HashSet<>();
    for (Element first : List.of(start, dao)) {
      for (Element outer = first; outer != null; outer = outer.getEnclosingElement()) {
        Attributes.of(outer, "java.lang.SuppressWarnings")
            .ifPresent(
                warnings -> warnings.texts("value").forEach(code -> codes.add(code.value())));
      }
    }
    return codes;
  }

  private boolean isPublic() {
    return dao.getModifiers().contains(Modifier.PUBLIC);
  }

  /**
   * Inherited members and parameters hide imports and helper methods, and the package's own types
   * hide those of java.lang.
   */
  private Set<String> shadowedNames(JavaType.Declared type) {
    Set<String> names = new TreeSet<>();
    for (DeclaredType parent : reader.hierarchy(dao.asType())) {
      for (Element member : parent.asElement().getEnclosedElements()) {
        names.add(member.getSimpleName().toString());
        if (member instanceof ExecutableElement method) {
          method.getParameters().forEach(own -> names.add(own.getSimpleName().toString()));
        }
      }
    }
    String prefix = type.packageName().isEmpty() ? "" : type.packageName() + ".";
    JAVA_LANG_NAMES.stream()
        .filter(name -> new Libraries(reader.elements, dao).has(prefix + name))
        .forEach(names::add);
    return names;
  }
}
