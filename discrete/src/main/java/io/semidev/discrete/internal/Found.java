package io.semidev.discrete.internal;

import io.semidev.core.Solution;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.method.TreeCertifier;
import org.jspecify.annotations.Nullable;

/** A portfolio with the duals and multipliers of the relaxation that gave it. */
@SuppressWarnings("ArrayRecordComponent")
record Found(
        double[] weights,
        double objective,
        double[] duals,
        @Nullable Multipliers multipliers) {
    /** Worse than any. */
    static final Found NOTHING = new Found(new double[0], Double.POSITIVE_INFINITY, new double[0], null);

    static Found of(Solution solution) {
        return new Found(
                solution.weights(),
                solution.objective(),
                solution.duals(),
                TreeCertifier.multipliersOf(solution).orElse(null));
    }

    boolean exists() {
        return weights.length > 0;
    }

    Found orBetter(Found other) {
        return other.objective < objective ? other : this;
    }
}
