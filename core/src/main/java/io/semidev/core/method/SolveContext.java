package io.semidev.core.method;

import org.jspecify.annotations.Nullable;

/** What one solve of a sequence gets from the solve before it, and leaves to the next. It serves a single call. */
public final class SolveContext {
    final @Nullable KeptBasis earlier;

    /** The solve may end once it has a lower bound this high. */
    final double cutOff;

    private @Nullable KeptBasis kept;

    public SolveContext(@Nullable KeptBasis earlier, double cutOff) {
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
