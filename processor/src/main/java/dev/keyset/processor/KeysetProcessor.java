package dev.keyset.processor;

import com.google.auto.service.AutoService;
import dev.keyset.processor.check.CheckedMethod;
import dev.keyset.processor.check.dao.DaoCheck;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.plan.Planner;
import dev.keyset.processor.read.DaoReader;
import dev.keyset.processor.read.Defaults;
import dev.keyset.processor.read.JsonRows;
import dev.keyset.processor.read.Names;
import dev.keyset.processor.read.NotReady;
import dev.keyset.processor.read.Printer;
import dev.keyset.processor.read.RuntimeCheck;
import dev.keyset.processor.read.SchemaLoader;
import dev.keyset.processor.write.DaoWriter;
import dev.keyset.processor.write.OpenApiWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Generates the implementation of each interface that uses {@code @KeysetQuery}. */
@AutoService(Processor.class)
public final class KeysetProcessor extends AbstractProcessor {
  private static final String OPEN_API = "keyset.openapi";

  /** The DAOs that wait for another processor, by name: elements do not outlive their round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  private final SchemaLoader schemas = new SchemaLoader();

  /** For the compiler's service loader. */
  public KeysetProcessor() {}

  /**
   * Includes the annotation of our own output, so that {@code -Xlint:processing} finds it claimed.
   */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Names.QUERY, Names.DEFAULTS, Names.COLUMN, Names.CONVERTER, Dao.GENERATED);
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> options = new TreeSet<>(Defaults.OPTIONS);
    options.add(OPEN_API);
    return options;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they fail builds with -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Printer printer = new Printer(processingEnv.getMessager());
    Set<TypeElement> daos = daos(annotations, round);
    Findings ofRuntime = new Findings();
    if (!daos.stream()
        .allMatch(dao -> RuntimeCheck.passes(processingEnv.getElementUtils(), dao, ofRuntime))) {
      printer.print(ofRuntime);
      return true;
    }
    for (TypeElement dao : daos) {
      Findings findings = new Findings();
      String name = dao.getQualifiedName().toString();
      boolean waited = waiting.remove(name);
      try {
        if (round.errorRaised()
            || new DaoReader(processingEnv, dao, findings).isGenericParentOf(daos)) {
          continue;
        } else if (!generate(dao, waited, round.processingOver(), findings)) {
          waiting.add(name);
          continue;
        }
      } catch (NotReady notReady) {
        if (!round.processingOver()) {
          waiting.add(name);
          continue;
        }
        findings.report(
            Code.UNRESOLVED_TYPE,
            DaoReader.siteOf(dao),
            dao.getSimpleName()
                + " needs "
                + notReady.getMessage()
                + ", which is not there and was not generated. Check its name and import.");
      } catch (IOException e) {
        findings.report(
            Code.CANNOT_WRITE,
            DaoReader.siteOf(dao),
            "Cannot write the implementation of "
                + dao.getSimpleName()
                + ". If a class of your own has its name, rename that. "
                + e.getMessage());
      } catch (RuntimeException | StackOverflowError e) {
        findings.report(
            Code.INTERNAL_ERROR,
            DaoReader.siteOf(dao),
            "Keyset failed on "
                + dao.getSimpleName()
                + ". This is a bug in Keyset; please report it with the interface. "
                + e
                + " at "
                + Arrays.stream(e.getStackTrace()).limit(6).toList());
      }
      printer.print(findings);
    }
    return true;
  }

  private Set<TypeElement> daos(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<TypeElement> daos = new LinkedHashSet<>();
    for (String name : waiting) {
      Optional.ofNullable(processingEnv.getElementUtils().getTypeElement(name))
          .ifPresent(daos::add);
    }
    for (TypeElement annotation : annotations) {
      if (Set.of(Names.QUERY, Names.DEFAULTS).contains(annotation.getQualifiedName().toString())) {
        for (Element element : round.getElementsAnnotatedWith(annotation)) {
          if ((element instanceof TypeElement ? element : element.getEnclosingElement())
              instanceof TypeElement dao) {
            daos.add(dao);
          }
        }
      }
    }
    return daos;
  }

  private List<CheckedMethod> check(Dao dao, Findings findings) {
    if (dao.settings().schema() == null) {
      return DaoCheck.check(dao, null, findings);
    }
    return schemas
        .load(dao, processingEnv, findings)
        .map(schema -> DaoCheck.check(dao, schema, findings))
        .orElse(List.of());
  }

  /** Returns false to try again next round. */
  private boolean generate(
      TypeElement element, boolean waited, boolean lastRound, Findings findings)
      throws IOException {
    DaoReader reader = new DaoReader(processingEnv, element, findings);
    Dao dao = reader.read().orElse(null);
    List<CheckedMethod> methods = dao == null ? List.of() : check(dao, findings);
    // Lombok may run after us, and takes several rounds.
    if (reader.sawLombok() && !lastRound && (!waited || findings.hasErrors())) {
      return false;
    }
    boolean openApi = wantsOpenApi(element, findings);
    if (dao != null && !findings.hasErrors()) {
      // Reading may ask for another round, so it comes before any file is written.
      String components =
          openApi
              ? OpenApiWriter.write(
                  dao,
                  methods.stream().map(CheckedMethod::method).toList(),
                  JsonRows.read(processingEnv, element, dao))
              : null;
      String source = DaoWriter.write(dao, methods.stream().map(Planner::plan).toList());
      String packageName = dao.type().packageName();
      String name = (packageName.isEmpty() ? "" : packageName + ".") + dao.implementation();
      try (Writer file = processingEnv.getFiler().createSourceFile(name, element).openWriter()) {
        file.write(source);
      }
      if (components != null) {
        writeResource(OpenApiWriter.resource(dao), components, element);
      }
    }
    return true;
  }

  /** The option may come without a value, as javac's own flags do. */
  private boolean wantsOpenApi(TypeElement dao, Findings findings) {
    String value = processingEnv.getOptions().getOrDefault(OPEN_API, "false");
    if (value == null || value.strip().equalsIgnoreCase("true")) {
      return true;
    } else if (!value.strip().equalsIgnoreCase("false")) {
      findings.report(
          Code.INVALID_SETTING,
          DaoReader.siteOf(dao),
          "-A" + OPEN_API + " has no value \"" + value + "\". It takes true, false.");
    }
    return false;
  }

  private void writeResource(String path, String text, TypeElement origin) throws IOException {
    FileObject resource =
        processingEnv.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", path, origin);
    try (OutputStream file = resource.openOutputStream()) {
      file.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
