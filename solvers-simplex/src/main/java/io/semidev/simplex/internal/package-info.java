/** The parts of the simplex method. Not public API. */
@NullMarked
package io.semidev.simplex.internal;

import org.jspecify.annotations.NullMarked;
