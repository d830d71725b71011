package io.semidev.portfolio.internal.limits;

import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.internal.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures the money in a few assets against the limits. Weights, short positions and trades are shares of the budget. Attributes, the
 * mean and the risk are averages, and so are those of the money invested.
 */
public final class Gauge {
    /** One clause, and the values that it bounds, given the money in each asset. */
    private record Dial(Clause clause, UnaryOperator<double[]> values) {}

    /**
     * What the orders start from.
     *
     * @param held the money in each of the assets
     * @param otherTrades how many other holdings are sold in full
     * @param otherTurnover their worth, and the cash that there is to invest
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Start(double budget, double[] held, int otherTrades, double otherTurnover) {}

    private final Problem problem;
    private final int[] assets;
    private final Start start;
    private final List<Dial> dials;

    public Gauge(ConstraintSet constraintSet, Problem problem, int[] assets, Start start) {
        this.problem = problem;
        this.assets = assets;
        this.start = start;
        // No order can break the bounds of buying alone, which are in shares.
        dials = constraintSet.clauses().stream()
                .filter(clause -> !clause.name().code().equals(LimitCode.BUY_ONLY.id()))
                .map(clause -> new Dial(clause, valuesOf(clause)))
                .toList();
    }

    /** By limit: how far the money is outside it, beside the size of its end, so that a floor of 0.1% weighs as much as a cap of 10%. */
    public double[] excesses(double[] worth) {
        double[] excesses = new double[dials.size()];
        for (int limit = 0; limit < excesses.length; limit++) {
            Dial dial = dials.get(limit);
            for (double value : dial.values.apply(worth)) {
                excesses[limit] += excess(dial.clause, value);
            }
        }
        return excesses;
    }

    /** Each with the value that is furthest outside, and a price of 0. */
    public List<MeasuredLimit> broken(double[] worth) {
        List<MeasuredLimit> broken = new ArrayList<>();
        for (Dial dial : dials) {
            Clause clause = dial.clause;
            Arrays.stream(dial.values.apply(worth))
                    .boxed()
                    .filter(value -> excess(clause, value) > 0)
                    .max(Comparator.comparingDouble(value -> excess(clause, value)))
                    .ifPresent(value -> broken.add(
                            new MeasuredLimit(clause.quantity(), clause.name(), Standing.status(clause, value, 0))));
        }
        return broken;
    }

    private static double excess(Clause clause, double value) {
        double end = value < clause.least() ? clause.least() : Math.min(value, clause.most());
        double excess = Math.abs(value - end) / Standing.slack(end);
        return excess > 1 ? Standing.AT_END * excess : 0;
    }

    private UnaryOperator<double[]> valuesOf(Clause clause) {
        double budget = start.budget;
        return switch (clause.quantity()) {
            case WEIGHT, CAP -> {
                BitSet bounded = new BitSet();
                IntStream.of(clause.assets()).forEach(bounded::set);
                int[] places = places().filter(at -> clause.quantity() == Quantity.CAP || bounded.get(assets[at]))
                        .toArray();
                yield worth -> IntStream.of(places)
                        .mapToDouble(at -> clause.factor() * worth[at] / budget + clause.offset(assets[at]))
                        .toArray();
            }
            case SUM -> {
                LinearLimit row = clause.row();
                double[] all = new double[problem.sample().assets()];
                IntStream.range(0, row.terms()).forEach(term -> all[row.asset(term)] = row.coefficient(term));
                double[] coefficients =
                        IntStream.of(assets).mapToDouble(asset -> all[asset]).toArray();
                yield one(worth ->
                        dot(coefficients, worth) / (clause.isShare() ? budget : invested(worth)) + clause.offset());
            }
            case MEAN, WORST_MEAN -> {
                double[] means =
                        IntStream.of(assets).mapToDouble(problem.sample()::mean).toArray();
                double radius = clause.quantity() == Quantity.MEAN ? 0 : problem.radius();
                yield one(worth -> dot(means, worth) / invested(worth)
                        - (radius == 0 ? 0 : problem.norm().shift(radius, weights(worth))));
            }
            case ASSETS -> one(worth -> places().filter(at -> worth[at] != 0).count());
            case LEAST_WEIGHT ->
                worth -> places().filter(at -> worth[at] != 0)
                        .mapToDouble(at -> Math.abs(worth[at]) / budget)
                        .toArray();
            case TRADES ->
                one(worth -> start.otherTrades
                        + (double) places().filter(at -> trade(worth, at) > 0).count());
            case LEAST_TRADE ->
                worth -> places().filter(at -> worth[at] != 0 && trade(worth, at) > 0)
                        .mapToDouble(at -> trade(worth, at) / budget)
                        .toArray();
            case SHORT -> one(worth -> Weights.shortTotal(worth) / budget);
            case TURNOVER -> one(this::turnover);
            case OBJECTIVE ->
                one(worth -> new Evaluation(problem, weights(worth)).risk()
                        + problem.constraints().tradePenalty() * turnover(worth));
        };
    }

    /** By asset of the sample: its share of the money invested. */
    public double[] weights(double[] worth) {
        double[] all = new double[problem.sample().assets()];
        double invested = invested(worth);
        places().forEach(at -> all[assets[at]] = worth[at] / invested);
        return all;
    }

    /** A search may pass through orders that invest nothing. */
    private double invested(double[] worth) {
        double invested = StatUtils.sum(worth);
        return invested > 0 ? invested : start.budget;
    }

    private double turnover(double[] worth) {
        return (start.otherTurnover
                        + places().mapToDouble(at -> trade(worth, at)).sum())
                / start.budget;
    }

    private double trade(double[] worth, int at) {
        return Math.abs(worth[at] - start.held[at]);
    }

    private IntStream places() {
        return IntStream.range(0, assets.length);
    }

    private static UnaryOperator<double[]> one(ToDoubleFunction<double[]> value) {
        return worth -> new double[] {value.applyAsDouble(worth)};
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
