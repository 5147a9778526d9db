package dev.keyset.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.keyset.internal.compose.Key;
import dev.keyset.internal.compose.NullSpelling;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.plan.SortTablePlan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the calls that tell a {@code SortTable} of a method's key columns and sorts, a line for
 * each.
 */
final class SortTableWriter {

  /** The compiler descends once for each call of a chain. */
  private static final int LONGEST_CHAIN = 100;

  private SortTableWriter() {}

  static CodeBlock write(SortTablePlan table) {
    List<CodeBlock> lines = new ArrayList<>();
    if (table.nullSort() != NullSpelling.AUTO) {
      lines.add(
          CodeBlock.of(
              ".nullSort($T.$L)", ClassName.get("dev.keyset", "NullSort"), table.nullSort()));
    }
    for (int i = 0; i < table.columns().size(); i++) {
      lines.add(column(table.columns().get(i)));
    }
    table.sorts().forEach(sort -> lines.add(sort(sort, table.labels())));
    if (table.mostCombined() > 1) {
      lines.add(
          CodeBlock.of(".combinations($L)$L", table.mostCombined(), inCte(table.combinedInCte())));
    }
    if (table.checksBranches()) {
      lines.add(CodeBlock.of(".checksBranches()"));
    }
    CodeBlock.Builder code = CodeBlock.builder();
    for (int from = 0; from < lines.size(); from += LONGEST_CHAIN) {
      code.addStatement(
          "query.sorts()\n$L",
          CodeBlock.join(lines.subList(from, Math.min(from + LONGEST_CHAIN, lines.size())), "\n"));
    }
    return code.build();
  }

  private static CodeBlock column(SortTablePlan.Column column) {
    String nulls =
        switch (column.nulls()) {
          case NEVER -> "notNull";
          case PRESUMED_ABSENT -> "presumedNotNull";
          case UNDECIDED -> "undecided";
          case POSSIBLE -> "nullable";
        };
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                ".$L($L, $L, $L)",
                nulls,
                Poet.string(column.name()),
                column.position(),
                Poet.string(column.identity()));
    column
        .nullableOn()
        .forEach(
            (dialect, nullable) ->
                code.add("$Z.nullableOn($T.$L, $L)", Poet.DIALECT, dialect.name(), nullable));
    if (column.placement() != Key.Nulls.PLAIN) {
      code.add(".nullsFirst($L)", column.placement() == Key.Nulls.FIRST);
    }
    if (column.collated()) {
      code.add(".collated()");
    }
    if (column.hiddenLabel() > 0) {
      code.add(".hidden($L, $L)", column.hiddenLabel(), column.firstHiddenPosition());
    }
    column
        .enumOn()
        .forEach(
            (dialect, asEnum) ->
                code.add(
                    "$Z.enumOn($T.$L, $L, $L)",
                    Poet.DIALECT,
                    dialect.name(),
                    asEnum.byName(),
                    Poet.strings(asEnum.members())));
    return code.build();
  }

  private static CodeBlock sort(SortTablePlan.Sort sort, String labels) {
    String columns = Literals.numbers(sort.columns());
    CodeBlock name = Poet.string(sort.name());
    CodeBlock.Builder code =
        switch (sort.kind()) {
          case NAMED ->
              sort.name().isEmpty()
                  ? CodeBlock.builder().add(".orderBy($L, $L)", Poet.string(labels), columns)
                  : CodeBlock.builder().add(".sort($L, $L)", name, columns);
          case SORTABLE -> CodeBlock.builder().add(".sortable($L, $L)", name, columns);
          case DESCENDING -> CodeBlock.builder().add(".descending($L)", columns);
          case INDEXED -> CodeBlock.builder().add(".indexed($L, $L)", name, columns);
          case COMBINED -> throw new IllegalArgumentException("The runtime makes these itself");
        };
    code.add(inCte(sort.inCte()));
    sort.hazards()
        .forEach(
            hazard ->
                code.add(".hazard($T.$L)", ClassName.get("dev.keyset.spi", "Hazard"), hazard));
    sort.indexes().forEach((dialect, index) -> code.add(index("indexOn", dialect, index)));
    sort.mergeIndexes()
        .forEach((dialect, index) -> code.add(index("mergeIndexOn", dialect, index)));
    return code.build();
  }

  private static CodeBlock inCte(SortTablePlan.@Nullable InCte cte) {
    return cte == null
        ? CodeBlock.of("")
        : CodeBlock.of(".limitedInCte($L$L)", cte.keysOutside(), more(cte.columns()));
  }

  private static CodeBlock index(String call, SqlDialect dialect, SortTablePlan.Index index) {
    return CodeBlock.of(
        "$Z.$L($T.$L, $S$L)",
        call,
        Poet.DIALECT,
        dialect.name(),
        index.nulls(),
        more(index.leads()));
  }

  private static String more(List<Integer> numbers) {
    return numbers.isEmpty() ? "" : ", " + Literals.numbers(numbers);
  }
}
