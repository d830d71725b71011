package io.semidev.core.internal.solve;

import org.jspecify.annotations.Nullable;

/** Passes a basis into one solve of a sequence, and out of it. It travels in the settings, so it gets through any wrapper of a solver. */
public final class Handover {
    final @Nullable KeptBasis earlier;

    /** The solve may end once it has a lower bound this high. */
    final double cutOff;

    private @Nullable KeptBasis kept;

    public Handover(@Nullable KeptBasis earlier, double cutOff) {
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
