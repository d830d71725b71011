package io.semidev.bench.internal.run;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.reference.Peer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is timed: for our solvers the whole call, and for a peer its solve call on a model built beforehand. */
final class Subject {
    private final Solver solver;
    private final Problem problem;
    private final Settings settings;
    private Peer.@Nullable Prepared prepared;
    private @Nullable Solution solution;
    private double buildSeconds;

    Subject(Solver solver, Problem problem, Settings settings) {
        this.solver = solver;
        this.problem = problem;
        this.settings = settings;
    }

    boolean isPeer() {
        return solver instanceof Peer;
    }

    /** Builds a fresh model for a peer, and frees the last one. */
    void prepare() {
        if (solver instanceof Peer peer && problem.isFeasible()) {
            if (prepared != null) {
                prepared.close();
            }
            long start = System.nanoTime();
            prepared = peer.prepare(problem, settings);
            buildSeconds = 1e-9 * (System.nanoTime() - start);
        }
    }

    void solve() {
        if (prepared != null) {
            prepared.solve();
        } else {
            solution = solver.solve(problem, settings);
        }
    }

    /** Prepares, and returns the seconds of one solve. */
    double timeOnce() {
        prepare();
        return Stopwatch.seconds(this::solve);
    }

    /** The answer of the last solve. */
    Solution solution() {
        return prepared != null ? prepared.solution() : Objects.requireNonNull(solution);
    }

    double buildSeconds() {
        return buildSeconds;
    }
}
