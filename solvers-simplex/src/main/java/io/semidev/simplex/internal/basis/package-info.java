/**
 * The basis, its tableau, and the primal and dual pivots on it.
 *
 * <p>A column of the tableau is a <i>slot</i>. It holds a tight row, a tight hinge or a working variable that is not basic, and its <i>edge</i> is
 * the direction in which the point moves once that is let go.
 */
@NullMarked
package io.semidev.simplex.internal.basis;

import org.jspecify.annotations.NullMarked;
