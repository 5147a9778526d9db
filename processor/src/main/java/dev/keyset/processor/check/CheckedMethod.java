package dev.keyset.processor.check;

import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.DaoMethod;
import java.util.List;
import java.util.Map;

/**
 * A method that passed its checks.
 *
 * @param queries its SQL as each dialect reads it; never empty
 * @param unsupported why each other dialect cannot read it
 * @param readsSpelledEnums whether the schema has other labels than their names for enums in its
 *     rows
 */
public record CheckedMethod(
    DaoMethod method,
    List<CheckedQuery> queries,
    Map<SqlDialect, String> unsupported,
    boolean readsSpelledEnums) {}
