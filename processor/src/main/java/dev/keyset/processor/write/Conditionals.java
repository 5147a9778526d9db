package dev.keyset.processor.write;

import dev.keyset.processor.statement.Condition;
import java.util.stream.Collectors;

/** The Java and the words for a statement's conditions. */
record Conditionals(Values values) {

  /** An expression that is true if the condition holds, or if it does not. */
  String test(Condition condition, boolean holds) {
    if (condition instanceof Condition.Given given) {
      return values.reference(given.name()) + (holds ? " != null" : " == null");
    }
    return holds ? question(condition) : "!" + question(condition);
  }

  private String question(Condition condition) {
    if (condition instanceof Condition.HasElements list) {
      return "seek.hasElements("
          + values.reference(list.name())
          + ", "
          + Literals.string(list.name())
          + ")";
    } else if (condition instanceof Condition.ParentGiven parent) {
      return "seek.hasParentValue(" + parent.link() + ")";
    } else if (condition instanceof Condition.WidensLink link) {
      return "seek.widensLink(" + Literals.string(link.label()) + ")";
    } else if (condition instanceof Condition.KnowsLowest lowest) {
      return "seek.knowsLowest(" + lowest.number() + ")";
    } else if (condition instanceof Condition.DistinctValues distinct) {
      String most =
          distinct.most() == Integer.MAX_VALUE
              ? "Integer.MAX_VALUE"
              : String.valueOf(distinct.most());
      return "seek.hasDistinctValues(" + distinct.least() + ", " + most + ")";
    } else if (condition instanceof Condition.Merges merges) {
      String lists =
          merges.lists().stream()
              .map(list -> ", " + values.reference(list))
              .collect(Collectors.joining());
      return "seek.merges("
          + merges.binds()
          + lists
          + (merges.needsDistinctValues() ? ") && seek.hasDistinctValues()" : ")");
    } else if (condition instanceof Condition.IsSort sort) {
      return sort.names().stream()
          .map(Literals::string)
          .collect(Collectors.joining(", ", "composer.isSort(", ")"));
    } else if (condition instanceof Condition.CombinesOnly only) {
      return "composer.combinesOnly(" + Literals.numbers(only.columns()) + ")";
    }
    return switch ((Condition.Flag) condition) {
      case NEEDS_ROWS -> "seek.needsRows()";
      case SEEKS -> "gaps.seeks()";
      case LAST_KEY_MAY_BE_NULL -> "seek.lastKeyMayBeNull()";
      case LIMITED -> "seek.hasLimit()";
      case LIMITS_LOCKED_ROWS -> "seek.limitsLockedRows()";
      case HIDES_DIGITS -> "seek.hidesDigits()";
      case ORDERS_RANGES -> "seek.ordersRanges()";
      case KEEPS_CTE_USES_APART -> "seek.keepsCteUsesApart()";
      case MATCHES_IN_JAVA -> "seek.matchesInJava()";
      case LINKS_AGREE -> "seek.linksAgree()";
      case UNITES_IN_ORDER -> "seek.unitesInOrder()";
    };
  }

  static boolean isOnArgument(Condition condition) {
    return condition instanceof Condition.Given || condition instanceof Condition.HasElements;
  }

  /** What the name of a constant ends in, where a condition does not hold. */
  static String suffixUnless(Condition condition) {
    if (condition instanceof Condition.KnowsLowest) {
      return "_UNTYPED";
    } else if (condition instanceof Condition.WidensLink) {
      return "_AS_USUAL";
    } else if (condition == Condition.Flag.LIMITED
        || condition == Condition.Flag.LIMITS_LOCKED_ROWS) {
      return "_UNLIMITED";
    } else if (condition == Condition.Flag.HIDES_DIGITS) {
      return "_IN_PLACE";
    } else if (condition == Condition.Flag.KEEPS_CTE_USES_APART) {
      return "_FENCED";
    }
    return condition == Condition.Flag.ORDERS_RANGES ? "_BY_RANGE" : "";
  }
}
