package io.semidev.solvers;

import io.semidev.core.Settings;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Method;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;

/** Minimises the larger of the two risk terms with a method that minimises their weighted sum, by one run for each θ. */
public final class ExactModel implements Method {
    /** The gap shrinks about fourfold a step, so this is reached only when rounding blocks the tolerance. */
    private static final int MAX_STEPS = 60;

    /** How far θ moves at first: not all the way, since the optimum is usually near 1. */
    private static final double STRIDE = 0.5;

    private final Method method;

    public ExactModel(Method method) {
        this.method = method;
    }

    /** A solver of both models, from a method that minimises any {@link Run#loss()}. */
    public static CertifiedSolver solver(String name, Method method) {
        return CertifiedSolver.ofEachModel(name, method, new ExactModel(method));
    }

    @Override
    public Stop minimise(Run run) {
        // Half of the tolerance is left for the search on θ.
        Settings settings = run.settings().withTolerance(run.settings().tolerance() / 2);
        WeightSearch search = new WeightSearch(1);

        for (int step = 0; step < MAX_STEPS; step++) {

            Run weighted = run.weighted(search.downside(), settings);
            Stop stop = method.minimise(weighted);

            Certifier latest = weighted.certifier();
            run.certifier().adopt(latest);
            if (run.certified() || stop == Stop.TIME_LIMIT || stop == Stop.ITERATION_LIMIT) {
                return stop;
            }
            search.add(latest.weights(), latest.risk(), latest.penalty());
            search.mix().ifPresent(run.certifier()::offerWeights);
            if (run.certified() || !search.advance(STRIDE)) {
                return stop;
            }
            settings = settings.withWarmStart(weighted.start().orElse(null));
        }
        return Stop.STALLED;
    }
}
