package io.semidev.portfolio.internal.limits;

import io.semidev.core.Problem;
import io.semidev.core.ShadowPrices;
import io.semidev.core.Solution;
import io.semidev.core.internal.Weights;
import io.semidev.core.internal.cells.Tally;
import io.semidev.portfolio.mandate.LimitStatus;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Measures a portfolio against its clauses, which must come in the order in which they were imposed. */
final class Standing {
    /** Prices are quoted for one percentage point. */
    private static final double POINT = 0.01;

    /** A value this close to an end, beside the size of the two, is at it. It allows for solvers that stop short of a vertex. */
    static final double AT_END = 1e-7;

    /** That size is taken to be at least this. */
    private static final double LEAST_SIZE = 0.01;

    private final Problem problem;
    private final double[] weights;
    private final double mean;
    private final double objective;

    private final ShadowPrices prices;

    private int row;

    /** The assets whose lower or upper bound an earlier clause has been charged for. */
    private final BitSet lowerPriced = new BitSet();

    private final BitSet upperPriced = new BitSet();

    Standing(Problem problem, Solution solution) {
        this.problem = problem;
        weights = solution.weights();
        mean = solution.mean();
        objective = solution.objective();
        prices = ShadowPrices.of(problem, solution);
    }

    MeasuredLimit of(Clause clause) {
        return new MeasuredLimit(clause.quantity(), clause.name(), statusOf(clause));
    }

    private LimitStatus statusOf(Clause clause) {
        return switch (clause.quantity()) {
            case WEIGHT -> ofWeights(clause, clause.assets());
            case CAP -> ofWeights(clause, IntStream.range(0, weights.length).toArray());
            case SUM -> status(clause, clause.row().value(weights) + clause.offset(), prices.limit(row++));
            case SHORT -> status(clause, Weights.shortTotal(weights), prices.maxShort());
            case TURNOVER ->
                status(clause, problem.constraints().turnover(weights) + clause.offset(), prices.maxTurnover());
            case ASSETS -> status(clause, tally().assets(), Double.NaN);
            case LEAST_WEIGHT -> status(clause, tally().leastWeight(), Double.NaN);
            case TRADES -> status(clause, tally().trades() + clause.offset(), Double.NaN);
            case LEAST_TRADE ->
                status(clause, Double.isFinite(tally().leastTrade()) ? tally().leastTrade() : Double.NaN, Double.NaN);
            case MEAN -> status(clause, mean, prices.returnFloor());
            case WORST_MEAN ->
                status(
                        clause,
                        mean - problem.norm().shift(problem.radius(), weights),
                        problem.worstReturnFloor().isEmpty() ? prices.returnFloor() : prices.worstReturnFloor());
            case OBJECTIVE -> status(clause, objective, 0);
        };
    }

    private Tally tally() {
        return Tally.of(weights, problem.constraints());
    }

    private LimitStatus ofWeights(Clause clause, int[] assets) {
        double nearest = clause.factor() * weights[assets[0]] + clause.offset(assets[0]);
        double price = 0;
        for (int asset : assets) {
            double value = clause.factor() * weights[asset] + clause.offset(asset);
            boolean tied = room(clause, value) == room(clause, nearest);
            nearest = (tied ? value > nearest : room(clause, value) < room(clause, nearest)) ? value : nearest;
            if ((clause.leastWeight(asset) > 0 || problem.constraints().maxShort() > 0)
                    && clause.leastWeight(asset) == problem.constraints().lowerBound(asset)
                    && !lowerPriced.get(asset)) {
                lowerPriced.set(asset);
                price += prices.lowerBound(asset);
            }
            if (clause.mostWeight(asset) == highest(asset) && !upperPriced.get(asset)) {
                upperPriced.set(asset);
                price -= prices.upperBound(asset);
            }
        }
        return status(clause, nearest, price / clause.factor());
    }

    private double highest(int asset) {
        double own = problem.constraints().upperBound(asset);
        return problem.maxWeight() < 1 ? Math.min(problem.maxWeight(), own) : own;
    }

    static double slack(double value) {
        return AT_END * Math.max(LEAST_SIZE, Math.abs(value));
    }

    private static double room(Clause clause, double value) {
        return Math.min(value - clause.least(), clause.most() - value);
    }

    static LimitStatus status(Clause clause, double value, double pricePerUnit) {
        boolean binding = room(clause, value) <= slack(value);
        return new LimitStatus(
                clause.name().message(),
                clause.least(),
                value,
                clause.most(),
                clause.isShare(),
                binding,
                binding ? POINT * Math.abs(pricePerUnit) : 0);
    }
}
