package dev.keyset.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The constants and private methods of one class of statements. */
final class Members {
  /** A method holds 65,535 bytes, and a call with its arguments takes about ten. */
  private static final int MOST_CALLS = 1000;

  private static final int LONGEST_WORDS = 40;

  private final TypeSpec.Builder type;
  private final Set<String> names;
  private final Map<String, String> constants = new HashMap<>();
  private final Map<Fragment, String> shared = new HashMap<>();
  private final Map<List<@Nullable String>, String> keySql = new HashMap<>();
  private final Map<KeyTexts, String> keyMethods = new HashMap<>();
  private final Set<String> reasons = new HashSet<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  /** Takes the names that the class has already. */
  Members(TypeSpec.Builder type, Collection<String> taken) {
    this.type = type;
    names = new HashSet<>(taken);
  }

  /** The name of the constant with this text, declaring it if it is new. */
  String constant(String wanted, String sql) {
    return constants.computeIfAbsent(
        sql,
        text -> {
          String name = wanted;
          for (int number = 2; !names.add(name); number++) {
            name = wanted + "_" + number;
          }
          type.addField(
              FieldSpec.builder(String.class, name, Modifier.STATIC, Modifier.FINAL)
                  .initializer("$>$>$L$<$<", Literals.textBlock(text))
                  .build());
          return name;
        });
  }

  /** The name of the {@code KeySql} constant with these texts, declaring it if it is new. */
  String keySql(String wanted, List<@Nullable String> texts) {
    return keySql.computeIfAbsent(
        texts,
        first -> {
          String name = Poet.unique(wanted, names);
          // Java would pass a lone null as the array itself.
          String none = texts.size() == 1 ? "(String) null" : "null";
          CodeBlock arguments =
              texts.stream()
                  .map(text -> CodeBlock.of("$L", text == null ? none : Literals.string(text)))
                  .collect(CodeBlock.joining(",$W"));
          type.addField(
              FieldSpec.builder(Poet.compose("KeySql"), name, Modifier.STATIC, Modifier.FINAL)
                  .initializer("$T.of($Z$L)", Poet.compose("KeySql"), arguments)
                  .build());
          return name;
        });
  }

  /** The name of the method that writes some keys, declaring it if it is new. */
  String keyMethod(KeyTexts texts, Map<String, Supplier<JavaLines>> byColumn) {
    String name = keyMethods.get(texts);
    if (name == null) {
      Map<String, JavaLines> cases = new LinkedHashMap<>();
      byColumn.forEach(
          (column, code) -> cases.put("case " + column, apart(code.get(), Locals.SEEK)));
      cases.put(
          "default",
          JavaLines.statement(
              "throw new IllegalArgumentException(\"No key is in column \" + column)"));
      name = Poet.unique("key", names);
      keyMethods.put(texts, name);
      methods.add(
          privateMethod(name, JavaLines.switchOn("column", cases), Locals.SEEK)
              .addParameter(int.class, "column")
              .build());
    }
    return name;
  }

  /** Comments on why some SQL looks odd. The class gives each reason once. */
  JavaLines reasons(Fragment sql) {
    List<JavaLines> comments = new ArrayList<>();
    sql.forEach(
        part -> {
          if (part instanceof Part.Reason reason && reasons.add(reason.text())) {
            comments.add(JavaLines.comment(reason.text()));
          }
        });
    return JavaLines.join(comments);
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** Declares a private method, and returns its name. */
  String method(String wanted, JavaLines body, Locals locals) {
    String name = Poet.unique(wanted, names);
    methods.add(privateMethod(name, body, locals).build());
    return name;
  }

  private static MethodSpec.Builder privateMethod(String name, JavaLines body, Locals locals) {
    return locals
        .declareIn(MethodSpec.methodBuilder(name))
        .addModifiers(Modifier.PRIVATE)
        .addCode("$L", body.text());
  }

  /**
   * The name of the method that writes a stretch of SQL and returns the seek, declaring it if it is
   * new.
   */
  String shared(String wanted, Fragment stretch, Locals locals, Supplier<JavaLines> body) {
    String name = shared.get(stretch);
    if (name == null) {
      name = Poet.unique(wanted, names);
      shared.put(stretch, name);
      methods.add(
          privateMethod(name, body.get(), locals)
              .returns(Poet.SEEK)
              .addStatement("return seek")
              .build());
    }
    return name;
  }

  /** For one of many cases: a call of the code, if it is too long to stand beside the others. */
  JavaLines apart(JavaLines code, Locals locals) {
    return code.calls() <= MOST_CALLS / 10 ? code : call(code, locals);
  }

  private JavaLines call(JavaLines code, Locals locals) {
    return JavaLines.statement(method("part", code, locals) + "(" + locals.arguments + ")");
  }

  /** Joins code, and moves it to methods of its own where it would not fit into one. */
  JavaLines fit(List<JavaLines> code, Locals locals) {
    JavaLines all = JavaLines.join(code);
    if (all.calls() <= MOST_CALLS) {
      return all;
    }
    List<JavaLines> calls = new ArrayList<>();
    List<JavaLines> part = new ArrayList<>();
    int size = 0;
    for (int i = 0; i < code.size(); i++) {
      part.add(code.get(i));
      size += code.get(i).calls();
      if (size > MOST_CALLS || i == code.size() - 1) {
        calls.add(call(JavaLines.join(part), locals));
        part.clear();
        size = 0;
      }
    }
    return JavaLines.join(calls);
  }

  /** The private methods, which follow the public ones. */
  List<MethodSpec> methods() {
    return methods;
  }

  /** Any text as part of a constant's name. */
  static String words(String text) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < text.length() && words.length() < LONGEST_WORDS; i++) {
      char c = text.charAt(i);
      boolean plain = c < 0x80 && Character.isLetterOrDigit(c);
      boolean startsWord =
          i > 0 && Character.isUpperCase(c) && Character.isLowerCase(text.charAt(i - 1));
      if ((!plain || startsWord) && !words.isEmpty() && words.charAt(words.length() - 1) != '_') {
        words.append('_');
      }
      if (plain) {
        words.append(Character.toUpperCase(c));
      }
    }
    return words.toString();
  }

  /** A constant's name in the style of a method's. */
  static String camelCase(String constant) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < constant.length(); i++) {
      char c = constant.charAt(i);
      if (c != '_') {
        name.append(i > 0 && constant.charAt(i - 1) == '_' ? c : Character.toLowerCase(c));
      }
    }
    return name.toString();
  }
}
