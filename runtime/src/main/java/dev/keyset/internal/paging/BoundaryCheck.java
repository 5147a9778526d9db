package dev.keyset.internal.paging;

import dev.keyset.UnstableOrderException;
import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.fetch.PageFetch;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.vendor.KeyType;
import java.text.Normalizer;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database whether a walk will go on where its page ends, wherever that is not proven. The
 * seek from a page's last row must start with the row that was read ahead, and a page without such
 * a row must hold the last row of the order.
 */
final class BoundaryCheck {
  /** How far to look for a row among those that tie with it. */
  private static final int TIE_SEARCH_ROWS = 1000;

  /** How many further statements must show a disagreement before it is believed. */
  private static final int WITNESSES = 32;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private final DaoCall<?> call;
  private final PageRequest request;
  private final PageRows<?> rows;
  private final @Nullable Object[] last;

  private BoundaryCheck(DaoCall<?> call, PageRequest request, PageRows<?> rows) {
    this.call = call;
    this.request = request;
    this.rows = rows;
    last = rows.keys(rows.kept() - 1);
  }

  /** Returns false if the page has changed meanwhile, so that nothing can be said about it. */
  static boolean check(DaoCall<?> call, PageRequest request, PageRows<?> rows) {
    boolean enabled = call.session().settings().checksBoundaries();
    boolean doubted = enabled && !request.sort().isProven(call.vendor());
    if (rows.hasBoundary()) {
      boolean mayTie = rows.mayBeTied(rows.kept() - 1);
      if (doubted || mayTie) {
        return new BoundaryCheck(call, request, rows).checkNext(doubted, mayTie);
      }
    } else if (rows.kept() > 0
        && request.keys() != null
        && (doubted || (enabled && request.sort().mayOverlookNulls(call.vendor())))) {
      return new BoundaryCheck(call, request, rows).checkEnd();
    }
    return true;
  }

  private boolean checkNext(boolean doubted, boolean mayTie) {
    @Nullable Object[] ahead = rows.keys(rows.kept());
    PageRequest onward = request.from(last, request.backward(), false, 0);
    PageRows<?> following = PageFetch.keyset(call, onward);
    if (mayTie && !(following.count() > 0 && following.matches(0, ahead))) {
      checkCollation(ahead);
    }
    return !doubted
        || startsWith(following, ahead)
        || retry(
            () -> endsAsBefore(ahead), () -> startsWith(PageFetch.keyset(call, onward), ahead));
  }

  /** Two texts that differ in Java, such as "a" and "A", may tie in the database. */
  private void checkCollation(@Nullable Object[] ahead) {
    // A concurrent write would look the same, but only a tie brings the earlier row back.
    PageRows<?> fromAhead =
        PageFetch.keyset(call, request.from(ahead, request.backward(), true, TIE_SEARCH_ROWS));
    for (int row = 0; row < fromAhead.count(); row++) {
      if (fromAhead.matches(row, last)) {
        throw RowChecks.tie(call.description(), request.sort());
      }
    }
  }

  private boolean checkEnd() {
    PageRequest fromEnd = request.from(null, !request.backward(), false, 0);
    PageRows<?> end = PageFetch.keyset(call, fromEnd);
    RowChecks.checkNulls(call.description(), request.sort(), end);
    if (end.count() == 0) {
      return true;
    }
    @Nullable Object[] farthest = end.keys(0);
    return holds(farthest)
        || retry(
            () -> endsAsBefore(null), () -> !startsWith(PageFetch.keyset(call, fromEnd), farthest));
  }

  /**
   * Two statements also disagree when someone writes between them. But then one of them answers
   * otherwise when it is asked again, unless the writer undoes and redoes that write in step with
   * them. So they take turns in an order without a period, the Thue-Morse sequence.
   */
  private boolean retry(BooleanSupplier pageIsUnchanged, BooleanSupplier checkPasses) {
    // The page and its check were turns 0 and 1.
    for (int turn = 2; turn < 2 + WITNESSES; turn++) {
      if (Integer.bitCount(turn) % 2 == 0) {
        if (!pageIsUnchanged.getAsBoolean()) {
          return false;
        }
      } else if (checkPasses.getAsBoolean()) {
        return true;
      }
    }
    throw disagreement();
  }

  /** Whether the page, fetched again, has the same last row and reads this one ahead, or none. */
  private boolean endsAsBefore(@Nullable Object @Nullable [] ahead) {
    PageRows<?> again = PageFetch.keyset(call, request);
    return again.kept() > 0
        && again.matches(again.kept() - 1, last)
        && (ahead == null
            ? !again.hasMore()
            : again.hasMore() && again.matches(again.kept(), ahead));
  }

  private boolean startsWith(PageRows<?> found, @Nullable Object[] keys) {
    return found.count() > 0 && alike(found.keys(0), keys);
  }

  private boolean holds(@Nullable Object[] keys) {
    return IntStream.range(0, rows.count()).anyMatch(row -> alike(rows.keys(row), keys));
  }

  /** A group of "a" and "A" may go by either of the two, depending on the statement's plan. */
  private boolean alike(@Nullable Object[] some, @Nullable Object[] others) {
    // A limit inside a CTE settles only the CTE's own keys of the last row that is read.
    int settled = request.sort().cteKeys() > 0 ? request.sort().cteKeys() : some.length;
    for (int i = 0; i < settled; i++) {
      if (!KeyValues.same(some[i], others[i])
          && !(some[i] instanceof String a
              && others[i] instanceof String b
              && plain(a).equalsIgnoreCase(plain(b)))) {
        return false;
      }
    }
    return true;
  }

  private static String plain(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text.stripTrailing(), Normalizer.Form.NFKD))
        .replaceAll("");
  }

  /**
   * Names the keys that are not proven, and of those the whole numbers only if there is no other.
   */
  private UnstableOrderException disagreement() {
    Sort sort = request.sort();
    List<Integer> doubted =
        IntStream.range(0, sort.keyCount())
            .filter(i -> !sort.key(i).facts(call.vendor()).isProven())
            .boxed()
            .toList();
    List<Integer> likely = doubted.stream().filter(i -> rows.type(i) != KeyType.INTEGER).toList();
    List<Integer> suspects =
        !likely.isEmpty() ? likely : !doubted.isEmpty() ? doubted : List.of(sort.keyCount() - 1);
    return new UnstableOrderException(
        call.description().method()
            + ": the database does not compare the sort key "
            + suspects.stream().map(i -> sort.key(i).name()).collect(Collectors.joining(" or "))
            + " as it sorts it, so paging would skip or repeat rows. "
            + suspects.stream()
                .map(i -> call.vendor().remedy(rows.type(i)))
                .distinct()
                .collect(Collectors.joining(" ")));
  }
}
