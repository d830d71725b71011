package io.semidev.portfolio;

import io.semidev.core.Model;
import io.semidev.core.Solver;
import io.semidev.core.internal.Deviations;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Method;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.discrete.BranchAndBound;
import io.semidev.ppdssn.internal.ProximalPoint;
import io.semidev.simplex.internal.SimplexMethod;
import io.semidev.solvers.ExactModel;

/**
 * The default solver. It chooses between the simplex method and PpdSsn by the problem's shape and by work done, never by
 * the clock, so that its answers are reproducible. Its iterations are those of all the methods that it ran. Under discrete limits it
 * searches by {@link BranchAndBound}.
 */
public final class Auto {

    /** Sound simplex runs take under a quarter of this many passes plus this many N·min(N, m)² multiply-adds. */
    private static final double PATIENCE = 100;

    private Auto() {}

    /** The solver named {@code auto}. */
    public static Solver solver() {
        return withPatience(PATIENCE);
    }

    static Solver withPatience(double patience) {
        return BranchAndBound.of(CertifiedSolver.ofAnyModel("auto", run -> minimise(run, patience))
                .takingMandates());
    }

    /** Each method that stalls hands its best point to the other. */
    private static Stop minimise(Run run, double patience) {
        if (!run.problem().isPlain()) {
            return SimplexMethod.minimise(run);
        }
        Stop stop = SimplexMethod.attempt(run, simplexAllowance(run.data(), patience));
        if (stop == Stop.STALLED) {
            Method newton = ProximalPoint::minimiseTuned;
            stop = (run.problem().model() == Model.EXACT ? new ExactModel(newton) : newton).minimise(run);
        }
        boolean gaveUp = stop == Stop.STALLED
                || (stop == Stop.ITERATION_LIMIT
                        && run.settings().maxIterations().isEmpty());
        return gaveUp ? SimplexMethod.minimise(run) : stop;
    }

    private static double simplexAllowance(Deviations data, double patience) {
        double largestBasis = Math.min(data.periods(), data.assets());
        return patience * (data.cells() + data.periods() * largestBasis * largestBasis);
    }
}
