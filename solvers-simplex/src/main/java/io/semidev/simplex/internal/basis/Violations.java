package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.FeasibleSet;

/**
 * Chooses what each dual pivot mends: a basic variable beyond a bound, a row beyond an end, or a hinge on the wrong side of its
 * kink. It takes the largest miss per distance that the prices must move, which is the dual steepest edge.
 */
final class Violations {
    /** With more hinges on the wrong side than this per basic variable, they are left to primal pivots, each of which crosses many. */
    private static final double WRONG_HINGES_PER_BASIC = 0.5;

    /** Mending a hinge seldom breaks others, so its miss counts this much more. That saves a twentieth of the pivots. */
    private static final double HINGE_PREFERENCE = 3;

    /** With this many, coordinate descent from a corner is faster than either. */
    private static final double FAR_OFF_PER_BASIC = 1.2;

    /** Less than the feasible set tolerates, and more than the rounding of a pivot. */
    private static final double ROUNDING = 10 * FeasibleSet.DUST;

    private final Basis basis;
    private final WorkingSet working;
    private final Tableau tableau;
    private final DualRatioTest ratios;
    private final int[] liveRows;
    private final boolean mendsHinges;

    /** How many hinges are on the wrong side. */
    private int wrong;

    private int worst;
    private double excess;
    private double score;

    /** The item that the tableau has expressed last, and its entries. */
    private int expressed;

    private double[] entries = {};

    /** Expressing a hinge costs a third of a pivot, so the last one's length stands for all. */
    private double hingeLength = Double.NaN;

    Violations(Basis basis, DualRatioTest ratios, boolean mendsHinges) {
        this.basis = basis;
        this.ratios = ratios;
        this.mendsHinges = mendsHinges;
        working = basis.working;
        tableau = basis.tableau;
        liveRows = working.liveRows();
    }

    /** {@link Items#NONE} if nothing is left for dual pivots. */
    int worst() {
        worst = Items.NONE;
        expressed = Items.NONE;
        score = 0;
        weighVariables();
        weighRows();
        if (mendsHinges) {
            weighHinges();
        }
        return worst;
    }

    /** Whether so many hinges have crossed their kinks that a large basis tells little of the new optimum. */
    boolean isFarOff() {
        return tableau.basicCount >= Basis.LARGE && wrong > FAR_OFF_PER_BASIC * tableau.basicCount;
    }

    /** By how much the worst item is too high; negative if it is too low. */
    double excess() {
        return excess;
    }

    /** The worst item as {@link Tableau#express} gives it. */
    double[] entries() {
        return express(worst);
    }

    private double[] express(int item) {
        if (item != expressed) {
            expressed = item;
            entries = tableau.express(item);
            hingeLength = Items.isHinge(item) ? ratios.squaredLength(entries) : hingeLength;
        }
        return entries;
    }

    private void weighVariables() {
        for (int row = 0; row < tableau.basicCount; row++) {
            int position = tableau.basics[row];
            double beyond = beyond(working.values[position], working.lower[position], working.upper[position]);
            if (Math.abs(beyond) > ROUNDING) {
                consider(position, beyond, ratios.squaredLength(tableau.rows[row]));
            }
        }
    }

    /** All rows are in their own unit, so only the one that misses by most is expressed. */
    private void weighRows() {
        RowStates rowStates = basis.rowStates;
        int furthest = Items.NONE;
        double most = ROUNDING;
        for (int row : liveRows) {
            double beyond = beyond(rowStates.activities[row], rowStates.rows.low[row], rowStates.rows.high[row]);
            if (Math.abs(beyond) > Math.abs(most) && rowStates.sides[row] == RowStates.SLACK) {
                furthest = Items.ofRow(row);
                most = beyond;
            }
        }
        if (furthest != Items.NONE) {
            consider(furthest, most, ratios.squaredLength(express(furthest)));
        }
    }

    private void weighHinges() {
        double[] sides = basis.hinges.sides;
        double[] residuals = basis.hinges.residuals;
        double onKink = Basis.ON_KINK * working.typicalRisk;
        int furthest = 0;
        double most = onKink;
        wrong = 0;
        for (int hinge = 0; hinge < sides.length; hinge++) {
            double cost = -sides[hinge] * residuals[hinge];
            wrong += (int) (Double.doubleToRawLongBits(onKink - cost) >>> (Long.SIZE - 1));
            if (cost > most) {
                furthest = hinge;
                most = cost;
            }
        }
        if (wrong > 0 && wrong <= WRONG_HINGES_PER_BASIC * tableau.basicCount) {
            if (Double.isNaN(hingeLength)) {
                express(Items.ofHinge(furthest));
            }
            consider(Items.ofHinge(furthest), residuals[furthest], hingeLength / HINGE_PREFERENCE);
        }
    }

    private static double beyond(double value, double low, double high) {
        return value < low ? value - low : value > high ? value - high : 0;
    }

    private void consider(int item, double beyond, double squaredLength) {
        double ownScale = ratios.scale(item);
        double own = beyond * beyond / (squaredLength + 1 / (ownScale * ownScale));
        if (own > score) {
            worst = item;
            excess = beyond;
            score = own;
        }
    }
}
