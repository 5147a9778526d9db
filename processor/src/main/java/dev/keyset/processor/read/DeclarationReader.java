package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.Declaration.Route;
import dev.keyset.processor.model.Declaration.Routing;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.SortKind;
import java.util.ArrayList;
import java.util.List;

/** Reads a {@code @KeysetQuery}. */
final class DeclarationReader {
  /** Keeps the method that defines a query inside the limits of a class file. */
  private static final int MAX_SORTS = 64;

  /** Each key of each sort repeats the SQL several times, in each dialect. */
  private static final long MAX_CHARACTERS_TIMES_KEYS = 2_000_000;

  private DeclarationReader() {}

  /** Reports a declaration whose sorts would make the generated class too large. */
  static boolean isWithinLimits(Declaration declaration, Attributes query, Findings findings) {
    int sorts = declaration.sorts().size() - 1 + declaration.sortable().size();
    long keys =
        declaration.sorts().stream().mapToLong(sort -> sort.keys().size()).sum()
            + 2L * declaration.sortable().size();
    int length = declaration.sql().value().length();
    String problem;
    if (sorts > MAX_SORTS) {
      problem = "The query has " + sorts + " named sorts, and the limit is " + MAX_SORTS;
    } else if (sorts > 0 && keys * length > MAX_CHARACTERS_TIMES_KEYS) {
      problem =
          "The SQL's "
              + length
              + " characters times the "
              + keys
              + " keys of its sorts are above the limit of "
              + MAX_CHARACTERS_TIMES_KEYS;
    } else {
      return true;
    }
    findings.report(
        Code.TOO_LARGE, query.siteOf("sorts"), problem + ". Move some sorts to another method.");
    return false;
  }

  static Declaration read(Attributes query, Defaults defaults, boolean streams) {
    List<SortDeclaration> sorts =
        new ArrayList<>(List.of(sort(query, new Located<>("", query.site()))));
    query.nested("sorts").forEach(named -> sorts.add(sort(named, named.requiredText("name"))));
    Defaults.Sizes sizes = defaults.sizes(query, streams);
    return new Declaration(
        query.requiredText("sql"),
        sorts,
        query.texts("sortable"),
        defaults.maxSortColumns(query),
        defaults.hiddenKeys(query),
        sizes.defaultSize(),
        sizes.maxSize(),
        defaults.nullSort(query),
        query.nested("cte").stream().map(DeclarationReader::routing).findFirst().orElse(null),
        query.filledText("countColumn"),
        query.filledText("countSql"),
        query.filledText("deferredKey"),
        query.filledText("mergeOn"),
        query.texts("bindCursorTo"),
        false);
  }

  private static SortDeclaration sort(Attributes sort, Located<String> name) {
    return new SortDeclaration(name, sort.texts("orderBy"), sort.siteOf("orderBy"), SortKind.NAMED);
  }

  private static Routing routing(Attributes cte) {
    return new Routing(
        cte.requiredText("name"),
        route(cte, "where", Route.CTE),
        route(cte, "orderBy", Route.BOTH),
        route(cte, "limit", Route.CTE),
        cte.site());
  }

  private static Route route(Attributes cte, String clause, Route fallback) {
    return cte.text(clause).map(name -> Route.valueOf(name.value())).orElse(fallback);
  }
}
