/** Solves problems with limits on counts and least sizes. */
@NullMarked
package io.semidev.discrete;

import org.jspecify.annotations.NullMarked;
