package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Weights;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.method.Verification;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The portfolios that tie with the optimum of a flat model: those with the same least shift δ and trade penalty, whose deviations all
 * stay within δ. Which of them a solver reaches depends on its path, so the answer is the one of least sample semi-deviation. That is
 * the SAA problem with a limit on each period, and usually few of those bind, so they are added as they are broken.
 *
 * <p>On a short sample each limit that is mended breaks others, until most of them bind. There all are added at once, and the pivots start from the
 * optimum, which meets them.
 */
public final class Ties {
    /** A round adds at most this many of the worst periods, since each is a dense row. */
    private static final int PERIODS_PER_ROUND = 32;

    /** Mending this many periods by dual pivots costs about as much as starting again from the optimum. */
    private static final int FEW_PERIODS = 6;

    private final Problem problem;
    private final Solution optimum;
    private final double[] weights;
    private final double shift;

    /** The optimum's deviations, once it may have ties. Most optima have none. */
    private double[] known = {};

    public Ties(Problem problem, Solution optimum) {
        this.problem = problem;
        this.optimum = optimum;
        weights = optimum.weights();
        shift = problem.shift(weights);
    }

    /** Whether the least risk is the radius itself, which is the least shift that the maximum norm allows. With cash it is the radius times what is invested. */
    public boolean areAtRadius(double tolerance) {
        double least = problem.constraints().hasCash() ? shift : problem.radius();
        return problem.norm() == Norm.MAX
                && least > 0
                && Gap.excess(optimum.objective(), least, Gap.floor(problem)) <= tolerance;
    }

    /** Whether there may be any. With no dual on any period, the optimum is that of the shift and the penalty alone. */
    private boolean mayExist(double tolerance) {
        if (problem.isDiscrete() || shift == 0 || optimum.status() != Status.OPTIMAL) {
            return false;
        }
        Constraints constraints = problem.constraints();
        // Under the l1 norm the sum and the floor alone leave one portfolio with the least peak.
        boolean hasRoom = problem.norm() == Norm.MAX
                || constraints.hasBounds()
                || !constraints.limits().isEmpty()
                || constraints.restrainsTrades()
                || constraints.hasCash();
        return areAtRadius(tolerance)
                || (hasRoom && Arrays.stream(optimum.duals()).map(Math::abs).sum() <= tolerance);
    }

    /** Where the last tie of a sample was found. That of another radius is near it, and needs limits on much the same periods. */
    public static final class Trail {
        private Checkpoint end = Checkpoint.COLD;
        private Map<Integer, LinearLimit> limits = Map.of();
    }

    /**
     * Empty if nothing ties, under discrete limits, if a solve stops short, or if the certificate does not confirm the tie.
     *
     * @param fromSaa a sequence that starts at the SAA portfolio
     */
    public Optional<Solution> leastSampleRisk(Supplier<LiveSolver> fromSaa, Trail trail, SolveClock clock) {
        if (!mayExist(clock.settings().tolerance())) {
            return Optional.empty();
        }
        known = Weights.deviations(problem.sample(), weights);
        LiveSolver live = fromSaa.get();
        Problem saa = atRadiusZero();
        Settings settings = clock.settings().withWarmStart(null);
        Map<Integer, LinearLimit> limits = new LinkedHashMap<>();
        while (true) {
            Problem limited = saa.withConstraints(plus(saa.constraints(), limits.values().stream()));
            Solution least = clock.count(live.solve(limited, settings, weights));
            if (least.status() != Status.OPTIMAL) {
                return Optional.empty();
            }
            int[] broken = brokenPeriods(least.weights(), limits.keySet());
            if (broken.length == 0) {
                trail.end = live.save();
                trail.limits = limits;
                return Verification.substitute(problem, clock.settings(), optimum, least.weights());
            }
            if (limits.isEmpty() && !trail.limits.isEmpty()) {
                live.restore(trail.end);
                trail.limits.forEach((period, limit) -> limits.put(period, atThisShift(period, limit)));
            } else if (broken.length > FEW_PERIODS && isShort(least.weights())) {
                live.restore(Checkpoint.COLD);
                settings = settings.withWarmStart(WarmStart.of(weights, new double[known.length]));
                IntStream.range(0, known.length).forEach(period -> limits.computeIfAbsent(period, this::limitOn));
            } else {
                Arrays.stream(broken).forEach(period -> limits.put(period, limitOn(period)));
            }
        }
    }

    /** Whether this portfolio holds nearly as many assets as there are periods, and the optimum few enough to start pivots from. */
    private boolean isShort(double[] portfolio) {
        return 2 * held(portfolio) >= known.length && held(weights) <= 2L * known.length;
    }

    private static long held(double[] portfolio) {
        return Arrays.stream(portfolio).filter(weight -> weight != 0).count();
    }

    private LinearLimit limitOn(int period) {
        double[] row = new double[weights.length];
        double[][] columns = problem.sample().internal().columns();
        Arrays.setAll(row, asset -> columns[asset][period]);
        return atThisShift(period, LinearLimit.atMost(row, shift));
    }

    private LinearLimit atThisShift(int period, LinearLimit limit) {
        return limit.withEnds(least(known[period]), most(known[period]));
    }

    /** The SAA problem on the portfolios whose shift and penalty are no larger than the optimum's. */
    private Problem atRadiusZero() {
        Constraints given = problem.constraints();
        Constraints kept =
                given.tradePenalty() > 0 ? given.withTradePenalty(0).withMaxTurnover(given.turnover(weights)) : given;
        kept = given.hasOwnPenalties() ? atNoMorePenalty(kept) : kept;
        double shorts = Weights.shortTotal(weights);
        if (problem.norm() == Norm.L1) {
            kept = within(kept, asset -> -shift / problem.radius(), asset -> shift / problem.radius());
        } else if (given.maxShort() > 0) {
            kept = shorts > 0 ? kept.withMaxShort(shorts) : within(kept, asset -> 0, asset -> 1);
        }
        if (given.hasCash() && problem.norm() == Norm.MAX) {
            double[] cash = new double[weights.length];
            cash[given.cash()] = 1;
            kept = plus(kept, Stream.of(LinearLimit.atLeast(cash, weights[given.cash()])));
        }
        Problem saa =
                problem.withRadius(0).withModel(Model.PAPER).withNorm(Norm.MAX).withConstraints(kept);
        OptionalDouble worstMean = problem.worstReturnFloor();
        return worstMean.isPresent() ? saa.withWorstReturnFloor(worstMean.getAsDouble() + shift) : saa;
    }

    /** The assets' own penalties are linear only while each trade keeps its direction, so the ties are sought among those portfolios. */
    private Constraints atNoMorePenalty(Constraints given) {
        double[] slopes = new double[weights.length];
        Arrays.setAll(slopes, asset -> given.ownPenalty(asset) * Math.signum(weights[asset] - given.holding(asset)));
        LinearLimit penalty = LinearLimit.atMost(slopes, 0);
        Constraints directed = within(
                given,
                asset -> slopes[asset] >= 0 && given.ownPenalty(asset) > 0
                        ? given.holding(asset)
                        : Double.NEGATIVE_INFINITY,
                asset -> slopes[asset] <= 0 && given.ownPenalty(asset) > 0
                        ? given.holding(asset)
                        : Double.POSITIVE_INFINITY);
        return plus(directed, Stream.of(penalty.withEnds(penalty.least(), penalty.value(weights))))
                .withTradePenalties(new double[0]);
    }

    private static Constraints plus(Constraints constraints, Stream<LinearLimit> limits) {
        return constraints.withLimits(
                Stream.concat(constraints.limits().stream(), limits).toList());
    }

    /** The optimum stays inside, whatever the rounding of the two ends. Cash keeps its own upper bound. */
    private Constraints within(Constraints constraints, IntToDoubleFunction least, IntToDoubleFunction most) {
        double[] lower = new double[weights.length];
        double[] upper = new double[weights.length];
        Arrays.setAll(
                lower,
                asset -> Math.min(weights[asset], Math.max(least.applyAsDouble(asset), constraints.lowerBound(asset))));
        Arrays.setAll(
                upper,
                asset -> asset == constraints.cash()
                        ? constraints.upperBound(asset)
                        : Math.max(weights[asset], Math.min(most.applyAsDouble(asset), constraints.upperBound(asset))));
        return constraints.withBounds(lower, upper);
    }

    /** The optimum may pass δ by its tolerance, and must meet every limit. */
    private double most(double ofOptimum) {
        return Math.max(shift, ofOptimum);
    }

    private double least(double ofOptimum) {
        return problem.model() == Model.EXACT ? Math.min(-shift, ofOptimum) : Double.NEGATIVE_INFINITY;
    }

    /** The worst of those that have no limit yet. */
    private int[] brokenPeriods(double[] portfolio, Set<Integer> limited) {
        double[] deviations = Weights.deviations(problem.sample(), portfolio);
        IntToDoubleFunction excess =
                period -> Math.max(deviations[period] - most(known[period]), least(known[period]) - deviations[period]);
        return IntStream.range(0, deviations.length)
                .filter(period -> !limited.contains(period) && excess.applyAsDouble(period) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(period -> -excess.applyAsDouble(period)))
                .limit(PERIODS_PER_ROUND)
                .mapToInt(period -> period)
                .toArray();
    }
}
