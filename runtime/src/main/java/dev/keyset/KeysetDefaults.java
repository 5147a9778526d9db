package dev.keyset;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Settings for the queries of an interface or a package. Each is also a processor option, such as
 * {@code -Akeyset.dialects=postgresql,h2}. The nearest setting wins: query, interface, package,
 * option.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface KeysetDefaults {
  /** The dialects to generate statements for; all, if empty. */
  Dialect[] dialects() default {};

  /** A {@code .sql} file or a folder of Flyway migrations, as a path or a resource. */
  String schema() default "";

  /** The injection annotations that generated classes get. */
  ComponentModel componentModel() default ComponentModel.NONE;

  /** The page size when a request gives none. */
  int defaultSize() default 20;

  /** The size to which larger requests are clamped. */
  int maxSize() default 100;

  /** Whether a sort key may be missing from the select list and the row type. */
  boolean hiddenKeys() default false;

  /** How an explicit NULL placement is spelled. */
  NullSort nullSort() default NullSort.AUTO;

  /** Classes with {@link KeysetConverter} methods. Those of farther settings still apply. */
  Class<?>[] converters() default {};

  /** See {@link KeysetQuery#maxSortColumns}. */
  int maxSortColumns() default 1;
}
