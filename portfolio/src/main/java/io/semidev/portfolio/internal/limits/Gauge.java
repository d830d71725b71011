package io.semidev.portfolio.internal.limits;

import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.internal.Evaluation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures a solution, or the money that orders put in a few assets, against the limits. Weights, short positions and trades are shares of the budget. Attributes, the
 * mean and the risk are averages, and so are those of the money invested.
 */
public final class Gauge {
    /** A value this close to an end, relatively, is at it. It allows for solvers that stop short of a vertex. */
    private static final double AT_END = 1e-7;

    /** For that test, an end is taken to be at least this large. */
    private static final double LEAST_SIZE = 0.01;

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

    /** By asset of the sample: its index among {@link #assets}, or -1. */
    private final int[] indices;

    /** Whether the whole budget is invested, whatever rounding makes of the sum. */
    private final boolean isFullyInvested;

    public Gauge(ConstraintSet constraints, Problem problem, int[] assets, Start start) {
        this(constraints.clauses(), problem, assets, start, false);
    }

    private Gauge(List<Clause> clauses, Problem problem, int[] assets, Start start, boolean isFullyInvested) {
        this.problem = problem;
        this.assets = assets;
        this.start = start;
        this.isFullyInvested = isFullyInvested;
        indices = new int[problem.sample().assets()];
        Arrays.fill(indices, -1);
        places().forEach(at -> indices[assets[at]] = at);
        // No order can break the bounds of buying alone, which are in shares.
        dials = clauses.stream()
                .filter(clause -> !clause.name().code().equals(LimitCode.BUY_ONLY.id()))
                .map(clause -> new Dial(clause, valuesOf(clause)))
                .toList();
    }

    /** For the weights of all the assets, which are their money in a budget of 1. */
    static Gauge ofWeights(Problem problem) {
        int[] all = IntStream.range(0, problem.sample().assets()).toArray();
        double[] held =
                IntStream.of(all).mapToDouble(problem.constraints()::holding).toArray();
        return new Gauge(List.of(), problem, all, new Start(1, held, 0, 0), true);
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
        double[] excesses = excesses(worth);
        return IntStream.range(0, excesses.length)
                .filter(limit -> excesses[limit] > 0)
                .mapToObj(limit -> dials.get(limit).clause)
                .map(clause -> MeasuredLimit.of(clause, tightest(clause, worth), 0))
                .toList();
    }

    /** Of the values that the clause bounds, the one with the least slack, and the larger of two such. NaN if there is none. */
    double tightest(Clause clause, double[] worth) {
        return Arrays.stream(valuesOf(clause).apply(worth))
                .boxed()
                .min(Comparator.comparingDouble(clause::slack).thenComparing(Comparator.reverseOrder()))
                .orElse(Double.NaN);
    }

    static double tolerance(double end) {
        return AT_END * Math.max(LEAST_SIZE, Math.abs(end));
    }

    private static double excess(Clause clause, double value) {
        double end = value < clause.least() ? clause.least() : Math.min(value, clause.most());
        double excess = Math.abs(value - end) / tolerance(end);
        return excess > 1 ? AT_END * excess : 0;
    }

    private UnaryOperator<double[]> valuesOf(Clause clause) {
        double budget = start.budget;
        return switch (clause.quantity()) {
            case WEIGHT, CAP -> {
                int[] places = bounded(clause);
                yield worth -> IntStream.of(places)
                        .mapToDouble(at -> weight(clause, worth, at))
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
                yield one(worth ->
                        dot(means, worth) / invested(worth) - (radius == 0 ? 0 : problem.shift(weights(worth))));
            }
            case ASSETS -> one(worth -> positions().filter(at -> worth[at] != 0).count());
            case LEAST_WEIGHT ->
                worth -> positions()
                        .filter(at -> worth[at] != 0)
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
                        + problem.constraints().tradePenalty() * turnover(worth)
                        + problem.constraints().withTradePenalty(0).penalty(weights(worth)));
        };
    }

    /** The places among the assets whose weights the clause bounds. */
    int[] bounded(Clause clause) {
        if (clause.quantity() == Quantity.CAP) {
            return positions().toArray();
        }
        return IntStream.of(clause.assets())
                .map(asset -> indices[asset])
                .filter(at -> at >= 0)
                .sorted()
                .toArray();
    }

    /** Whole shares leave money over, so an exact share of cash is the least to keep of what the fees leave. */
    private double weight(Clause clause, double[] worth, int at) {
        boolean isKept = isCash(at) && !isFullyInvested && clause.least() == clause.most();
        double value =
                clause.factor() * worth[at] / (isKept ? invested(worth) : start.budget) + clause.offset(assets[at]);
        boolean isLeftOver = isKept && clause.factor() * (value - clause.most()) > 0;
        return isLeftOver ? clause.most() : value;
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
        return invested > 0 && !isFullyInvested ? invested : start.budget;
    }

    private double turnover(double[] worth) {
        return (start.otherTurnover
                        + places().mapToDouble(at -> trade(worth, at)).sum())
                / start.budget;
    }

    private double trade(double[] worth, int at) {
        return isCash(at) ? 0 : Math.abs(worth[at] - start.held[at]);
    }

    private boolean isCash(int at) {
        return assets[at] == problem.constraints().cash();
    }

    private IntStream positions() {
        return places().filter(at -> !isCash(at));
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
