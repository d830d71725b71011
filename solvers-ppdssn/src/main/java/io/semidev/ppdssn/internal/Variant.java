package io.semidev.ppdssn.internal;

import io.semidev.core.method.Stop;
import org.jspecify.annotations.Nullable;

/** The choices that the method leaves open. They are stated for slopes, which are N times the paper's −u. */
interface Variant {
    /** Centres the subproblem for the next proximal step, with that step's σ and γ. */
    void centre(Subproblem subproblem);

    /** Whether the subproblem is solved well enough for this proximal step. */
    boolean isSolved(Subproblem subproblem);

    /** What to add to the Newton matrix's diagonal. */
    double regulariser(double gradientNorm);

    /** The residual at which conjugate gradients may stop. */
    double linearTolerance(double gradientNorm);

    /** Moves along the direction; false if no step makes progress. */
    boolean searchLine(Subproblem subproblem);

    /** Judges the subproblem's solution and updates σ and γ. Returns why to stop, or null to go on. */
    @Nullable
    Stop conclude(Subproblem subproblem);
}
