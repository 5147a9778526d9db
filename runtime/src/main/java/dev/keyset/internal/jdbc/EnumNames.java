package dev.keyset.internal.jdbc;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the constant that a stored label stands for. */
final class EnumNames {
  /** Only between letters or digits, so that 'A-' and 'A' stay apart. */
  private static final Pattern SEPARATORS =
      Pattern.compile("(?<=[\\p{L}\\p{N}])[-_ ./:]+(?=[\\p{L}\\p{N}])");

  private EnumNames() {}

  /**
   * That of the same name, else in another case, else the only one that is 'pay-later' to
   * PAY_LATER.
   */
  static <E extends Enum<E>> @Nullable E constantFor(String label, E[] constants) {
    E found = null;
    for (E constant : constants) {
      if (constant.name().equals(label)) {
        return constant;
      } else if (found == null && constant.name().equalsIgnoreCase(label)) {
        found = constant;
      }
    }
    return found == null ? onlyAlike(squeezed(label), constants) : found;
  }

  private static <E extends Enum<E>> @Nullable E onlyAlike(String wanted, E[] constants) {
    E found = null;
    int count = 0;
    for (E constant : constants) {
      if (squeezed(constant.name()).equalsIgnoreCase(wanted)) {
        found = constant;
        count++;
      }
    }
    return count == 1 ? found : null;
  }

  private static String squeezed(String name) {
    return SEPARATORS.matcher(name).replaceAll("");
  }
}
