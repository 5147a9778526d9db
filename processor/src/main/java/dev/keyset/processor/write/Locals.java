package dev.keyset.processor.write;

import com.palantir.javapoet.MethodSpec;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The parameters that some lines of a class of statements use. */
enum Locals {
  SEEK("seek", null),
  GAPS("seek, gaps", "Gaps"),
  COMPOSER("seek, composer", "Composer");

  /** As they are passed on to another method. */
  final String arguments;

  private final @Nullable String secondType;

  Locals(String arguments, @Nullable String secondType) {
    this.arguments = arguments;
    this.secondType = secondType;
  }

  MethodSpec.Builder declareIn(MethodSpec.Builder method) {
    method.addParameter(Poet.SEEK, "seek");
    return secondType == null
        ? method
        : method.addParameter(Poet.compose(secondType), secondType.toLowerCase(Locale.ROOT));
  }
}
