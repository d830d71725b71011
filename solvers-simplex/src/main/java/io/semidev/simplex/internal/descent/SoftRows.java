package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.SparseRows;

/** The rows of the working variables as penalties with multipliers, so that one variable can move at a time. */
final class SoftRows {
    /**
     * A row resists a typical variable by this much of what the periods do, divided by its free variables. Stiffer rows would hold
     * every variable still, and softer ones swing, since few variables answer to their prices.
     */
    private static final double STIFFNESS = 1.4;

    private static final double LEAST_STIFFNESS = 0.05;

    private final Polytope polytope;

    /** By row of the polytope: its multiplier and the slope of its penalty, in the sign of a price, as of the last {@link #store}. */
    private final double[] allMultipliers;

    final double[] allPrices;

    /** The rows that the working variables touch, by their position. */
    private Polytope.Part part;

    private SparseRows rows;
    private double[] activities = {};
    private double[] multipliers = {};
    private double[] prices = {};
    private double[] penalties = {};
    /** By row: its variables that have moved since the last {@link #advance}, and ended between their bounds. */
    private int[] freeCounts = {};

    /** By row: the inverse of the mean square of its entries. */
    private double[] scales = {};

    SoftRows(Polytope polytope) {
        this.polytope = polytope;
        allMultipliers = new double[polytope.rows.count()];
        allPrices = new double[allMultipliers.length];
        part = polytope.part(new int[0]);
        rows = part.rows();
    }

    void workOn(int[] variables, double[] point) {
        part = polytope.part(variables);
        rows = part.rows();
        double[] allActivities = new double[allPrices.length];
        polytope.rows.measure(point, allActivities);
        activities = gather(allActivities);
        multipliers = gather(allMultipliers);
        prices = gather(allPrices);
        penalties = new double[rows.count()];
        freeCounts = new int[rows.count()];
        for (int position = 0; position < variables.length; position++) {
            boolean isFree = polytope.isFree(variables[position], point[variables[position]]);
            for (int entry = rows.starts[position]; isFree && entry < rows.starts[position + 1]; entry++) {
                freeCounts[rows.entryRows[entry]]++;
            }
        }
        scales = new double[rows.count()];
        int[] entries = new int[rows.count()];
        for (int entry = 0; entry < rows.starts[variables.length]; entry++) {
            entries[rows.entryRows[entry]]++;
            scales[rows.entryRows[entry]] += rows.entryValues[entry] * rows.entryValues[entry];
        }
        for (int row = 0; row < scales.length; row++) {
            scales[row] = scales[row] > 0 ? entries[row] / scales[row] : 0;
        }
    }

    private double[] gather(double[] all) {
        double[] own = new double[rows.count()];
        for (int row = 0; row < own.length; row++) {
            own[row] = all[part.wholeRows()[row]];
        }
        return own;
    }

    void store() {
        for (int row = 0; row < prices.length; row++) {
            allMultipliers[part.wholeRows()[row]] = multipliers[row];
            allPrices[part.wholeRows()[row]] = prices[row];
        }
    }

    /** Takes a price for each row of the polytope, before the first {@link #workOn}. */
    void startAt(double[] rowPrices) {
        System.arraycopy(rowPrices, 0, allMultipliers, 0, rowPrices.length);
        System.arraycopy(rowPrices, 0, allPrices, 0, rowPrices.length);
    }

    /** For a budget that has no price yet. */
    void startBudgetAt(double price) {
        if (multipliers[Polytope.BUDGET] == 0) {
            multipliers[Polytope.BUDGET] = price;
            prices[Polytope.BUDGET] = price;
        }
    }

    /** Moves the multipliers towards the prices, and sets the penalties by the curvature that the periods give a typical variable. */
    void advance(double curvature) {
        for (int row = 0; row < prices.length; row++) {
            multipliers[row] += Descent.DUAL_STEP * (prices[row] - multipliers[row]);
            penalties[row] = Math.max(LEAST_STIFFNESS, STIFFNESS / Math.max(STIFFNESS, freeCounts[row]))
                    * curvature
                    * scales[row];
            freeCounts[row] = 0;
            reprice(row);
        }
    }

    private void reprice(int row) {
        double fromBelow = multipliers[row] + penalties[row] * (rows.low[row] - activities[row]);
        double fromAbove = multipliers[row] + penalties[row] * (rows.high[row] - activities[row]);
        prices[row] = fromBelow > 0 ? fromBelow : fromAbove < 0 ? fromAbove : 0;
    }

    double charge(int position) {
        return rows.charge(position, prices);
    }

    double curvature(int position) {
        double sum = 0;
        for (int entry = rows.starts[position]; entry < rows.starts[position + 1]; entry++) {
            int row = rows.entryRows[entry];
            sum += prices[row] != 0 ? penalties[row] * rows.entryValues[entry] * rows.entryValues[entry] : 0;
        }
        return sum;
    }

    void move(int position, double change, boolean isFree) {
        for (int entry = rows.starts[position]; entry < rows.starts[position + 1]; entry++) {
            activities[rows.entryRows[entry]] += change * rows.entryValues[entry];
            freeCounts[rows.entryRows[entry]] += isFree ? 1 : 0;
            reprice(rows.entryRows[entry]);
        }
    }
}
