package dev.keyset.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SortChoicesTest {
  private static final int COLUMNS = 30;

  @Test
  void aClientThatTriesEveryOrderLeavesOnlyAFewBehind() {
    Sorts sorts = new Sorts();
    sorts.notNull("id", 1, "id").orderBy("id", 1).combinations(2);
    for (int column = 0; column < COLUMNS; column++) {
      sorts.nullable("c" + column, column + 2, "c" + column).sortable("c" + column, column + 2, 1);
    }
    SortChoices choices = new SortChoices(sorts);
    List<Sort> made = new ArrayList<>();
    for (int first = 0; first < COLUMNS; first++) {
      for (int second = 0; second < first; second++) {
        made.add(sort(choices, "c" + first + ",-c" + second));
      }
    }

    // The latest come first, as asking for one that was dropped displaces another.
    Collections.reverse(made);
    assertThat(made).filteredOn(sort -> sort(choices, sort.name()) == sort).hasSizeBetween(1, 64);
    assertThat(sorts.declared).hasSize(COLUMNS + 1);
  }

  private static Sort sort(SortChoices choices, String text) {
    return choices.of(Optional.of(text), Optional.of(text), false, "").sort();
  }
}
