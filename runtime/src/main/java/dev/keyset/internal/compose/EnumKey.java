package dev.keyset.internal.compose;

import java.util.List;

/**
 * A sort key that is a MySQL ENUM, which sorts by position but compares with text as text.
 *
 * @param members its members in order, as SQL literals
 * @param byName whether cursors hold a member's name, as a row does, and not its position
 */
public record EnumKey(List<String> members, boolean byName) {}
