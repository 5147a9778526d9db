package dev.keyset.processor.check;

import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import java.util.List;
import java.util.Map;

/**
 * A child query, as it is written for one parent.
 *
 * @param parentQuery the number of the child query whose rows are its parents; 0 for the method's
 * @param links the parent's columns that it uses
 * @param linkOf for each name such as {@code parent.id}, its link, counted from 1
 */
public record CheckedChild(
    Select select, int parentQuery, List<Link> links, Map<String, Integer> linkOf) {
  /**
   * A column of the parent.
   *
   * @param column the number by which generated code reads it
   */
  public record Link(Output output, int column) {}

  public static boolean isOfParent(Token parameter) {
    return parameter.kind() == Token.Kind.PARAMETER
        && (parameter.text().equals(":parent") || parameter.text().startsWith(":parent."));
  }

  public static boolean usesParent(Sql sql) {
    return sql.parameters().stream().anyMatch(CheckedChild::isOfParent);
  }
}
