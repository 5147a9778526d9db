package dev.keyset.spring.released;

import dev.keyset.KeysetPage;
import dev.keyset.KeysetRequest;

/**
 * The resources {@code release-*} hold what each release generated from this interface, for each
 * component model. Its annotations are left off, or today's processor would generate it too:
 *
 * <pre>
 * &#64;KeysetDefaults(dialects = Dialect.H2)
 * &#64;KeysetQuery(sql = "SELECT id FROM item", orderBy = "id")
 * </pre>
 */
public interface Ids {
  KeysetPage<Long> page(KeysetRequest request);
}
