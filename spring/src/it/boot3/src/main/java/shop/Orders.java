package shop;

import dev.keyset.*;

interface Orders {
  @KeysetQuery(sql = "SELECT id FROM orders", orderBy = "id")
  KeysetPage<Long> page(KeysetRequest request);

  /** H2 shows the timeout of the running statement, in milliseconds. */
  @KeysetQuery(
      sql =
          "SELECT setting_value FROM information_schema.settings WHERE setting_name = 'QUERY_TIMEOUT'",
      orderBy = "setting_value")
  KeysetPage<String> timeout(KeysetRequest request);
}
