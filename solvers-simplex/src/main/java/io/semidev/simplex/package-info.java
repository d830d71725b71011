/** A simplex method built for this model's structure. */
@NullMarked
package io.semidev.simplex;

import org.jspecify.annotations.NullMarked;
