package dev.keyset.processor.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A statement, or some of one. Immutable. No two texts in it are neighbours. */
public record Fragment(List<Part> parts) {
  public static final Fragment EMPTY = new Fragment(List.of());

  /** Up to this length, repeating a text reads better than calling a method for it. */
  private static final int LONG_TEXT = 100;

  private static final int LONGEST_PLAIN = 10_000;

  /** Joins strings of SQL, {@link Part}s and fragments. */
  public static Fragment sql(Object... pieces) {
    Builder joined = new Builder();
    for (Object piece : pieces) {
      if (piece instanceof String text) {
        joined.add(text);
      } else if (piece instanceof Fragment fragment) {
        joined.add(fragment);
      } else {
        joined.add((Part) piece);
      }
    }
    return joined.build();
  }

  /** The user's own text, whose line breaks stay as they are. */
  public static Fragment verbatim(String text) {
    return new Builder().addVerbatim(text).build();
  }

  public static Fragment choice(Condition condition, Fragment then, Fragment otherwise) {
    return sql(new Part.Choice(condition, then, otherwise));
  }

  public static Fragment join(String separator, List<Fragment> fragments) {
    Builder joined = new Builder();
    for (int i = 0; i < fragments.size(); i++) {
      joined.add(i == 0 ? "" : separator).add(fragments.get(i));
    }
    return joined.build();
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Marked as a {@link Part.Shared} stretch, if it has choices or is long. */
  public Fragment shared(String name) {
    return has(
            part ->
                part instanceof Part.Choice
                    || (part instanceof Part.Text text && text.sql().length() > LONG_TEXT))
        ? sql(new Part.Shared(name, this))
        : this;
  }

  /** The code that runs it once. Only the statements of pages take hints. */
  public Fragment asStatement() {
    return sql(new Part.Statement(without(Gap.HINTS), Part.Run.ONCE));
  }

  /** Whether it is no more than one text that a Java literal can hold. */
  public boolean isPlainText() {
    return isEmpty()
        || (parts.size() == 1
            && parts.get(0) instanceof Part.Text text
            && text.sql().length() <= LONGEST_PLAIN);
  }

  /** In parentheses, on lines of its own. */
  public Fragment nested() {
    return sql(
        "(\n  ",
        replace(
            part ->
                part instanceof Part.Text text
                    ? new Part.Text(text.sql().replace("\n", "\n  "))
                    : part),
        "\n)");
  }

  /** Changes each part, and then those inside what it has become. */
  public Fragment replace(UnaryOperator<Part> change) {
    Builder changed = new Builder();
    for (Part part : parts) {
      changed.add(change.apply(part).withChildren(child -> child.replace(change)));
    }
    return changed.build();
  }

  /** Puts a fragment in place of some parts, at any depth. Null keeps a part. */
  public Fragment expand(Function<Part, @Nullable Fragment> expansion) {
    Builder expanded = new Builder();
    for (Part part : parts) {
      Fragment own = expansion.apply(part);
      if (own == null) {
        expanded.add(part.withChildren(child -> child.expand(expansion)));
      } else {
        expanded.add(own);
      }
    }
    return expanded.build();
  }

  public Fragment without(Part unwanted) {
    return has(unwanted::equals) ? expand(part -> unwanted.equals(part) ? EMPTY : null) : this;
  }

  /** With every choice on this condition made. */
  public Fragment assuming(Condition condition, boolean holds) {
    return expand(
        part ->
            part instanceof Part.Choice choice && choice.condition().equals(condition)
                ? (holds ? choice.then() : choice.otherwise()).assuming(condition, holds)
                : null);
  }

  /** Visits each part, at any depth. */
  public void forEach(Consumer<Part> visitor) {
    for (Part part : parts) {
      visitor.accept(part);
      for (Fragment child : part.children()) {
        child.forEach(visitor);
      }
    }
  }

  /** Whether any part, at any depth, passes a test. */
  public boolean has(Predicate<Part> test) {
    for (Part part : parts) {
      if (test.test(part)) {
        return true;
      }
      for (Fragment child : part.children()) {
        if (child.has(test)) {
          return true;
        }
      }
    }
    return false;
  }

  /** All text that it may hold, that of the keys too, with a space for each other part. */
  public String allText() {
    StringBuilder all = new StringBuilder();
    forEach(
        part -> {
          all.append(part instanceof Part.Text text ? text.sql() : " ");
          if (part instanceof Gap gap && gap.kind() != Gap.Kind.ORDER_BY) {
            gap.texts()
                .forEach(
                    texts ->
                        texts
                            .byColumn()
                            .values()
                            .forEach(key -> all.append(key.allText()).append(' ')));
          }
        });
    return all.toString();
  }

  /** Joins pieces one by one. */
  public static final class Builder {
    private final List<Part> parts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    public Builder add(String sql) {
      text.append(sql);
      return this;
    }

    public Builder add(Part part) {
      if (part instanceof Part.Text own) {
        return add(own.sql());
      }
      endText();
      parts.add(part);
      return this;
    }

    public Builder add(Fragment fragment) {
      for (Part part : fragment.parts()) {
        add(part);
      }
      return this;
    }

    /** See {@link Fragment#verbatim}. */
    public Builder addVerbatim(String sql) {
      int start = 0;
      for (int end; (end = sql.indexOf('\n', start)) >= 0; start = end + 1) {
        add(sql.substring(start, end)).add(Part.Marker.KEPT_BREAK);
      }
      return add(sql.substring(start));
    }

    public boolean isEmpty() {
      return parts.isEmpty() && text.isEmpty();
    }

    private void endText() {
      if (!text.isEmpty()) {
        parts.add(new Part.Text(text.toString()));
        text.setLength(0);
      }
    }

    public Fragment build() {
      endText();
      return new Fragment(List.copyOf(parts));
    }
  }
}
