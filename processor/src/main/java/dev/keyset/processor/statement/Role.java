package dev.keyset.processor.statement;

/** What statements are for: the methods of {@code dev.keyset.spi.ComposedStatements}. */
public enum Role {
  FIRST,
  NEXT,
  PREVIOUS,
  LAST,
  OFFSET,
  COUNT,
  COUNT_UP_TO,
  FIND,
  TEST,
  COMPOSE_PAGE,
  COMPOSE_NUMBERED,
  COMPOSE_COUNT,
  COMPOSE_COUNT_UP_TO,
  COMPOSE_COUNT_BEYOND,
  COMPOSE_COMPARISON,
  COMPOSE_BRANCHES;

  /** Whether its method takes a composer. */
  public boolean isComposed() {
    return compareTo(COMPOSE_PAGE) >= 0;
  }
}
