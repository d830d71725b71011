package io.semidev.core.method;

import org.jspecify.annotations.Nullable;

/** What one solve of a sequence gets from the solve before it, and leaves to the next. It serves a single call. */
public final class SolveContext {
    final @Nullable KeptBasis earlier;

    /** The solve may end once it has a lower bound this high. */
    final double cutOff;

    /** Weights that the caller knows to meet the limits. They are checked, and then spare the search for such weights. */
    final double @Nullable [] feasiblePoint;

    private @Nullable KeptBasis kept;

    public SolveContext(@Nullable KeptBasis earlier, double cutOff, double @Nullable [] feasiblePoint) {
        this.feasiblePoint = feasiblePoint;
        this.earlier = earlier;
        this.cutOff = cutOff;
    }

    void keep(@Nullable KeptBasis basis) {
        kept = basis;
    }

    /** Null if the solve ended without a basis. */
    public @Nullable KeptBasis kept() {
        return kept;
    }
}
