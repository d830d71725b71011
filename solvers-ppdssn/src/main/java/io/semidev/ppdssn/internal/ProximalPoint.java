package io.semidev.ppdssn.internal;

import io.semidev.core.WarmStart;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import java.util.Optional;

/** The outer proximal point loop, and the semismooth Newton loop that solves the dual of each of its steps. */
public final class ProximalPoint {
    /** The paper's limit. */
    static final int MAX_STEPS = 500;

    /** A subproblem that takes longer than this is better left for the next centre. */
    private static final int MAX_NEWTON_STEPS = 100;

    private ProximalPoint() {}

    public static Stop minimiseTuned(Run run) {
        Optional<WarmStart> start = run.start();
        Stop stop = minimise(run, new TunedVariant(run, start));
        // A misleading start can strand the method at steps that are too long for it.
        return stop == Stop.STALLED && start.isPresent()
                ? minimise(run, new TunedVariant(run, Optional.empty()))
                : stop;
    }

    public static Stop minimisePublished(Run run) {
        return minimise(run, new PublishedVariant(run));
    }

    private static Stop minimise(Run run, Variant variant) {
        long lastStep = run.iterations() + MAX_STEPS;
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
