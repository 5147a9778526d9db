package dev.keyset.processor.model;

import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.diagnostics.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @KeysetQuery}, with the defaults in force filled in. Attributes that are not set are
 * null.
 *
 * @param sorts the default sort, whose name is empty, and then the named ones
 * @param sortable the columns that are still to become named sorts
 */
public record Declaration(
    Located<String> sql,
    List<SortDeclaration> sorts,
    List<Located<String>> sortable,
    int maxSortColumns,
    boolean hiddenKeys,
    int defaultSize,
    int maxSize,
    NullSpelling nullSort,
    @Nullable Routing cte,
    @Nullable Located<String> countColumn,
    @Nullable Located<String> countSql,
    @Nullable Located<String> deferredKey,
    @Nullable Located<String> mergeOn,
    List<Located<String>> bindCursorTo) {

  /** The same query, with the sorts that its sortable columns stand for among these. */
  public Declaration withSorts(List<SortDeclaration> all) {
    return new Declaration(
        sql,
        all,
        List.of(),
        maxSortColumns,
        hiddenKeys,
        defaultSize,
        maxSize,
        nullSort,
        cte,
        countColumn,
        countSql,
        deferredKey,
        mergeOn,
        bindCursorTo);
  }

  /** An order; {@code site} is its list of keys, or the annotation if it has none. */
  public record SortDeclaration(
      Located<String> name, List<Located<String>> keys, Site site, SortKind kind) {}

  /** A {@code @CteTarget}. */
  public record Routing(Located<String> name, Route where, Route orderBy, Route limit, Site site) {}

  /** The constants of {@code CteTarget.Route}. */
  public enum Route {
    CTE,
    MAIN,
    BOTH;

    public boolean inCte() {
      return this != MAIN;
    }

    public boolean inMain() {
      return this != CTE;
    }
  }
}
