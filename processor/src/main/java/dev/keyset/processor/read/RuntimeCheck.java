package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import java.util.Arrays;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Generated code calls the runtime of this processor's release, which an older one may lack. */
public final class RuntimeCheck {

  /** The version in the pom. */
  static final String VERSION = "0.3.0";

  private RuntimeCheck() {}

  /** Reports a runtime that is older than this processor, and returns false for it. */
  public static boolean passes(Elements elements, TypeElement dao, Findings findings) {
    String runtime = runtimeVersion(new Libraries(elements, dao));
    if (Arrays.compare(numbers(runtime), numbers(VERSION)) >= 0) {
      return true;
    }
    findings.report(
        Code.OLD_RUNTIME,
        DaoReader.siteOf(dao),
        ("keyset-processor %1$s generates code for keyset-runtime %1$s or later, but this project has"
                + " keyset-runtime %2$s. Depend on keyset-runtime %1$s, or on the starter of that version.")
            .formatted(VERSION, runtime));
    return false;
  }

  private static String runtimeVersion(Libraries libraries) {
    TypeElement marker = libraries.find("dev.keyset.spi.RuntimeVersion");
    if (marker == null) {
      // The first two releases do not say which they are.
      return libraries.has("dev.keyset.spi.Runner") ? "0.2.0" : "0.1.0";
    }
    return String.valueOf(
        ElementFilter.fieldsIn(marker.getEnclosedElements()).get(0).getConstantValue());
  }

  private static int[] numbers(String version) {
    return Arrays.stream(version.split("\\D+")).mapToInt(Integer::parseInt).toArray();
  }
}
