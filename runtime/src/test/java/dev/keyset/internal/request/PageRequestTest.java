package dev.keyset.internal.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.InvalidCursorException;
import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetRequest;
import dev.keyset.internal.cursor.ArgumentDigest;
import dev.keyset.internal.cursor.Codec;
import dev.keyset.internal.cursor.Position;
import dev.keyset.internal.method.MethodDescription;
import dev.keyset.internal.page.Cursors;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowCursors;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Which cursors a query accepts, before any SQL runs. */
class PageRequestTest {
  private final MethodDescription description = description("code,-id");

  @Test
  void aCursorCarriesItsSortAndReversal() {
    Cursors page = page(seek(description, KeysetRequest.first(1).sortedBy(" NEWEST ").reversed()));
    for (String cursor : List.of(page.end(), page.start(), page.last())) {
      PageRequest next = seek(description, KeysetRequest.of(cursor));
      assertThat(next.sort().name()).isEqualTo("newest");
      assertThat(next.scope().reversed()).isTrue();
    }
  }

  @Test
  void aCursorOfAnotherOrderIsRefused() {
    KeysetRequest next = KeysetRequest.of(page(seek(description, KeysetRequest.first())).end());
    assertThat(seek(description("code,-id"), next).keys()).containsExactly("A", 1L);
    assertRefused(() -> seek(description("code,id"), next), "another sort order");
    assertRefused(() -> seek(description, next.sortedBy("newest")), "another sort order");
    assertRefused(() -> seek(description, next.reversed()), "another sort order");
  }

  @Test
  void forgedKeysOfTheWrongCountOrNullAreRefused() {
    for (Position forged : List.of(at("A"), at("A", 1L, 2L), at("A", null))) {
      KeysetRequest request = KeysetRequest.of(Codec.PLAIN.encode(forged));
      assertRefused(() -> seek(description, request), "do not fit");
    }
  }

  @Test
  void anUnknownSortListsTheKnownOnes() {
    assertThatThrownBy(() -> seek(description, KeysetRequest.first().sortedBy("old\r\nest")))
        .isExactlyInstanceOf(InvalidPageRequestException.class)
        .hasMessage("Unknown sort \"old??est\". Allowed sorts: newest.");
  }

  @Test
  void theQuerySuppliesAndClampsTheSize() {
    assertThat(seek(description, KeysetRequest.first()).size()).isEqualTo(7);
    assertThat(seek(description, KeysetRequest.first(Integer.MAX_VALUE)).size()).isEqualTo(50);
  }

  @Test
  void boundValuesTieACursor() {
    KeysetRequest unbound = KeysetRequest.of(page(seek(description, KeysetRequest.first())).end());
    KeysetRequest next =
        KeysetRequest.of(page(seek(description, KeysetRequest.first(), "x", "yz")).end());

    assertThat(seek(description, next, "x", "yz").keys()).containsExactly("A", 1L);
    assertRefused(() -> seek(description, next, "xy", "z"), "other filter values");
    assertRefused(() -> seek(description, next, "yz", "x"), "other filter values");
    assertRefused(() -> seek(description, unbound, 1, 2), "other filter values");
    assertRefused(() -> seek(description, next), "other filter values");
  }

  @Test
  void theDigestFollowsWhatAValueMeans() {

    assertThat(digest(1))
        .isEqualTo(digest(1L))
        .isEqualTo(digest(Optional.of(1)))
        .isNotEqualTo(digest("1"));
    assertThat(digest(null))
        .isNotEqualTo(digest(""))
        .isNotEqualTo(digest("null"))
        .isNotEqualTo(digest(List.of()));
    assertThat(digest(List.of(1, 2)))
        .isEqualTo(digest(List.of(2, 1, 2)))
        .isNotEqualTo(digest(List.of(1)));
    assertThat(digest(new BigDecimal("1.50"))).isEqualTo(digest(new BigDecimal("1.5")));
    assertThat(digest(DayOfWeek.MONDAY)).isEqualTo(digest("MONDAY"));
    assertThat(digest(new byte[] {1}))
        .isEqualTo(digest(new byte[] {1}))
        .isNotEqualTo(digest(new byte[] {2}));
    assertThat(digest(OffsetDateTime.parse("2024-01-01T01:00+01:00")))
        .isEqualTo(digest(OffsetDateTime.parse("2024-01-01T00:00Z")));
  }

  private byte[] digest(Object value) {
    return ArgumentDigest.of(new Object[] {value});
  }

  private static MethodDescription description(String order) {
    MethodDescription description = new MethodDescription();
    description.sizes(7, 50);
    description.sort("", order).key("code", 1).key("id", 2);
    description.sort("newest", "-code,-id").key("code", 1).key("id", 2);
    return description;
  }

  private static Position at(Object... keys) {
    return new Position(false, false, false, "", Position.fingerprintOf("code,-id"), null, keys);
  }

  private static PageRequest seek(
      MethodDescription description, KeysetRequest request, Object... bound) {
    return PageRequest.of(
        description, Codec.PLAIN, bound.length == 0 ? null : ArgumentDigest.of(bound), request);
  }

  private static Cursors page(PageRequest move) {
    PageRows<String> rows = new PageRows<>(move.sort(), move.size());
    rows.add("row", new Object[] {"A", 1L});
    return new RowCursors(KeysetRequest.first(), move, rows);
  }

  private static void assertRefused(ThrowingCallable call, String reason) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidCursorException.class)
        .hasMessageContaining(reason);
  }
}
