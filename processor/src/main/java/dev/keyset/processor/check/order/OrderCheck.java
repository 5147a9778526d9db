package dev.keyset.processor.check.order;

import dev.keyset.internal.compose.EnumKey;
import dev.keyset.processor.check.CtePaging;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.Reading;
import dev.keyset.processor.check.SelectList;
import dev.keyset.processor.check.proof.Analysis;
import dev.keyset.processor.check.proof.IndexUse;
import dev.keyset.processor.check.row.Leaf;
import dev.keyset.processor.check.row.OrderAdvice;
import dev.keyset.processor.check.row.RowCheck;
import dev.keyset.processor.check.schema.SchemaCheck;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.diagnostics.Site;
import dev.keyset.processor.diagnostics.Spelling;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.model.DaoMethod.Variant;
import dev.keyset.processor.model.Declaration.SortDeclaration;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.RowType;
import dev.keyset.processor.model.RowType.Component;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Functions;
import dev.keyset.processor.sql.KeySpec;
import dev.keyset.processor.sql.Output;
import dev.keyset.processor.sql.Placeholders;
import dev.keyset.processor.sql.Sql;
import dev.keyset.processor.sql.SqlFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves one sort's keys against the select list and the row type. */
final class OrderCheck {
  private static final int MAX_KEYS = 32;

  /** A parameter as the whole key, or as its direction. */
  private static final Pattern CHOSEN_BY_PARAMETER =
      Pattern.compile(
          "(?i)\\s*[+-]?(?:[\\w.]+(?:\\.|\\s+))?(?:(?::[\\w.]++|\\?|[$#]\\{[^}]*+})\\s*+){1,2}+(?:asc|desc)?\\s*");

  private final Reading reading;
  private final RowCheck row;
  private final Block block;
  private final SelectList selected;
  private final Findings findings;
  private final @Nullable SchemaCheck schema;

  OrderCheck(Reading reading, RowCheck row, @Nullable SchemaCheck schema) {
    this.schema = schema;
    this.reading = reading;
    this.row = row;
    block = reading.block();
    selected = new SelectList(block);
    findings = reading.findings();
  }

  /** The order, if its keys are free of errors. */
  Optional<Order> check(SortDeclaration sort) {
    List<Order.Key> keys = keys(sort);
    if (keys.isEmpty() || keys.size() != sort.keys().size()) {
      return Optional.empty();
    }
    CtePaging cte =
        reading.method().variant().isFinder() ? null : RoutingCheck.check(reading, keys, schema);
    IndexUse indexes = schema == null ? IndexUse.UNKNOWN : schema.checkOrder(sort, keys, cte, row);
    return Optional.of(
        new Order(sort.name().value(), sort.kind(), reading.select(), keys, cte, indexes));
  }

  static boolean isChosenByParameter(Located<String> key) {
    return CHOSEN_BY_PARAMETER.matcher(key.value()).matches();
  }

  private List<Order.Key> keys(SortDeclaration sort) {
    List<Order.Key> keys = new ArrayList<>();
    // The error about the SQL's own ORDER BY shows the orderBy to write.
    if (sort.keys().isEmpty()
        && !(sort.name().value().isEmpty() && OwnOrderCheck.hasOwnOrder(reading.select()))) {
      findings.report(
          Code.NO_ORDER,
          sort.site(),
          "Paging needs an order. Add orderBy, and end it with a unique key" + exampleOfOrder());
    } else if (sort.keys().size() > MAX_KEYS) {
      findings.report(
          Code.TOO_LARGE,
          sort.site(),
          "The order has "
              + sort.keys().size()
              + " keys, and the limit is "
              + MAX_KEYS
              + ". Keys after a unique one change nothing: remove them.");
      return keys;
    }
    for (int i = 0; i < sort.keys().size(); i++) {
      Located<String> text = sort.keys().get(i);
      KeySpec spec = parse(text);
      Output output = spec == null ? null : select(spec, text.site());
      if (spec != null && output != null && isNew(spec, output, keys, text.site())) {
        checkSteady(spec, output, text.site());
        key(spec, output, i == sort.keys().size() - 1, text.site()).ifPresent(keys::add);
      }
    }
    return keys;
  }

  private String exampleOfOrder() {
    List<Output> unique = schema == null ? List.of() : schema.completion(List.of());
    if (unique.isEmpty()) {
      unique =
          Stream.concat(
                  selected.labelled("id").stream(),
                  selected.behindStar(Sql.of(Token.name("id"))).stream())
              .limit(1)
              .toList();
    }
    OrderAdvice advice = new OrderAdvice(reading, row);
    advice.addAll(unique);
    return unique.isEmpty() ? "." : ", as in " + advice.orderByAndChanges();
  }

  private @Nullable KeySpec parse(Located<String> text) {
    if (isChosenByParameter(text) && !selectsAsWritten(text)) {
      findings.report(Code.MALFORMED_KEY, text.site(), Placeholders.ORDER_ADVICE);
      return null;
    }
    Sql tokens = reading.scan(text, Code.MALFORMED_KEY);
    try {
      return tokens == null ? null : KeySpec.parse(tokens);
    } catch (SqlFault fault) {
      findings.report(
          Code.MALFORMED_KEY,
          text.site(),
          "Cannot read the sort key \"" + text.value() + "\". " + fault.getMessage());
      return null;
    }
  }

  private boolean selectsAsWritten(Located<String> key) {
    String constant = key.value().strip().replaceFirst("^[+-]", "").split("\\s", -1)[0];
    return constant.startsWith(":")
        && block.items().stream().anyMatch(item -> item.expression().toString().equals(constant));
  }

  private @Nullable Output select(KeySpec spec, Site site) {
    List<Output> found = selected.findOrCast(spec.key());
    if (found.isEmpty()) {
      findings.report(
          Code.KEY_NOT_SELECTED,
          site,
          subject(spec) + " is not in the select list." + remedy(spec.key()));
    } else if (found.size() > 1) {
      findings.report(
          Code.AMBIGUOUS_KEY,
          site,
          subject(spec)
              + " is ambiguous between "
              + selected.describe(found)
              + ". "
              + choice(found));
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Offers the columns that can be keys as the row type is, and all of them if none can. */
  private String choice(List<Output> found) {
    OrderAdvice advice = new OrderAdvice(reading, row);
    List<Output> usable = found.stream().filter(advice::isUsable).toList();
    List<Output> offered = usable.isEmpty() ? found : usable;
    return offered.stream()
            .map(output -> Spelling.literal(OrderAdvice.asKey(output.expression(block))))
            .collect(Collectors.joining(" or ", "Write ", ""))
        + (usable.isEmpty() ? ". Then give the row type a component for it." : ".")
        + (offered.size() < found.size() ? " To sort by another, add it to the row type." : "");
  }

  private String remedy(Sql key) {
    if (key.isConstant() && key.get(0).kind() == Token.Kind.NUMBER) {
      return " Name the column, not its position.";
    }
    String alias = key.size() == 1 ? selected.suggestAlias(key.get(0).unquoted()) : "";
    if (!alias.isEmpty()) {
      return alias + offerToHide(HiddenKeys.obstacle(key, reading));
    }
    String nearest = selected.suggest(key);
    return (nearest.isEmpty() ? " Select" : nearest + " If not, select")
        + " it, and give the row type a component for it."
        + offerToHide(HiddenKeys.obstacle(key, reading));
  }

  private String offerToHide(Optional<String> obstacle) {
    if (reading.query().hiddenKeys()) {
      return obstacle.orElse("");
    }
    return obstacle.isEmpty()
        ? " Or set hiddenKeys = true, to sort by a key that is not in the row."
        : "";
  }

  private boolean isNew(KeySpec spec, Output output, List<Order.Key> earlier, Site site) {
    if (earlier.stream()
        .anyMatch(
            key ->
                key.output().sameAs(output, block)
                    && key.spec().collation().sameAs(spec.collation()))) {
      findings.report(Code.REPEATED_KEY, site, subject(spec) + " is given twice. Remove this one.");
      return false;
    }
    return true;
  }

  private void checkSteady(KeySpec spec, Output output, Site site) {
    Lineage.expressions(reading.select(), output).stream()
        .flatMap(expression -> Functions.firstVolatile(expression).stream())
        .findFirst()
        .ifPresent(
            function ->
                findings.report(
                    Code.VOLATILE_KEY,
                    site,
                    subject(spec)
                        + " uses "
                        + function.text()
                        + ", so its values change between pages and rows would be skipped or repeated."
                        + (function.text().toUpperCase(Locale.ROOT).startsWith("RAND")
                            ? " A seed does not help. To shuffle, sort by a hash of the id and a parameter."
                            : " Pass the value as a parameter that stays the same during a walk.")
                        + " If the key cannot change, add @SuppressWarnings(\""
                        + Code.VOLATILE_KEY.id()
                        + "\")."));
  }

  private Optional<Order.Key> key(KeySpec spec, Output output, boolean last, Site site) {
    Leaf leaf = row.leafOf(output).orElse(null);
    boolean hidden =
        leaf == null
            && reading.query().hiddenKeys()
            && reading.method().variant() != Variant.PAGE_QUERY;
    if (hidden || row.type().kind() == RowType.Kind.MAP) {
      checkLabelled(spec, output, site);
      return Optional.of(
          key(spec, output, nulls(spec, output, last, false), row.column(output, block), site));
    } else if (leaf == null) {
      reportNotInRow(spec, output, site);
      return Optional.empty();
    } else if (reading.method().variant() == Variant.PAGE_QUERY) {
      row.checkReadsBack(leaf, site);
      if (schema != null) {
        schema.checkKeyField(leaf, site);
      }
    }
    Order.Nulls nulls = nulls(spec, output, last, leaf.refusesNull());
    return Optional.of(key(spec, output, nulls, row.column(leaf.output()), site));
  }

  /** Each database labels an expression in its own way, and the user's client fills the map. */
  private void checkLabelled(KeySpec spec, Output output, Site site) {
    if (reading.method().variant() == Variant.PAGE_QUERY
        && !row.type().equals(RowType.UNKNOWN)
        && output.label(block) == null) {
      findings.report(
          Code.KEY_NOT_IN_ROW,
          site,
          subject(spec)
              + " has no label to find it by in the maps of a PageQuery. Give it an alias.");
    }
  }

  private Order.Key key(KeySpec spec, Output output, Order.Nulls nulls, int column, Site site) {
    EnumKey asEnum = schema == null ? null : schema.checkMySqlKey(spec, output, site);
    return new Order.Key(spec, output, nulls, column, site, asEnum);
  }

  private void reportNotInRow(KeySpec spec, Output output, Site site) {
    if (row.type().kind() == RowType.Kind.SINGLE_VALUE || row.wasMissed(output)) {
      return;
    }
    Token label = output.label(block);
    List<String> components = row.type().components().stream().map(Component::name).toList();
    findings.report(
        Code.KEY_NOT_IN_ROW,
        site,
        subject(spec)
            + " is not in the row type "
            + row.type().type()
            + "."
            + (label == null
                ? " Give it an alias, and add a component of that name."
                : Spelling.didYouMean(label.unquoted(), components)
                    + " Add a component \""
                    + label.unquoted()
                    + "\" for it.")
            + offerToHide(HiddenKeys.obstacleInMethod(reading)));
  }

  private Order.Nulls nulls(KeySpec spec, Output output, boolean last, boolean primitive) {
    Analysis.Nulls known = schema == null ? Analysis.Nulls.UNKNOWN : schema.nulls(output);
    if (known == Analysis.Nulls.NEVER) {
      return Order.Nulls.NEVER;
    } else if (spec.nulls() != KeySpec.Nulls.UNSAID) {
      return spec.placesNulls() ? Order.Nulls.POSSIBLE : Order.Nulls.NEVER;
    } else if (known != Analysis.Nulls.UNKNOWN || Lineage.mayBePadded(reading.select(), output)) {
      return Order.Nulls.POSSIBLE;
    } else if (!last) {
      return primitive ? Order.Nulls.NEVER : Order.Nulls.POSSIBLE;
    }
    Variant variant = reading.method().variant();
    // Numbered pages do not seek, so they lose nothing.
    if (primitive || variant == Variant.OFFSET_PAGE || Lineage.isId(reading.select(), output)) {
      return Order.Nulls.PRESUMED_ABSENT;
    }
    // A PageQuery never sees the database's answer.
    return variant == Variant.PAGE_QUERY ? Order.Nulls.POSSIBLE : Order.Nulls.UNDECIDED;
  }

  private static String subject(KeySpec spec) {
    return "Sort key " + Spelling.literal(spec.key());
  }
}
