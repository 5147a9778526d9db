package dev.keyset.processor.read;

import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Looks a setting up from the nearest place to the farthest: the interface, its parents, the types
 * around it, its package, the option.
 */
public final class Defaults {
  private static final String PREFIX = "keyset.";

  /** The names of the processor options. */
  public static final Set<String> OPTIONS =
      Stream.of(
              "converters",
              "dialects",
              "schema",
              "componentModel",
              "defaultSize",
              "hiddenKeys",
              "maxSize",
              "maxSortColumns",
              "nullSort")
          .map(PREFIX::concat)
          .collect(Collectors.toUnmodifiableSet());

  private static final int DEFAULT_SIZE = 20;
  private static final int MAX_SIZE = 100;
  private static final int MOST_SORT_COLUMNS = 4;
  private static final int LARGEST_DEFAULT_CHUNK = 1000;

  private final List<Attributes> levels = new ArrayList<>();
  private final Map<String, String> options;
  private final Site site;
  private final Findings findings;
  private final Libraries libraries;

  Defaults(TypeElement dao, TypeReader reader, Map<String, String> options, Findings findings) {
    this.options = options;
    this.findings = findings;
    site = ElementSite.of(dao);
    libraries = new Libraries(reader.elements, dao);
    for (DeclaredType type : reader.hierarchy(dao.asType())) {
      Attributes.of(type.asElement(), Names.DEFAULTS).ifPresent(levels::add);
    }
    for (Element outer = dao.getEnclosingElement();
        outer != null;
        outer = outer.getEnclosingElement()) {
      Attributes.of(outer, Names.DEFAULTS).ifPresent(levels::add);
    }
  }

  Settings settings() {
    List<Located<String>> names =
        levels.stream()
            .map(level -> level.texts("dialects"))
            .filter(list -> !list.isEmpty())
            .findFirst()
            .orElseGet(
                () ->
                    option("dialects").stream()
                        .flatMap(
                            all ->
                                Arrays.stream(all.value().split(","))
                                    .map(name -> new Located<>(name, site)))
                        .toList());
    Set<SqlDialect> chosen = new HashSet<>();
    for (Located<String> name : names) {
      Located<String> known =
          name.value().strip().equalsIgnoreCase("mariadb")
              ? new Located<>("MYSQL", name.site())
              : name;
      oneOf("dialects", known, SqlDialect.all(), SqlDialect::name).ifPresent(chosen::add);
    }
    Settings.Injection injection =
        text(levels, "componentModel")
            .flatMap(
                name ->
                    oneOf("componentModel", name, List.of(Settings.Injection.values()), Enum::name))
            .orElseGet(libraries::usualInjection);
    return new Settings(
        SqlDialect.all().stream()
            .filter(dialect -> chosen.isEmpty() || chosen.contains(dialect))
            .toList(),
        !chosen.isEmpty(),
        text(levels, "schema").filter(schema -> !schema.value().isBlank()).orElse(null),
        injection);
  }

  /** The classes of converters that each level names. Unlike other settings, all levels count. */
  List<List<TypeElement>> converters(TypeReader reader) {
    List<List<Located<TypeMirror>>> named = new ArrayList<>();
    levels.forEach(level -> named.add(level.types("converters")));
    named.add(
        option("converters").stream()
            .flatMap(all -> Arrays.stream(all.value().split(",")))
            .map(name -> new Located<>(reader.find(name.strip()), site))
            .toList());
    return named.stream()
        .map(level -> level.stream().flatMap(type -> withConverters(type, reader)).toList())
        .toList();
  }

  private Stream<TypeElement> withConverters(Located<TypeMirror> named, TypeReader reader) {
    List<TypeElement> classes =
        reader.hierarchy(named.value()).stream()
            .map(type -> (TypeElement) type.asElement())
            .toList();
    if (classes.stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .noneMatch(Converters::isConverter)) {
      findings.report(
          Code.INVALID_CONVERTER,
          named.site(),
          named.value() + " has no converters. Annotate its static methods with @KeysetConverter.");
    }
    return classes.stream();
  }

  NullSpelling nullSort(Attributes query) {
    return text(from(query), "nullSort")
        .flatMap(name -> oneOf("nullSort", name, List.of(NullSpelling.values()), Enum::name))
        .orElse(NullSpelling.AUTO);
  }

  boolean hiddenKeys(Attributes query) {
    return from(query).stream()
        .flatMap(level -> level.flag("hiddenKeys").stream())
        .findFirst()
        .or(
            () ->
                option("hiddenKeys")
                    .flatMap(
                        given -> oneOf("hiddenKeys", given, List.of(true, false), String::valueOf)))
        .orElse(false);
  }

  int maxSortColumns(Attributes query) {
    Size most = size(query, "maxSortColumns").orElse(null);
    if (most != null && most.rows > MOST_SORT_COLUMNS) {
      findings.report(
          Code.INVALID_SETTING,
          most.site,
          "maxSortColumns is %d, and may be %d at most. Declare a longer order as a @NamedSort."
              .formatted(most.rows, MOST_SORT_COLUMNS));
    } else if (most != null
        && most.distance == 0
        && most.rows > 1
        && query.texts("sortable").size() < 2) {
      findings.report(
          Code.INVALID_SETTING,
          most.site,
          "maxSortColumns has no columns to combine. List at least two in sortable.");
    }
    return most == null ? 1 : most.rows;
  }

  record Sizes(int defaultSize, int maxSize) {}

  /** Where only one of the two is set, or one is set nearer, the other gives way. */
  Sizes sizes(Attributes query, boolean streams) {
    Optional<Size> usual = size(query, "defaultSize");
    Optional<Size> largest = size(query, "maxSize");
    if (usual.isPresent()
        && largest.isPresent()
        && usual.get().rows > largest.get().rows
        && usual.get().distance <= largest.get().distance) {
      findings.report(
          Code.INVALID_SETTING,
          usual.get().site,
          "defaultSize is "
              + usual.get().rows
              + ", above the maxSize of "
              + largest.get().rows
              + ". Lower it, or raise maxSize.");
    }
    int max = largest.map(Size::rows).orElse(Math.max(MAX_SIZE, usual.map(Size::rows).orElse(0)));
    return new Sizes(
        Math.min(usual.map(Size::rows).orElse(streams ? LARGEST_DEFAULT_CHUNK : DEFAULT_SIZE), max),
        max);
  }

  private record Size(int rows, int distance, Site site) {}

  private Optional<Size> size(Attributes query, String name) {
    List<Attributes> all = from(query);
    for (int distance = 0; distance <= all.size(); distance++) {
      boolean isOption = distance == all.size();
      Optional<Located<String>> found =
          isOption
              ? option(name).map(given -> new Located<>(given.value(), new OptionSite()))
              : all.get(distance)
                  .number(name)
                  .map(number -> new Located<>(number.value().toString(), number.site()));
      if (found.isPresent()) {
        String value = found.get().value().strip();
        if (value.matches("[1-9]\\d{0,9}") && Long.parseLong(value) <= Integer.MAX_VALUE) {
          return Optional.of(new Size(Integer.parseInt(value), distance, found.get().site()));
        }
        findings.report(
            Code.INVALID_SETTING,
            found.get().site(),
            (isOption ? "-A" + PREFIX : "")
                + name
                + " must be a whole number of at least 1, but is "
                + value
                + ".");
      }
    }
    return Optional.empty();
  }

  private List<Attributes> from(Attributes query) {
    return Stream.concat(Stream.of(query), levels.stream()).toList();
  }

  private Optional<Located<String>> text(List<Attributes> places, String name) {
    return places.stream()
        .flatMap(level -> level.text(name).stream())
        .findFirst()
        .or(() -> option(name));
  }

  private Optional<Located<String>> option(String name) {
    return Optional.ofNullable(options.get(PREFIX + name))
        .filter(value -> !value.isBlank())
        .map(value -> new Located<>(value, site));
  }

  private <T> Optional<T> oneOf(
      String setting, Located<String> given, List<T> choices, Function<T, String> naming) {
    String wanted = given.value().strip().replace('-', '_');
    Optional<T> found =
        choices.stream()
            .filter(choice -> naming.apply(choice).equalsIgnoreCase(wanted))
            .findFirst();
    if (found.isEmpty()) {
      List<String> names =
          choices.stream().map(naming).map(name -> name.toLowerCase(Locale.ROOT)).toList();
      findings.report(
          Code.INVALID_SETTING,
          new OptionSite(),
          "-A"
              + PREFIX
              + setting
              + " cannot be \""
              + wanted
              + "\"."
              + Spelling.didYouMean(wanted, names)
              + " It takes "
              + String.join(", ", names)
              + ".");
    }
    return found;
  }
}
