package dev.keyset.benchmarks.peers;

import dev.keyset.KeysetConfig;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetQuery;
import dev.keyset.KeysetRequest;
import org.jspecify.annotations.Nullable;

/** Keyset, as it comes. */
final class KeysetPages implements Pages {
  @KeysetQuery(
      sql = "SELECT id, code, name FROM item",
      orderBy = {"code not null", "-id"})
  interface Items {
    KeysetPage<Item> page(KeysetRequest request);

    @KeysetQuery(
        sql =
            "SELECT id, code, name FROM item WHERE (:least IS NULL OR category >= :least) AND (:other IS NULL OR name <> :other)",
        orderBy = {"code not null", "-id"})
    KeysetPage<Item> filtered(
        @Nullable Integer least, @Nullable String other, KeysetRequest request);

    @KeysetQuery(
        sql = "SELECT id, code, name FROM item",
        orderBy = "id",
        sortable = {"code not null", "name", "id"},
        maxSortColumns = 2)
    KeysetPage<Item> combined(KeysetRequest request);
  }

  private final Items items;
  private final Variant variant;

  KeysetPages(KeysetConfig config, Variant variant) {
    items = new KeysetPages_ItemsImpl(config);
    this.variant = variant;
  }

  private KeysetPage<Item> page(KeysetRequest request) {
    return switch (variant) {
      case DECLARED -> items.page(request);
      case FILTERED -> items.filtered(Variant.LEAST_CATEGORY, Variant.OTHER_NAME, request);
      case COMBINED -> items.combined(request.sortedAs("code,-id"));
    };
  }

  @Override
  public Page after(@Nullable String cursor) {
    KeysetPage<Item> page = page(KeysetRequest.of(cursor, Page.SIZE));
    return new Page(page.items(), page.previousCursor(), page.nextCursor());
  }

  @Override
  public String cursorOf(Item item) {
    return page(KeysetRequest.afterKey(1, item.code(), item.id()).inclusive()).cursorAt(0);
  }
}
