package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Certificate;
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
        WorstCaseDistribution worst = WorstCaseDistribution.of(sample(skew), WEIGHTS, radius);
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

    /** With the mean fixed, the risk is linear in a plan that moves each period to points of a grid around it. */
    private static double worstRiskWithMeanShift(double[] returns, double radius, double meanShift) {
        int moves = 41;
        int size = returns.length * moves;
        double mean = Arrays.stream(returns).average().orElseThrow() + meanShift;
        double[] shifts = IntStream.range(0, size)
                .mapToDouble(cell -> 0.4 * (cell % moves - 20))
                .toArray();
        double[] shortfalls = IntStream.range(0, size)
                .mapToDouble(cell -> Math.max(0, mean - returns[cell / moves] - shifts[cell]))
                .toArray();
        List<LinearConstraint> constraints = new ArrayList<>();
        constraints.add(new LinearConstraint(shifts, Relationship.EQ, meanShift));
        constraints.add(
                new LinearConstraint(Arrays.stream(shifts).map(Math::abs).toArray(), Relationship.LEQ, radius));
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
