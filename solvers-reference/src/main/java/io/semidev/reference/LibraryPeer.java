package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Method;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.core.method.Verification;
import io.semidev.reference.internal.PeerCode;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives a backend the scaled program in the form that it prefers, and has its answer certified. The portfolio of a discrete problem is
 * checked too, but it brings no tree that could be, so it is at best approximate until a benchmark holds it against a certified bound.
 */
final class LibraryPeer implements Peer {
    /** Solvers check their clocks in steps, and some round the limit down. */
    private static final double NEAR_LIMIT = 0.9;

    private final String name;
    private final Backend backend;

    LibraryPeer(String name, Backend backend) {
        this.name = name;
        this.backend = backend;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return backend.whyUnavailable();
    }

    @Override
    public Optional<String> whyUnsupported(Problem problem) {
        if (backend.takes(problem.isDiscrete())) {
            return Optional.empty();
        }
        return problem.isDiscrete()
                ? Peer.super.whyUnsupported(problem)
                : Optional.of(PeerCode.DISCRETE_PROBLEMS_ONLY.of(name).message());
    }

    /** The certificate's own solver refuses a discrete problem for a backend that does not take it. */
    private boolean searches(Problem problem) {
        if (!problem.isDiscrete() && !backend.takes(false)) {
            throw PeerCode.DISCRETE_PROBLEMS_ONLY.refuse(name);
        }
        return problem.isDiscrete() && backend.takes(true);
    }

    @Override
    public Session session(CopyClock clock) {
        return new Session() {
            private @Nullable Attempt last;

            @Override
            public Solution solve(Problem problem, Settings settings) {
                return searches(problem) ? search(problem, settings) : certified(this::minimise, problem, settings);
            }

            private Stop minimise(Run run) {
                Stop limit = run.limitReached(Long.MAX_VALUE);
                if (limit != null) {
                    return limit;
                }
                long start = System.nanoTime();
                Attempt previous = last;
                last = null;
                Attempt attempt = new Attempt(run.problem(), run.settings(), run.set(), clock, false, previous);
                last = attempt;
                clock.countSince(start);
                attempt.solve();
                return attempt.offerTo(run);
            }

            @Override
            public void close() {
                if (last != null) {
                    last.close();
                }
            }
        };
    }

    @Override
    public Prepared prepare(Problem problem, Settings settings, CopyClock clock) {
        if (!searches(problem)) {
            CertifiedSolver.requireSupport(this, problem);
        }
        FeasibleSet set = FeasibleSet.of(problem).orElseThrow(() -> CoreCode.NO_MODEL_TO_BUILD.refuse());
        return new Attempt(problem, settings, set, clock, true, null);
    }

    private Solution certified(Method method, Problem problem, Settings settings) {
        return CertifiedSolver.ofAnyModel(name, method).takingGeneralProblems().solve(problem, settings);
    }

    private Solution search(Problem problem, Settings settings) {
        Optional<FeasibleSet> set = FeasibleSet.of(problem);
        if (set.isEmpty()) {
            return verified(problem, settings, new double[0], 0, Status.FAILED);
        }
        try (Attempt attempt = new Attempt(problem, settings, set.get(), CopyClock.idle(), false, null)) {
            attempt.solve();
            return attempt.solution();
        }
    }

    private Solution verified(Problem problem, Settings settings, double[] found, double seconds, Status otherwise) {
        double[] weights = Arrays.copyOf(found, problem.sample().assets());
        Verification.Cost cost = new Verification.Cost(0, 0, 0, seconds);
        return Verification.of(name, problem, settings.withoutTimeLimit(), weights, null, cost, otherwise);
    }

    private final class Attempt implements Prepared {
        private final Problem problem;
        private final Settings settings;
        private final PrimalLp primal;
        private final LinearProgram lp;
        private final Backend.Loaded loaded;
        private final CopyClock clock;
        private @Nullable Stop stop;
        private long spentNanos;

        /** Takes over the engine of {@code previous}, or else closes it. */
        Attempt(
                Problem problem,
                Settings settings,
                FeasibleSet set,
                CopyClock clock,
                boolean timedAlone,
                @Nullable Attempt previous) {
            requireAvailable();
            this.problem = problem;
            this.settings = settings;
            this.clock = clock;
            primal = PrimalLp.scaled(problem, set);
            lp = !problem.isDiscrete() && backend.prefersDual(problem)
                    ? LinearProgram.dualOf(primal)
                    : LinearProgram.primalOf(primal);
            if (previous != null
                    && previous.problem.sample().equals(problem.sample())
                    && previous.problem.model() == problem.model()
                    && previous.loaded.reload(lp)) {
                loaded = previous.loaded;
                return;
            }
            if (previous != null) {
                previous.close();
            }
            loaded = backend.load(lp, problem, settings, timedAlone);
        }

        @Override
        public void solve() {
            if (!problem.isDiscrete()) {
                clock.probe(loaded::copyNanos);
            }
            long start = System.nanoTime();
            boolean finished = loaded.solve();
            spentNanos = System.nanoTime() - start;
            // No library here has a status for running out of time, and ojAlgo's search then calls its best point
            // optimal.
            Duration spent = Duration.ofNanos((long) (spentNanos / NEAR_LIMIT));
            boolean late = settings.timeLimit()
                    .filter(limit -> spent.compareTo(limit) >= 0)
                    .isPresent();
            stop = late && (!finished || problem.isDiscrete())
                    ? Stop.TIME_LIMIT
                    : finished ? Stop.CONVERGED : Stop.STALLED;
        }

        private Stop stop() {
            if (stop == null) {
                throw new IllegalStateException("the model has not been solved");
            }
            return stop;
        }

        @Override
        public Solution solution() {
            if (!problem.isDiscrete()) {
                return certified(this::offerTo, problem, settings);
            }
            Status ending = stop() == Stop.CONVERGED
                    ? Status.APPROXIMATE
                    : stop == Stop.TIME_LIMIT ? Status.TIME_LIMIT : Status.FAILED;
            double[] values = loaded.values();
            return verified(
                    problem,
                    settings,
                    values.length == 0 ? values : primal.switchedWeights(values),
                    1e-9 * spentNanos,
                    ending);
        }

        @Override
        public double claimedBound() {
            if (!problem.isDiscrete()) {
                return Double.NaN;
            }
            return stop == Stop.CONVERGED && loaded.values().length == 0
                    ? Double.POSITIVE_INFINITY
                    : primal.objective(loaded.bound());
        }

        Stop offerTo(Run run) {
            double[] values = loaded.values();
            if (values.length > 0) {
                double[] multipliers = loaded.multipliers();
                run.certifier().offerWeights(lp.weights(values, multipliers));
                run.certifier().offerSlopes(lp.slopes(values, multipliers));
                run.countIterations(loaded.iterations());
            }
            return stop();
        }

        @Override
        public void close() {
            loaded.release();
        }
    }
}
