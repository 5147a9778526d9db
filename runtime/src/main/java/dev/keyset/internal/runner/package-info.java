/** Where each call of a DAO method enters the engine. */
@NullMarked
package dev.keyset.internal.runner;

import org.jspecify.annotations.NullMarked;
