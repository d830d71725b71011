package io.semidev.core;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.SolveContext;
import java.util.Optional;

/** A method for solving a {@link Problem}. Solvers keep no state between calls, are thread-safe and never print. */
public interface Solver {
    /** The name on the command line and in reports. */
    String name();

    /** Why this solver cannot run on this machine, or empty if it can. */
    default Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    /**
     * Why this solver cannot take the problem, or empty if it can. A solver that handles {@link Constraints} and the l1 norm
     * says so by overriding this; any other is never handed them.
     */
    default Optional<String> whyUnsupported(Problem problem) {
        return CertifiedSolver.refusal(name(), problem, false, true).map(Diagnostic::message);
    }

    /**
     * Solves and certifies. Infeasibility, limits and numerical failure are statuses of the solution.
     *
     * @throws IllegalArgumentException if the problem is not supported or the warm start has the wrong shape
     */
    Solution solve(Problem problem, Settings settings);

    /** The same as one solve of a {@link LiveSolver}. A solver that wraps one of ours passes the context on, so that the basis is kept. */
    default Solution solve(Problem problem, Settings settings, SolveContext context) {
        return solve(problem, settings);
    }

    /** Solves with {@link Settings#defaults()}. */
    default Solution solve(Problem problem) {
        return solve(problem, Settings.defaults());
    }
}
