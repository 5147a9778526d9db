package dev.keyset;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fills a list in each row from a second query. Each parent gets the rows that the query would give
 * for that parent alone, from one statement a page on the same connection.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface ChildQuery {
  /**
   * The component to fill: a {@code List} or a {@code Set}. A path such as {@code "pets.visits"}
   * leads through nested rows, and through lists that other child queries fill.
   */
  String into();

  /**
   * One SELECT that uses {@code :parent.component}, of the row that holds the list. Its order and
   * its limit apply to each parent, and it may use the method's parameters.
   */
  String sql();
}
