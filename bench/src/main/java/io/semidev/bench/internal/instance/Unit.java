package io.semidev.bench.internal.instance;

import io.semidev.core.Constraints;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.reports.results.Row;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The unit in which solvers get a file's returns. The published algorithms' steps and their KKT residual depend on it. */
public enum Unit {
    /** The paper's. */
    PERCENT(100),
    FRACTION(1);

    public final double perFraction;

    Unit(double perFraction) {
        this.perFraction = perFraction;
    }

    public String label() {
        return this == PERCENT ? Row.PERCENT : Row.FRACTION;
    }

    /** A problem in fractions, in this unit. It has the same optimal weights. */
    Problem of(Problem problem) {
        if (this == FRACTION) {
            return problem;
        }
        Constraints limits = problem.constraints();
        limits = limits.tradePenalty() == 0 ? limits : limits.withTradePenalty(perFraction * limits.tradePenalty());
        limits = limits.hasOwnPenalties()
                ? limits.withTradePenalties(
                        of(IntStream.range(0, problem.sample().assets())
                                .mapToDouble(limits::ownPenalty)
                                .toArray()))
                : limits;
        limits = limits.internal().length == 0 ? limits : limits.internal(of(limits.internal()));
        Problem scaled = Problem.of(of(problem.sample()), perFraction * problem.radius())
                .withModel(problem.model())
                .withNorm(problem.norm())
                .withMaxWeight(problem.maxWeight())
                .withConstraints(limits)
                .withDiscreteLimits(problem.discreteLimits());
        OptionalDouble floor = problem.returnFloor();
        OptionalDouble worst = problem.worstReturnFloor();
        scaled = floor.isEmpty() ? scaled : scaled.withReturnFloor(perFraction * floor.getAsDouble());
        return worst.isEmpty() ? scaled : scaled.withWorstReturnFloor(perFraction * worst.getAsDouble());
    }

    private Sample of(Sample sample) {
        double[][] returns = new double[sample.assets()][sample.periods()];
        for (int asset = 0; asset < returns.length; asset++) {
            for (int period = 0; period < sample.periods(); period++) {
                returns[asset][period] = perFraction * (sample.mean(asset) - sample.deviation(period, asset));
            }
        }
        Sample scaled = Sample.adoptColumns(returns);
        return sample.internal().hasForecasts()
                ? scaled.withMeans(of(sample.internal().means()))
                : scaled;
    }

    private double[] of(double[] fractions) {
        return Arrays.stream(fractions).map(fraction -> perFraction * fraction).toArray();
    }
}
