package dev.keyset.internal.method;

/** A sort, and whether a request has it reversed. */
public record SortChoice(Sort sort, boolean reversed) {}
