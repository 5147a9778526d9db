package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The code that turns a value of the user's into one that can be bound. */
final class Conversions {
  private static final ClassName FAULT = ClassName.get("dev.keyset", "KeysetException");

  private final Helpers helpers;

  Conversions(Helpers helpers) {
    this.helpers = helpers;
  }

  /**
   * An expression of the type {@link ValueType#bound}, which is null for null.
   *
   * @param what names the value in the message if a converter throws
   */
  CodeBlock toBound(ValueType type, CodeBlock value, String what) {
    return toBound(type, value, Poet.string(what));
  }

  private CodeBlock toBound(ValueType type, CodeBlock value, CodeBlock what) {
    if (!type.needsCode()) {
      return value;
    }
    boolean mayThrow = type.hasConverter();
    String helper =
        helpers.method(
            List.of("bind", type),
            "from" + Helpers.nameOf(type.declared()),
            method -> {
              method
                  .returns(Poet.type(type.bound()))
                  .addParameter(Poet.type(type.declared().boxed()), "value");
              if (mayThrow) {
                method.addParameter(String.class, "what");
              }
              return body(type, method);
            });
    return mayThrow
        ? CodeBlock.of("$L($L, $L)", helper, value, what)
        : CodeBlock.of("$L($L)", helper, value);
  }

  private CodeBlock passOn(ValueType part, String value) {
    return toBound(part, CodeBlock.of("$L", value), CodeBlock.of("what"));
  }

  private MethodSpec.Builder body(ValueType type, MethodSpec.Builder method) {
    if (type instanceof ValueType.Maybe maybe) {
      JavaType content = maybe.content().declared();
      String get =
          type.declared().is("java.util.Optional")
              ? "get"
              : "getAs" + content.toString().replace("Integer", "Int");
      return method.addStatement(
          "return value == null || value.isEmpty() ? null : $L",
          passOn(maybe.content(), "value." + get + "()"));
    } else if (type instanceof ValueType.Wrapper wrapper) {
      return method.addStatement(
          "return value == null ? null : $L",
          passOn(wrapper.content(), "value." + wrapper.component() + "()"));
    } else if (type instanceof ValueType.Spelled spelled) {
      return spelling(spelled, method);
    } else if (type instanceof ValueType.Tuple tuple) {
      CodeBlock parts =
          IntStream.range(0, tuple.parts().size())
              .mapToObj(
                  i -> passOn(tuple.parts().get(i), "value." + tuple.components().get(i) + "()"))
              .collect(CodeBlock.joining(",$W"));
      return method.addStatement(
          "return value == null ? new $1T[$2L] : new $1T[] {$3L}",
          Object.class,
          tuple.parts().size(),
          parts);
    }
    return type instanceof ValueType.Many many
        ? eachOf(many, method)
        : converting((ValueType.Converted) type, method);
  }

  private static MethodSpec.Builder spelling(ValueType.Spelled type, MethodSpec.Builder method) {
    method.addComment("The schema spells these constants in another way.");
    type.spellings()
        .forEach(
            (constant, text) ->
                method
                    .beginControlFlow("if (value == $T.$L)", Poet.type(type.declared()), constant)
                    .addStatement("return $T.spelled(value, $L)", Poet.ARGUMENTS, Poet.string(text))
                    .endControlFlow());
    return method.addStatement("return value");
  }

  private MethodSpec.Builder eachOf(ValueType.Many many, MethodSpec.Builder method) {
    return method
        .beginControlFlow("if (value == null)")
        .addStatement("return null")
        .endControlFlow()
        .addStatement("$T values = new $T<>()", Poet.type(many.bound()), ArrayList.class)
        .beginControlFlow("for ($T element : value)", Poet.type(many.element().declared()))
        .addStatement("values.add($L)", passOn(many.element(), "element"))
        .endControlFlow()
        .addStatement("return values");
  }

  private static MethodSpec.Builder converting(
      ValueType.Converted converted, MethodSpec.Builder method) {
    return method
        .beginControlFlow("try")
        .addStatement(
            "return value == null ? null : $T.$L($L)",
            Poet.type(converted.owner()),
            converted.method(),
            Helpers.exactly(converted.declared(), "value"))
        .nextControlFlow("catch ($T e)", Exception.class)
        .addStatement(
            "throw new $T(what + $L, e)",
            FAULT,
            Poet.string(
                " could not be converted by "
                    + converted.owner().simpleName()
                    + "."
                    + converted.method()
                    + "."))
        .endControlFlow();
  }
}
