package dev.keyset.processor.testing;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.keyset.KeysetConfig;
import dev.keyset.processor.KeysetProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Sources compiled in memory, with the processor on. */
public final class Compiled {
  /** The option for sources that use a library. Opening all those jars doubles a compilation. */
  public static final String LIBRARIES = "--class-path=" + System.getProperty("java.class.path");

  private static final String IMPORTS =
      "import dev.keyset.*; import java.math.*; import java.time.*; import java.util.*; import java.util.stream.*; ";

  private final Compilation compilation;
  private final ClassLoader loader;
  private @Nullable Map<String, JavaFileObject> files;

  private Compiled(Compilation compilation) {
    this.compilation = compilation;
    loader = new GeneratedClasses();
  }

  private static Path location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** A file of the package {@code test}, with the usual imports added on its first line. */
  public static JavaFileObject source(String name, String declarations) {
    return JavaFileObjects.forSourceString(
        "test." + name, "package test; " + IMPORTS + declarations);
  }

  /**
   * Compiles with javac's warnings on, but for the one about several types in a file. The result
   * may have failed.
   */
  public static Compiled attempt(List<JavaFileObject> sources, String... options) {
    return attempt(new KeysetProcessor(), location(KeysetConfig.class), sources, options);
  }

  /** The same, with another processor or against another runtime. The classes run on today's. */
  public static Compiled attempt(
      Processor processor, Path runtime, List<JavaFileObject> sources, String... options) {
    String classPath =
        Stream.of(runtime, location(Nullable.class), location(Compiled.class))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator, "--class-path=", ""));
    List<String> all =
        new ArrayList<>(
            List.of(
                classPath,
                "-Xlint:all,-auxiliaryclass,-classfile,-path",
                "-Xmaxerrs",
                "10000",
                "-Xmaxwarns",
                "10000"));
    all.addAll(List.of(options));
    return new Compiled(
        Compiler.javac().withProcessors(processor).withOptions(all).compile(sources));
  }

  /** Compiles, and fails the test on any error or warning. */
  public static Compiled of(List<JavaFileObject> sources, String... options) {
    return attempt(sources, options).clean();
  }

  /** Fails the test on any error or warning. */
  public Compiled clean() {
    List<String> problems = problems().map(Object::toString).toList();
    if (!problems.isEmpty()) {
      throw new AssertionError(String.join("\n", problems));
    }
    return this;
  }

  /** The messages of one file's errors and warnings. */
  public List<String> problemsIn(JavaFileObject source) {
    return problems()
        .filter(
            problem ->
                problem.getSource() != null
                    && problem.getSource().getName().equals(source.getName()))
        .map(problem -> problem.getMessage(Locale.ROOT))
        .toList();
  }

  private Stream<Diagnostic<? extends JavaFileObject>> problems() {
    return Stream.concat(compilation.errors().stream(), compilation.warnings().stream());
  }

  /** As {@link #of(List, String...)}, for one file that holds no public type. */
  public static Compiled of(String declarations, String... options) {
    return of(List.of(source("Declarations", declarations)), options);
  }

  /** A Java string literal. */
  public static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  /** The text once for each number from 1, with that number in place of #. */
  public static String each(int count, String text) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> text.replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }

  public Compilation compilation() {
    return compilation;
  }

  /** The source generated for an interface of the package {@code test}. */
  public String generated(String dao) {
    try {
      return compilation
          .generatedSourceFile("test." + dao + "Impl")
          .orElseThrow()
          .getCharContent(true)
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A class of the package {@code test}. */
  public Class<?> load(String name) {
    try {
      return loader.loadClass("test." + name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** An instance of the class generated for an interface of the package {@code test}. */
  public DaoHandle dao(String name, KeysetConfig config) {
    return DaoHandle.of(load(name + "Impl"), config);
  }

  /** The bytes of a class that was compiled here. */
  public byte[] classFile(String name) throws ClassNotFoundException {
    if (files == null) {
      files =
          compilation.generatedFiles().stream()
              .collect(Collectors.toMap(file -> file.toUri().getPath(), file -> file));
    }
    JavaFileObject file = files.get("/CLASS_OUTPUT/" + name.replace('.', '/') + ".class");
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = file.openInputStream()) {
      return in.readAllBytes();

    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private final class GeneratedClasses extends ClassLoader {

    GeneratedClasses() {
      super(Compiled.class.getClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classFile(name);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
