package io.semidev.portfolio.internal.limits;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import io.semidev.core.internal.Weights;
import io.semidev.core.internal.cells.Tally;
import io.semidev.portfolio.internal.Outcome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Measures many portfolios of the same few assets against the limits, without a pass over the others. */
public final class Gauge implements Function<double[], Breach> {
    private final Problem problem;
    private final int[] assets;
    private final List<ToDoubleFunction<double[]>> excesses;

    public Gauge(Demands demands, Problem problem, int[] assets) {
        this.problem = problem;
        this.assets = assets;
        excesses = demands.clauses().stream()
                .filter(Gauge::isMeasured)
                .map(this::excessOf)
                .toList();
    }

    /** Cash that is left over changes every weight, so weights cannot tell which assets were traded. Those that should not be get no order. */
    static boolean isMeasured(Clause clause) {
        return clause.quantity() != Quantity.TRADES && clause.quantity() != Quantity.LEAST_TRADE;
    }

    /** Takes the money in each of the assets. */
    @Override
    public Breach apply(double[] worth) {
        double total = StatUtils.sum(worth);
        if (total <= 0) {
            return new Breach(Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
        }
        double[] weights = new double[worth.length];
        Arrays.setAll(weights, position -> worth[position] / total);
        int broken = 0;
        double sum = 0;
        for (ToDoubleFunction<double[]> limit : excesses) {
            double excess = limit.applyAsDouble(weights);
            broken += excess > 0 ? 1 : 0;
            sum += excess;
        }
        return new Breach(broken, sum);
    }

    private ToDoubleFunction<double[]> excessOf(Clause clause) {
        return switch (clause.quantity()) {
            case WEIGHT -> {
                BitSet bounded = new BitSet();
                IntStream.of(clause.assets()).forEach(bounded::set);
                yield ofEach(clause, bounded::get);
            }
            case CAP -> ofEach(clause, asset -> true);
            case SUM -> {
                LinearLimit row = clause.row();
                double[] all = new double[problem.sample().assets()];
                IntStream.range(0, row.terms()).forEach(term -> all[row.asset(term)] = row.coefficient(term));
                double[] coefficients =
                        IntStream.of(assets).mapToDouble(asset -> all[asset]).toArray();
                yield weights -> excess(clause, dot(coefficients, weights));
            }
            case MEAN, WORST_MEAN -> {
                double[] means =
                        IntStream.of(assets).mapToDouble(problem.sample()::mean).toArray();
                double radius = clause.quantity() == Quantity.MEAN ? 0 : problem.radius();
                yield weights ->
                        excess(clause, dot(means, weights) - problem.norm().shift(radius, weights));
            }
            case ASSETS ->
                weights -> excess(clause, Tally.of(weights, Constraints.none()).assets());
            case LEAST_WEIGHT ->
                weights -> excess(clause, Tally.of(weights, Constraints.none()).leastWeight());
            case TRADES, LEAST_TRADE -> throw new IllegalArgumentException(clause.quantity() + " cannot be measured");
            case SHORT -> weights -> excess(clause, Weights.shortTotal(weights));
            case TURNOVER -> weights -> excess(clause, problem.constraints().turnover(amongAll(weights)));
            case OBJECTIVE ->
                weights -> {
                    double[] all = amongAll(weights);
                    return excess(
                            clause,
                            new Outcome(problem, all).risk()
                                    + problem.constraints().penalty(all));
                };
        };
    }

    private ToDoubleFunction<double[]> ofEach(Clause clause, IntPredicate isBounded) {
        int[] positions = IntStream.range(0, assets.length)
                .filter(position -> isBounded.test(assets[position]))
                .toArray();
        return weights -> {
            double sum = 0;
            for (int position : positions) {
                sum += excess(clause, clause.factor() * weights[position]);
            }
            return sum;
        };
    }

    /** Beside the size of the value, so that a floor of 0.1% weighs as much as a cap of 10%. */
    private static double excess(Clause clause, double value) {
        double excess = Math.max(clause.least() - value, value - clause.most());
        return excess > Standing.slack(value) ? excess / Standing.slack(value) : 0;
    }

    private double[] amongAll(double[] weights) {
        double[] all = new double[problem.sample().assets()];
        for (int position = 0; position < assets.length; position++) {
            all[assets[position]] = weights[position];
        }
        return all;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
