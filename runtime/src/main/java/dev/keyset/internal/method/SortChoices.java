package dev.keyset.internal.method;

import dev.keyset.InvalidPageRequestException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sort that a request or a cursor names. Their text only picks among what is declared.
 */
public final class SortChoices {

  /** Clients choose the orders, so only so many are kept. */
  private static final int KEPT = 64;

  /** What a request said about its order, and the sort that this led to. */
  private record Kept(
      String name, String written, boolean reversed, String sortOfCursor, SortChoice choice) {}

  private final Sorts sorts;

  /** Threads may race to fill this; any result is valid. */
  private final @Nullable Kept[] kept = new Kept[KEPT];

  SortChoices(Sorts sorts) {
    this.sorts = sorts;
  }

  /**
   * Takes what a request says about its order.
   *
   * @param sortOfCursor a cursor of "due" goes on under "-due" even if that is declared, as earlier
   *     releases put such cursors in their links
   */
  public SortChoice of(
      Optional<String> name, Optional<String> written, boolean reversed, String sortOfCursor) {
    if (name.isEmpty()) {
      return new SortChoice(sorts.declared.get(0), reversed);
    }
    return keptOrFound(name.get(), written.orElseThrow(), reversed, sortOfCursor);
  }

  private SortChoice keptOrFound(
      String name, String written, boolean reversed, String sortOfCursor) {
    int slot = Math.floorMod(written.hashCode() + sortOfCursor.length() + (reversed ? 1 : 0), KEPT);
    Kept known = kept[slot];
    if (known == null
        || !known.name().equals(name)
        || !known.written().equals(written)
        || known.reversed() != reversed
        || !known.sortOfCursor().equals(sortOfCursor)) {
      known =
          new Kept(
              name, written, reversed, sortOfCursor, find(name, written, reversed, sortOfCursor));
      kept[slot] = known;
    }
    return known.choice();
  }

  private SortChoice find(String name, String written, boolean reversed, String sortOfCursor) {
    SortName asked =
        Objects.requireNonNull(name.equals(written) ? SortName.of(name) : SortName.signed(written));
    // The request has counted the direction in its text as a reversal.
    boolean besidesText = reversed != asked.descending();
    boolean asCursor = name.equals(written) || sortOfCursor.equalsIgnoreCase(asked.name());
    for (SortName reading : asCursor ? List.of(asked) : asked.readings()) {
      Sort sort = sorts.named(reading.name());
      if (sort != null) {
        boolean turned = besidesText != reading.descending();
        return turned && sort.opposite != null
            ? new SortChoice(sort.opposite, false)
            : new SortChoice(sort, turned);
      }
    }
    return ofColumns(asked, besidesText);
  }

  private SortChoice ofColumns(SortName asked, boolean reversed) {
    List<SortName> terms = SortName.terms(asked.written());
    List<SortName> ofDefault = SortName.terms(sorts.defaultLabels);
    for (boolean turned : new boolean[] {false, true}) {
      boolean same = terms.size() == ofDefault.size();
      for (int i = 0; same && i < terms.size(); i++) {
        same =
            terms.get(i).name().equalsIgnoreCase(ofDefault.get(i).name())
                && (terms.get(i).descending() != turned) == ofDefault.get(i).descending();
      }
      if (same) {
        return new SortChoice(sorts.declared.get(0), reversed != turned);
      }
    }
    if (terms.size() == 1) {
      throw unknown("sort", asked.name(), sorts, Sort.Kind.NAMED);
    }
    return new Combinations(sorts).of(terms, reversed);
  }

  /** The sort that a cursor names; null if there is none. */
  public @Nullable Sort ofCursor(String name) {
    for (int i = 0; i < sorts.declared.size(); i++) {
      if (sorts.declared.get(i).name().equals(name)) {
        return sorts.declared.get(i);
      }
    }
    try {
      return name.contains(",") ? keptOrFound(name, name, false, name).sort() : null;
    } catch (InvalidPageRequestException ofAnotherQuery) {
      return null;
    }
  }

  /** Lists the sortable columns, and the sorts of one more kind. */
  static InvalidPageRequestException unknown(
      String what, String name, Sorts sorts, Sort.Kind listed) {
    StringJoiner allowed =
        new StringJoiner(", ", "Allowed " + what + "s: ", ".")
            .setEmptyValue("There are no named sorts.");
    for (Sort sort : sorts.declared.subList(1, sorts.declared.size())) {
      if (sort.kind == listed || sort.kind == Sort.Kind.SORTABLE) {
        allowed.add(sort.name());
      }
    }
    // The name comes from a client and ends up in logs.
    String shown = name.replaceAll("(?s)(?<=^.{40}).+|[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    return new InvalidPageRequestException("Unknown " + what + " \"" + shown + "\". " + allowed);
  }
}
