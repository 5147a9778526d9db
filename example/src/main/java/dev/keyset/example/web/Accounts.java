package dev.keyset.example.web;

import dev.keyset.KeysetDefaults;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetQuery;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetPage;
import dev.keyset.OffsetRequest;

@KeysetDefaults(schema = "db/migration")
@KeysetQuery(
    sql =
        """
        SELECT id, name, city, status, balance, opened
        FROM account
        WHERE (:filter.status IS NULL OR status = :filter.status)
          AND (:filter.namePattern IS NULL OR LOWER(name) LIKE :filter.namePattern ESCAPE '!')
        """,
    orderBy = "id",
    sortable = {"id", "name", "city", "balance", "opened"},
    maxSortColumns = 2)
interface Accounts {
  KeysetPage<Account> page(AccountFilter filter, KeysetRequest request);

  OffsetPage<Account> numbered(AccountFilter filter, OffsetRequest request);
}
