package dev.keyset.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.keyset.InvalidPageRequestException;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageParametersTest {
  static List<Arguments> keysetQueries() {
    KeysetRequest plain = KeysetRequest.of(null);
    return List.of(
        arguments(null, plain),
        arguments("cursor=&before=+&per_page&sort=%20&order=&&page=x&q=100%", plain),
        arguments("?cursor=c", KeysetRequest.of("c")),
        arguments("cursor=+c+&per_page=%20007%09", KeysetRequest.of("c", 7)),
        arguments("cursor=c&cursor=&cursor=c+&after=", KeysetRequest.of("c")),
        arguments("after=c", KeysetRequest.after("c")),
        arguments("after_i=c&per_page=%2B10", KeysetRequest.after("c", 10).inclusive()),
        arguments("before=c&per_page=5", KeysetRequest.before("c", 5)),
        arguments("before_i=c", KeysetRequest.before("c").inclusive()),
        arguments("per_page=4294967297", KeysetRequest.of(null, Integer.MAX_VALUE)),
        arguments("per_page=" + "9".repeat(99), KeysetRequest.of(null, Integer.MAX_VALUE)),
        arguments("order=+DESC", plain.reversed()),
        arguments("sort=name&order=Ascending", plain.sortedBy("name")),
        arguments("sort=%2Bname", plain.sortedBy("name")),
        arguments("sort=-name", plain.sortedBy("name").reversed()),
        arguments("sort=name,DESC", plain.sortedBy("name").reversed()),
        arguments("sort=name,+asc&order=asc", plain.sortedBy("name")),
        arguments("sort=-name,desc&order=desc", plain.sortedBy("name").reversed()),
        arguments("sort=a,b", plain.sortedBy("a,b")),
        arguments("sort=a,asc&sort=b,desc&sort=", plain.sortedAs("a,-b")),
        arguments("sort=a,b,desc&sort=c", plain.sortedAs("-a,-b,c")),
        arguments("sort=a&sort=desc", plain.sortedAs("a,+desc")),
        arguments("after=a&before=b&per_page=5", KeysetRequest.after("a", 5).until("b")),
        arguments("sort=-name&order=descending", plain.sortedBy("name").reversed()));
  }

  @ParameterizedTest
  @MethodSource("keysetQueries")
  void readsKeysetRequests(String query, KeysetRequest expected) {
    assertThat(PageParameters.ofQuery(query).keysetRequest()).isEqualTo(expected);
  }

  @Test
  void readsNumberedRequests() {
    assertThat(PageParameters.ofQuery("page=&cursor=c").offsetRequest())
        .isEqualTo(OffsetRequest.of(1));
    assertThat(
            PageParameters.ofQuery("page=2147483647&per_page=5&sort=name&order=desc")
                .offsetRequest())
        .isEqualTo(OffsetRequest.of(Integer.MAX_VALUE, 5).sortedBy("name").reversed());
  }

  @Test
  void everySourceGivesTheSameRequest() {
    assertThat(
            List.of(
                PageParameters.of(Map.of("per_page", "5")),
                PageParameters.of(Map.of("per_page", 5)),
                PageParameters.of(Map.of("per_page", new String[] {"5"}, "after", new String[0])),
                PageParameters.of(Map.of("per_page", Arrays.asList(null, "5"))),
                PageParameters.of(name -> name.equals("per_page") ? "5" : null)))
        .extracting(PageParameters::keysetRequest)
        .containsOnly(KeysetRequest.of(null, 5));
    assertThat(PageParameters.of(Collections.singletonMap("cursor", null)).keysetRequest())
        .isEqualTo(KeysetRequest.of(null));
  }

  @ParameterizedTest
  @CsvSource({
    "cursor=a&after=b, '\"cursor\" cannot be combined with \"after\"'",
    "after_i=a&before=a, '\"after_i\" cannot be combined with \"before\"'",
    "cursor=a&cursor=b, '\"cursor\" is given more than once'",
    "order=down, '\"order\" must be asc or desc'",
    "sort=-name&order=asc, '\"order\" contradicts the sign of \"sort\"'",
    "sort=%2Bname&order=desc, '\"order\" contradicts the sign of \"sort\"'",
    "'sort=name,desc&order=asc', '\"order\" contradicts the sign of \"sort\"'",
    "'sort=-name,asc', '\"sort\" has two directions'",
    "'sort=a&sort=-b,asc', '\"sort\" has two directions'",
    "'sort=a,asc&sort=b&order=desc', '\"order\" contradicts the sign of \"sort\"'",
    "'sort=,desc', '\"sort\" must name a sort'",
    "after=a&before=b&before_i=c, '\"after\" cannot be combined with \"before_i\"'",
    "sort=-, '\"sort\" must name a sort'"
  })
  void namesTheParameterAtFault(String query, String message) {
    assertThatThrownBy(PageParameters.ofQuery(query)::keysetRequest)
        .isInstanceOf(InvalidPageRequestException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "000", "-1", "+", "1.5", "1e3", "0x10", "1 0", "٣", "1\r\n<b>"})
  void refusesOtherNumbersWithoutEchoingThem(String number) {
    assertThatThrownBy(
            PageParameters.of(Map.of("a_per_page", number)).prefixed("a_")::keysetRequest)
        .isInstanceOf(InvalidPageRequestException.class)
        .hasMessage("The parameter \"a_per_page\" must be a whole number of at least 1.");
    assertThatThrownBy(PageParameters.of(Map.of("page", number))::offsetRequest)
        .isInstanceOf(InvalidPageRequestException.class)
        .hasMessage("The parameter \"page\" must be a whole number of at least 1.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2147483648", "4294967297", "18446744073709551617"})
  void aHugePageNumberDoesNotWrapAround(String number) {
    assertThatThrownBy(PageParameters.of(Map.of("page", number))::offsetRequest)
        .isInstanceOf(InvalidPageRequestException.class)
        .hasMessageContaining("\"page\" must be at most");
  }

  @Test
  void namesCanChange() {
    PageParameters given =
        PageParameters.ofQuery(
            "per_page=1&limit=2&a_per_page=3&a_after=c&page%5Bsize%5D=4&page[before]=d&page[number]=9&sort=-name");
    assertThat(given.renamed("per_page", "limit").renamed("sort", "by").keysetRequest())
        .isEqualTo(KeysetRequest.of(null, 2));
    assertThat(given.prefixed("a_").keysetRequest()).isEqualTo(KeysetRequest.after("c", 3));
    assertThat(given.jsonApi().keysetRequest())
        .isEqualTo(KeysetRequest.before("d", 4).sortedBy("name").reversed());
    assertThat(given.jsonApi().offsetRequest())
        .isEqualTo(OffsetRequest.of(9, 4).sortedBy("name").reversed());
  }

  @ParameterizedTest
  @CsvSource({"size, limit", "cursor, after", "cursor, ' '"})
  void refusesUnknownAndClashingNames(String standardName, String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PageParameters.ofQuery("").renamed(standardName, name))
        .withMessageContaining("per_page");
  }
}
