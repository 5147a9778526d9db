package dev.keyset.processor.check.dao;

import dev.keyset.processor.check.Counting;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Scope;
import dev.keyset.processor.sql.Select;
import dev.keyset.processor.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides how a query is counted, and checks {@code countColumn} and {@code countSql}. */
final class CountCheck {
  private CountCheck() {}

  static Counting check(Reading reading, @Nullable Select given) {
    Located<String> countColumn = reading.query().countColumn();
    if (given != null) {
      if (countColumn != null) {
        reading
            .findings()
            .report(
                Code.INVALID_COUNT,
                countColumn.site(),
                "countSql leaves countColumn without effect. Keep one of them.");
      }
      Block block = given.firstBlock();
      if (block != null && block.items().size() > 1) {
        reading
            .findings()
            .report(
                Code.INVALID_COUNT,
                Objects.requireNonNull(reading.query().countSql()).site(),
                "countSql must select one number, as in SELECT COUNT(*) FROM ...");
      }
      return new Counting.Given(given);
    }
    checkLimit(reading);
    // With an order, the query also serves pages, and the count is that of their rows.
    if (countColumn == null
        && reading.method().onlyCounts()
        && !reading.query().isOrdered()
        && selectsItsCount(reading)) {
      return new Counting.Given(reading.select());
    }
    boolean inPlace = canSwapSelectList(reading.select());
    Sql written = countColumn == null ? null : reading.scan(countColumn, Code.INVALID_COUNT);
    if (countColumn == null || written == null || written.toString().equals("*")) {
      return inPlace ? new Counting.InPlace(false, Sql.EMPTY) : new Counting.Wrapped(false, null);
    }
    boolean distinct = written.get(0).is("DISTINCT");
    Sql column = written.from(distinct ? 1 : 0).unwrapped();
    Block block = reading.block();
    SelectList selected = new SelectList(block);
    List<Output> found = selected.find(column);
    Output output = found.size() == 1 ? found.get(0) : null;
    if (output != null) {
      Sql expression = output.expression(block);
      return inPlace && expression.parameters().isEmpty()
          ? new Counting.InPlace(distinct, expression)
          : new Counting.Wrapped(distinct, output);
    }
    if (!inPlace
        || !found.isEmpty()
        || !(column.isColumn() || column.toString().equals("1"))
        || (column.size() > 1 && block.sourceOf(column).isEmpty())) {
      reading
          .findings()
          .report(
              Code.INVALID_COUNT,
              countColumn.site(),
              "countColumn \""
                  + countColumn.value()
                  + "\" must name one column of "
                  + (inPlace
                      ? "the query's tables."
                      : "the select list, because this query is counted from outside.")
                  + selected.suggest(column));
    }
    return new Counting.InPlace(distinct, column);
  }

  /** Refuses a query that asks for one value which is no count, as its rows would count as 1. */
  private static boolean selectsItsCount(Reading reading) {
    List<SelectedValue> values = SelectedValue.only(reading.select(), Scope.EMPTY);
    if (values.isEmpty() || !(reading.select().body() instanceof Block block)) {
      return false;
    }
    SelectedValue value = values.get(0);
    boolean oneRow = OneRow.always(reading.select(), Scope.EMPTY);
    if (CountValues.isPlain(value)) {
      return true;
    } else if ((reading.query().listed() && !value.isGrandTotal())
        || (value.isStar() && value.origins().isEmpty())) {
      return false;
    }
    boolean ofSubquery = block.groupBy().isEmpty() && value.sql().contains("(", "SELECT");
    if ((oneRow || ofSubquery) && CountValues.isCount(value)) {
      return true;
    } else if (oneRow || (block.groupBy().isEmpty() && value.bare().isSubquery())) {
      reading.report(
          Code.INVALID_COUNT,
          value.sql().get(0),
          "A method that returns long counts rows, and this query "
              + (oneRow ? "always has one" : "selects only a subquery")
              + ". For the value of "
              + value.sql()
              + ", return Optional<Long>."
              + (oneRow ? "" : " To count the rows, select 1."));
    }
    return false;
  }

  /** A count leaves the limit out, so a value that the method takes for it would be ignored. */
  private static void checkLimit(Reading reading) {
    Select select = reading.select();
    List<Token> inLimit = new ArrayList<>(select.limit().parameters());
    inLimit.addAll(reading.block().top().parameters());
    for (Token token : reading.method().onlyCounts() ? inLimit : List.<Token>of()) {
      String name = token.parameterName().split("\\.", -1)[0];
      if (reading.method().sqlParameters().stream().anyMatch(given -> given.name().equals(name))) {
        reading.report(
            Code.IGNORED_LIMIT,
            token,
            ("A count leaves out the query's limit, so \"%s\" is ignored. To count no further than"
                    + " the limit, put it in a derived table: SELECT 1 FROM (...) capped. To count all"
                    + " rows, remove the limit and the parameter.")
                .formatted(token.parameterName()));
      }
    }
  }

  /** An unknown function might aggregate or return a set, and SQLite lets WHERE use an alias. */
  private static boolean canSwapSelectList(Select select) {
    if (!(select.body() instanceof Block block) || !block.withoutTop().isRowWise()) {
      return false;
    }
    return !block.mayFilterByAlias()
        && block.items().stream().noneMatch(item -> Functions.callsUnknown(item.expression()));
  }
}
