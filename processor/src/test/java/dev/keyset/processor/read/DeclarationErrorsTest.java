package dev.keyset.processor.read;

import static dev.keyset.processor.read.Expected.error;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.keyset.KeysetQuery;
import dev.keyset.processor.KeysetProcessor;
import dev.keyset.processor.testing.Compiled;
import dev.keyset.processor.testing.Proxies;
import java.io.File;
import java.lang.reflect.InvocationHandler;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Errors about interfaces, methods, row types and settings. */
class DeclarationErrorsTest {
  @TestFactory
  Stream<DynamicTest> eachErrorHasItsMessageAndPlace() {
    return Expected.inOneCompilation(
        "record Account(long id, String code) {}",
        List.of(
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account")
                static »class Dao {}""",
                "[KS001] @KeysetQuery belongs on an interface or its methods. Make Dao an interface."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account")
                private »interface Dao { long count(); }""",
                "[KS001] The generated class cannot implement Dao."),
            error(
                """
                interface Dao {
                  @KeysetQuery(sql = "SELECT id, code FROM account") long count();
                  long »other();
                }""",
                "[KS002] The method other has no query. Annotate it or Dao with @KeysetQuery"),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { Set<Account> »all(); int »size(); }""",
                "[KS003] The method all returns Set<Account>. Return KeysetPage<T>",
                "[KS003] The method size returns int."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { KeysetPage<Account> »page(); }""",
                "[KS004] The method page needs to be told which page to fetch. Add a parameter of type KeysetRequest."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { OffsetPage<Account> page(KeysetRequest »r); }""",
                "[KS004] The return type of page does not go with KeysetRequest. Declare \"r\" as OffsetRequest."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { long count(OffsetRequest »r); }""",
                "[KS004] The return type of count does not go with OffsetRequest. Declare \"r\" as KeysetRequest."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { <T> KeysetPage<T> »page(KeysetRequest r); long »clone(); }""",
                "[KS005] The method page has type parameters.",
                "[KS005] clone() would clash"),
            error(
                """
                interface Dao { »@KeysetQuery(sql = "SELECT id, code FROM account") default long count() { return 0; } }""",
                "[KS005] count has a body"),
            error(
                """
                private record Secret(long id) {}
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { Stream<Secret> »all(); }""",
                "[KS005] The method all uses a type that the generated class cannot see."),
            error(
                """
                interface A { @KeysetQuery(sql = "SELECT 1") long count(); }
                interface B { @KeysetQuery(sql = "SELECT 2") long count(); }
                @KeysetDefaults »interface Dao extends A, B {}""",
                "[KS005] The method count inherits a query from each of several parents."),
            error(
                """
                @KeysetQuery(sql = "SELECT a.id, o.id FROM account a JOIN owner o ON o.id = a.owner",
                    orderBy = "a.id")
                interface Dao { Stream<Runnable> »all(); Stream<Runnable> again(); }""",
                "[KS006] Cannot build rows of Runnable. Use a record"),
            error(
                """
                static class Bean { long id; private String code; private int visits; }
                @KeysetQuery(sql = »"SELECT id, code FROM account", orderBy = "id")
                interface Dao { Stream<Bean> all(); }""",
                "[KS006] The field \"code\" of Bean is selected, but cannot be set."),
            error(
                """
                class Inner { Inner(long id) {} }
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { Stream<Inner> »all(); }""",
                "[KS006] Inner is an inner class. Make it static."),
            error(
                """
                record Tagged(long id, Queue<String> code) {}
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao { Stream<Tagged> »all(); }""",
                "[KS007] The component \"code\" of Tagged has the type Queue<String>, which no column can be read as."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id", maxSize = »0)
                interface Dao { KeysetPage<Account> page(KeysetRequest request); }""",
                "[KS008] maxSize must be a whole number of at least 1, but is 0."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account",
                    orderBy = "id", defaultSize = »50, maxSize = 10)
                interface Dao { KeysetPage<Account> page(KeysetRequest request); }""",
                "[KS008] defaultSize is 50, above the maxSize of 10."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id", sortable = {"id", "code"}, maxSortColumns = »5)
                interface Dao { KeysetPage<Account> page(KeysetRequest request); }""",
                "[KS008] maxSortColumns is 5, and may be 4 at most."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id", sortable = "code", maxSortColumns = »2)
                interface Dao { KeysetPage<Account> page(KeysetRequest request); }""",
                "[KS008] maxSortColumns has no columns to combine."),
            error(
                """
                @KeysetQuery(sql = "SELECT 1") interface A_B { long count(); }
                interface A { @KeysetQuery(sql = "SELECT 1") »interface B { long count(); } }""",
                "[KS010] Cannot write the implementation of B."),
            error(
                """
                @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                »interface Dao<T> { Stream<T> all(); }""",
                "[KS012] Dao has type parameters"),
            error(
                """
                @SuppressWarnings("KS012") @KeysetQuery(sql = "SELECT id, code FROM account", orderBy = "id")
                interface Dao<T> { Stream<T> all(); }""")));
  }

  @Test
  void aWrongOptionIsReportedOnceForAllDaos() {
    Compiled compiled =
        Compiled.attempt(
            List.of(
                Compiled.source(
                    "Daos",
                    "@KeysetQuery(sql = \"SELECT 1\") interface A { long count(); }"
                        + " @KeysetQuery(sql = \"SELECT 1\") interface B { long count(); }")),
            "-Akeyset.dialects=h2,postgresq",
            "-Akeyset.maxSize=many");

    assertThat(messages(compiled))
        .containsExactly(
            "[KS008] -Akeyset.dialects cannot be \"postgresq\". Did you mean \"postgresql\"? It takes h2, postgresql, mysql, sqlite, standard.",
            "[KS008] -Akeyset.maxSize must be a whole number of at least 1, but is many.");
  }

  @Test
  void aTypeThatNeverComesIsNamed() {
    Compiled compiled =
        Compiled.attempt(
            List.of(
                Compiled.source(
                    "Dao",
                    "@KeysetQuery(sql = \"SELECT 1\") interface Dao { Stream<Acount> all(); }")));

    assertThat(messages(compiled))
        .contains(
            "[KS009] Dao needs the type Acount, which is not there and was not generated. Check its name and import.");
  }

  @Test
  void aMissingLibraryIsNamed() throws URISyntaxException {
    File runtime =
        new File(KeysetQuery.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new KeysetProcessor())
            .withClasspath(List.of(runtime))
            .withOptions("-Akeyset.componentModel=jakarta")
            .compile(
                Compiled.source(
                    "Dao", "@KeysetQuery(sql = \"SELECT 1\") interface Dao { long count(); }"));

    assertThat(compilation.errors())
        .singleElement()
        .extracting(error -> error.getMessage(Locale.ROOT))
        .asString()
        .startsWith("[KS011] componentModel JAKARTA needs jakarta.inject:jakarta.inject-api.");
  }

  @Test
  void aFailureOfTheProcessorIsAnErrorAndNoCrash() {
    Processor failing =
        new AbstractProcessor() {
          private final Processor keyset = new KeysetProcessor();

          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return keyset.getSupportedAnnotationTypes();
          }

          @Override
          public synchronized void init(ProcessingEnvironment real) {
            InvocationHandler withoutFiler =
                (proxy, method, arguments) -> {
                  if (method.getName().equals("getFiler")) {
                    throw new IllegalStateException("broken");
                  }
                  return Proxies.forward(real, method, arguments);
                };
            keyset.init(Proxies.proxy(ProcessingEnvironment.class, withoutFiler));
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            keyset.process(annotations, round);
            return false;
          }
        };
    Compilation compilation =
        Compiler.javac()
            .withProcessors(failing)
            .compile(
                Compiled.source(
                    "Dao", "@KeysetQuery(sql = \"SELECT 1\") interface Dao { long count(); }"));
    assertThat(compilation.errors())
        .singleElement()
        .extracting(error -> error.getMessage(Locale.ROOT))
        .asString()
        .startsWith("[KS099] Keyset failed on Dao.")
        .contains("IllegalStateException: broken");
  }

  private static List<String> messages(Compiled compiled) {
    return compiled.compilation().errors().stream()
        .map(error -> error.getMessage(Locale.ROOT))
        .toList();
  }
}
