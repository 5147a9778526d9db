/** Answers that may take several fetches: checked pages, their bounds, counts and streams. */
@NullMarked
package dev.keyset.internal.paging;

import org.jspecify.annotations.NullMarked;
