package io.semidev.discrete;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.method.SolveContext;
import io.semidev.discrete.internal.TreeSearch;
import java.util.Objects;
import java.util.Optional;

/**
 * Lets a solver of continuous problems take {@link DiscreteLimits} too. It searches a tree whose nodes that solver solves, on all the
 * threads of the settings, and the answer does not depend on their number.
 *
 * <p>At a limit of time or nodes, the solution has the best portfolio found and a true lower bound. A listener hears of each round of nodes.
 */
public final class BranchAndBound implements Solver {
    private final Solver continuous;

    private BranchAndBound(Solver continuous) {
        this.continuous = continuous;
    }

    /** It has the same name, and hands continuous problems straight on. The solver must be one of semidev's that takes constraints. */
    public static Solver of(Solver continuous) {
        return new BranchAndBound(Objects.requireNonNull(continuous, "continuous"));
    }

    @Override
    public String name() {
        return continuous.name();
    }

    @Override
    public Optional<String> whyUnavailable() {
        return continuous.whyUnavailable();
    }

    @Override
    public Optional<String> whyUnsupported(Problem problem) {
        return continuous.whyUnsupported(problem.continuous());
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        return problem.isDiscrete()
                ? TreeSearch.best(problem, continuous, settings)
                : continuous.solve(problem, settings);
    }

    @Override
    public Solution solve(Problem problem, Settings settings, SolveContext context) {
        return problem.isDiscrete() ? solve(problem, settings) : continuous.solve(problem, settings, context);
    }
}
