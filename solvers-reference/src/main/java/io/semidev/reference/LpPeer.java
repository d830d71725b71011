package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.reference.internal.CopyClock;
import io.semidev.reference.internal.TimedPeer;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a backend the scaled LP in the form that it prefers, and has its answer certified. */
final class LpPeer implements TimedPeer {
    /** Solvers check their clocks in steps, and some round the limit down. */
    private static final double NEAR_LIMIT = 0.9;

    private final String name;
    private final Backend backend;

    LpPeer(String name, Backend backend) {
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
    public Session session(CopyClock clock) {
        return new Session() {
            private @Nullable Attempt last;

            @Override
            public Solution solve(Problem problem, Settings settings) {
                return CertifiedSolver.ofAnyModel(name, this::minimise)
                        .takingMandates()
                        .solve(problem, settings);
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
        CertifiedSolver.requireSupport(this, problem);
        FeasibleSet set = FeasibleSet.of(problem).orElseThrow(() -> CoreCode.NO_MODEL_TO_BUILD.refuse());
        return new Attempt(problem, settings, set, clock, true, null);
    }

    /** No library here has a status of its own for that. */
    static boolean isOutOfTime(Settings settings, long spentNanos) {
        Duration spent = Duration.ofNanos((long) (spentNanos / NEAR_LIMIT));
        return settings.timeLimit().filter(limit -> spent.compareTo(limit) >= 0).isPresent();
    }

    private final class Attempt implements Prepared {
        private final Problem problem;
        private final Settings settings;
        private final LinearProgram lp;
        private final Backend.Loaded loaded;
        private final CopyClock clock;
        private @Nullable Stop stop;

        /** Takes over the engine of {@code previous}, or else closes it. */
        Attempt(
                Problem problem,
                Settings settings,
                FeasibleSet set,
                CopyClock clock,
                boolean timedAlone,
                @Nullable Attempt previous) {
            whyUnavailable().ifPresent(reason -> {
                throw new IllegalStateException(name + " is unavailable: " + reason);
            });
            this.problem = problem;
            this.settings = settings;
            this.clock = clock;
            PrimalLp primal = PrimalLp.scaled(problem, set);
            lp = backend.prefersDual(problem) ? LinearProgram.dualOf(primal) : LinearProgram.primalOf(primal);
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
            clock.probe(loaded::copyNanos);
            long start = System.nanoTime();
            stop = loaded.solve();
            if (stop != Stop.CONVERGED && isOutOfTime(settings, System.nanoTime() - start)) {
                stop = Stop.TIME_LIMIT;
            }
        }

        @Override
        public Solution solution() {
            return CertifiedSolver.ofAnyModel(name, this::offerTo)
                    .takingMandates()
                    .solve(problem, settings);
        }

        Stop offerTo(Run run) {
            if (stop == null) {
                throw new IllegalStateException("the model has not been solved");
            }
            if (loaded.hasPoint()) {
                double[] values = loaded.values();
                double[] multipliers = loaded.multipliers();
                run.certifier().offerWeights(lp.weights(values, multipliers));
                run.certifier().offerSlopes(lp.slopes(values, multipliers));
                run.countIterations(loaded.iterations());
            }
            return stop;
        }

        @Override
        public void close() {
            loaded.release();
        }
    }
}
