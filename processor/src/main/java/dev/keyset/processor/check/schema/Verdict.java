package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.proof.ComparedColumns.Compared;
import dev.keyset.processor.check.proof.Tables;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a schema says against one method in one dialect. It is kept apart from the dialect's other
 * findings, so that it never costs the method that dialect's statements.
 *
 * @param missingIndexes CREATE INDEX statements for each sort
 * @param comparisons those of the parameters, in all statements of the method
 * @param spelledColumns those that are read as enums, and list other labels than their names
 */
public record Verdict(
    Tables tables,
    Findings findings,
    Map<SortDeclaration, List<String>> missingIndexes,
    List<Compared> comparisons,
    Set<String> spelledColumns) {}
