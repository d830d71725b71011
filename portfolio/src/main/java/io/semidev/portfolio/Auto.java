package io.semidev.portfolio;

import io.semidev.core.Solver;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.discrete.BranchAndBound;
import io.semidev.interior.internal.InteriorPoint;
import io.semidev.simplex.internal.SimplexMethod;

/**
 * The default solver. It begins with the simplex method, and turns to the interior-point method if the basis grows large or the pivots many. It goes by
 * work done and never by the clock, so that its answers are reproducible. Its iterations are those of all the methods that it ran. Under discrete limits it
 * searches by {@link BranchAndBound}.
 */
public final class Auto {

    /** The pivots get as much work as the interior-point method would take, so that a wrong first choice at most doubles the time. */
    private static final double PATIENCE = 1;

    private Auto() {}

    /** The solver named {@code auto}. */
    public static Solver solver() {
        return withPatience(PATIENCE);
    }

    static Solver withPatience(double patience) {
        return BranchAndBound.of(CertifiedSolver.ofAnyModel("auto", run -> minimise(run, patience))
                .takingGeneralProblems());
    }

    private static Stop minimise(Run run, double patience) {
        Stop stop = SimplexMethod.attempt(run, () -> patience * InteriorPoint.expectedWork(run));
        return stop == Stop.STALLED ? InteriorPoint.minimise(run) : stop;
    }
}
