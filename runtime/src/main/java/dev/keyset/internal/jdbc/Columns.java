package dev.keyset.internal.jdbc;

import java.util.List;

/**
 * What the processor knows about the columns of a result.
 *
 * @param query the number of its child query; 0 for the method's own
 * @param toFind where a star hides their positions, the labels that column numbers stand for
 * @param mapKeys the keys of a row as a map; empty to use the driver's labels
 * @param hasSpelledEnums whether arguments are bound as the schema spells the enums that are read
 */
public record Columns(
    int query, List<String> toFind, List<String> mapKeys, boolean hasSpelledEnums) {
  public static final Columns BY_POSITION = new Columns(0, List.of(), List.of(), false);
}
