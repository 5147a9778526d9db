/** The rows of a page, their cursors, and the checks that need no database. */
@NullMarked
package dev.keyset.internal.page;

import org.jspecify.annotations.NullMarked;
