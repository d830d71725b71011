package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.WarmStart;
import org.jspecify.annotations.Nullable;

/** Solves relaxations on one thread, each from a given basis, and counts what that takes. */
final class NodeSolver {
    /** Setting a solve up costs about as much as this many multiply-adds for each asset and each period. */
    private static final int SETUP_COST = 150;

    private final LiveSolver live;
    private final Settings settings;
    long solves;
    long iterations;
    long work;

    /** The work and the setting up together: a measure of time that is the same on every machine. */
    long cost;

    NodeSolver(Solver solver, Settings settings) {
        live = LiveSolver.of(solver);
        this.settings = settings;
    }

    /** @param start counts only where the basis is cold */
    Solution solve(Problem problem, Checkpoint basis, @Nullable WarmStart start, double cutOff) {
        live.restore(basis);
        Solution solution = live.solve(problem, start == null ? settings : settings.withWarmStart(start), cutOff);
        solves++;
        iterations += solution.iterations();
        work += solution.work();
        cost += solution.work()
                + SETUP_COST
                        * ((long) problem.sample().assets() + problem.sample().periods());
        return solution;
    }

    /** Where the last solve ended. */
    Checkpoint basis() {
        return live.save();
    }
}
