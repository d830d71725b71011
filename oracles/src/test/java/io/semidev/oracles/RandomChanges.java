package io.semidev.oracles;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded changes to a problem. Many pass exactly through its last answer, and some leave it no portfolio. */
public final class RandomChanges {
    public enum Change {
        NONE,
        RADIUS,
        FLOOR,
        BOUND,
        CAP,
        END_OF_A_LIMIT,
        NUMBER_OF_LIMITS,
        HOLDINGS,
        SHORTS,
        FORECASTS,
        MODEL_OR_NORM,
        SLIDE
    }

    private final SplittableRandom random;

    public RandomChanges(int seed) {
        random = new SplittableRandom(7919L * seed);
    }

    public Change next() {
        return Change.values()[random.nextInt(Change.values().length)];
    }

    /** Some changes depend on {@code weights}, the last answer. */
    public Problem apply(Change change, Problem problem, double[] weights) {
        Constraints constraints = problem.constraints();
        double unit = problem.sample().internal().typicalSemiDeviation();
        return switch (change) {
            case NONE, SLIDE -> problem;
            case RADIUS -> problem.withRadius(oneOf(0, problem.radius() * random.nextDouble(0.7, 1.4), unit * step()));
            case FLOOR ->
                random.nextInt(5) == 0
                        ? problem.withoutReturnFloor()
                        : problem.withReturnFloor(problem.sample().internal().mean(weights) + unit * step() * sign());
            case BOUND -> problem.withConstraints(withBound(constraints, weights));
            case CAP ->
                problem.withMaxWeight(Math.min(1, oneOf(1, 1 - step(), 1 + step()) * weights[largest(weights)]));
            case END_OF_A_LIMIT, NUMBER_OF_LIMITS ->
                problem.withConstraints(constraints.withLimits(limits(change, constraints.limits(), weights)));
            case HOLDINGS ->
                problem.withConstraints(constraints
                        .withHoldings(drifted(weights))
                        .withMaxTurnover(oneOf(step(), 0.5, 10))
                        .withTradePenalty(unit * step()));
            case SHORTS ->
                problem.withConstraints(constraints.withMaxShort(oneOf(0.3, 3, 0.01 + constraints.maxShort())));
            case FORECASTS ->
                on(
                        problem,
                        problem.sample()
                                .withMeans(IntStream.range(0, weights.length)
                                        .mapToDouble(asset -> problem.sample().mean(asset) + unit * step() * sign())
                                        .toArray()));
            case MODEL_OR_NORM ->
                problem.withModel(random.nextBoolean() ? Model.EXACT : Model.PAPER)
                        .withNorm(random.nextBoolean() ? Norm.L1 : Norm.MAX);
        };
    }

    public int periodsToSlide(Problem problem) {
        return (int) oneOf(1, 2, random.nextInt(problem.sample().periods() + 1));
    }

    /** Each new period is half an old one, plus noise. */
    public Problem slide(Problem problem, int periods) {
        Sample sample = problem.sample();
        int[] sources = random.ints(sample.periods(), 0, sample.periods()).toArray();
        double[][] returns = new double[sample.assets()][sample.periods()];
        for (int column = 0; column < returns.length; column++) {
            int asset = column;
            Arrays.setAll(
                    returns[asset],
                    period -> sample.mean(asset)
                            - (period + periods < sample.periods()
                                    ? sample.deviation(period + periods, asset)
                                    : sample.deviation(sources[period], asset) / 2
                                            + sample.semiDeviation(asset) * random.nextGaussian()));
        }
        return on(problem, Sample.adoptColumns(returns));
    }

    private static Problem on(Problem problem, Sample sample) {
        Problem other = Problem.of(sample, problem.radius())
                .withModel(problem.model())
                .withNorm(problem.norm())
                .withMaxWeight(problem.maxWeight())
                .withConstraints(problem.constraints());
        return problem.returnFloor().isPresent()
                ? other.withReturnFloor(problem.returnFloor().getAsDouble())
                : other;
    }

    /** As a search would branch: an asset is shut out, forced in, pinned or freed. */
    private Constraints withBound(Constraints constraints, double[] weights) {
        double[] least = new double[weights.length];
        double[] most = new double[weights.length];
        Arrays.setAll(least, constraints::lowerBound);
        Arrays.setAll(most, constraints::upperBound);
        int asset = random.nextBoolean() ? largest(weights) : random.nextInt(weights.length);
        switch (random.nextInt(4)) {
            case 0 -> {
                least[asset] = 0;
                most[asset] = 0;
            }
            case 1 -> least[asset] = weights[asset] + step();
            case 2 -> most[asset] = weights[asset] - step() * Math.abs(weights[asset]);
            default -> {
                Arrays.fill(least, Double.NEGATIVE_INFINITY);
                Arrays.fill(most, Double.POSITIVE_INFINITY);
            }
        }
        return constraints.withBounds(least, most);
    }

    private List<LinearLimit> limits(Change change, List<LinearLimit> earlier, double[] weights) {
        List<LinearLimit> limits = new ArrayList<>(earlier);
        int index = random.nextInt(limits.size() + 1);
        if (index == limits.size()) {
            index = random.nextInt(limits.size() + 1);
            limits.add(
                    index,
                    LinearLimit.atLeast(
                            random.ints(weights.length, 0, 2).asDoubleStream().toArray(), 0));
        } else if (change == Change.NUMBER_OF_LIMITS) {
            limits.remove(index);
            return limits;
        }
        double end = limits.get(index).value(weights) + step() * sign();
        limits.set(
                index,
                switch (random.nextInt(3)) {
                    case 0 -> limits.get(index).withEnds(end, end);
                    case 1 -> limits.get(index).withEnds(end, Double.POSITIVE_INFINITY);
                    default -> limits.get(index).withEnds(Double.NEGATIVE_INFINITY, end);
                });
        return limits;
    }

    private double[] drifted(double[] weights) {
        double drift = step();
        double[] values = Arrays.stream(weights)
                .map(weight -> weight * (1 + drift * random.nextDouble(-1, 1)))
                .toArray();
        double total = Math.max(1, Arrays.stream(values).sum());
        return Arrays.stream(values).map(value -> value / total).toArray();
    }

    private static int largest(double[] weights) {
        return IntStream.range(0, weights.length)
                .reduce((first, second) -> weights[second] > weights[first] ? second : first)
                .orElseThrow();
    }

    /** None, small or large. */
    private double step() {
        return oneOf(0, 0.02 * random.nextDouble(), 0.4 * random.nextDouble());
    }

    private int sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    private double oneOf(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
