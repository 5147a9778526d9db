/**
 * What generated code has said about a method, its sorts, and what results have shown about their
 * keys.
 */
@NullMarked
package dev.keyset.internal.method;

import org.jspecify.annotations.NullMarked;
