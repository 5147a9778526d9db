package dev.keyset.internal.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.spi.compose.Composer;
import dev.keyset.spi.compose.Gaps;
import dev.keyset.spi.compose.KeySql;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The forms that each planner needs. An order is written as "a -b?", where b descends and may be
 * NULL.
 */
class SeekComposerTest {
  private static final KeySql KEYS = KeySql.of("a", "b", "c");

  private final Transcript out = new Transcript();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POSTGRESQL | a b   | (a, b) > (:1, :2) ORDER BY a, b LIMIT 21
          POSTGRESQL | -a -b | (a, b) < (:1, :2) ORDER BY a DESC, b DESC LIMIT 21
          MYSQL      | a -b  | (a > :1 OR (a = :1 AND b < :2)) ORDER BY a, b DESC LIMIT ?
          STANDARD   | a -b  | a >= :1 AND (a > :1 OR b < :2) ORDER BY a, b DESC OFFSET 0 ROWS FETCH NEXT ? ROWS ONLY
          SQLITE     | a -b  | a = :1 AND b < :2 ORDER BY a, b DESC LIMIT ?; then a > :1 ORDER BY a, b DESC LIMIT ?
          H2         | a     | a > :1 ORDER BY a FETCH FIRST ? ROWS ONLY
          """)
  void seeksAsTheDialectNeeds(String dialect, String order, String expected) {
    afterCursor(dialect, order).page(this::query);

    assertThat(String.join("; ", out.statements)).isEqualTo(expected);
  }

  @Test
  void unitesTheRangesOfMixedDirectionsOnPostgreSql() {
    afterCursor("POSTGRESQL", "a -b").unitedBy(KeySql.of("1", "2")).page(this::query);

    assertThat(out.statements)
        .containsExactly(
            "( a BETWEEN :1 AND :1 AND b < :2 ORDER BY a, b DESC LIMIT ? ) UNION ALL ( a > :1 ORDER BY a, b DESC LIMIT ? ) ORDER BY 1, 2 DESC LIMIT 21");
  }

  @Test
  void goesBackwardByTurningEveryKey() {
    new SeekComposer(out, order("STANDARD", "a -b"), true, true, false).page(this::query);

    assertThat(out.statements)
        .singleElement()
        .asString()
        .startsWith("a <= :1 AND (a < :1 OR b > :2) ORDER BY a DESC, b ");
  }

  @Test
  void anInclusiveCursorChangesTheLastKeyAlone() {
    out.inclusive = true;
    afterCursor("MYSQL", "a b").page(this::query);

    assertThat(seeks()).containsExactly("(a > :1 OR (a = :1 AND b >= :2))");
  }

  @Test
  void aCursorAmongTheNullsGoesOnToTheValuesOnlyIfTheyFollow() {
    out.nullKeys = Set.of(1);
    afterCursor("SQLITE", "a? b").page(this::query);
    afterCursor("SQLITE", "-a? b").page(this::query);

    assertThat(seeks())
        .containsExactly("a IS NULL AND b > :2", "then a IS NOT NULL", "a IS NULL AND b > :2");
  }

  @Test
  void withoutAnIndexTheQueryRunsOnce() {
    afterCursor("SQLITE", "-a? b").unindexed().page(this::query);

    assertThat(seeks()).containsExactly("((a <= :1 AND (a < :1 OR b > :2)) OR a IS NULL)");
  }

  @Test
  void aDatabaseThatMisordersRangesReadsThemInTurn() {
    out.ordersRanges = false;
    afterCursor("MYSQL", "a -b").filtered().page(this::query);

    assertThat(seeks()).containsExactly("(a = :1 AND b < :2 OR a < NULL)", "then a > :1");
  }

  @Test
  void aSeekInACteIncludesTheTiesOfItsKeys() {
    afterCursor("STANDARD", "a b").outsideCte(1).page(gaps -> query(gaps.inCte()));

    assertThat(seeks()).containsExactly("a >= :1");
  }

  @Test
  void aComparisonFindsOneRowAndAsksOnWhichSideItLies() {
    afterCursor("H2", "a -b").compare(this::query);

    assertThat(out.statements)
        .containsExactly(
            "a = :1 AND b = :2 AND CASE WHEN (a > :3 OR (a = :3 AND b < :4)) THEN 1 ELSE 0 END = ?");
  }

  @Test
  void aNumberedPageHasNoSeek() {
    new SeekComposer(out, order("SQLITE", "-c a"), false, false, true).withoutSeek(this::query);

    assertThat(out.statements).containsExactly("ORDER BY c DESC, a LIMIT ? OFFSET ?");
  }

  private void query(Gaps gaps) {
    (gaps.seeks() ? gaps.seek(KEYS) : gaps).orderBy(KEYS).limit();
  }

  private List<String> seeks() {
    return out.statements.stream().map(sql -> sql.replaceFirst(" ORDER BY.*", "")).toList();
  }

  private Composer afterCursor(String dialect, String order) {
    return new SeekComposer(out, order(dialect, order), false, true, false);
  }

  private static SeekComposer.Order order(String dialect, String order) {
    Syntax syntax = Syntax.of(dialect);
    List<Key> keys = new ArrayList<>();
    for (String key : order.split(" ", -1)) {
      int column = key.replace("-", "").charAt(0) - 'a' + 1;
      keys.add(
          new Key.Column(column, key.endsWith("?"), Key.Nulls.PLAIN, false, 0, null)
              .asKey(syntax, key.startsWith("-"), null));
    }
    Ordering ordering = new Ordering(syntax, NullSpelling.AUTO, keys, List.of());
    return new SeekComposer.Order("", ordering, ordering);
  }
}
