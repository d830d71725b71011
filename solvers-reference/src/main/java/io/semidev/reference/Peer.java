package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.method.CertifiedSolver;
import java.util.Optional;

/** A third-party solver. It may be missing from this machine, and its own time can be told from model building. */
public interface Peer extends Solver {
    /** Why this solver cannot run here, or empty if it can. Solving with a missing one is an illegal state. */
    @Override
    Optional<String> whyUnavailable();

    @Override
    default Optional<String> whyUnsupported(Problem problem) {
        return CertifiedSolver.refusal(name(), problem, true, true).map(Diagnostic::message);
    }

    default void requireAvailable() {
        whyUnavailable().ifPresent(reason -> {
            throw new IllegalStateException(name() + " is unavailable: " + reason);
        });
    }

    /**
     * Builds the solver's model of a feasible problem. The clock gets the copying inside {@link Prepared#solve()}.
     *
     * @throws IllegalArgumentException if the problem is infeasible
     */
    Prepared prepare(Problem problem, Settings settings, CopyClock clock);

    /** The clock gets the building of each model, and its copying. */
    Session session(CopyClock clock);

    @Override
    default Solution solve(Problem problem, Settings settings) {
        try (Session session = session(CopyClock.idle())) {
            return session.solve(problem, settings);
        }
    }

    /** Solves in a row, on one thread. While the sample stays the same, an engine that can keeps its basis. */
    interface Session extends AutoCloseable {
        Solution solve(Problem problem, Settings settings);

        @Override
        void close();
    }

    /** A model that is solved once. It may hold native memory, and is not thread-safe. */
    interface Prepared extends AutoCloseable {
        /** The solver's own call, and nothing else. */
        void solve();

        /** The certified result of that call. */
        Solution solution();
        /** The lower bound of a discrete problem that the solver itself gives, which nothing has checked. Infinite if it finds the problem infeasible, and NaN if it does not tell. */
        default double claimedBound() {
            return Double.NaN;
        }

        @Override
        void close();
    }
}
