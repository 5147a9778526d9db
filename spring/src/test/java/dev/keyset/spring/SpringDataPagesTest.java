package dev.keyset.spring;

import static dev.keyset.spring.SpringDataPages.toKeysetPage;
import static dev.keyset.spring.SpringDataPages.toOffsetPage;
import static dev.keyset.spring.SpringDataPages.toPage;
import static dev.keyset.spring.SpringDataPages.toPageable;
import static dev.keyset.spring.SpringDataPages.toRequest;
import static dev.keyset.spring.SpringDataPages.toSlice;
import static dev.keyset.spring.SpringDataPages.toWindow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetPage;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;
import dev.keyset.spring.shop.Item;
import dev.keyset.spring.shop.Items;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.support.WindowIterator;

class SpringDataPagesTest {
  private final RunningShop shop = RunningShop.usual();
  private final Items items = shop.context.getBean(Items.class);

  @Test
  void pageablesWalkTheUnpagedQuery() {
    List<Long> seen = new ArrayList<>();
    Pageable next = PageRequest.of(0, 3, Sort.Direction.DESC, "name");
    while (next.isPaged()) {
      OffsetPage<Item> own = items.numbered(Items.ALL, toRequest(next));
      Page<Item> page = toPage(own, next);
      page.forEach(item -> seen.add(item.id()));

      assertThat(page.getTotalPages()).isEqualTo(3);
      assertThat(toOffsetPage(page)).isEqualTo(own);
      assertThat(toPageable(toRequest(next), 20)).isEqualTo(next);
      next = page.nextPageable();
    }

    assertThat(seen).isEqualTo(shop.ids("ORDER BY name DESC, id DESC"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,-b     | false | a: ASC, b: DESC
          -a,b     | false | a: DESC, b: ASC
          -a,b     | true  | a: ASC, b: DESC
          a,b,desc | false | a: DESC, b: DESC
          a,+desc  | false | a: ASC, desc: ASC
          """)
  void severalColumnsConvertBothWays(String text, boolean reversed, String orders) {
    OffsetRequest request = OffsetRequest.of(1, 3).sortedAs(text);
    Pageable pageable = toPageable(reversed ? request.reversed() : request, 20);

    assertThat(pageable.getSort().toString()).isEqualToIgnoringWhitespace(orders);
    assertThat(toPageable(toRequest(pageable), 20)).isEqualTo(pageable);
  }

  @Test
  void aPageWithoutAnExactTotalIsOnlyASlice() {
    Pageable first = PageRequest.of(0, 3);
    OffsetPage<Item> capped = items.numbered(Items.ALL, toRequest(first).withTotalUpTo(4));

    assertThatThrownBy(() -> toPage(capped, first)).hasMessageContaining("toSlice");
    assertThat(toOffsetPage(toSlice(capped, first)))
        .isEqualTo(items.numbered(Items.ALL, toRequest(first).withoutTotal()));
  }

  @ParameterizedTest
  @CsvSource({"FORWARD, id", "BACKWARD, id DESC"})
  void springsIteratorWalksTheUnpagedQuery(ScrollPosition.Direction direction, String orderBy) {
    List<Long> seen = new ArrayList<>();
    WindowIterator.of(position -> toWindow(items.page(Items.ALL, toRequest(position, 3)), position))
        .startingAt(ScrollPosition.of(Map.of(), direction))
        .forEachRemaining(item -> seen.add(item.id()));

    assertThat(seen).isEqualTo(shop.ids("ORDER BY " + orderBy));
  }

  @Test
  void positionsAndWindowsFromElsewhereConvert() {
    ScrollPosition position = ScrollPosition.forward(Map.of("id", 2L, "name", "ink"));
    KeysetPage<Item> after =
        items.page(Items.ALL, toRequest(position, 2, "name", "id").sortedBy("name"));
    Window<String> window = Window.from(List.of("a", "b"), ScrollPosition::offset, true);

    assertThat(after).map(Item::id).containsExactly(5L, 4L);
    assertThat(toKeysetPage(window, Object::toString))
        .isEqualTo(KeysetPage.of(List.of("a", "b"), 2, null, ScrollPosition.offset(1).toString()));
  }

  @Test
  void whatCannotBeExpressedIsRefused() {
    List<Runnable> conversions =
        List.of(
            () -> toRequest(Pageable.unpaged()),
            () -> toRequest(PageRequest.of(0, 1, Sort.by("name", "id,price"))),
            () -> toRequest(PageRequest.of(0, 1, Sort.by(Sort.Order.by("name").ignoreCase()))),
            () -> toRequest(PageRequest.of(0, 1, Sort.by(Sort.Order.by("name").nullsLast()))),
            () -> toRequest(ScrollPosition.offset(3), 1),
            () -> toRequest(ScrollPosition.forward(Map.of("id", 1)), 1),
            () -> toPageable(OffsetRequest.of(1).reversed(), 20));

    assertThat(conversions)
        .allSatisfy(
            each -> assertThatThrownBy(each::run).isInstanceOf(InvalidPageRequestException.class));
  }
}
