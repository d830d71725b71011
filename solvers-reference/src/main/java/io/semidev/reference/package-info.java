/** The problem as a plain linear program: third-party solvers of it, and its export as MPS. */
@NullMarked
package io.semidev.reference;

import org.jspecify.annotations.NullMarked;
