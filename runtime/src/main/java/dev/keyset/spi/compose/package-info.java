/**
 * How generated code hands a query with gaps to the composer. Applications have no need of it, and
 * only Keyset implements its interfaces, but for {@link dev.keyset.spi.compose.Composer.Query}.
 */
@NullMarked
package dev.keyset.spi.compose;

import org.jspecify.annotations.NullMarked;
