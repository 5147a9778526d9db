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
 * @param listed whether some method of the DAO returns the rows of this same annotation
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
    List<Located<String>> bindCursorTo,
    boolean listed) {

  /** The same query, with the sorts that its sortable columns stand for among these. */
  public Declaration withSorts(List<SortDeclaration> all) {
    return with(all, List.of(), listed);
  }

  /** The same query, known to serve a list, a stream or pages. */
  public Declaration asListed() {
    return with(sorts, sortable, true);
  }

  /** Whether it has an {@code orderBy}. */
  public boolean isOrdered() {
    return !sorts.get(0).keys().isEmpty();
  }

  private Declaration with(
      List<SortDeclaration> newSorts, List<Located<String>> newSortable, boolean newListed) {
    return new Declaration(
        sql,
        newSorts,
        newSortable,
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
        bindCursorTo,
        newListed);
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
