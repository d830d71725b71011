package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.solve.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs all the solves behind one result within one time limit, and notes those that stop short. Not thread-safe. */
public final class SolveClock {
    private final Settings settings;
    private final long startNanos = System.nanoTime();
    private final List<Status> shortfalls = new ArrayList<>();

    public SolveClock(Settings settings) {
        this.settings = settings;
    }

    /** The settings with what is left of their time limit. */
    public Settings settings() {
        Duration spent = Duration.ofNanos(System.nanoTime() - startNanos);
        return settings.timeLimit()
                .map(limit -> settings.withTimeLimit(limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ZERO))
                .orElse(settings);
    }

    /** For work outside the solvers: whether it must stop, which then counts as a shortfall. */
    public boolean mustStop() {
        boolean stop = Thread.currentThread().isInterrupted()
                || settings().timeLimit().filter(Duration::isZero).isPresent();
        if (stop) {
            shortfalls.add(Status.TIME_LIMIT);
        }
        return stop;
    }

    /** Solves, and has the certificate judge the answer of a solver from outside. It is not counted yet. */
    public Solution solve(Solver solver, Problem problem, double tolerance, @Nullable WarmStart start) {
        Settings left = settings().withTolerance(tolerance).withWarmStart(start);
        return Verification.of(problem, left, solver.solve(problem, left));
    }

    public Solution count(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            shortfalls.add(solution.status());
        }
        return solution;
    }

    /** The statuses so far that were not optimal. */
    public List<Status> shortfalls() {
        return List.copyOf(shortfalls);
    }
}
