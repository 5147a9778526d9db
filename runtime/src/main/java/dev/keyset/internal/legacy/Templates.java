package dev.keyset.internal.legacy;

import dev.keyset.Dialect;
import dev.keyset.spi.Arguments;
import dev.keyset.spi.Definition;
import dev.keyset.spi.Description;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the templates of a definition, and passes the rest of it on. Filled once, then only read.
 */
final class Templates implements Definition {
  static final String LIST_SUFFIX = "...";

  /** What a template is for. */
  enum Role {
    FIRST,
    NEXT,
    PREVIOUS,
    LAST,
    OFFSET,
    OFFSET_REVERSED,
    BRANCHES,
    COUNT
  }

  private record Place(Role role, String sort, Dialect dialect) {}

  private final List<Consumer<Description>> description = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private final Set<String> lists = new HashSet<>();
  private final List<String> cursorBound = new ArrayList<>();
  private final Map<Place, Template> templates = new HashMap<>();
  private String sort = "";
  private String method = "";

  String method() {
    return method;
  }

  void describe(Description query) {
    description.forEach(step -> step.accept(query));
  }

  @Nullable Template find(Role role, String sortName, Dialect dialect) {
    return templates.get(new Place(role, sortName, dialect));
  }

  /** Makes a call's arguments safe to keep. */
  List<@Nullable Object> kept(@Nullable Object[] given) {
    List<@Nullable Object> kept = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      kept.add(
          lists.contains(parameters.get(i)) ? Arguments.list(given[i]) : Arguments.value(given[i]));
    }
    return kept;
  }

  /** Those of the arguments that cursors are tied to. */
  @Nullable Object[] cursorBound(List<@Nullable Object> arguments) {
    return cursorBound.stream().map(name -> arguments.get(parameters.indexOf(name))).toArray();
  }

  private Definition passOn(Consumer<Description> step) {
    description.add(step);
    return this;
  }

  private Definition put(Role role, String sortName, String source, Dialect[] dialects) {
    Template template = new Template(source, parameters);
    for (Dialect dialect : dialects) {
      templates.put(new Place(role, sortName, dialect), template);
    }
    return passOn(query -> query.dialects(dialects));
  }

  @Override
  public Definition name(String name) {
    method = name;
    return passOn(query -> query.name(name));
  }

  @Override
  public Definition sizes(int defaultSize, int maxSize) {
    return passOn(query -> query.sizes(defaultSize, maxSize));
  }

  @Override
  public Definition parameters(String... names) {
    for (String name : names) {
      String parameter = name.replace(LIST_SUFFIX, "");
      parameters.add(parameter);
      if (name.endsWith(LIST_SUFFIX)) {
        lists.add(parameter);
      }
    }
    return this;
  }

  @Override
  public Definition bindCursorTo(String... names) {
    Collections.addAll(cursorBound, names);
    return this;
  }

  @Override
  public Definition findColumns(String... labels) {
    return passOn(query -> query.findColumns(labels));
  }

  @Override
  public Definition mapKeys(String... labels) {
    return passOn(query -> query.mapKeys(labels));
  }

  @Override
  public Definition count(String sql, Dialect... dialects) {
    return put(Role.COUNT, "", sql, dialects);
  }

  @Override
  public Definition unsupported(String reason, Dialect... dialects) {
    return passOn(query -> query.unsupported(reason, dialects));
  }

  @Override
  public Definition sort(String name, String order) {
    sort = name;
    return passOn(query -> query.sort(name, order));
  }

  @Override
  public Definition key(String name, int column) {
    return passOn(query -> query.key(name, column));
  }

  @Override
  public Definition nullableKey(String name, int column) {
    return passOn(query -> query.nullableKey(name, column));
  }

  @Override
  public Definition limitedInCte(int keys) {
    return passOn(query -> query.limitedInCte(keys));
  }

  @Override
  public Definition keyset(
      String first, String next, String previous, String last, Dialect... dialects) {
    put(Role.FIRST, sort, first, dialects);
    put(Role.NEXT, sort, next, dialects);
    put(Role.PREVIOUS, sort, previous, dialects);
    return put(Role.LAST, sort, last, dialects);
  }

  @Override
  public Definition offset(String forward, String reversed, Dialect... dialects) {
    put(Role.OFFSET, sort, forward, dialects);
    return put(Role.OFFSET_REVERSED, sort, reversed, dialects);
  }

  @Override
  public Definition branches(String sql, Dialect... dialects) {
    return put(Role.BRANCHES, sort, sql, dialects);
  }
}
