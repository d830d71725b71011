package io.semidev.bench.internal.run;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.reference.CopyClock;
import io.semidev.reference.Peer;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** For our solvers the whole call, and for a peer its solve call on a model built beforehand. */
final class OneSolve extends Subject {
    private final Solver solver;
    private final Settings settings;

    private final Problem problem;
    private final boolean feasible;
    private Peer.@Nullable Prepared prepared;
    private @Nullable Solution solution;
    private double buildSeconds;

    OneSolve(Solver solver, Problem problem, Settings settings) {
        this.solver = solver;
        this.settings = settings;
        this.problem = problem;
        feasible = problem.isFeasible();
    }

    @Override
    boolean isPeer() {
        return solver instanceof Peer;
    }

    /** Builds a fresh model for a peer, and frees the last one. */
    @Override
    void prepare(CopyClock clock) {
        if (solver instanceof Peer peer && feasible) {
            if (prepared != null) {
                prepared.close();
            }
            long start = System.nanoTime();
            prepared = peer.prepare(problem, settings, clock);
            buildSeconds = Stopwatch.since(start);
        }
    }

    @Override
    void solve() {
        if (prepared != null) {
            prepared.solve();
        } else {
            solution = solver.solve(problem, settings);
        }
    }

    @Override
    Row judge(Job job) {
        Solution answer = prepared != null ? prepared.solution() : Objects.requireNonNull(solution);
        return problem.isDiscrete()
                ? SearchJudge.judge(job, problem, answer, prepared != null ? prepared.claimedBound() : Double.NaN)
                : Judge.judge(job, problem, answer, isPeer());
    }

    @Override
    Row describe(Row row, double effort) {
        return row.with(draft -> {
            draft.trace = isPeer() ? List.of() : GapTrace.of(solver, problem, settings, effort);
            draft.buildSeconds = isPeer() ? buildSeconds : null;
            draft.passSeconds = Units.passSeconds(problem, settings, effort);
        });
    }
}
