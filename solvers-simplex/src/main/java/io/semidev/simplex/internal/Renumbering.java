package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import java.util.Arrays;

/**
 * Finds the variables and rows of an earlier polytope in a later one on the same assets. Holdings, bounds and a radius of zero
 * change which variables there are, and a floor or a limit that comes or goes moves the rows behind it.
 */
final class Renumbering {
    private final Polytope earlier;
    private final Polytope later;

    /** By earlier variable beyond those of the assets: its later number, or {@link Polytope#NONE}. Empty if none has changed. */
    private final int[] others;

    Renumbering(Polytope earlier, Polytope later) {
        this.earlier = earlier;
        this.later = later;
        boolean same = Arrays.equals(earlier.assets, later.assets) && Arrays.equals(earlier.signs, later.signs);
        others = same ? new int[0] : matchOthers();
    }

    /** Both polytopes list their further variables by asset, so one walk pairs those of the same asset and sign. */
    private int[] matchOthers() {
        int[] matched = new int[earlier.variables() - earlier.assetCount];
        int next = later.assetCount;
        for (int index = 0; index < matched.length; index++) {
            long key = key(earlier, earlier.assetCount + index);
            while (next < later.variables() && key(later, next) < key) {
                next++;
            }
            matched[index] = next < later.variables() && key(later, next) == key ? next++ : Polytope.NONE;
        }
        return matched;
    }

    private static long key(Polytope polytope, int variable) {
        return polytope.signs[variable] == 0
                ? Long.MAX_VALUE
                : 2L * polytope.assets[variable] + (polytope.signs[variable] < 0 ? 1 : 0);
    }

    /** {@link Polytope#NONE} if it is gone. */
    int variable(int earlierVariable) {
        return earlierVariable < earlier.assetCount || others.length == 0
                ? earlierVariable
                : others[earlierVariable - earlier.assetCount];
    }

    /** Those of these variables that remain, in their order. */
    int[] variables(int[] earlierVariables) {
        int[] kept = new int[earlierVariables.length];
        int count = 0;
        for (int old : earlierVariables) {
            kept[count] = variable(old);
            count += kept[count] == Polytope.NONE ? 0 : 1;
        }
        return Arrays.copyOf(kept, count);
    }

    /** By later row: the price that it had, or zero if it is new. */
    double[] rowPrices(double[] earlierPrices, int[] variables) {
        double[] prices = new double[later.rows.count()];
        for (int old = 0; old < earlierPrices.length; old++) {
            int row = earlierPrices[old] == 0 ? Polytope.NONE : row(old, variables);
            if (row != Polytope.NONE) {
                prices[row] = earlierPrices[old];
            }
        }
        return prices;
    }

    /**
     * {@link Polytope#NONE} if it is gone. Among as many rows as before it keeps its place; otherwise it is known by its entries
     * for these earlier variables.
     */
    int row(int earlierRow, int[] variables) {
        int added = later.limitRows - earlier.limitRows;
        if (earlierRow >= earlier.limitRows) {
            return later.rows.count() > later.limitRows ? earlierRow + added : Polytope.NONE;
        }
        if (added == 0 || hasSameEntries(earlierRow, earlierRow, variables)) {
            return earlierRow;
        }
        return hasSameEntries(earlierRow, earlierRow + added, variables) ? earlierRow + added : Polytope.NONE;
    }

    boolean hasSameEntries(int earlierRow, int laterRow, int[] variables) {
        if (laterRow < 0 || (earlierRow < earlier.limitRows && laterRow >= later.limitRows)) {
            return false;
        }
        for (int index = 0; earlier.rows != later.rows && index < variables.length; index++) {
            int variable = variable(variables[index]);
            if (variable != Polytope.NONE
                    && earlier.rows.entry(earlierRow, variables[index]) != later.rows.entry(laterRow, variable)) {
                return false;
            }
        }
        return true;
    }

    /** The earlier point within the later bounds. A variable that rested on a bound goes where that has gone. */
    double[] point(double[] earlierPoint) {
        double[] point = later.lower.clone();
        for (int old = 0; old < earlierPoint.length; old++) {
            double value = earlierPoint[old];
            int variable = value > earlier.lower[old] ? variable(old) : Polytope.NONE;
            if (variable != Polytope.NONE) {
                // A bound that has more than doubled was lifted rather than moved.
                boolean follows = value >= earlier.upper[old] && later.upper[variable] <= 2 * value;
                point[variable] = follows ? later.upper[variable] : later.snap(variable, value);
            }
        }
        return point;
    }
}
