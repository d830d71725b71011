package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Certificate;
import io.semidev.core.Constraints;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Confirms the two-term formula from both sides: a distribution reaches it, and no transport plan exceeds it. */
class WorstCaseDistributionTest {
    private static final double[] WEIGHTS = {0.4, 0.6};
    private static final double[][] RIGHT_SKEWED = {{-1, 0}, {0, -1}, {-0.5, -0.5}, {0, 0.5}, {6, 4}};

    @ParameterizedTest
    @CsvSource({"1, 0.3, true, 1", "-1, 0.3, true, -1", "1, 0, true, 0", "1, 10, false, -1"})
    void theDistributionReachesTheFormula(double skew, double radius, boolean attained, double direction) {
        WorstCaseDistribution worst = WorstCaseDistribution.of(Problem.of(sample(skew), radius), WEIGHTS);
        double[] outcomes = Arrays.copyOf(portfolioReturns(skew), 6);
        double[] masses = {0.2, 0.2, 0.2, 0.2, 0.2, worst.mass()};
        masses[worst.period()] -= worst.mass();
        outcomes[5] = outcomes[worst.period()] + worst.shift();
        double mean =
                IntStream.range(0, 6).mapToDouble(i -> masses[i] * outcomes[i]).sum();
        double risk = IntStream.range(0, 6)
                .mapToDouble(i -> masses[i] * Math.max(0, mean - outcomes[i]))
                .sum();

        assertThat(worst.isAttained()).isEqualTo(attained);
        assertThat(worst.mass() * worst.shift()).isCloseTo(direction * radius, within(1e-12));
        assertThat(risk).isCloseTo(worst.risk(), within(attained ? 1e-12 : 1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aTransportLpFindsTheSameWorstCase(double skew) {
        double radius = 0.3;
        double largest = IntStream.rangeClosed(-10, 10)
                .mapToDouble(step -> worstRiskWithMeanShift(portfolioReturns(skew), radius, radius * step / 10))
                .max()
                .orElseThrow();
        Certificate formula = Certificate.of(Problem.of(sample(skew), radius), WEIGHTS, new double[5]);

        assertThat(largest).isCloseTo(formula.worstCase(), within(1e-9));
        assertThat(largest > formula.objective() + 0.01)
                .as("the paper's objective falls short")
                .isEqualTo(skew > 0);
    }

    @ParameterizedTest
    @CsvSource({"1, MAX, 1.4", "-1, MAX, 1.4", "1, L1, 1.4", "-1, L1, 1.4", "1, MAX, -0.7", "-1, L1, -0.7"})
    void theWorstCaseOfSignedWeightsIsThatOfMovingBothAssetsOnAGrid(double skew, Norm norm, double first) {
        double radius = 0.3;
        double[] weights = {first, 1 - first};
        double[] returns = Arrays.stream(RIGHT_SKEWED)
                .mapToDouble(row -> skew * (weights[0] * row[0] + weights[1] * row[1]))
                .toArray();
        double[] steps = {-6, -2, 0, 2, 6};
        double[] changes = new double[25];
        double[] distances = new double[25];
        double steepest = 0;
        for (int move = 0; move < changes.length; move++) {
            double one = steps[move / 5];
            double other = steps[move % 5];
            changes[move] = weights[0] * one + weights[1] * other;
            distances[move] =
                    norm == Norm.MAX ? Math.max(Math.abs(one), Math.abs(other)) : Math.abs(one) + Math.abs(other);
            steepest = distances[move] > 0 ? Math.max(steepest, changes[move] / distances[move]) : steepest;
        }
        double reach = radius * steepest * (1 - 1e-12);
        double largest = IntStream.rangeClosed(-5, 5)
                .mapToDouble(step -> worstRisk(returns, changes, distances, radius, reach * step / 5))
                .max()
                .orElseThrow();
        Problem problem = Problem.of(sample(skew), radius)
                .withNorm(norm)
                .withConstraints(Constraints.none().withMaxShort(1));

        assertThat(Certificate.of(problem, weights, new double[5]).worstCase()).isCloseTo(largest, within(1e-9));

        WorstCaseDistribution worst = WorstCaseDistribution.of(problem, weights);
        returns[worst.period()] += weights[0] * worst.shift(0) + weights[1] * worst.shift(1);
        double mean = Arrays.stream(returns).average().orElseThrow();
        assertThat(Arrays.stream(returns)
                        .map(earned -> Math.max(0, mean - earned))
                        .average()
                        .orElseThrow())
                .isCloseTo(largest, within(1e-9));
    }

    /** With the mean fixed, the risk is linear in a plan that moves each period to points of a grid around it. */
    private static double worstRiskWithMeanShift(double[] returns, double radius, double meanShift) {
        double[] changes =
                IntStream.rangeClosed(-20, 20).mapToDouble(step -> 0.4 * step).toArray();
        return worstRisk(returns, changes, Arrays.stream(changes).map(Math::abs).toArray(), radius, meanShift);
    }

    /** Each move changes the portfolio's return by so much, and goes so far. */
    private static double worstRisk(
            double[] returns, double[] changes, double[] distances, double radius, double meanShift) {
        int moves = changes.length;
        int size = returns.length * moves;
        double mean = Arrays.stream(returns).average().orElseThrow() + meanShift;
        double[] shifts = IntStream.range(0, size)
                .mapToDouble(cell -> changes[cell % moves])
                .toArray();
        double[] shortfalls = IntStream.range(0, size)
                .mapToDouble(cell -> Math.max(0, mean - returns[cell / moves] - shifts[cell]))
                .toArray();
        List<LinearConstraint> constraints = new ArrayList<>();
        constraints.add(new LinearConstraint(shifts, Relationship.EQ, meanShift));
        constraints.add(new LinearConstraint(
                IntStream.range(0, size)
                        .mapToDouble(cell -> distances[cell % moves])
                        .toArray(),
                Relationship.LEQ,
                radius));
        for (int period = 0; period < returns.length; period++) {
            double[] own = new double[size];
            Arrays.fill(own, period * moves, (period + 1) * moves, 1);
            constraints.add(new LinearConstraint(own, Relationship.EQ, 1.0 / returns.length));
        }
        return new SimplexSolver(1e-10, 10)
                .optimize(
                        new LinearObjectiveFunction(shortfalls, 0),
                        new LinearConstraintSet(constraints),
                        GoalType.MAXIMIZE,
                        new NonNegativeConstraint(true))
                .getValue();
    }

    private static Sample sample(double skew) {
        return Sample.ofRows(Arrays.stream(RIGHT_SKEWED)
                .map(row -> new double[] {skew * row[0], skew * row[1]})
                .toArray(double[][]::new));
    }

    private static double[] portfolioReturns(double skew) {
        return Arrays.stream(RIGHT_SKEWED)
                .mapToDouble(row -> skew * (WEIGHTS[0] * row[0] + WEIGHTS[1] * row[1]))
                .toArray();
    }
}
