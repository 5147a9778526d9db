/** A request, checked against its method and its cursor. */
@NullMarked
package dev.keyset.internal.request;

import org.jspecify.annotations.NullMarked;
