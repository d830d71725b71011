package io.semidev.reference.internal.sift;

import io.semidev.core.KernelChoice;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.reference.CopyClock;
import io.semidev.reference.Peer;
import io.semidev.reference.internal.OrToolsLibrary;
import io.semidev.solvers.ExactModel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The peer {@code sift}: GLOP on the part of the problem that matters, with our kernels for the rest. */
public final class SiftPeer implements Peer {
    @Override
    public String name() {
        return "sift";
    }

    @Override
    public Optional<String> whyUnavailable() {
        return OrToolsLibrary.whyUnavailable();
    }

    @Override
    public Session session(CopyClock clock) {
        return new Session() {
            private @Nullable Sifting sifting;

            @Override
            public Solution solve(Problem problem, Settings settings) {
                requireAvailable();
                // Whoever wrote this loop would price with a tuned BLAS, whatever the size.
                Settings fast =
                        settings.kernels() == KernelChoice.AUTO ? settings.withKernels(KernelChoice.VECTOR) : settings;
                return ExactModel.solver(name(), run -> minimise(problem, run))
                        .takingGeneralProblems()
                        .solve(problem, fast);
            }

            private Stop minimise(Problem problem, Run run) {
                if (CuttingPlanes.suit(run) && CuttingPlanes.solve(run, clock)) {
                    return Stop.CONVERGED;
                }
                if (sifting == null || !sifting.serves(problem, run)) {
                    close();
                    sifting = new Sifting(problem, run, clock);
                }
                return sifting.minimise(run);
            }

            @Override
            public void close() {
                if (sifting != null) {
                    sifting.close();
                    sifting = null;
                }
            }
        };
    }

    /** Its models are made while it solves, so there is nothing to build beforehand. */
    @Override
    public Prepared prepare(Problem problem, Settings settings, CopyClock clock) {
        if (!problem.isFeasible()) {
            throw CoreCode.NO_MODEL_TO_BUILD.refuse();
        }
        Session session = session(clock);
        return new Prepared() {
            private @Nullable Solution solution;

            @Override
            public void solve() {
                solution = session.solve(problem, settings);
            }

            @Override
            public Solution solution() {
                if (solution == null) {
                    throw new IllegalStateException("the model has not been solved");
                }
                return solution;
            }

            @Override
            public void close() {
                session.close();
            }
        };
    }
}
