package io.semidev.portfolio.internal.limits;

import io.semidev.core.Constraints;
import io.semidev.core.Problem;
import io.semidev.core.ShadowPrices;
import io.semidev.core.Solution;
import java.util.BitSet;

/** The values and shadow prices of a solution's clauses, which must come in the order in which they were imposed. */
final class Sensitivity {
    /** Prices are quoted for one percentage point. */
    private static final double POINT = 0.01;

    private final Problem problem;
    private final Solution solution;
    private final double[] weights;
    private final Gauge gauge;
    private final ShadowPrices prices;
    private int row;

    /** The assets whose lower or upper bound an earlier clause has been charged for. */
    private final BitSet lowerPriced = new BitSet();

    private final BitSet upperPriced = new BitSet();

    Sensitivity(Problem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        weights = solution.weights();
        gauge = Gauge.ofWeights(problem);
        prices = ShadowPrices.of(problem, solution);
    }

    MeasuredLimit of(Clause clause) {
        // The figures that a solution reports itself are shown to the same last digit.
        double value =
                switch (clause.quantity()) {
                    case MEAN -> solution.mean();
                    case OBJECTIVE -> solution.objective();
                    case TURNOVER -> problem.constraints().turnover(weights) + clause.offset();
                    case TRADES -> gauge.tightest(clause, weights) + clause.offset();
                    default -> gauge.tightest(clause, weights);
                };
        return MeasuredLimit.of(clause, value, POINT * Math.abs(price(clause)));
    }

    private double price(Clause clause) {
        return switch (clause.quantity()) {
            case WEIGHT, CAP -> priceOfBounds(clause);
            case SUM -> prices.limit(row++);
            case SHORT -> prices.maxShort();
            case TURNOVER -> prices.maxTurnover();
            case MEAN, WORST_MEAN ->
                problem.worstReturnFloor().isEmpty() ? prices.returnFloor() : prices.worstReturnFloor();
            case ASSETS, LEAST_WEIGHT, TRADES, LEAST_TRADE -> Double.NaN;
            case OBJECTIVE -> 0;
        };
    }

    private double priceOfBounds(Clause clause) {
        Constraints imposed = problem.constraints();

        double price = 0;
        for (int asset : gauge.bounded(clause)) {
            double least = clause.leastWeight(asset);
            if ((least > 0 || imposed.maxShort() > 0)
                    && least == imposed.lowerBound(asset)
                    && !lowerPriced.get(asset)) {
                lowerPriced.set(asset);
                price += prices.lowerBound(asset);
            }
            if (clause.mostWeight(asset) == problem.upperBound(asset) && !upperPriced.get(asset)) {
                upperPriced.set(asset);
                price -= prices.upperBound(asset);
            }
        }
        return price / clause.factor();
    }
}
