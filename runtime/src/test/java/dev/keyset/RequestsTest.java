package dev.keyset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, -1, Integer.MIN_VALUE})
  void sizesAndPageNumbersStartAtOne(int bad) {
    List<IntFunction<Object>> factories =
        List.of(
            KeysetRequest::first,
            KeysetRequest::last,
            size -> KeysetRequest.of("c", size),
            size -> KeysetRequest.after("c", size),
            size -> KeysetRequest.before("c", size),
            size -> KeysetRequest.afterKey(size, 1),
            size -> KeysetRequest.beforeKey(size, 1),
            size -> OffsetRequest.of(1, size),
            OffsetRequest::of);
    for (IntFunction<Object> factory : factories) {
      assertThatThrownBy(() -> factory.apply(bad))
          .isInstanceOf(InvalidPageRequestException.class)
          .hasMessageContaining("is " + bad);
    }
  }

  @Test
  void everyOptionMakesAnotherRequest() {
    KeysetRequest base = KeysetRequest.of("c", 5);
    assertThat(
            List.of(
                base,
                base.inclusive(),
                base.reversed(),
                base.withTotal(),
                base.withExactFlags(),
                base.sortedBy("s"),
                KeysetRequest.of("c"),
                KeysetRequest.of("d", 5),
                KeysetRequest.after("c", 5),
                KeysetRequest.before("c", 5),
                KeysetRequest.afterKey(5, 1),
                KeysetRequest.afterKey(5, 2)))
        .doesNotHaveDuplicates();
    OffsetRequest page = OffsetRequest.of(2, 5);
    assertThat(
            List.of(
                page,
                page.withoutTotal(),
                page.reversed(),
                page.sortedBy("s"),
                OffsetRequest.of(2),
                OffsetRequest.of(3, 5)))
        .doesNotHaveDuplicates();
  }

  @Test
  void spellingsOfOneRequestAreEqual() {
    assertThat(KeysetRequest.of(" c ").sortedBy(" ").reversed().reversed())
        .isEqualTo(KeysetRequest.of("c"))
        .hasSameHashCodeAs(KeysetRequest.of("c"));
    assertThat(KeysetRequest.after(" ", 5)).isEqualTo(KeysetRequest.first(5));
    assertThat(KeysetRequest.before(null)).isEqualTo(KeysetRequest.last());
    assertThat(KeysetRequest.afterKey(5, 1)).isEqualTo(KeysetRequest.afterKey(5, 1L));
    assertThat(OffsetRequest.of(2).sortedBy("").reversed().reversed())
        .isEqualTo(OffsetRequest.of(2))
        .hasSameHashCodeAs(OffsetRequest.of(2));
  }

  @Test
  void keyValuesAreCopiedAndChecked() {
    byte[] bytes = {1};
    KeysetRequest request = KeysetRequest.afterKey(5, bytes, 7);
    bytes[0] = 2;
    assertThat(request).isEqualTo(KeysetRequest.afterKey(5, new byte[] {1}, 7));
    assertThat(KeysetRequest.afterKey(5, (Object[]) null).keys().orElseThrow())
        .containsExactly((Object) null);
    assertThatThrownBy(() -> KeysetRequest.afterKey(5, new Object()))
        .isInstanceOf(InvalidPageRequestException.class)
        .hasMessageContaining("java.lang.Object");
  }

  @Test
  void logsShowNeitherCursorNorKeys() {
    assertThat(KeysetRequest.of("secret", 5).toString())
        .matches("KeysetRequest\\[cursor \\p{XDigit}{32}, size 5]");
    assertThat(KeysetRequest.beforeKey(5, "secret").until("secret").toString())
        .doesNotContain("secret");
  }

  @Test
  void unequalRequestsPrintDifferently() {
    KeysetRequest first = KeysetRequest.first(5);
    OffsetRequest numbered = OffsetRequest.of(1, 5);
    List<Object> requests =
        List.of(
            first,
            KeysetRequest.after("a", 5),
            KeysetRequest.after("b", 5),
            KeysetRequest.after("a", 5).inclusive(),
            KeysetRequest.afterKey(5, "a"),
            KeysetRequest.afterKey(5, 1),
            KeysetRequest.afterKey(5, "1"),
            first.until("a"),
            first.until("b"),
            first.withTotal(),
            first.withTotalUpTo(7),
            first.withExactFlags(),
            first.withoutItems(),
            first.sortedBy("a").reversed(),
            first.sortedBy("a, reversed"),
            numbered,
            numbered.withoutTotal(),
            numbered.withTotalUpTo(7));

    assertThat(requests).doesNotHaveDuplicates().map(Object::toString).doesNotHaveDuplicates();
    assertThat(KeysetRequest.afterKey(5, 1)).hasToString(KeysetRequest.afterKey(5, 1L).toString());
  }
}
