package io.semidev.core;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.GeneralCode;
import java.util.List;

/**
 * A portfolio with its certificate, in the unit of the returns. Immutable and thread-safe. Unless it
 * {@linkplain #hasPortfolio() has a portfolio}, the arrays are empty and the figures of the portfolio are NaN.
 */
public interface Solution extends Progress {
    Status status();

    /**
     * False if the problem is infeasible. Also false if the search for a first portfolio failed or ran out of time, which only
     * constraints can bring about.
     */
    default boolean hasPortfolio() {
        return weights().length > 0;
    }

    /** The name of the solver that was called. */
    String solver();

    /** A copy of the weights, one per asset: negative only where the constraints allow it, and summing to 1 within 1e-12. */
    double[] weights();

    /** A copy of the duals v behind the lower bound, one per period; in [0, 1/N] for {@link Model#PAPER}. Those of a discrete problem bound only the portfolios with the same positions and trades. */
    double[] duals();

    /** The floor's multiplier under those duals: the risk added per unit of floor. Zero if it does not bind, and for a discrete problem. */
    double floorMultiplier();

    /** The objective without the trade penalty. */
    default double risk() {
        return objective();
    }

    /** The true worst case of these weights. For {@link Model#EXACT} it is the risk. */
    double worstCase();

    /** The portfolio's mean, by the means of the problem's sample. */
    double mean();

    /** The paper's relative KKT residual. It depends on units, a call may cost a pass over the data, and it is NaN unless the problem is plain. */
    double kkt();

    /** Newton steps inside the outer {@link #iterations()}, or 0 for a method with one loop. */
    long innerIterations();

    /** Multiply-adds spent in the dense kernels: a measure of effort that does not depend on the clock. */
    long work();

    /** What went other than asked: kernels that could not be used, or why the solve failed. */
    default List<String> warnings() {
        return List.of();
    }

    /** The same as data. */
    default List<Diagnostic> diagnostics() {
        return warnings().stream().map(GeneralCode.OTHER::of).toList();
    }

    /** This answer as the start of a nearby solve. */
    default WarmStart warmStart() {
        return WarmStart.of(weights(), duals());
    }
}
