package dev.keyset.web;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of one HTTP request. Immutable.
 *
 * <pre>{@code
 * PageParameters parameters = PageParameters.of(servletRequest.getParameterMap());
 * KeysetPage<Account> page = accounts.page("active", parameters.keysetRequest());
 * return parameters.response(page, "/accounts");
 * }</pre>
 *
 * <p>The standard names are {@code cursor}, {@code after}, {@code after_i}, {@code before}, {@code
 * before_i}, {@code page}, {@code per_page}, {@code sort} and {@code order}. Values may be padded,
 * and a blank one counts as absent.
 */
public final class PageParameters {
  private static final List<String> STANDARD =
      List.of(
          "cursor", "after", "after_i", "before", "before_i", "page", "per_page", "sort", "order");

  // Places in STANDARD.
  private static final int CURSOR = 0;
  private static final int AFTER = 1;
  private static final int AFTER_INCLUSIVE = 2;
  private static final int BEFORE = 3;
  private static final int BEFORE_INCLUSIVE = 4;
  private static final int PAGE = 5;
  private static final int SIZE = 6;
  private static final int SORT = 7;
  private static final int ORDER = 8;

  private final GivenValues given;
  private final List<String> names;

  private PageParameters(GivenValues given, List<String> names) {
    this.given = given;
    this.names = names;
  }

  /** Takes decoded parameters, each a single value, an array or a list. Links keep all of them. */
  public static PageParameters of(Map<String, ? extends @Nullable Object> parameters) {
    return new PageParameters(GivenValues.of(parameters), STANDARD);
  }

  /**
   * Takes a function from a name to its decoded value or null. It cannot list the parameters, so
   * links keep only size, sort and order: add filters with {@link PageResponse#withParameter}.
   */
  public static PageParameters of(Function<String, ? extends @Nullable String> lookup) {
    return new PageParameters(new GivenValues(Map.of(), lookup), STANDARD);
  }

  /** Takes the still encoded text after a URL's "?", or null. Links keep all its parameters. */
  public static PageParameters ofQuery(@Nullable String query) {
    return of(Urls.parse(query == null ? "" : query.substring(query.startsWith("?") ? 1 : 0)));
  }

  /**
   * Returns a copy that knows one parameter by another name, as in {@code renamed("per_page",
   * "limit")}.
   *
   * @throws IllegalArgumentException if the first name is not a standard one, or the second is
   *     blank or belongs to another parameter
   */
  public PageParameters renamed(String standardName, String name) {
    int place = STANDARD.indexOf(standardName);
    if (place < 0 || name.isBlank() || (names.contains(name) && names.indexOf(name) != place)) {
      throw new IllegalArgumentException(
          "Cannot rename \""
              + standardName
              + "\" to \""
              + name
              + "\". Give one of "
              + STANDARD
              + ", and a name that is not in use.");
    }
    String[] changed = names.toArray(new String[0]);
    changed[place] = name;
    return new PageParameters(given, List.of(changed));
  }

  /**
   * Returns the name in force for a parameter, as a form or an API description needs it.
   *
   * @throws IllegalArgumentException if the name is not a standard one
   */
  public String name(String standardName) {
    int place = STANDARD.indexOf(standardName);
    if (place < 0) {
      throw new IllegalArgumentException("\"" + standardName + "\" is none of " + STANDARD + ".");
    }
    return names.get(place);
  }

  /** Returns a copy whose names all start with a prefix, so that paginators can share a URL. */
  public PageParameters prefixed(String prefix) {
    String[] changed = new String[names.size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = prefix + names.get(i);
    }
    return new PageParameters(given, List.of(changed));
  }

  /**
   * Returns a copy with JSON:API's names in place of the current ones: {@code page[cursor]}, {@code
   * page[after]}, {@code page[after_i]}, {@code page[before]}, {@code page[before_i]}, {@code
   * page[number]}, {@code page[size]}, {@code sort} and {@code order}.
   */
  public PageParameters jsonApi() {
    return new PageParameters(
        given,
        List.of(
            "page[cursor]",
            "page[after]",
            "page[after_i]",
            "page[before]",
            "page[before_i]",
            "page[number]",
            "page[size]",
            "sort",
            "order"));
  }

  /**
   * Reads a keyset request; {@code page} is ignored. The names that end in {@code _i} include the
   * cursor's row, and {@code after} with {@code before} is the rows between the two. {@code
   * order=desc}, {@code sort=-name} and {@code sort=name,desc} reverse the declared order. Several
   * columns are {@code sort=city,-name} or {@code sort=city,asc&sort=name,desc}. The cursor and the
   * sort's name are checked when the query runs.
   *
   * @throws InvalidPageRequestException naming the parameter, if a value is malformed or
   *     contradicts another
   */
  public KeysetRequest keysetRequest() {
    String bound = bound();
    int place = CURSOR;
    String cursor = null;
    for (int i = CURSOR; i <= BEFORE_INCLUSIVE; i++) {
      String value = i == BEFORE && bound != null ? null : given.text(names.get(i));
      if (value != null) {
        if (cursor != null) {
          throw GivenValues.both(names.get(place), names.get(i));
        }
        place = i;
        cursor = value;
      }
    }
    OptionalInt size = given.size(names.get(SIZE), 1);
    KeysetRequest request;
    if (place == CURSOR) {
      request =
          size.isEmpty() ? KeysetRequest.of(cursor) : KeysetRequest.of(cursor, size.getAsInt());
    } else {
      request = beside(cursor, place >= BEFORE, size).until(bound);
    }
    if (place == AFTER_INCLUSIVE || place == BEFORE_INCLUSIVE) {
      request = request.inclusive();
    }
    GivenSort sort = GivenSort.read(given, names.get(SORT), names.get(ORDER));
    return (sort.reverses() ? request.reversed() : request).sortedAs(sort.text());
  }

  /**
   * Reads a request for a numbered page, with its total; cursors are ignored. Sort and order are
   * read as in {@link #keysetRequest}.
   *
   * @throws InvalidPageRequestException naming the parameter, if a value is malformed or
   *     contradicts another
   */
  public OffsetRequest offsetRequest() {
    long number = given.number(names.get(PAGE), 1).orElse(1);
    if (number > Integer.MAX_VALUE) {
      throw GivenValues.invalid(names.get(PAGE), "must be at most " + Integer.MAX_VALUE);
    }
    OptionalInt size = given.size(names.get(SIZE), 1);
    OffsetRequest request =
        size.isEmpty()
            ? OffsetRequest.of((int) number)
            : OffsetRequest.of((int) number, size.getAsInt());
    GivenSort sort = GivenSort.read(given, names.get(SORT), names.get(ORDER));
    return (sort.reverses() ? request.reversed() : request).sortedAs(sort.text());
  }

  /**
   * Starts the response for a keyset page.
   *
   * @param url where links lead: a path, a whole URL, or "" for the current one. Its fragment is
   *     kept, and its query parameters replace the request's of the same name.
   */
  public <T extends @Nullable Object> PageResponse<T> response(KeysetPage<T> page, String url) {
    List<String> positions = names.subList(CURSOR, BEFORE_INCLUSIVE + 1);
    boolean onlyCursorTellsSort =
        positions.stream().anyMatch(given::has)
            && names.subList(SORT, ORDER + 1).stream().noneMatch(given::has);
    String first = onlyCursorTellsSort ? page.firstCursor() : null;
    return new PageResponse<>(
        new ByCursor<>(page, this, first, bound()), links(url, positions), Map.of());
  }

  /** As {@link #response(KeysetPage, String)}, for a numbered page with or without a total. */
  public <T extends @Nullable Object> PageResponse<T> response(OffsetPage<T> page, String url) {
    String number = names.get(PAGE);
    return new PageResponse<>(new ByNumber<>(page, number), links(url, List.of(number)), Map.of());
  }

  /** Beside {@code after}, {@code before} says where to stop. */
  private @Nullable String bound() {
    return given.has(names.get(AFTER)) ? given.text(names.get(BEFORE)) : null;
  }

  private Links links(String url, List<String> positions) {
    Map<String, List<String>> kept = new LinkedHashMap<>(given.listed());
    for (String name : names.subList(SIZE, ORDER + 1)) {
      kept.put(name, given.all(name));
    }
    return Links.of(url, kept, positions);
  }

  static KeysetRequest beside(@Nullable String cursor, boolean before, OptionalInt size) {
    if (size.isEmpty()) {
      return before ? KeysetRequest.before(cursor) : KeysetRequest.after(cursor);
    }
    return before
        ? KeysetRequest.before(cursor, size.getAsInt())
        : KeysetRequest.after(cursor, size.getAsInt());
  }
}
