package dev.keyset.spring;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.web.PageParameters;
import dev.keyset.web.PageResponse;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/** Adds the paging parameters and headers to springdoc's operations. */
final class PagedOperations implements GlobalOperationCustomizer {
  private final PageParameters names;

  PagedOperations(KeysetWebProperties properties) {
    names = properties.read(Map.of());
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    List<Class<?>> taken = List.of(handler.getMethod().getParameterTypes());
    ResolvableType returned = ResolvableType.forMethodParameter(handler.getReturnType());
    boolean either = taken.contains(PageParameters.class);
    boolean byCursor =
        taken.contains(KeysetRequest.class) || (either && !holds(returned, OffsetPage.class));
    boolean byNumber =
        taken.contains(OffsetRequest.class) || (either && !holds(returned, KeysetPage.class));
    if (byCursor) {
      add(operation, "cursor", "The page that this cursor points to.", new StringSchema());
      add(operation, "after", "The rows after this cursor's row.", new StringSchema());
      add(operation, "after_i", "As after, with the cursor's row.", new StringSchema());
      add(operation, "before", "The rows before this cursor's row.", new StringSchema());
      add(operation, "before_i", "As before, with the cursor's row.", new StringSchema());
    }
    if (byNumber) {
      add(operation, "page", "The page's number, counted from 1.", positive());
    }
    if (byCursor || byNumber) {
      add(operation, "per_page", "The page size. Too large a number is lowered.", positive());
      add(
          operation,
          "sort",
          "The name of a sort, or sortable columns joined by commas where the query combines them. A leading minus reverses a name.",
          new StringSchema());
      // No default: a client that fills in "asc" would contradict a sort's minus.
      add(
          operation,
          "order",
          "asc is the sort as declared, and desc is its reverse.",
          new StringSchema()._enum(List.of("asc", "desc")));
      operation
          .getResponses()
          .putIfAbsent("400", new ApiResponse().description("A bad cursor, size or sort."));
    }
    ApiResponse ok = operation.getResponses().get("200");
    if (ok != null
        && (holds(returned, KeysetPage.class)
            || holds(returned, OffsetPage.class)
            || holds(returned, PageResponse.class))) {
      add(ok, "Link", "The first, prev, next and last page.", new StringSchema());
      add(
          ok,
          "X-Total-Count",
          "The rows on all pages, if counted.",
          new IntegerSchema().format("int64"));
      add(ok, "X-Total-Is-Exact", "Sent, as false, for a capped total.", new BooleanSchema());
    }
    return operation;
  }

  /** Looks inside entities and futures too. */
  private static boolean holds(ResolvableType type, Class<?> page) {
    return type.toClass() == page
        || (type.getType() instanceof ParameterizedType
            && Arrays.stream(type.getGenerics()).anyMatch(inner -> holds(inner, page)));
  }

  /** A parameter that the application has described stays as it is. */
  private void add(Operation operation, String standardName, String meaning, Schema<?> schema) {
    String name = names.name(standardName);
    List<Parameter> described = Objects.requireNonNullElse(operation.getParameters(), List.of());
    if (described.stream()
        .noneMatch(own -> name.equals(own.getName()) && "query".equals(own.getIn()))) {
      operation.addParametersItem(
          new Parameter()
              .in("query")
              .name(name)
              .required(false)
              .description(meaning)
              .schema(schema));
    }
  }

  private static void add(ApiResponse response, String header, String meaning, Schema<?> schema) {
    if (response.getHeaders() == null || !response.getHeaders().containsKey(header)) {
      response.addHeaderObject(header, new Header().description(meaning).schema(schema));
    }
  }

  private static Schema<?> positive() {
    return new IntegerSchema().minimum(BigDecimal.ONE);
  }
}
