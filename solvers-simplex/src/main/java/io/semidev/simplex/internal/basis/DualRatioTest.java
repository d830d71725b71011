package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.kernels.Kernels;

/**
 * Finds the slots that mend a broken limit at the least cost. A variable that meets its other bound first goes there, and the next
 * cheapest slot does the rest.
 */
final class DualRatioTest {
    /** Each slot's cost counts as this much higher, per unit of its scale, so that of tied slots the largest entry wins. */
    private static final double TIE = 1e-9;

    /** An entry this small beside the others of its row is never a pivot. */
    private static final double LEAST_ENTRY = 1e-9;

    /** The length of a column is about this many times its semi-deviation times √N. */
    private static final double LENGTH_PER_RISK = 2.5;

    private static final double CLOSED = Double.POSITIVE_INFINITY;

    private final Basis basis;
    private final WorkingSet working;
    private final Tableau tableau;
    private final Kernels kernels;

    /** By slot: how far its price moves when the slopes move by a distance of 1, and the inverse of that. */
    private final double[] scales;

    private final double[] inverseScales;
    private final double[] scaled;

    /** By slot: what it costs to raise or to lower its item beside the gradient; {@link #CLOSED} if it cannot move that way. */
    private final double[] riseCosts;

    private final double[] fallCosts;

    /** The slots of the last choice, and how far each moves. The entering one is last. */
    final int[] moved;

    final double[] moves;
    int movedCount;

    private int entering;
    private double price;
    private double rise;

    /** A slot that could lower the objective is priced as if it could not, and left to the primal pivots. */
    DualRatioTest(Basis basis, Kernels kernels) {
        this.basis = basis;
        this.kernels = kernels;
        working = basis.working;
        tableau = basis.tableau;
        int slots = tableau.slots();
        scales = new double[slots];
        inverseScales = new double[slots];
        scaled = new double[slots];
        riseCosts = new double[slots];
        fallCosts = new double[slots];
        moved = new int[slots];
        moves = new double[slots];
        for (int slot = 0; slot < slots; slot++) {
            describe(slot);
            tableau.gradient[slot] = Math.max(
                    TIE * scales[slot] - riseCosts[slot],
                    Math.min(tableau.gradient[slot], fallCosts[slot] - TIE * scales[slot]));
        }
    }

    private void describe(int slot) {
        int item = tableau.fixed[slot];
        int index = Items.index(item);
        scales[slot] = scale(item);
        inverseScales[slot] = 1 / scales[slot];
        double tie = TIE * scales[slot];
        if (Items.isVariable(item)) {
            riseCosts[slot] = working.values[item] < working.upper[item] ? tie : CLOSED;
            fallCosts[slot] = working.values[item] > working.lower[item] ? tie : CLOSED;
        } else if (Items.isHinge(item)) {
            riseCosts[slot] = tie + basis.hinges.weight(index);
            fallCosts[slot] = tie;
        } else {
            int side = basis.rowStates.isEquality(index) ? RowStates.SLACK : basis.rowStates.sides[index];
            riseCosts[slot] = side == RowStates.AT_LOW ? tie : CLOSED;
            fallCosts[slot] = side == RowStates.AT_HIGH ? tie : CLOSED;
        }
    }

    /** How far the item's price moves when the slopes move by a distance of 1. */
    double scale(int item) {
        if (Items.isHinge(item)) {
            return 1;
        }
        double squaredRisk = Items.isRow(item) ? working.typicalRisk * working.typicalRisk : working.metrics[item];
        return LENGTH_PER_RISK * Math.sqrt(squaredRisk * working.view.size());
    }

    /** The square of how far all the slots' prices move, each in its scale, per unit of the price of the item with these entries. */
    double squaredLength(double[] entries) {
        for (int slot = 0; slot < scaled.length; slot++) {
            scaled[slot] = entries[slot] * inverseScales[slot];
        }
        return kernels.dot(scaled, scaled, scaled.length);
    }

    /**
     * False if nothing can mend the item.
     *
     * @param excess by how much the item is too high; negative if it is too low
     * @param ownCost the price at which it is cheaper to leave the item where it is
     */
    boolean choose(double[] entries, double excess, double ownCost) {
        double direction = excess < 0 ? 1 : -1;
        double left = Math.abs(excess);
        double leastEntry = LEAST_ENTRY * Math.sqrt(squaredLength(entries));
        movedCount = 0;
        rise = 0;
        while (true) {
            entering = cheapest(entries, direction, ownCost, leastEntry);
            if (entering == Tableau.NO_SLOT) {
                price = ownCost;
                rise += price * left;
                return ownCost < CLOSED;
            }
            double size = Math.abs(entries[entering]);
            double way = direction * Math.signum(entries[entering]);
            double cost = way * tableau.gradient[entering] + (way > 0 ? riseCosts : fallCosts)[entering];
            price = Math.max(0, cost - TIE * scales[entering]) / size;
            double room = room(tableau.fixed[entering], way);
            boolean suffices = room * size >= left - FeasibleSet.DUST * size;
            double mended = suffices ? left : room * size;
            moved[movedCount] = entering;
            moves[movedCount++] = way * mended / size;
            rise += price * mended;
            if (suffices) {
                return true;
            }
            left -= mended;
            riseCosts[entering] = CLOSED;
            fallCosts[entering] = CLOSED;
        }
    }

    /** No cost is negative, so of the two tests only that on the side of the entry's sign can pass. */
    private int cheapest(double[] entries, double direction, double ceiling, double leastEntry) {
        double[] gradient = tableau.gradient;
        int best = Tableau.NO_SLOT;
        double least = Math.min(ceiling, Double.MAX_VALUE);
        for (int slot = 0; slot < scales.length; slot++) {
            double entry = direction * entries[slot];
            double worth = least * entry;
            if (riseCosts[slot] + gradient[slot] < worth || fallCosts[slot] - gradient[slot] < -worth) {
                double cost = entry > 0 ? riseCosts[slot] + gradient[slot] : fallCosts[slot] - gradient[slot];
                double ratio = Math.max(cost, TIE * scales[slot]) / Math.abs(entry);
                if (ratio < least && Math.abs(entry) > leastEntry * scales[slot]) {
                    best = slot;
                    least = ratio;
                }
            }
        }
        return best;
    }

    private double room(int item, double way) {
        if (!Items.isVariable(item)) {
            return Double.POSITIVE_INFINITY;
        }
        return way > 0 ? working.upper[item] - working.values[item] : working.values[item] - working.lower[item];
    }

    /** The slot whose item is let go, or {@link Tableau#NO_SLOT} if the broken item stays where it is. */
    int entering() {
        return entering;
    }

    /** What one unit of mending costs at the margin. */
    double price() {
        return price;
    }

    /** What all of it adds to N times the objective. */
    double rise() {
        return rise;
    }

    /** Follows a pivot on the last choice. */
    void update() {
        for (int index = 0; index < movedCount; index++) {
            describe(moved[index]);
        }
    }
}
