package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.method.Verification;
import io.semidev.reference.internal.CopyClock;
import io.semidev.reference.internal.PeerCode;
import io.semidev.reference.internal.TimedPeer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives a discrete problem to a library's branch and bound. Its portfolio is checked, but it brings no tree that could be, so it is at
 * best approximate until a benchmark holds it against a certified bound.
 */
final class MipPeer implements TimedPeer {
    private final String name;
    private final MipEngine engine;

    /** For the other problems; null if the library is no rival on those. */
    private final @Nullable TimedPeer continuous;

    MipPeer(String name, MipEngine engine, @Nullable TimedPeer continuous) {
        this.name = name;
        this.engine = engine;
        this.continuous = continuous;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return engine.whyUnavailable();
    }

    @Override
    public Optional<String> whyUnsupported(Problem problem) {
        return problem.isDiscrete() || continuous != null
                ? Optional.empty()
                : Optional.of(PeerCode.DISCRETE_PROBLEMS_ONLY.of(name).message());
    }

    private TimedPeer continuous() {
        if (continuous == null) {
            throw PeerCode.DISCRETE_PROBLEMS_ONLY.refuse(name);
        }
        return continuous;
    }

    @Override
    public Prepared prepare(Problem problem, Settings settings, CopyClock clock) {
        if (!problem.isDiscrete()) {
            return continuous().prepare(problem, settings, clock);
        }
        return new Attempt(
                problem,
                settings,
                FeasibleSet.of(problem).orElseThrow(() -> CoreCode.NO_MODEL_TO_BUILD.refuse()),
                true);
    }

    @Override
    public Session session(CopyClock clock) {
        return new Session() {
            private @Nullable Session others;

            @Override
            public Solution solve(Problem problem, Settings settings) {
                if (!problem.isDiscrete()) {
                    others = others != null ? others : continuous().session(clock);
                    return others.solve(problem, settings);
                }
                Optional<FeasibleSet> set = FeasibleSet.of(problem);
                if (set.isEmpty()) {
                    return verified(problem, settings, new double[0], 0, Status.FAILED);
                }
                try (Attempt attempt = new Attempt(problem, settings, set.get(), false)) {
                    attempt.solve();
                    return attempt.solution();
                }
            }

            @Override
            public void close() {
                if (others != null) {
                    others.close();
                }
            }
        };
    }

    private Solution verified(Problem problem, Settings settings, double[] found, double seconds, Status otherwise) {
        double[] weights = Arrays.copyOf(found, problem.sample().assets());
        return Verification.of(
                name,
                problem,
                settings.withoutTimeLimit(),
                weights,
                null,
                new Verification.Cost(0, 0, 0, seconds),
                otherwise);
    }

    private final class Attempt implements Prepared {
        private final Problem problem;
        private final Settings settings;
        private final PrimalLp program;
        private final MipEngine.LoadedMip tree;
        private @Nullable Status ending;
        private double seconds;

        Attempt(Problem problem, Settings settings, FeasibleSet set, boolean withBound) {
            whyUnavailable().ifPresent(reason -> {
                throw new IllegalStateException(name + " is unavailable: " + reason);
            });
            this.problem = problem;
            this.settings = settings;
            program = PrimalLp.scaled(problem, set);
            tree = engine.load(program, settings, withBound);
        }

        @Override
        public void solve() {
            long start = System.nanoTime();
            boolean finished = tree.solve();
            long spent = System.nanoTime() - start;
            seconds = 1e-9 * spent;
            ending = LpPeer.isOutOfTime(settings, spent) ? Status.TIME_LIMIT : Status.FAILED;
            // ojAlgo calls its best point optimal when its time is up.
            ending = finished && ending != Status.TIME_LIMIT ? Status.APPROXIMATE : ending;
        }

        @Override
        public Solution solution() {
            if (ending == null) {
                throw new IllegalStateException("the model has not been solved");
            }
            double[] values = tree.values();
            return verified(
                    problem, settings, values.length == 0 ? values : program.switchedWeights(values), seconds, ending);
        }

        @Override
        public double claimedBound() {
            return ending == Status.APPROXIMATE && tree.values().length == 0
                    ? Double.POSITIVE_INFINITY
                    : program.objective(tree.bound());
        }

        @Override
        public void close() {
            tree.release();
        }
    }
}
