package dev.keyset.processor.check.parameter;

import dev.keyset.processor.check.parameter.ParameterLookup.Target;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Argument.Property;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.ValueType;
import java.util.List;
import java.util.function.Supplier;

/**
 * Checks that a value's type suits one place where the SQL uses it.
 *
 * @param excerpt shows that place
 */
record BindingFaults(Target target, Supplier<String> excerpt, Findings findings) {
  /** For a value that is no list. */
  void check(ValueType value, boolean listed) {
    if (value instanceof ValueType.None none && !none.reason().isEmpty()) {
      report(none.code(), "has the type " + value.declared() + ". " + none.reason());
    } else if (value instanceof ValueType.None) {
      cannotBind(adviceForObject(listed));
    } else if (listed && value.declared().toString().equals("char[]")) {
      cannotFillIn();
    }
  }

  void cannotBind(String advice) {
    wrongType("which cannot be bound. " + advice);
  }

  void cannotFillIn() {
    wrongType("which cannot fill an IN list. Pass a List.");
  }

  private String adviceForObject(boolean listed) {
    if (listed) {
      return "IN takes a collection or an array of single values, such as List<Long>.";
    }
    List<Property> properties = target.argument().properties().get();
    boolean own =
        target.argument().type() instanceof JavaType.Declared type
            && !type.packageName().startsWith("java.");
    return (own && !properties.isEmpty()
            ? "Bind one of its properties, as in :"
                + target.name()
                + "."
                + properties.get(0).name()
                + "."
            : "Pass a single value, such as a String, a number or a date.")
        + " To convert it, write @KeysetConverter static String toColumn("
        + target.argument().type()
        + " value) on the DAO. To leave a type to the driver, declare it as Object.";
  }

  private void wrongType(String problem) {
    report(
        Code.UNSUPPORTED_PARAMETER_TYPE,
        "has the type " + target.argument().type() + ", " + problem);
  }

  void report(Code code, String problem) {
    findings.report(code, target.root().site(), message(problem));
  }

  void note(Code code, String problem) {
    findings.note(code, target.root().site(), message(problem));
  }

  private String message(String problem) {
    return ":" + target.name() + " " + problem + excerpt.get();
  }
}
