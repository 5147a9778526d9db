package dev.keyset.processor.write;

import dev.keyset.processor.plan.MethodPlan.KeyPlan;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Part;
import dev.keyset.processor.statement.Script;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the Java that runs the statements of one script. A statement with few forms is written
 * whole in each, as a constant. One whose forms would multiply is written in pieces.
 */
final class ScriptWriter {
  private static final int MOST_FORMS = 4;

  /** A script with more statements than this has none whole that has several forms. */
  private static final int FEW_STATEMENTS = 4;

  /** How much text the whole forms of a statement may have in all. */
  private static final int LONGEST_FORMS = 12_000;

  private final Members members;
  private final Values values;
  private final Conditionals conditionals;
  private final PieceWriter pieces;

  /** The script's name, in the style of a constant. */
  private final String name;

  ScriptWriter(
      Members members, Values values, List<KeyPlan> keys, boolean marksPlaceholders, String name) {
    this.members = members;
    this.values = values;

    this.name = name;
    conditionals = new Conditionals(values, keys);
    pieces = new PieceWriter(members, values, conditionals, marksPlaceholders);
  }

  /** The forms of a statement, as a tree of decisions. */
  private sealed interface Forms {
    record One(Fragment statement) implements Forms {}

    record Either(Condition condition, Forms then, Forms otherwise) implements Forms {}

    default int count() {
      return this instanceof Either either ? either.then().count() + either.otherwise().count() : 1;
    }
  }

  JavaLines write(Script script) {
    Script.Merged merged = script.merged();
    JavaLines own = inTurn(script, name);
    if (merged == null) {
      return own;
    }
    JavaLines taken =
        merged.values() instanceof Script.Listed list
            ? members.fit(
                JavaLines.chains(List.of("mergeOn(" + values.reference(list.name()) + ")")))
            : write(
                ((Script.Fetched) merged.values()).statement(),
                "MERGED_VALUES",
                "fetchValues()",
                MOST_FORMS);
    JavaLines merging = members.fit(List.of(inTurn(merged.script(), name + "_MERGED")));
    return members.fit(
        List.of(taken, JavaLines.ifElse(MergeCondition.of(merged, values), merging, own)));
  }

  private JavaLines inTurn(Script script, String name) {
    List<JavaLines> turns = new ArrayList<>();
    for (Script.Turn turn : script.turns()) {

      Fragment statement = turn.statement();
      List<String> tests =
          new ArrayList<>(turns.isEmpty() ? List.of() : List.of("seek.needsRows()"));
      for (Script.Guard guard : turn.guards()) {
        tests.add(conditionals.test(guard.condition(), guard.holds()));
        statement = statement.assuming(guard.condition(), guard.holds());
      }
      JavaLines code =
          write(
              statement,
              turns.isEmpty() ? name : name + "_PART_" + (turns.size() + 1),
              "fetch()",
              script.turns().size() > FEW_STATEMENTS ? 1 : MOST_FORMS);
      if (script.widens()) {
        code = code.repeatedWhile("seek.widensLimit()");
      }
      turns.add(
          tests.isEmpty()
              ? code
              : JavaLines.ifElse(String.join(" && ", tests), code, JavaLines.NONE));
    }
    return members.fit(turns);
  }

  private JavaLines write(Fragment planned, String constant, String run, int mostForms) {
    Fragment statement = planned;
    for (String primitive : values.primitives()) {
      statement = statement.assuming(new Condition.Given(primitive), true);
    }
    Set<String> reasons = new LinkedHashSet<>();
    Set<Condition> filters = new HashSet<>();
    statement.forEach(
        part -> {
          if (part instanceof Part.Reason reason) {
            reasons.add(reason.text());
          } else if (part instanceof Part.Choice choice
              && Conditionals.isOnArgument(choice.condition())) {
            filters.add(choice.condition());
          }
        });
    List<JavaLines> code = new ArrayList<>(reasons.stream().map(JavaLines::comment).toList());
    // Every statement of the query has its filters, so their forms would multiply all of those.
    Forms forms =
        filters.size() > 1
            ? null
            : forms(statement, Math.min(mostForms, LONGEST_FORMS / statement.allText().length()));
    code.add(forms == null ? pieces.write(statement, List.of(run)) : whole(forms, constant, run));
    return members.fit(code);
  }

  /** Null if there are more than {@code most}, or if no constant can hold one. */
  private static @Nullable Forms forms(Fragment statement, int most) {
    Condition condition = null;
    for (Part part : statement.parts()) {
      if (part instanceof Part.Choice choice) {
        // Decided last, it usually changes nothing but the text.
        condition =
            condition == null || condition == Condition.Flag.INCLUSIVE
                ? choice.condition()
                : condition;
      } else if (!SeekCalls.isStraight(part)) {
        return null;
      }
    }
    if (condition == null) {
      return most < 1 ? null : new Forms.One(statement);
    }
    Forms then = most < 2 ? null : forms(statement.assuming(condition, true), most - 1);
    Forms otherwise =
        then == null ? null : forms(statement.assuming(condition, false), most - then.count());
    return then == null || otherwise == null ? null : new Forms.Either(condition, then, otherwise);
  }

  private JavaLines whole(Forms forms, String constant, String run) {
    if (forms instanceof Forms.One one) {
      SeekCalls only = pieces.calls(one.statement());
      return pieces.chain(members.constant(constant, only.text()), only.calls(), List.of(run));
    }
    Forms.Either either = (Forms.Either) forms;
    Condition condition = either.condition();
    boolean usually = Conditionals.usuallyHolds(condition);
    Forms usual = usually ? either.then() : either.otherwise();
    Forms unusual = usually ? either.otherwise() : either.then();
    String unusualConstant = constant + "_" + conditionals.nameOfUnusual(condition);
    if (usual instanceof Forms.One a && unusual instanceof Forms.One b) {
      SeekCalls first = pieces.calls(a.statement());
      SeekCalls second = pieces.calls(b.statement());
      if (first.calls().equals(second.calls())) {
        String usualText = members.constant(constant, first.text());
        String unusualText = members.constant(unusualConstant, second.text());
        return pieces.chain(
            conditionals.test(condition, !usually) + " ? " + unusualText + " : " + usualText,
            first.calls(),
            List.of(run));
      }
    }
    return JavaLines.ifElse(
        conditionals.test(condition, usually),
        members.fit(List.of(whole(usual, constant, run))),
        members.fit(List.of(whole(unusual, unusualConstant, run))));
  }
}
