package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.method.CertifiedSolver;
import java.util.Optional;

/** A peer that tells a benchmark how much of its time is copying, and that can start from where it last ended. */
public interface TimedPeer extends Peer {
    /** As {@link #prepare(Problem, Settings)}. The clock gets the copying inside {@link Prepared#solve()}. */
    Prepared prepare(Problem problem, Settings settings, CopyClock clock);

    @Override
    default Prepared prepare(Problem problem, Settings settings) {
        return prepare(problem, settings, CopyClock.idle());
    }

    @Override
    default Optional<String> whyUnsupported(Problem problem) {
        return CertifiedSolver.refusal(name(), problem, true, true).map(Diagnostic::message);
    }

    default void requireAvailable() {
        whyUnavailable().ifPresent(reason -> {
            throw new IllegalStateException(name() + " is unavailable: " + reason);
        });
    }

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
}
