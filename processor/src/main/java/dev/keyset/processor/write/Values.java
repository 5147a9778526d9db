package dev.keyset.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Bindings.Binding;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.plan.MethodPlan;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values that one method binds: how its call computes them, and what its statements call them.
 */
final class Values {
  /**
   * A constructor takes 255 slots, of which a long fills two. Beyond that, values go in an array.
   */
  private static final int MOST_NAMED = 120;

  /** What a record's component cannot be called, and what generated code uses itself. */
  private static final Set<String> RESERVED =
      Set.of(
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "seek",
          "gaps",
          "composer",
          "column",
          "dialect");

  private static final TypeName ANY_LIST =
      ParameterizedTypeName.get(
          ClassName.get(List.class), WildcardTypeName.subtypeOf(Object.class));

  /** {@code computation} is null for a parameter that serves as it is. */
  private record Value(String variable, TypeName type, @Nullable CodeBlock computation) {}

  private final Set<String> taken = new HashSet<>(RESERVED);
  private final Set<String> parameters = new HashSet<>();
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final Map<String, String> references = new HashMap<>();
  private final Map<String, String> nullTypes = new HashMap<>();
  private final Set<String> typedNulls = new HashSet<>();
  private final List<Value> passed;

  Values(Dao dao, MethodPlan plan, Conversions conversions) {
    DaoMethod method = plan.method();
    Bindings bindings = plan.bindings();

    method.parameters().forEach(parameter -> parameters.add(parameter.name()));
    taken.addAll(parameters);
    for (Binding binding : bindings.values()) {
      String what = dao.type().simpleName() + "." + method.name() + ": :" + binding.nameInSql();
      CodeBlock access = CodeBlock.of("$L", access(binding.path()));
      Value value = valueOf(binding, conversions.toBound(binding.value(), access, what));
      values.put(binding.name(), value);

      references.put(binding.name(), value.variable());
    }
    for (Binding binding : bindings.values()) {
      // Text has a method of its own, which javac picks.
      boolean typed =
          values.size() <= MOST_NAMED
              && Objects.requireNonNull(values.get(binding.name()))
                  .type()
                  .equals(ClassName.get(String.class));
      if (!NullTypes.literalFor(binding).isEmpty()) {
        typedNulls.add(binding.name());
      }
      nullTypes.put(binding.name(), typed ? "" : NullTypes.literalFor(binding));
    }
    passed = values.size() <= MOST_NAMED ? List.copyOf(values.values()) : List.of(inArray());
  }

  private Value valueOf(Binding binding, CodeBlock access) {
    boolean direct = binding.path().size() == 1;
    String name = camelCase(binding.name());
    if (binding.list()) {
      return new Value(
          newName(direct ? name + "List" : name),
          ANY_LIST,
          CodeBlock.of("$T.list($L)", Poet.ARGUMENTS, access));
    } else if (mayBeOptional(binding.type())) {
      return new Value(
          newName(direct ? name + "Value" : name),
          ClassName.OBJECT,
          CodeBlock.of("$T.value($L)", Poet.ARGUMENTS, access));
    } else if (direct && !RESERVED.contains(name) && !binding.value().needsCode()) {
      return new Value(name, Poet.type(binding.type()), null);
    }
    // The type of a property may be one that the generated class cannot name.
    boolean known = binding.type() instanceof JavaType.Declared type && isPlainJdkType(type);
    return new Value(
        newName(direct ? name + "Value" : name),
        known ? Poet.type(binding.type()) : ClassName.OBJECT,
        access);
  }

  private Value inArray() {
    String array = newName("values");
    List<CodeBlock> elements = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          String element = array + "[" + elements.size() + "]";
          references.put(
              name, value.type().equals(ANY_LIST) ? "(java.util.List<?>) " + element : element);
          elements.add(
              Objects.requireNonNullElse(
                  value.computation(), CodeBlock.of("$L", value.variable())));
        });
    return new Value(
        array,
        ArrayTypeName.of(Object.class),
        CodeBlock.of("{$L}", CodeBlock.join(elements, ",$W")));
  }

  /** A name for a variable that hides neither a parameter nor a value. */
  String newName(String wanted) {
    return Poet.unique(wanted, taken);
  }

  boolean isParameter(String name) {
    return parameters.contains(name);
  }

  boolean isFree(String name) {
    return !taken.contains(name);
  }

  /**
   * Declares the variables that are no parameters. A stream must not see later changes to those.
   */
  CodeBlock declarations() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Value value : passed) {
      if (value.computation() != null) {
        code.addStatement("$T $L = $L", value.type(), value.variable(), value.computation());
      }
    }
    return code.build();
  }

  /** The components of a class of statements. */
  List<ParameterSpec> components() {
    return passed.stream()
        .map(value -> ParameterSpec.builder(value.type(), value.variable()).build())
        .toList();
  }

  /** The variables that fill those components. */
  List<String> variables() {
    return passed.stream().map(Value::variable).toList();
  }

  /** The Java expression for a parameter of the SQL. */
  String reference(String name) {
    return Objects.requireNonNull(references.get(name), name);
  }

  /** What follows a parameter in a call of {@code bind}: the class of its null, if it has one. */
  String nullType(String name) {
    String literal = nullTypes.getOrDefault(name, "");
    return literal.isEmpty() ? "" : ", " + literal;
  }

  boolean hasTypedNull(String name) {
    return typedNulls.contains(name);
  }

  /** Without the tests for null of the parameters that Java cannot compare with it. */
  Fragment withPrimitivesGiven(Fragment code) {
    Fragment given = code;
    for (Map.Entry<String, Value> value : values.entrySet()) {
      Condition test = new Condition.Given(value.getKey());
      if (value.getValue().type().isPrimitive()
          && code.has(
              part -> part instanceof Part.Choice choice && choice.condition().equals(test))) {
        given = given.assuming(test, true);
      }
    }
    return given;
  }

  private static boolean mayBeOptional(JavaType type) {
    return type instanceof JavaType.Declared declared
        && (declared.qualifiedName().startsWith("java.util.Optional")
            || declared.qualifiedName().equals("java.lang.Object"));
  }

  private static boolean isPlainJdkType(JavaType.Declared type) {
    return type.arguments().isEmpty()
        && Set.of("java.lang", "java.math", "java.time").contains(type.packageName());
  }

  private static String camelCase(String name) {
    String[] words = name.split("[. ]", -1);
    return words[0]
        + Arrays.stream(words).skip(1).map(Poet::capitalized).collect(Collectors.joining());
  }

  /**
   * A null on the way makes the value null, so that a null filter leaves all optional filters out.
   */
  private static String access(List<String> path) {
    StringJoiner nullTests = new StringJoiner(" || ", "", " ? null : ").setEmptyValue("");
    for (int length = 1; length < path.size(); length++) {
      nullTests.add(String.join(".", path.subList(0, length)) + " == null");
    }
    return nullTests + String.join(".", path);
  }
}
