package dev.keyset.internal.paging;

import dev.keyset.KeysetException;
import dev.keyset.KeysetSqlException;
import dev.keyset.internal.fetch.DaoCall;
import dev.keyset.internal.fetch.PageFetch;
import dev.keyset.internal.page.PageRows;
import dev.keyset.internal.page.RowChecks;
import dev.keyset.internal.request.PageRequest;
import dev.keyset.internal.vendor.Vendor;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells a failure that a client's key values caused from one of the query or the database. */
final class FailureCause {
  private FailureCause() {}

  /** Tries the query without the values, and returns the exception to throw. */
  static KeysetException of(DaoCall<?> call, PageRequest request, KeysetSqlException failure) {
    Vendor vendor = call.vendor();
    SQLException cause = causeOf(failure);
    @Nullable Object[] keys = request.keys();
    if (keys == null || !vendor.mayComeFromValues(cause)) {
      return failure;
    }
    try {
      PageRows<?> first = PageFetch.keyset(call, request.from(null, request.backward(), false, 0));
      RowChecks.checkTypes(vendor, request, first, cause);
      if (!vendor.pointsAtValues(cause)
          && !(Vendor.isDataError(cause) && converts(vendor, keys, first))) {
        return failure;
      }
    } catch (KeysetSqlException again) {
      if (!vendor.followsFailure(causeOf(again)) || !vendor.pointsAtValues(cause)) {
        return failure;
      }
    }
    return request.misfit("the database cannot compare them with its keys", cause);
  }

  /**
   * Whether a key has to be converted. If none has, a data error comes from the query's own rows.
   */
  private static boolean converts(Vendor vendor, @Nullable Object[] keys, PageRows<?> rows) {
    for (int i = 0; i < keys.length; i++) {
      if (vendor.mayFailToConvert(rows.type(i), keys[i])) {
        return true;
      }
    }
    return false;
  }

  private static SQLException causeOf(KeysetSqlException failure) {
    return (SQLException) Objects.requireNonNull(failure.getCause());
  }
}
