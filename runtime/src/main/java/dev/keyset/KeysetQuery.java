package dev.keyset;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a paged query. On an interface it serves every abstract method without one of its own.
 * The processor generates {@code <Interface>Impl} in the same package.
 *
 * <p>A method's return type picks what it does: {@link KeysetPage}, {@code long} (a count), {@link
 * java.util.stream.Stream}, {@link OffsetPage} or {@link PageQuery}; or, without paging, {@code
 * List}, {@code Optional} or {@code boolean}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface KeysetQuery {
  /**
   * One SELECT, without an ORDER BY or a row limit of its own. Parameters are {@code :name}, {@code
   * :filter.property}, or {@code ?} in declaration order.
   */
  String sql();

  /**
   * The sort keys, each {@code [+|-]key [null | nulls first | nulls last | not null]}. Together
   * they must be unique. Required for everything but a count of all rows.
   */
  String[] orderBy() default {};

  /** Further orders, which a request picks by name. */
  NamedSort[] sorts() default {};

  /**
   * Columns that a request may sort by. Each is a named sort, ascending, named by the column's
   * label and ended by the last key of {@link #orderBy}. After {@code nulls always first} or {@code
   * nulls always last}, its NULLs stay there when it is reversed.
   */
  String[] sortable() default {};

  /**
   * How many {@link #sortable} columns one request may combine, as in {@code
   * sortedAs("city,-name")}: at most 4. A combination is flat only if it has an index of its own.
   */
  int maxSortColumns() default 1;

  /**
   * Whether a sort key may be missing from the select list and the row type. Keyset then selects
   * it, and keeps it out of the rows. Unless set, {@link KeysetDefaults} decides.
   */
  boolean hiddenKeys() default false;

  /** The page size when a request gives none. Unless set, {@link KeysetDefaults} decides. */
  int defaultSize() default 20;

  /** The size to which larger requests are clamped. Unless set, {@link KeysetDefaults} decides. */
  int maxSize() default 100;

  /** Queries that fill lists in each row. */
  ChildQuery[] children() default {};

  /** The CTE to page inside. */
  CteTarget cte() default @CteTarget(name = "");

  /** How an explicit NULL placement is spelled. Unless set, {@link KeysetDefaults} decides. */
  NullSort nullSort() default NullSort.AUTO;

  /** Counts with {@code COUNT(column)} in place of {@code COUNT(*)}. */
  String countColumn() default "";

  /** A count query of your own. It may use any of the method's parameters. */
  String countSql() default "";

  /** A unique column that numbered pages fetch first, joining the wide rows afterwards. */
  String deferredKey() default "";

  /**
   * A column that the WHERE clause holds to several values, by {@code IN (:list)}, {@code =
   * ANY(:list)} or {@code IN (SELECT ...)}. A page then reads each value's range of an index on
   * this column and the sort keys, and merges the ranges. Rows and cursors stay the same. Past 500
   * values the plain query runs, except for a subquery on PostgreSQL.
   */
  String mergeOn() default "";

  /** Parameters whose values must be the same as when a cursor was issued. */
  String[] bindCursorTo() default {};
}
