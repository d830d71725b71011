package io.semidev.ppdssn.internal;

import io.semidev.core.WarmStart;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.ppdssn.PpdSsn;
import java.util.Optional;

/** The outer proximal point loop, and the semismooth Newton loop that solves the dual of each of its steps. */
public final class ProximalPoint {
    /** The paper's limit. */
    public static final int MAX_STEPS = 500;

    /** A subproblem that takes longer than this is better left for the next centre. */
    private static final int MAX_NEWTON_STEPS = 100;

    private ProximalPoint() {}

    public static Stop minimiseTuned(Run run) {
        Optional<WarmStart> start = run.start();
        Stop stop = minimise(run, new TunedVariant(run, start), MAX_STEPS);
        // A misleading start can strand the method at steps that are too long for it.
        return stop == Stop.STALLED && start.isPresent()
                ? minimise(run, new TunedVariant(run, Optional.empty()), MAX_STEPS)
                : stop;
    }

    public static Stop minimisePublished(Run run, PpdSsn.Parameters parameters) {
        return minimise(run, new PublishedVariant(run, parameters), parameters.iterations());
    }

    private static Stop minimise(Run run, Variant variant, int maxSteps) {
        long lastStep = run.iterations() + maxSteps;
        Subproblem subproblem = new Subproblem(run, run.loss());
        NewtonSystem system = new NewtonSystem(run);
        Stop stop = run.limitReached(lastStep);
        while (stop == null) {
            variant.centre(subproblem);
            solveByNewton(run, variant, subproblem, system);
            run.countIterations(1);
            stop = variant.conclude(subproblem);
            stop = stop != null ? stop : run.limitReached(lastStep);
        }
        return stop;
    }

    private static void solveByNewton(Run run, Variant variant, Subproblem subproblem, NewtonSystem system) {
        for (int step = 0; step < MAX_NEWTON_STEPS && !variant.isSolved(subproblem) && !run.outOfTime(); step++) {
            double gradientNorm = subproblem.gradientNorm();
            subproblem.aim(
                    system.solve(subproblem, variant.regulariser(gradientNorm), variant.linearTolerance(gradientNorm)));
            run.countInnerIteration();
            if (!variant.searchLine(subproblem)) {
                return;
            }
        }
    }
}
