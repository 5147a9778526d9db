/** Puts statements together from the calls of generated code and of the composer. */
@NullMarked
package dev.keyset.internal.statement;

import org.jspecify.annotations.NullMarked;
