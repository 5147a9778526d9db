package dev.keyset.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.keyset.processor.model.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The model's types and texts in JavaPoet's terms. */
final class Poet {
  static final ClassName CONFIG = ClassName.get("dev.keyset", "KeysetConfig");
  static final ClassName REQUEST = ClassName.get("dev.keyset", "KeysetRequest");
  static final ClassName DIALECT = ClassName.get("dev.keyset", "Dialect");
  static final ClassName METHOD = ClassName.get("dev.keyset.spi", "QueryMethod");
  static final ClassName DESCRIPTION = ClassName.get("dev.keyset.spi", "Description");
  static final ClassName RUNNER = ClassName.get("dev.keyset.spi", "Runner");
  static final ClassName STATEMENTS = ClassName.get("dev.keyset.spi", "ComposedStatements");
  static final ClassName SEEK = ClassName.get("dev.keyset.spi", "Seek");
  static final ClassName ARGUMENTS = ClassName.get("dev.keyset.spi", "Arguments");
  static final ClassName ROW = ClassName.get("dev.keyset.spi", "Row");

  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.CHAR,
              TypeName.SHORT,
              TypeName.INT,
              TypeName.LONG,
              TypeName.FLOAT,
              TypeName.DOUBLE)
          .collect(Collectors.toMap(TypeName::toString, type -> type));

  private Poet() {}

  /**
   * The processor's own copy of that package is relocated, and so would be its name in one literal.
   */
  static ClassName compose(String type) {
    return ClassName.get(SEEK.packageName() + ".compose", type);
  }

  static TypeName type(JavaType type) {
    if (type instanceof JavaType.Declared declared) {
      List<String> names = declared.names();
      ClassName raw =
          ClassName.get(
              declared.packageName(),
              names.get(0),
              names.subList(1, names.size()).toArray(String[]::new));
      return declared.arguments().isEmpty()
          ? raw
          : ParameterizedTypeName.get(
              raw, declared.arguments().stream().map(Poet::type).toArray(TypeName[]::new));
    } else if (type instanceof JavaType.Array array) {
      return ArrayTypeName.of(type(array.element()));
    } else if (type instanceof JavaType.Wildcard wildcard) {
      TypeName bound = wildcard.bound() == null ? ClassName.OBJECT : type(wildcard.bound());
      return wildcard.lower()
          ? WildcardTypeName.supertypeOf(bound)
          : WildcardTypeName.subtypeOf(bound);
    }
    return Objects.requireNonNull(PRIMITIVES.get(type.toString()));
  }

  /** A string literal of any length. */
  static CodeBlock string(String text) {
    if (text.length() <= Literals.LONGEST) {
      return CodeBlock.of("$L", Literals.string(text));
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (int at = 0; at < text.length(); at += Literals.LONGEST) {
      parts.add(string(text.substring(at, Math.min(at + Literals.LONGEST, text.length()))));
    }
    return CodeBlock.of("$T.join(\"\",\n$L)", String.class, CodeBlock.join(parts, ",\n"));
  }

  static CodeBlock strings(List<String> texts) {
    return texts.stream().map(Poet::string).collect(CodeBlock.joining(", "));
  }

  static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** The name, or the name with the first number that makes it new. Adds the result to the set. */
  static String unique(String name, Set<String> taken) {
    String candidate = name;
    for (int number = 2; !taken.add(candidate); number++) {
      candidate = name + number;
    }
    return candidate;
  }
}
