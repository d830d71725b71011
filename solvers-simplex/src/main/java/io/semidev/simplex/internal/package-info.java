/**
 * The simplex method, on the {@link io.semidev.core.internal.feasible.Polytope} form of a problem. Not public API.
 *
 * <p>Each period adds a <i>hinge</i> max(0, ±deviation − δ) to the objective, which bends at its <i>kink</i>. The method keeps the hinges as they
 * are, with no variables of their own, and a period's <i>slope</i> is their derivative: N times its dual. A row that is held at an end, or a hinge that
 * is held on its kink, is <i>tight</i>. A basis has as many tight rows and hinges as it has basic variables.
 *
 * <p>The pivots move only a <i>working set</i> of variables, while the others rest on their bounds. Between two <i>rounds</i> of pivots, partial
 * pricing renews that set, from a shortlist or from a <i>pass</i> over all the returns. On a tall sample they also see only a <i>band</i> of the periods,
 * those nearest to a kink.
 */
@NullMarked
package io.semidev.simplex.internal;

import org.jspecify.annotations.NullMarked;
