package io.semidev.core.internal.feasible;

import org.jspecify.annotations.Nullable;

/**
 * The least cost over a polytope when its rows are priced instead of enforced. That is a lower bound on the true
 * minimum whatever the prices are, so nothing here trusts whoever found them. The budget gets its best price, which
 * solves a continuous knapsack.
 */
public final class Relaxation {
    /** The relative error of a long sum. Large prices magnify it, and it must never raise a bound. */
    private static final double ROUNDING = 2e-16;

    private final Polytope polytope;
    private final double[] rowPrices;
    private final double[] reducedCosts;
    private double value;
    private double totalPrice;

    /** Takes the {@code suggested} row prices, or without them finds the best. */
    public Relaxation(Polytope polytope, double[] costs, double @Nullable [] suggested) {
        this.polytope = polytope;
        rowPrices = suggested != null ? suggested.clone() : bestPrices(costs);
        rowPrices[Polytope.BUDGET] = 0;
        for (int row = 0; row < rowPrices.length; row++) {
            rowPrices[row] =
                    Double.isFinite(rowPrices[row] * polytope.rows.end(row, rowPrices[row])) ? rowPrices[row] : 0;
        }
        reducedCosts = new double[costs.length];
        for (int variable = 0; variable < costs.length; variable++) {
            reducedCosts[variable] = costs[variable] - polytope.rows.charge(variable, rowPrices);
        }
        rowPrices[Polytope.BUDGET] = budgetPrice();
        sumUp();
    }

    private double[] bestPrices(double[] costs) {
        DualSimplex program = new DualSimplex(polytope.rows, polytope.lower, polytope.upper, costs);
        program.solve();
        return program.rowPrices();
    }

    /** The reduced cost at which the cheapest variables have filled the budget. */
    private double budgetPrice() {
        double unfilled = 1;
        for (int variable = 0; variable < reducedCosts.length; variable++) {
            int sign = polytope.signs[variable];
            unfilled -= sign * (sign > 0 ? polytope.lower[variable] : polytope.upper[variable]);
        }
        Cheapest cheapest = new Cheapest();
        cheapest.reset(Math.max(FeasibleSet.DUST, unfilled));
        for (int variable = 0; variable < reducedCosts.length; variable++) {
            double costOfWeight = polytope.signs[variable] * reducedCosts[variable];
            if (costOfWeight < cheapest.cutOff() && polytope.signs[variable] != 0) {
                cheapest.offer(variable, costOfWeight, polytope.upper[variable] - polytope.lower[variable]);
            }
        }
        return cheapest.size() == 0 ? 0 : cheapest.dearestKey();
    }

    private void sumUp() {
        for (int variable = 0; variable < reducedCosts.length; variable++) {
            reducedCosts[variable] -= polytope.signs[variable] * rowPrices[Polytope.BUDGET];
            value += reducedCosts[variable]
                    * (reducedCosts[variable] < 0 ? polytope.upper[variable] : polytope.lower[variable]);
        }
        for (int row = 0; row < rowPrices.length; row++) {
            if (rowPrices[row] != 0) {
                value += rowPrices[row] * polytope.rows.end(row, rowPrices[row]);
                totalPrice += Math.abs(rowPrices[row]);
            }
        }
        value -= ROUNDING * totalPrice;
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
