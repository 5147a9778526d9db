package dev.keyset.processor.conformance;

import java.util.ArrayList;
import java.util.List;

/** The kinds of method in the interface of a {@link Case}. */
public enum Kind {
  PAGE("KeysetPage<ROW> page", "KeysetRequest"),
  STREAM("Stream<ROW> stream", "KeysetRequest"),
  NUMBERED("OffsetPage<ROW> numbered", "OffsetRequest"),
  COUNT("long count", ""),
  LIST("List<ROW> list", ""),
  COUNT_FROM("long countFrom", "KeysetRequest"),
  PAGE_QUERY("@SuppressWarnings(\"KS432\") PageQuery<ROW> query", "KeysetRequest");

  private final String head;
  private final String request;

  Kind(String head, String request) {
    this.head = head;
    this.request = request;
  }

  String declaration(String row, List<String> own) {
    List<String> parameters = new ArrayList<>(own);
    if (!request.isEmpty()) {
      parameters.add(request + " request");
    }
    return "  %s(%s);\n".formatted(head.replace("ROW", row), String.join(", ", parameters));
  }
}
