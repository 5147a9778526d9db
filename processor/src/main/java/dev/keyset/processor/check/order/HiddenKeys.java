package dev.keyset.processor.check.order;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.Item;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import dev.keyset.processor.sql.parse.SelectParser;
import dev.keyset.processor.sql.scan.Scanner;
import dev.keyset.processor.sql.typo.SyntaxCheck;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Adds the sort keys that the user did not select to the end of the select list. */
public final class HiddenKeys {

  private HiddenKeys() {}

  /** The keys of all sorts that may be hidden, for the sake of their parameters. */
  public static Map<Located<String>, Sql> of(Reading reading) {
    Map<Located<String>, Sql> keys = new LinkedHashMap<>();
    reading.query().sorts().forEach(sort -> keys.putAll(of(reading, sort)));
    return keys;
  }

  static Map<Located<String>, Sql> of(Reading reading, SortDeclaration sort) {
    Map<Located<String>, Sql> keys = new LinkedHashMap<>();
    for (Located<String> text :
        reading.query().hiddenKeys() ? sort.keys() : List.<Located<String>>of()) {
      try {
        if (!OrderCheck.isChosenByParameter(text)) {
          keys.put(
              text, KeySpec.parse(Scanner.scan(text.value(), reading.dialect().lexis())).key());
        }
      } catch (SqlFault reportedByOrderCheck) {
        // The key is then neither selected nor bound.
      }
    }
    return keys;
  }

  /** The query as one sort runs it. Each sort selects only its own keys. */
  static Reading select(Reading visible, Collection<Sql> keys, RowCheck row) {
    Reading reading = visible;
    for (Sql key : visible.query().hiddenKeys() ? keys : List.<Sql>of()) {
      if (isMissing(key, reading, row) && obstacle(key, visible).isEmpty()) {
        Token label = Token.name(Order.HIDDEN_LABEL + number(key, visible, row));
        reading = reading.with(reading.select().selecting(key, label));
      }
    }
    return reading;
  }

  /** A key has the same label in every sort, so that the sorts can share a query. */
  private static int number(Sql key, Reading visible, RowCheck row) {
    BiPredicate<Sql, Sql> same = (a, b) -> a.sameAs(b) || visible.block().sameColumn(a, b);
    List<Sql> earlier = new ArrayList<>();
    for (Sql other : of(visible).values()) {
      if (same.test(key, other)) {
        break;
      } else if (isMissing(other, visible, row)
          && earlier.stream().noneMatch(known -> same.test(known, other))) {
        earlier.add(other);
      }
    }
    return earlier.size() + 1;
  }

  static Output outputOf(int label, Block block) {
    return Output.item(
        IntStream.range(0, block.items().size())
            .filter(i -> Order.hiddenLabel(block.items().get(i)) == label)
            .findFirst()
            .orElseThrow());
  }

  /** A star may lack a column that no component vouches for, such as one of another table. */
  private static boolean isMissing(Sql key, Reading reading, RowCheck row) {
    List<Output> found = new SelectList(reading.block()).find(key);
    return found.isEmpty() || (found.get(0).isFromStar() && row.leafOf(found.get(0)).isEmpty());
  }

  /** Why Keyset cannot select a key itself, as a sentence with a space before it. */
  static Optional<String> obstacle(Sql key, Reading reading) {
    Block block = reading.block();
    if (obstacleInMethod(reading).isPresent()) {
      return obstacleInMethod(reading);
    } else if (!(reading.select().body() instanceof Block)) {
      return refusal("another column could change the rows of a set operation");
    } else if (block.distinct()) {
      return refusal("another column could change the rows of a SELECT DISTINCT");
    } else if (Functions.returnsSet(key) || (Functions.aggregates(key) && !block.isGrouped())) {
      return refusal("selecting it would change the number of rows");
    } else if (key.isConstant()) {
      return refusal("it is the same in every row");
    } else if (key.isColumn() && key.size() == 3 && block.sourceOf(key).isEmpty()) {
      return refusal("the FROM clause has no " + Spelling.literal(key.get(0).text()));
    }
    return usedAlias(key, block).or(() -> syntaxFault(key, reading));
  }

  /** As {@link #obstacle}, for a key that is selected and only missing from the row. */
  static Optional<String> obstacleInMethod(Reading reading) {
    return reading.method().variant() == Variant.PAGE_QUERY
        ? refusal("a PageQuery takes its keys from the rows")
        : Optional.empty();
  }

  private static Optional<String> usedAlias(Sql key, Block block) {
    for (Item item : block.items()) {
      Token alias = item.alias();
      if (alias != null
          && key.hasBareName(alias)
          && item.expression().tokens().stream().noneMatch(alias::names)) {
        return refusal(
            "a select list cannot use its own alias %s; write %s in its place"
                .formatted(alias.text(), item.expression()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> syntaxFault(Sql key, Reading reading) {
    Sql query = Sql.of(Token.word("SELECT")).plus(key);
    try {
      Block parsed = SelectParser.statement(query).firstBlock();
      if (parsed == null
          || parsed.items().get(0).isStar()
          || parsed.items().get(0).expression().size() != key.size()) {
        return refusal("it is not one expression");
      } else if (!reading.findings().isSuppressed(Code.SYNTAX)) {
        SyntaxCheck.check(query);
      }
      return Optional.empty();
    } catch (SqlFault fault) {
      return Optional.of(" " + fault.getMessage());
    }
  }

  private static Optional<String> refusal(String reason) {
    return Optional.of(" It cannot be a hidden key: " + reason + ".");
  }
}
