package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import java.util.Arrays;

/**
 * Cuts each asset's range of weights at zero and at its holding, into variables on which the shift and the turnover are linear.
 *
 * <p>An asset's first variable is its long position, or what is kept of a long holding. Its others follow those of the assets
 * before it: what is bought on top, the short position, and what is sold short beyond a short holding. Under the l1 norm the
 * peak comes last.
 */
public final class VariableLayout {
    private final StatedLimits limits;
    private final Constraints constraints;

    final Variables variables;

    /** An asset's other variables run from its entry up to the next asset's. */
    final int[] firstOther;

    /** By variable: what one unit of it adds to the sales. Purchases equal sales, so the turnover is twice these. A sale for cash has no purchase, and counts half. */
    final double[] sales;

    /** The sales when all variables are zero. */
    double fixedSales = 1;

    /** What the assets' own penalties come to then. */
    double fixedPenalties;

    /** The variable that is at least as large as every position, or {@link Polytope#NONE}. */
    final int peak;

    VariableLayout(StatedLimits limits) {
        this.limits = limits;
        constraints = limits.constraints;
        int assets = limits.data.assets();
        firstOther = new int[assets + 1];
        firstOther[0] = assets;
        for (int asset = 0; asset < assets; asset++) {
            firstOther[asset + 1] =
                    firstOther[asset] + parts(asset, 1) - 1 + (hasShortSide(asset) ? parts(asset, -1) : 0);
        }
        variables = new Variables(assets, 0, firstOther[assets] - assets + (limits.hasPeak() ? 1 : 0));
        variables.mostShort = constraints.maxShort();
        sales = new double[variables.assets.length];
        for (int asset = 0; asset < assets; asset++) {
            double salesBefore = fixedSales;
            fixedSales -= held(asset, 1) > nearEnd(asset, 1) ? 0 : held(asset, 1);
            layOutLong(asset);
            if (hasShortSide(asset)) {
                layOutShort(asset);
            }
            fixedPenalties += constraints.ownPenalty(asset) * (held(asset, 1) + 2 * (fixedSales - salesBefore));
        }
        // A trade is the change in weight plus twice the sale.
        for (int variable = 0; constraints.hasOwnPenalties() && variable < firstOther[assets]; variable++) {
            variables.costs[variable] += constraints.ownPenalty(variables.assets[variable])
                    * (variables.signs[variable] + 2 * sales[variable]);
        }
        if (constraints.hasCash()) {
            layOutCash(constraints.cash(), firstOther[assets]);
        }
        double[] assetCosts = constraints.internal();
        for (int variable = 0; assetCosts.length > 0 && variable < firstOther[assets]; variable++) {
            variables.costs[variable] += variables.signs[variable] * assetCosts[variables.assets[variable]];
        }
        peak = limits.hasPeak()
                ? variables.add(Polytope.NONE, 0, 1 + constraints.maxShort(), 0, limits.problem.radius())
                : Polytope.NONE;
    }

    /** The gross exposure is then no longer 1 plus twice the shorts, so each position adds its own size to the shift. */
    private void layOutCash(int cash, int positions) {
        countAsSale(cash, -0.5);
        fixedSales -= constraints.holding(cash) / 2;
        if (!limits.hasPeak()) {
            Arrays.fill(variables.shifts, 0, positions, limits.problem.radius());
            variables.shifts[cash] = 0;
        }
    }

    /** A bound of zero leaves that side no room, but its variable still tells what room would be worth. */
    private boolean hasShortSide(int asset) {
        return limits.allowsShorts() && limits.least(asset) <= 0 && asset != constraints.cash();
    }

    /** The least size of the position on one side of zero. */
    private double nearEnd(int asset, int side) {
        double end = side > 0 ? limits.least(asset) : -limits.most(asset);
        return end > 0 ? end : 0;
    }

    private double farEnd(int asset, int side) {
        double end = side > 0 ? limits.most(asset) : -limits.least(asset);
        return end > 0 ? end : 0;
    }

    /** The holding as that side sees it. Unless trades count, it makes no difference. */
    private double held(int asset, int side) {
        return constraints.restrainsTrades() && asset != constraints.cash() ? side * constraints.holding(asset) : 0;
    }

    private int parts(int asset, int side) {
        return held(asset, side) > nearEnd(asset, side) && held(asset, side) < farEnd(asset, side) ? 2 : 1;
    }

    private void layOutLong(int asset) {
        double held = held(asset, 1);
        boolean split = parts(asset, 1) == 2;
        variables.lower[asset] = nearEnd(asset, 1);
        variables.upper[asset] = split ? held : farEnd(asset, 1);
        if (held > nearEnd(asset, 1)) {
            countAsSale(asset, -1);
        }
        if (split) {
            variables.add(asset, 1, farEnd(asset, 1) - held, 0, 0);
        }
    }

    /** Under the maximum norm a unit sold short adds two to the gross exposure, since it pays for one more unit long. */
    private void layOutShort(int asset) {
        double shift = limits.hasPeak() ? 0 : 2 * limits.problem.radius();
        double held = held(asset, -1);
        boolean split = parts(asset, -1) == 2;
        int first = variables.add(asset, -1, split ? held : farEnd(asset, -1), 0, shift);
        variables.lower[first] = nearEnd(asset, -1);
        if (split) {
            countAsSale(variables.add(asset, -1, farEnd(asset, -1) - held, 0, shift), 1);
        } else if (held <= nearEnd(asset, -1)) {
            countAsSale(first, 1);
            fixedSales -= Math.max(0, held);
        }
    }

    private void countAsSale(int variable, double amount) {
        sales[variable] = amount;
        variables.costs[variable] = 2 * amount * constraints.tradePenalty();
    }

    /** The variable that meets the asset's upper bound. */
    public int topVariable(int asset) {
        boolean hasOthers = firstOther[asset] < firstOther[asset + 1];
        boolean bought = hasOthers && variables.signs[firstOther[asset]] > 0;
        return bought || (hasOthers && limits.most(asset) < 0) ? firstOther[asset] : asset;
    }

    /** The variable that meets its lower bound. */
    public int bottomVariable(int asset) {
        return hasShortSide(asset) ? firstOther[asset + 1] - 1 : asset;
    }
}
