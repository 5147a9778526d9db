/**
 * Decides what a seek says, from the keys, their directions and the dialect. It uses no other part
 * of the runtime, as the processor runs it too, to write out the statements of the declared order.
 */
@NullMarked
package dev.keyset.internal.compose;

import org.jspecify.annotations.NullMarked;
