package dev.keyset.example.web;

import static dev.keyset.example.web.RunningApp.ids;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

@Tag("slow")
class BrowserTest {
  @AutoClose("quit")
  private static ChromeDriver browser;

  /** Not once for all, so that each test is reported as skipped where there is no Chromium. */
  @BeforeEach
  void start() {
    if (browser == null) {
      browser = Chromium.start();
      browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }
  }

  @Test
  void showsMarkupAsTextAndLoadsNothingFromOtherHosts() {
    browser.get(RunningApp.url("/"));
    find("[name=name]").sendKeys("<script>");
    follow(find("button"));

    assertThat(find("td.name").getText()).isEqualTo("<script>alert(1)</script>");
    assertThat(find("[name=name]").getDomProperty("value")).isEqualTo("<script>");
    assertThat(strings("[...document.scripts].map(script => script.src)"))
        .containsExactly(RunningApp.url("/scroll.js"), RunningApp.url("/sort.js"));
    assertThat(strings("performance.getEntriesByType('resource').map(file => file.name)"))
        .containsExactlyInAnyOrder(
            RunningApp.url("/style.css"), RunningApp.url("/scroll.js"), RunningApp.url("/sort.js"));
  }

  @Test
  void filtersSortsAndPagesByCursor() {
    List<Long> all =
        ids("WHERE status = 'closed' AND name LIKE '%Maple%' ORDER BY city DESC, id DESC");
    int end = all.size();
    browser.get(RunningApp.url("/"));
    find("[name=name]").sendKeys("maple");
    find("option:last-child").click();
    follow(find("button"));
    follow(find("th.city a"));
    assertThat(shown())
        .isEqualTo(
            ids("WHERE status = 'closed' AND name LIKE '%Maple%' ORDER BY city, id LIMIT 20"));
    follow(find("th.city a"));

    assertThat(find("th.city").getDomAttribute("aria-sort")).isEqualTo("descending");
    assertThat(shown()).isEqualTo(all.subList(0, 20));
    assertThat(links()).containsExactly("Next", "Last");
    assertThat(click("Next")).isEqualTo(all.subList(20, 40));
    assertThat(find("aside").getText()).contains("id < ?", " ms").doesNotContain("OFFSET");
    assertThat(click("Last")).isEqualTo(all.subList(end - 20, end));
    assertThat(links()).containsExactly("First", "Previous");
    assertThat(click("Previous")).isEqualTo(all.subList(end - 40, end - 20));
    assertThat(click("First")).isEqualTo(all.subList(0, 20));
  }

  @Test
  void sortsByASecondColumnOnAShiftClick() {
    List<Long> all =
        ids("WHERE status = 'frozen' ORDER BY city DESC, balance DESC, id DESC LIMIT 40");
    browser.get(RunningApp.url("/?status=frozen&sort=-city"));

    shiftClick("th.balance a");
    assertThat(shown())
        .isEqualTo(ids("WHERE status = 'frozen' ORDER BY city DESC, balance, id LIMIT 20"));
    assertThat(find("th.city").getDomAttribute("aria-sort")).isEqualTo("descending");
    assertThat(find("th.balance").getDomAttribute("aria-sort")).isEqualTo("ascending");

    shiftClick("th.balance a");
    assertThat(shown()).isEqualTo(all.subList(0, 20));
    assertThat(click("Next")).isEqualTo(all.subList(20, 40));
    assertThat(click("Numbered pages")).isEqualTo(all.subList(0, 20));

    follow(find("th.name a"));
    assertThat(shown()).isEqualTo(ids("WHERE status = 'frozen' ORDER BY name, id LIMIT 20"));
  }

  @Test
  void countsNoFurtherThanAThousand() {
    browser.get(RunningApp.url("/"));
    assertThat(find("#total").getText()).isEqualTo("1,000+ in all");

    browser.get(RunningApp.url("/?status=frozen&name=fern+bay"));
    assertThat(find("#total").getText())
        .isEqualTo(ids("WHERE status = 'frozen' AND name LIKE 'Fern Bay%'").size() + " in all");
  }

  @Test
  void opensAtALinkedRow() {
    List<Long> all = ids("WHERE status = 'closed' ORDER BY balance DESC, id DESC LIMIT 70");
    browser.get(RunningApp.url("/?status=closed&sort=balance,desc"));
    click("Next");

    assertThat(click("" + all.get(38))).isEqualTo(all.subList(28, 48));
    assertThat(find("tr:target td.id").getText()).isEqualTo("" + all.get(38));
    assertThat(find("th.balance").getDomAttribute("aria-sort")).isEqualTo("descending");
    assertThat(click("Next")).isEqualTo(all.subList(48, 68));
  }

  @Test
  void mergesTheFeedOfSeveralCities() {
    List<Long> all =
        ids("WHERE city IN ('Cork', 'Kyoto', 'Lima') ORDER BY opened DESC, id DESC LIMIT 60");
    browser.get(RunningApp.url("/"));
    click("Feed");
    find("[value=Cork]").click();
    follow(find("button"));

    assertThat(shown()).isEqualTo(all.subList(0, 20));
    assertThat(click("Older")).isEqualTo(all.subList(20, 40));
    assertThat(click("Older")).isEqualTo(all.subList(40, 60));
    assertThat(click("Newer")).isEqualTo(all.subList(20, 40));
    assertThat(find("aside").getText()).contains("city = ?");

    browser.get(RunningApp.url("/feed"));
    assertThat(find(".note").getText()).contains("Follow a city");
  }

  @Test
  void pagesByNumber() {
    List<Long> all = ids("WHERE status = 'frozen' ORDER BY id");
    int last = (all.size() + 19) / 20;
    browser.get(RunningApp.url("/?status=frozen"));

    assertThat(click("Numbered pages")).isEqualTo(all.subList(0, 20));
    assertThat(click("2")).isEqualTo(all.subList(20, 40));
    assertThat(find(".pages [aria-current]").getText()).isEqualTo("2");
    assertThat(links())
        .containsExactly("First", "Previous", "1", "2", "3", "" + last, "Next", "Last");
    assertThat(click("" + last)).isEqualTo(all.subList((last - 1) * 20, all.size()));
  }

  @Test
  void scrollsToTheEnd() {
    List<Long> all = ids("WHERE status = 'frozen' AND name LIKE 'Fern Bay%' ORDER BY name, id");
    browser.get(RunningApp.url("/?status=frozen&name=fern+bay&sort=name"));

    // The script may have added the second page already.
    assertThat(click("Infinite scroll")).startsWith(all.subList(0, 20).toArray(Long[]::new));
    assertThat(all).hasSizeGreaterThan(20);
    for (int count = shown().size(); count < all.size(); count = shown().size()) {
      browser.executeScript("scrollTo(0, document.body.scrollHeight)");
      find("tbody tr:nth-child(" + (count + 1) + ")");
    }

    assertThat(shown()).isEqualTo(all);
    assertThat(find(".note").getText()).isEqualTo("That is all.");
  }

  private static List<Long> click(String link) {
    follow(browser.findElement(By.linkText(link)));
    return shown();
  }

  private static void shiftClick(String selector) {
    leaveBy(
        () ->
            new Actions(browser)
                .keyDown(Keys.SHIFT)
                .click(find(selector))
                .keyUp(Keys.SHIFT)
                .perform());
  }

  private static void follow(WebElement element) {
    leaveBy(element::click);
  }

  /** Clicks, and waits until the end of another document is there. */
  private static void leaveBy(Runnable click) {
    browser.executeScript("document.body.className = 'left'");
    click.run();
    find("body:not(.left) aside");
  }

  /** Waits for the element to appear. */
  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<Long> shown() {
    return texts("td.id").stream().map(Long::valueOf).toList();
  }

  private static List<String> links() {
    return texts(".pages a[href]");
  }

  private static List<String> texts(String selector) {
    return strings("[...document.querySelectorAll('" + selector + "')].map(e => e.textContent)");
  }

  private static List<String> strings(String script) {
    List<?> values = (List<?>) Objects.requireNonNull(browser.executeScript("return " + script));
    return values.stream().map(String::valueOf).toList();
  }
}
