package dev.keyset.processor.read;

import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.model.Argument;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.model.DaoMethod.Parameter;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration;
import dev.keyset.processor.model.JavaType;
import dev.keyset.processor.model.RowType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the signature of one abstract method. */
final class MethodReader {
  private static final Map<String, Variant> OF_ROWS =
      Map.of(
          "dev.keyset.KeysetPage",
          Variant.PAGE,
          "java.util.stream.Stream",
          Variant.STREAM,
          "dev.keyset.OffsetPage",
          Variant.OFFSET_PAGE,
          "dev.keyset.PageQuery",
          Variant.PAGE_QUERY,
          "java.util.List",
          Variant.LIST,
          "java.util.Optional",
          Variant.OPTIONAL);

  private final TypeReader reader;
  private final Mappings mappings;
  private final Defaults defaults;
  private final Findings findings;
  private final Set<JavaType> refusedRows = new HashSet<>();

  MethodReader(Mappings mappings, Defaults defaults, Findings findings) {
    reader = mappings.reader();
    this.mappings = mappings;
    this.defaults = defaults;
    this.findings = findings;
  }

  /** Takes the method's type as the DAO sees it, with a parent's type arguments filled in. */
  Optional<DaoMethod> read(
      ExecutableElement method, ExecutableType type, Attributes query, Set<String> suppressed) {
    Site site = ElementSite.of(method);
    String name = method.getSimpleName().toString();
    TypeMirror returned = type.getReturnType();
    if (!method.getTypeParameters().isEmpty()) {
      return refuse(
          Code.UNSUPPORTED_METHOD,
          site,
          "The method "
              + name
              + " has type parameters. Name the row type and the parameters' types.");
    }
    if (method.getParameters().isEmpty() && (name.equals("clone") || name.equals("finalize"))) {
      return refuse(
          Code.UNSUPPORTED_METHOD,
          site,
          name + "() would clash with the method of Object. Rename it.");
    }
    JavaType returnType = reader.read(returned);
    Variant declared = variantOf(returned);
    if (declared == null) {
      findings.report(
          Code.UNSUPPORTED_RETURN_TYPE,
          site,
          "The method "
              + name
              + " returns "
              + returnType
              + ". Return KeysetPage<T>, OffsetPage<T>, Stream<T>, PageQuery<T>, List<T> or Optional<T> for rows of T, long for their count, or boolean.");
      if (typeArguments(returned).isEmpty()) {
        return Optional.empty();
      }
    } else if (!reader.isAccessible(returned)
        || !type.getParameterTypes().stream().allMatch(reader::isAccessible)) {
      return refuse(
          Code.UNSUPPORTED_METHOD,
          site,
          "The method "
              + name
              + " uses a type that the generated class cannot see. Make the type public, or package-private in the DAO's package.");
    }
    reader.use(method);
    if (method.isVarArgs()
        && isGenericArray(type.getParameterTypes().get(method.getParameters().size() - 1))) {
      reader.lint.add("unchecked");
    }
    List<Parameter> parameters = parametersOf(method, type);
    // A method that returns, say, a Set is meant to fetch rows, so its query can still be checked.
    Variant variant = declared == null ? Variant.STREAM : declared;
    ChildReader children = ChildReader.of(query, defaults, findings);
    RowType row = RowType.UNKNOWN;
    if (declared != null) {
      checkRequest(name, variant, parameters, site);
      row =
          typeArguments(returned).isEmpty()
              ? null
              : rowOf(typeArguments(returned).get(0), variant, children, site);
    }
    Declaration declaration = DeclarationReader.read(query, defaults, variant == Variant.STREAM);
    if (!DeclarationReader.isWithinLimits(declaration, query, findings)) {
      return Optional.empty();
    }
    return Optional.of(
        new DaoMethod(
            name,
            variant,
            returnType,
            parameters,
            method.isVarArgs(),
            new NullnessReader(reader).ofMethod(method, type),
            row,
            declaration,
            children.children(),
            suppressed,
            site));
  }

  private static @Nullable Variant variantOf(TypeMirror returned) {
    String name = TypeReader.nameOf(returned);
    if (returned.getKind() == TypeKind.LONG || name.equals("java.lang.Long")) {
      return Variant.COUNT;
    } else if (returned.getKind() == TypeKind.BOOLEAN || name.equals("java.lang.Boolean")) {
      return Variant.BOOLEAN;
    }
    return typeArguments(returned).isEmpty() ? null : OF_ROWS.get(name);
  }

  private static List<? extends TypeMirror> typeArguments(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) type).getTypeArguments()
        : List.of();
  }

  private List<Parameter> parametersOf(ExecutableElement method, ExecutableType type) {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      Argument argument = new ArgumentReader(mappings).read(type.getParameterTypes().get(i));
      parameters.add(
          new Parameter(parameter.getSimpleName().toString(), argument, ElementSite.of(parameter)));
    }
    return parameters;
  }

  private boolean isGenericArray(TypeMirror type) {
    return !reader.types.isSameType(type, reader.types.erasure(type));
  }

  /** A row type that several methods share is refused once. */
  private RowType rowOf(TypeMirror type, Variant variant, ChildReader children, Site site) {
    if (!children.suit(variant, type, reader)) {
      return RowType.UNKNOWN;
    }
    JavaType name = reader.read(type);
    InnerRows inner = new InnerRows(mappings, site, List.of(), "", children.filled());
    RowType row = refusedRows.contains(name) ? null : RowReader.read(type, inner, false, findings);
    if (row == null) {
      refusedRows.add(name);
      return RowType.UNKNOWN;
    }
    return children.areIn(row) ? row : RowType.UNKNOWN;
  }

  private void checkRequest(String name, Variant variant, List<Parameter> parameters, Site site) {
    String wanted = variant == Variant.OFFSET_PAGE ? "OffsetRequest" : "KeysetRequest";
    List<Parameter> requests = parameters.stream().filter(Parameter::isRequest).toList();
    if (variant.isFinder()) {
      requests.forEach(
          request ->
              findings.report(
                  Code.WRONG_REQUEST,
                  request.site(),
                  name
                      + " does not page, and takes no request. Remove \""
                      + request.name()
                      + "\", or return a KeysetPage."));
      return;
    }
    if (requests.isEmpty() && variant != Variant.COUNT && variant != Variant.STREAM) {
      findings.report(
          Code.WRONG_REQUEST,
          site,
          "The method "
              + name
              + " needs to be told which page to fetch. Add a parameter of type "
              + wanted
              + ".");
    }
    for (int i = 0; i < requests.size(); i++) {
      Parameter request = requests.get(i);
      if (i > 0) {
        findings.report(
            Code.WRONG_REQUEST,
            request.site(),
            name + " takes only one request. Remove \"" + request.name() + "\".");
      } else if (!request.argument().type().toString().equals(wanted)) {
        findings.report(
            Code.WRONG_REQUEST,
            request.site(),
            "The return type of "
                + name
                + " does not go with "
                + request.argument().type()
                + ". Declare \""
                + request.name()
                + "\" as "
                + wanted
                + ".");
      }
    }
  }

  private Optional<DaoMethod> refuse(Code code, Site site, String message) {
    findings.report(code, site, message);
    return Optional.empty();
  }
}
