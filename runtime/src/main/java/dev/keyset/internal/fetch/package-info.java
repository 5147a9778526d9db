/** Runs statements and reads their rows: those of a page, a finder or a child query. */
@NullMarked
package dev.keyset.internal.fetch;

import org.jspecify.annotations.NullMarked;
