package dev.keyset.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.keyset.Dialect;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Definition;
import dev.keyset.spi.Pager;
import dev.keyset.spi.Query;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** Holds the rules about which package may use what. */
class ArchitectureTest {
  private static final String ROOT = "dev.keyset.processor";

  /** Each package of the processor, and the others that it may use. The entry class uses any. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          entry("diagnostics", List.of()),
          entry("lexer", List.of()),
          entry("schema", List.of("lexer")),
          entry("sql", List.of("diagnostics", "lexer")),
          entry("statement", List.of()),
          entry("dialect", List.of("lexer", "sql", "statement")),
          entry("model", List.of("diagnostics", "dialect")),
          entry("read", List.of("diagnostics", "dialect", "model", "schema")),
          entry("check", List.of("diagnostics", "dialect", "lexer", "model", "schema", "sql")),
          entry("plan", List.of("check", "dialect", "lexer", "model", "sql", "statement")),
          entry("write", List.of("check", "dialect", "model", "plan", "statement")));

  /** The parts of a package, each of which may use only the package itself and earlier parts. */
  private static final Map<String, List<String>> PARTS =
      Map.of(
          "sql", List.of("scan", "parse", "typo"),
          "schema", List.of("script", "ddl", "files"),
          "check", List.of("parameter", "row", "schema", "order", "dao"));

  /** The runtime's engine. Each package may use only those after it. */
  private static final List<String> ENGINE =
      List.of(
          "legacy",
          "runner",
          "paging",
          "fetch",
          "page",
          "statement",
          "request",
          "method",
          "jdbc",
          "vendor",
          "cursor",
          "compose");

  private static final String COMPOSER = "dev.keyset.*.compose";

  private static final JavaClasses PROCESSOR = mainClassesBeside(KeysetProcessor.class);
  private static final JavaClasses RUNTIME = mainClassesBeside(KeysetPage.class);

  @Test
  void everyPackageHasItsPlace() {
    classes()
        .should()
        .resideInAnyPackage(
            Stream.concat(Stream.of(ROOT), MAY_USE.keySet().stream().map(name -> in(name)))
                .toArray(String[]::new))
        .check(PROCESSOR);
  }

  @Test
  void dataFlowsOneWay() {
    SlicesRuleDefinition.slices()
        .matching("dev.keyset.(**)")
        .should()
        .beFreeOfCycles()
        .check(PROCESSOR);
    MAY_USE.forEach(
        (name, allowed) ->
            noClasses()
                .that()
                .resideInAPackage(in(name))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                    MAY_USE.keySet().stream()
                        .filter(other -> !other.equals(name) && !allowed.contains(other))
                        .map(other -> in(other))
                        .toArray(String[]::new))
                .check(PROCESSOR));
  }

  @Test
  void thePartsOfAPackageDependOneWay() {
    PARTS.forEach(
        (whole, parts) -> {
          List<String> layers =
              Stream.concat(Stream.of(whole), parts.stream().map(part -> whole + "." + part))
                  .map(name -> ROOT + "." + name)
                  .toList();
          for (int i = 1; i < layers.size(); i++) {
            noClasses()
                .that()
                .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(layers.get(i))
                .check(PROCESSOR);
          }
        });
  }

  /** Finding the schema's files takes the compiler, so that much lives in read. */
  @Test
  void theModelIsReadWithoutTheSchema() {
    noClasses()
        .that()
        .resideInAPackage(in("read"))
        .and()
        .haveNameNotMatching(".*\\.Schema(Loader|Search)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(in("schema"))
        .check(PROCESSOR);
  }

  @Test
  void onlyReadAndTheEntryClassSeeTheCompiler() {
    // JavaPoet's own API takes the two enums.
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, in("read"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "javax.lang.model..", "javax.annotation.processing..", "javax.tools..")
                .and(DescribedPredicate.not(belongToAnyOf(Modifier.class, SourceVersion.class))))
        .check(PROCESSOR);
  }

  @Test
  void eachLibraryHasOneUser() {
    Map.of("net.sf.jsqlparser..", in("sql.typo"), "com.palantir.javapoet..", in("write"))
        .forEach(
            (library, user) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(user)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(PROCESSOR));
  }

  /**
   * So that it runs in any compiler, without keyset-runtime on the processor path. Its jar has a
   * copy of the composer.
   */
  @Test
  void theProcessorNeedsNoCompilerInternalsAndOfTheRuntimeOnlyTheComposer() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.keyset..", "com.sun..", "sun..", "jdk..")
                .and(DescribedPredicate.not(resideInAnyPackage(ROOT + "..", COMPOSER))))
        .check(PROCESSOR);
    classes()
        .that()
        .resideInAPackage(COMPOSER)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(COMPOSER, "java.lang..", "java.util..", "org.jspecify..")
        .check(RUNTIME);
  }

  @Test
  void planTouchesNothingButItsArguments() {
    noClasses()
        .that()
        .resideInAPackage(in("plan"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "java.sql..", "java.time..")
        .check(PROCESSOR);
  }

  @Test
  void theRuntimeNeedsOnlyJavaBaseAndJavaSql() {
    assertThat(
            RUNTIME.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                // JSpecify's annotations need not be there at run time.
                .filter(
                    type ->
                        !RUNTIME.contain(type.getName())
                            && !type.getName().startsWith("org.jspecify."))
                .map(type -> type.reflect().getModule().getName())
                .distinct())
        .containsExactlyInAnyOrder("java.base", "java.sql");
  }

  @Test
  void theRuntimeUsesNoReflection() {
    noClasses()
        .should()
        .accessTargetWhere(DescribedPredicate.describe("reflection", ArchitectureTest::reflects))
        .check(RUNTIME);
  }

  @Test
  void theEngineDependsOneWay() {
    classes()
        .that()
        .resideInAPackage("dev.keyset.internal..")
        .should()
        .resideInAnyPackage(inEngine(ENGINE))
        .check(RUNTIME);
    for (int layer = 1; layer < ENGINE.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(inEngine(ENGINE.subList(layer, layer + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(inEngine(ENGINE.subList(0, layer)))
          .check(RUNTIME);
    }
  }

  @Test
  void theTopPackageHoldsTheApiAlone() {
    classes()
        .that()
        .resideInAPackage("dev.keyset")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(RUNTIME);
    noClasses()
        .that()
        .resideInAPackage("dev.keyset")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PreparedStatement.class, ResultSet.class)
        .check(RUNTIME);
  }

  /** The configuration hands it the classes of release 0.1, and nothing else. */
  @Test
  void onlyTheAdapterKnowsTemplates() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.keyset.internal.legacy")
        .and()
        .doNotBelongToAnyOf(KeysetConfig.class, Query.class, Definition.class)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.keyset.internal.legacy")
                .or(belongToAnyOf(Query.class, Definition.class, Pager.class)))
        .check(RUNTIME);
  }

  /** The choice among a DAO's dialects has to name the one that it falls back to. */
  @Test
  void onlyVendorsAskWhichDatabaseItIs() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.keyset.internal.vendor")
        .and()
        .doNotBelongToAnyOf(Dialect.class)
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "a database by name",
                (JavaAccess<?> access) ->
                    (access.getTargetOwner().isEquivalentTo(Dialect.class)
                            && Set.of("H2", "POSTGRESQL", "MYSQL", "SQLITE")
                                .contains(access.getName()))
                        || access.getName().startsWith("getDatabaseProduct")))
        .check(RUNTIME);
    classes()
        .that()
        .areAssignableTo(Vendor.class)
        .and()
        .doNotBelongToAnyOf(Vendor.class)
        .should()
        .bePackagePrivate()
        .check(RUNTIME);
  }

  private static String[] inEngine(List<String> packages) {
    return packages.stream().map(name -> "dev.keyset.internal." + name).toArray(String[]::new);
  }

  @Test
  void webUsesOnlyThePublicApi() {

    noClasses()
        .that()
        .resideInAPackage("dev.keyset.web")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.keyset.spi..", "dev.keyset.internal..", "java.sql", "javax.sql")
        .check(RUNTIME);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.keyset.web")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.keyset.web")
        .check(RUNTIME);
  }

  /** Of {@link Class}, what names, compares and casts is harmless. */
  private static boolean reflects(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return Set.of("java.lang.reflect", "java.lang.invoke", "java.beans")
            .contains(owner.getPackageName())
        || Set.of("java.lang.ClassLoader", "java.util.ServiceLoader").contains(owner.getName())
        || (owner.isEquivalentTo(Class.class)
            && !Set.of("getName", "getSimpleName", "getTypeName", "isArray", "isInstance", "cast")
                .contains(access.getName()));
  }

  private static String in(String name) {
    return ROOT + "." + name + "..";
  }

  private static JavaClasses mainClassesBeside(Class<?> type) {
    return new ClassFileImporter()
        .importUrl(type.getProtectionDomain().getCodeSource().getLocation());
  }
}
