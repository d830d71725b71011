package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import java.util.Optional;

/** A third-party solver. It may be missing from this machine, and its own time can be told from model building. */
public interface Peer extends Solver {
    /** Why this solver cannot run here, or empty if it can. Solving with a missing one is an illegal state. */
    @Override
    Optional<String> whyUnavailable();

    /**
     * Builds the solver's model of a feasible problem.
     *
     * @throws IllegalArgumentException if the problem is infeasible
     */
    Prepared prepare(Problem problem, Settings settings);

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
