package dev.keyset.processor.write;

import dev.keyset.processor.plan.MethodPlan.KeyPlan;
import dev.keyset.processor.statement.Condition;
import java.util.List;

/** The Java and the words for a statement's conditions. */
final class Conditionals {
  private final Values values;
  private final List<KeyPlan> keys;

  Conditionals(Values values, List<KeyPlan> keys) {
    this.values = values;
    this.keys = keys;
  }

  /** An expression that is true if the condition holds, or if it does not. */
  String test(Condition condition, boolean holds) {
    if (condition instanceof Condition.Given given) {
      return values.reference(given.name()) + (holds ? " != null" : " == null");
    }
    return (holds ? "seek." : "!seek.") + question(condition);
  }

  private String question(Condition condition) {
    if (condition instanceof Condition.HasElements list) {
      return "hasElements("
          + values.reference(list.name())
          + ", "
          + Literals.string(list.name())
          + ")";
    } else if (condition instanceof Condition.HasKey key) {
      return "hasKey(" + key.number() + ")";
    } else if (condition instanceof Condition.KnowsLowest lowest) {
      return "knowsLowest(" + lowest.number() + ")";
    } else if (condition instanceof Condition.DistinctValues distinct) {
      String most =
          distinct.most() == Integer.MAX_VALUE
              ? "Integer.MAX_VALUE"
              : String.valueOf(distinct.most());
      return "hasDistinctValues(" + distinct.least() + ", " + most + ")";
    }
    return switch ((Condition.Flag) condition) {
      case INCLUSIVE -> "isInclusive()";
      case LIMITED -> "hasLimit()";
      case LIMITS_LOCKED_ROWS -> "limitsLockedRows()";
      case HIDES_DIGITS -> "hidesDigits()";
      case ORDERS_RANGES -> "ordersRanges()";
      case KEEPS_CTE_USES_APART -> "keepsCteUsesApart()";
      case UNITES_IN_ORDER -> "unitesInOrder()";
    };
  }

  static boolean isOnArgument(Condition condition) {
    return condition instanceof Condition.Given || condition instanceof Condition.HasElements;
  }

  /** The usual form of a statement has the plain name, and comes first. */
  static boolean usuallyHolds(Condition condition) {
    return condition != Condition.Flag.INCLUSIVE;
  }

  /** What the name of the other form ends in. */
  String nameOfUnusual(Condition condition) {
    if (condition instanceof Condition.Given given) {
      return "WITHOUT_" + Members.words(given.name());
    } else if (condition instanceof Condition.HasElements list) {
      return "WITH_EMPTY_" + Members.words(list.name());
    } else if (condition instanceof Condition.HasKey key) {
      String name = keys.get((key.number() - 1) % keys.size()).name();
      return (key.number() > keys.size() ? "TO_NULL_" : "FROM_NULL_")
          + Members.words(name.substring(name.lastIndexOf('.') + 1));
    } else if (condition instanceof Condition.KnowsLowest) {
      return "UNTYPED";
    } else if (condition instanceof Condition.Flag flag) {
      return switch (flag) {
        case INCLUSIVE -> "INCLUSIVE";
        case LIMITED, LIMITS_LOCKED_ROWS -> "UNLIMITED";
        case HIDES_DIGITS -> "IN_PLACE";
        case ORDERS_RANGES -> "IN_ONE_RANGE";
        case KEEPS_CTE_USES_APART -> "FENCED";
        case UNITES_IN_ORDER -> "BY_KEYS";
      };
    }
    return "WITH_OTHER_VALUES";
  }
}
