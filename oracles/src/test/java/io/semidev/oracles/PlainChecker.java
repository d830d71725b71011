package io.semidev.oracles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A slow verdict on a solution that shares nothing with the product but the problem's getters. Its sums are compensated, and
 * finds the least linear cost by sorting, or for a mandate with a textbook LP in GLOP.
 */
public final class PlainChecker {

    private final Problem problem;
    private final Sample sample;

    private PlainChecker(Problem problem) {
        this.problem = problem;
        this.sample = problem.sample();
    }

    /** Fails unless the weights are feasible, the figures are true, and an optimal status is earned at this tolerance. */
    public static void assertTruthful(Problem problem, Solution solution, double tolerance) {
        PlainChecker checker = new PlainChecker(problem);
        double[] weights = solution.weights();
        checker.assertFeasible(weights);
        double objective = checker.objective(weights);
        double scale = Math.max(objective, 0.01 * checker.medianRisk());
        double bound = checker.bound(solution.duals());
        // What the LP's own tolerance leaves uncertain.
        double doubt = (problem.isPlain() ? 1e-10 : 1e-8) * scale;

        assertThat(solution.objective()).as("the objective").isCloseTo(objective, within(1e-11 * scale));
        assertThat(solution.lowerBound()).as("the lower bound").isLessThanOrEqualTo(bound + doubt);
        if (solution.status() == Status.OPTIMAL) {
            assertThat(objective - bound)
                    .as("the gap of an optimal answer")
                    .isLessThanOrEqualTo(tolerance * scale + doubt);
        }
    }

    public static void assertFeasible(Problem problem, double[] weights) {
        new PlainChecker(problem).assertFeasible(weights);
    }

    /** A cap of 1 is none, and cash has none. */
    public static double most(Problem problem, int asset) {
        double own = problem.constraints().upperBound(asset);
        return problem.maxWeight() < 1 && asset != problem.constraints().cash()
                ? Math.min(problem.maxWeight(), own)
                : own;
    }

    private void assertFeasible(double[] weights) {
        Constraints constraints = problem.constraints();
        for (int asset = 0; asset < weights.length; asset++) {
            assertThat(weights[asset])
                    .as("weight %d", asset)
                    .isBetween(constraints.lowerBound(asset), most(problem, asset));
        }
        assertThat(sum(weights.length, asset -> Math.max(0, -weights[asset])))
                .as("the short positions")
                .isLessThanOrEqualTo(constraints.maxShort() + 1.1e-12);
        assertThat(sum(weights.length, asset -> weights[asset]))
                .as("the budget")
                .isCloseTo(1, within(1.1e-12));
        double mean = sum(weights.length, asset -> weights[asset] * sample.mean(asset));
        double slack = 1e-11
                * IntStream.range(0, weights.length)
                        .mapToDouble(asset -> Math.abs(sample.mean(asset)) + semiDeviation(asset))
                        .max()
                        .orElseThrow();
        problem.returnFloor().ifPresent(floor -> assertThat(mean).as("the mean").isGreaterThanOrEqualTo(floor - slack));
        problem.worstReturnFloor()
                .ifPresent(floor ->
                        assertThat(mean - shift(weights)).as("the worst mean").isGreaterThanOrEqualTo(floor - slack));
        for (LinearLimit limit : constraints.limits()) {
            double allowed = 1.1e-12
                    * IntStream.range(0, limit.terms())
                            .mapToDouble(term -> Math.abs(limit.coefficient(term)))
                            .max()
                            .orElse(1);
            assertThat(sum(limit.terms(), term -> limit.coefficient(term) * weights[limit.asset(term)]))
                    .as("a limit")
                    .isBetween(limit.least() - allowed, limit.most() + allowed);
        }
        assertThat(turnover(weights)).as("the turnover").isLessThanOrEqualTo(constraints.maxTurnover() + 2.2e-12);
    }

    private double objective(double[] weights) {
        double shift = shift(weights);
        double[] deviations = new double[sample.periods()];
        Arrays.setAll(
                deviations, period -> sum(weights.length, asset -> weights[asset] * sample.deviation(period, asset)));
        double down = sum(deviations.length, period -> Math.max(0, deviations[period] - shift));
        double up = sum(deviations.length, period -> Math.max(0, -deviations[period] - shift));
        return shift
                + (problem.model() == Model.EXACT ? Math.max(down, up) : down) / deviations.length
                + problem.constraints().tradePenalty() * turnover(weights)
                + sum(weights.length, asset -> problem.constraints().ownPenalty(asset) * trade(weights, asset));
    }

    private double bound(double[] duals) {
        double most = Math.max(0, Arrays.stream(duals).max().orElseThrow());
        double least = Math.min(0, Arrays.stream(duals).min().orElseThrow());
        assertThat(duals.length * (most - least)).as("the width of the duals").isLessThanOrEqualTo(1 + 1e-12);
        assertThat(problem.model() == Model.EXACT || least == 0)
                .as("no negative dual in the paper's model")
                .isTrue();

        double[] costs = new double[sample.assets()];
        Arrays.setAll(costs, asset -> sum(duals.length, period -> duals[period] * sample.deviation(period, asset)));
        double shiftCost = problem.radius() * (1 - sum(duals.length, period -> Math.abs(duals[period])));
        double bound = problem.isPlain()
                ? shiftCost + leastCostOfPlain(costs)
                : TextbookLp.leastCost(problem, costs, shiftCost);
        return Math.max(
                bound,
                problem.constraints().hasCash()
                        ? 0
                        : problem.radius() / (problem.norm() == Norm.L1 ? sample.assets() : 1));
    }

    /** The greatest value over the floor's multiplier, which is concave: bisection on its slope. */
    private double leastCostOfPlain(double[] costs) {
        double low = 0;
        double high = 1e6;
        for (int step = 0; problem.returnFloor().isPresent() && step < 100; step++) {
            double middle = (low + high) / 2;
            double[] corner = cheapestCorner(costs, middle);
            if (sum(costs.length, asset -> corner[asset] * excess(asset)) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double multiplier = low;
        double[] corner = cheapestCorner(costs, multiplier);
        return sum(costs.length, asset -> corner[asset] * (costs[asset] - multiplier * excess(asset)));
    }

    private double[] cheapestCorner(double[] costs, double multiplier) {
        double[] corner = new double[costs.length];
        double left = 1;
        for (int asset : IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> costs[index] - multiplier * excess(index)))
                .toList()) {
            corner[asset] = Math.min(left, problem.maxWeight());
            left -= corner[asset];
        }
        return corner;
    }

    private double excess(int asset) {
        return sample.mean(asset) - problem.returnFloor().orElse(0);
    }

    private double trade(double[] weights, int asset) {
        return asset == problem.constraints().cash()
                ? 0
                : Math.abs(weights[asset] - problem.constraints().holding(asset));
    }

    private double shift(double[] weights) {
        if (problem.constraints().hasCash()) {
            double[] sizes = Arrays.stream(weights).map(Math::abs).toArray();
            sizes[problem.constraints().cash()] = 0;
            return problem.radius()
                    * (problem.norm() == Norm.L1
                            ? Arrays.stream(sizes).max().orElseThrow()
                            : Arrays.stream(sizes).sum());
        }
        return problem.radius()
                * (problem.norm() == Norm.L1
                        ? Arrays.stream(weights).map(Math::abs).max().orElseThrow()
                        : 1 + sum(weights.length, asset -> Math.abs(weights[asset]) - weights[asset]));
    }

    private double turnover(double[] weights) {
        Constraints constraints = problem.constraints();
        return 1 + sum(weights.length, asset -> trade(weights, asset) - constraints.holding(asset));
    }

    /** Of the assets that vary by more than rounding. */
    private double medianRisk() {
        double[] risks = IntStream.range(0, sample.assets())
                .mapToDouble(this::semiDeviation)
                .sorted()
                .toArray();
        double[] risky = Arrays.stream(risks)
                .filter(risk -> risk > 1e-12 * risks[risks.length - 1])
                .toArray();
        return risky.length == 0 ? 0 : risky[(risky.length - 1) / 2];
    }

    private double semiDeviation(int asset) {
        return IntStream.range(0, sample.periods())
                .mapToDouble(period -> Math.max(0, sample.deviation(period, asset)))
                .average()
                .orElseThrow();
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
