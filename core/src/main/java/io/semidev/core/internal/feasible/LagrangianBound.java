package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deadline;
import java.util.Arrays;
import java.util.Optional;

/**
 * The least cost over a polytope when its rows are priced instead of enforced. That is a lower bound on the true
 * minimum whatever the prices are, so nothing here trusts whoever found them. The budget gets its best price, which
 * solves a continuous knapsack.
 */
public final class LagrangianBound {
    /** The relative error of a long sum. Large prices magnify it, and it must never raise a bound. */
    private static final double ROUNDING = 2e-16;

    private static final double GUESS_MARGIN = 1e-9;

    private final Polytope polytope;
    private final double[] rowPrices;
    private final double[] reducedCosts;
    private double value;
    private double totalPrice;

    /** Of the {@code suggested} row prices, it drops the budget's and any that press on an open end. */
    public LagrangianBound(Polytope polytope, double[] costs, double[] suggested) {
        this.polytope = polytope;
        rowPrices = Arrays.copyOf(suggested, polytope.rows.count());
        rowPrices[Polytope.BUDGET] = 0;
        for (int row = 0; row < rowPrices.length; row++) {
            rowPrices[row] =
                    Double.isFinite(rowPrices[row] * polytope.rows.end(row, rowPrices[row])) ? rowPrices[row] : 0;
        }
        reducedCosts = new double[costs.length];
        polytope.rows.charges(rowPrices, reducedCosts);
        for (int variable = 0; variable < costs.length; variable++) {
            reducedCosts[variable] = costs[variable] - reducedCosts[variable];
        }
        rowPrices[Polytope.BUDGET] = budgetPrice(suggested.length > 0 ? suggested[Polytope.BUDGET] : Double.NaN);
        sumUp();
    }

    /** The row prices that give the highest value; empty if the search for them fails or runs out of time. */
    public static Optional<double[]> bestPrices(Polytope polytope, double[] costs, Deadline deadline) {
        Optional<double[]> quick =
                PeakSearch.suits(polytope) ? new PeakSearch(polytope, costs).bestPrices(deadline) : Optional.empty();
        if (quick.isPresent()) {
            return quick;
        }
        DualSimplex program = DualSimplex.over(polytope, costs);
        // Even where the rows meet only within the tolerance, the prices at the conflict are as good as any.
        return program.solve(deadline) == DualSimplex.Ending.GAVE_UP
                ? Optional.empty()
                : Optional.of(program.rowPrices());
    }

    /** The reduced cost at which the cheapest variables have filled the budget. A good guess spares ranking those above it. */
    private double budgetPrice(double guess) {
        Cheapest cheapest = cheapestUpTo(
                guess == 0 || Double.isNaN(guess) ? Double.POSITIVE_INFINITY : guess + GUESS_MARGIN * Math.abs(guess));
        cheapest = cheapest.shortfall() > 0 ? cheapestUpTo(Double.POSITIVE_INFINITY) : cheapest;
        return cheapest.size() == 0 ? 0 : cheapest.dearestKey();
    }

    private Cheapest cheapestUpTo(double bar) {
        Cheapest cheapest = new Cheapest();
        cheapest.reset(Math.max(FeasibleSet.DUST, 1 - polytope.leastTotal));
        double cutOff = bar;
        for (int variable = 0; variable < reducedCosts.length; variable++) {
            double costOfWeight = polytope.signs[variable] * reducedCosts[variable];
            if (costOfWeight < cutOff && polytope.signs[variable] != 0) {
                cheapest.offer(variable, costOfWeight, polytope.upper[variable] - polytope.lower[variable]);
                cutOff = Math.min(bar, cheapest.cutOff());
            }
        }
        return cheapest;
    }

    private void sumUp() {
        double budgetPrice = rowPrices[Polytope.BUDGET];
        double[] termSizes = new double[rowPrices.length];
        for (int variable = 0; variable < reducedCosts.length; variable++) {
            double reduced = reducedCosts[variable] - polytope.signs[variable] * budgetPrice;
            reducedCosts[variable] = reduced;
            if (!(reduced > 0) || polytope.lower[variable] != 0) {
                value += reduced * (reduced < 0 ? polytope.upper[variable] : polytope.lower[variable]);
                polytope.rows.addSizes(variable, termSizes);
            }
        }
        double rounding = 0;
        for (int row = 0; row < rowPrices.length; row++) {
            if (rowPrices[row] != 0) {
                double end = polytope.rows.end(row, rowPrices[row]);
                value += rowPrices[row] * end;
                totalPrice += Math.abs(rowPrices[row]);
                // A floor at the best mean can have an enormous price, and yet no term that it could magnify.
                rounding += Math.abs(rowPrices[row]) * Math.min(1, Math.abs(end) + termSizes[row]);
            }
        }
        value -= ROUNDING * rounding * (1 + 2 * polytope.mostShort);
    }

    public double value() {
        return value;
    }

    /** By row, read-only: how the value changes with the end that binds. */
    public double[] rowPrices() {
        return rowPrices;
    }

    /** How the value changes with the variable's bound: the lower one if positive, and the upper one if negative. */
    public double reducedCost(int variable) {
        return reducedCosts[variable];
    }

    double totalPrice() {
        return totalPrice;
    }
}
