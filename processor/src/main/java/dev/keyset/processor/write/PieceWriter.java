package dev.keyset.processor.write;

import dev.keyset.processor.statement.Composed;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import dev.keyset.processor.statement.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Writes the Java that puts statements together and runs them, with an if for each choice.
 *
 * @param repeated the stretches that the class has several times, which get a method each
 * @param dialect what tells a method of this dialect from its namesake; empty if all share the code
 */
record PieceWriter(
    Members members, Values values, Set<Fragment> repeated, Locals locals, String dialect) {

  /**
   * A statement that depends on no argument is written whole, if it has no more forms than this.
   */
  private static final int MOST_FORMS = 4;

  private PieceWriter with(Locals other) {
    return new PieceWriter(members, values, repeated, other, dialect);
  }

  PieceWriter in(String otherDialect) {
    return new PieceWriter(members, values, repeated, locals, otherDialect);
  }

  /** Whether a statement is written as constants, which a user can paste into a console. */
  static boolean isWhole(Fragment statement) {
    Set<Condition> conditions = new HashSet<>();
    statement.forEach(
        part ->
            Optional.of(part)
                .filter(Part.Choice.class::isInstance)
                .ifPresent(choice -> conditions.add(((Part.Choice) choice).condition())));
    return 1 << Math.min(conditions.size(), Integer.SIZE - 2) <= MOST_FORMS
        && conditions.stream().noneMatch(Conditionals::isOnArgument)
        && !statement.has(part -> part instanceof Part.EachValue || part instanceof Part.EachParent)
        && statement.allText().length() < Literals.LONGEST / 2;
  }

  /** {@code constant} is what the names of its whole statements start with. */
  JavaLines write(Fragment code, String constant) {
    return write(code, constant, List.of());
  }

  /** {@code closing} are calls that follow the last piece. */
  private JavaLines write(Fragment code, String constant, List<String> closing) {
    CallChains lines = new CallChains();
    SeekCalls straight = new SeekCalls(values);
    for (Part part : withoutLoneStretches(code).parts()) {
      if (SeekCalls.isStraight(part)) {
        straight.add(part);
        continue;
      }
      straight.take().forEach(piece -> lines.onSeek(calls(piece)));
      if (part instanceof Part.Shared shared) {
        lines.startWith(sharedCall(shared));
      } else if (part instanceof Gap gap) {
        lines.onGaps(gap.view(), gapCall(gap));
      } else if (part instanceof Part.MergeOn list) {
        lines.add(JavaLines.statement("seek.mergeOn(" + values.reference(list.name()) + ")"));
      } else {
        lines.add(block(part, constant));
      }
    }
    straight.take().forEach(piece -> lines.onSeek(calls(piece)));
    lines.onSeek(closing);
    return members.fit(lines.all(), locals);
  }

  private Fragment withoutLoneStretches(Fragment code) {
    Fragment.Builder inlined = new Fragment.Builder();
    for (Part part : code.parts()) {
      if (part instanceof Part.Shared shared
          && !repeated.contains(shared.body())
          && !shared.name().equals(Part.Shared.QUERY)) {
        inlined.add(withoutLoneStretches(shared.body()));
      } else {
        inlined.add(part);
      }
    }
    return inlined.build();
  }

  private JavaLines block(Part part, String constant) {
    if (part instanceof Part.Choice choice) {
      return choose(choice, constant);
    } else if (part instanceof Part.EachParent each) {
      return write(each.body(), constant).whileTrue("seek.nextParent()");
    } else if (part instanceof Part.EachValue each) {
      String next = each.isUnion() ? "seek.nextBranch(" : "seek.nextValue(";
      return write(each.body(), constant).whileTrue(next + Literals.string(each.separator()) + ")");
    }
    return part instanceof Part.Statement statement
        ? run(statement, constant)
        : compose((Composed) part);
  }

  private JavaLines choose(Part.Choice choice, String constant) {
    Conditionals conditionals = new Conditionals(values);
    Condition condition = choice.condition();
    if (choice.then().isEmpty()) {
      return JavaLines.ifElse(
          conditionals.test(condition, false), write(choice.otherwise(), constant), JavaLines.NONE);
    }
    return JavaLines.ifElse(
        conditionals.test(condition, true),
        write(choice.then(), constant),
        write(choice.otherwise(), constant + Conditionals.suffixUnless(condition)));
  }

  private JavaLines run(Part.Statement statement, String constant) {
    Fragment body = statement.body();
    boolean forValues = statement.run() == Part.Run.FOR_VALUES;
    List<String> run = List.of(forValues ? "fetchValues()" : "fetch()");
    JavaLines code =
        isWhole(body)
            ? whole(withoutStretches(body), forValues ? "MERGED_VALUES" : constant, run)
            : write(body, constant, run);
    code = JavaLines.join(List.of(members.reasons(body), code));
    return statement.run() == Part.Run.WIDENING ? code.repeatedWhile("seek.widensLimit()") : code;
  }

  private static Fragment withoutStretches(Fragment code) {
    return code.expand(
        part -> part instanceof Part.Shared shared ? withoutStretches(shared.body()) : null);
  }

  private JavaLines whole(Fragment statement, String constant, List<String> run) {
    SeekCalls straight = new SeekCalls(values);
    for (Part part : statement.parts()) {
      if (part instanceof Part.Choice choice) {
        Condition condition = choice.condition();
        return JavaLines.ifElse(
            new Conditionals(values).test(condition, true),
            whole(statement.assuming(condition, true), constant, run),
            whole(
                statement.assuming(condition, false),
                constant + Conditionals.suffixUnless(condition),
                run));
      }
      straight.add(part);
    }
    CallChains lines = new CallChains();
    for (SeekCalls.Piece piece : straight.take()) {
      lines.onSeek(List.of("sql(" + members.constant(constant, piece.text()) + ")"));
      lines.onSeek(piece.calls());
    }
    lines.onSeek(run);
    return members.fit(lines.all(), locals);
  }

  private static List<String> calls(SeekCalls.Piece piece) {
    boolean newLine = piece.text().startsWith("\n");
    String text = piece.text().substring(newLine ? 1 : 0);
    String literal =
        text.contains("\n")
            ? Literals.textBlock(text).replace("\n", "\n    ")
            : Literals.string(text);
    List<String> calls = new ArrayList<>(piece.calls());
    if (!piece.text().isEmpty()) {
      calls.add(0, (newLine ? "line(" : "sql(") + literal + ")");
    }
    return calls;
  }

  private String sharedCall(Part.Shared shared) {
    Fragment body = shared.body();
    Locals own = body.has(part -> part instanceof Gap) ? Locals.GAPS : Locals.SEEK;
    String name =
        members.has(shared.name()) ? shared.name() + Members.camelCase(dialect) : shared.name();
    return members.shared(name, body, own, () -> with(own).write(body, ""))
        + "("
        + own.arguments
        + ")";
  }

  private JavaLines compose(Composed call) {
    Composed.Place place = call.place();
    List<String> calls = new ArrayList<>();
    if (place.reach() != Composed.Reach.CHEAP) {
      calls.add(place.reach() == Composed.Reach.COSTLY ? "costly()" : "unindexed()");
    }
    if (place.filtered()) {
      calls.add("filtered()");
    }
    if (place.unitedBy() != null) {
      calls.add("unitedBy(" + keySql("KEYS_IN_UNION", place.unitedBy()) + ")");
    }
    if (place.widens()) {
      calls.add("widening()");
    }
    if (place.keysOutsideCte() > 0) {
      calls.add("outsideCte(" + place.keysOutsideCte() + ")");
    }
    if (place.merging()) {
      calls.add(
          place.mergedOn().isEmpty()
              ? "merging()"
              : "mergedOn(" + Literals.numbers(place.mergedOn()) + ")");
    }
    if (!call.probe().isEmpty()) {
      calls.add("probedBy(" + lambda(call.probe()) + ")");
    }
    calls.add(Members.camelCase(call.action().name()) + "(" + lambda(call.query()) + ")");
    return JavaLines.join(
        List.of(
            members.reasons(call.query()), JavaLines.join(JavaLines.chains("composer", calls))));
  }

  private String lambda(Fragment query) {
    Part.Shared whole =
        query.parts().size() == 1 && query.parts().get(0) instanceof Part.Shared shared
            ? shared
            : new Part.Shared(Part.Shared.QUERY, query);
    return "gaps -> " + sharedCall(whole);
  }

  private String gapCall(Gap gap) {
    List<KeyTexts> texts = new ArrayList<>(gap.texts());
    // The shorter forms of orderBy repeat its first argument.
    while (texts.size() > 1 && texts.get(texts.size() - 1).equals(texts.get(0))) {
      texts.remove(texts.size() - 1);
    }
    String name =
        switch (gap.kind()) {
          case HIDDEN_KEYS -> "HIDDEN_KEYS";
          case EACH_KEY, FIRST_KEY -> "BY_KEY";
          default -> "KEYS";
        };
    List<String> arguments = new ArrayList<>(texts.stream().map(own -> keySql(name, own)).toList());
    if (gap.kind() == Gap.Kind.EACH_KEY) {
      arguments.add(Literals.string(gap.separator()));
    }
    return Members.camelCase(gap.kind().name()) + "(" + String.join(", ", arguments) + ")";
  }

  /** A constant with the plain texts, and a method for the keys that are more than text. */
  private String keySql(String name, KeyTexts texts) {
    String constant = members.keySql(name, texts.plainTexts());
    Map<String, Supplier<JavaLines>> cases = new LinkedHashMap<>();
    texts
        .byColumn()
        .forEach(
            (column, key) -> {
              if (!key.isPlainText()) {
                cases.put(
                    String.valueOf(column),
                    () -> with(Locals.SEEK).write(values.withPrimitivesGiven(key), ""));
              }
            });
    return cases.isEmpty()
        ? constant
        : constant + ".or(column -> " + members.keyMethod(texts, cases) + "(seek, column))";
  }
}
