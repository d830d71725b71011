package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.SparseRows;

/** Where each row of the polytope stands, and at which end it is held if it is tight. */
public final class RowStates {
    public static final int SLACK = 0;
    public static final int AT_LOW = 1;
    static final int AT_HIGH = -1;

    final SparseRows rows;

    /** Gz. */
    final double[] activities;

    /** One of the three constants: for a tight row, the direction in which it may leave its end. */
    public final int[] sides;

    RowStates(SparseRows rows, double[] point) {
        this.rows = rows;
        activities = new double[rows.count()];
        sides = new int[rows.count()];
        rows.measure(point, activities);
    }

    boolean anyIsSlack() {
        for (int side : sides) {
            if (side == SLACK) {
                return true;
            }
        }
        return false;
    }

    boolean isEquality(int row) {
        return rows.low[row] >= rows.high[row];
    }

    int nearerEnd(int row) {
        return activities[row] - rows.low[row] <= rows.high[row] - activities[row] ? AT_LOW : AT_HIGH;
    }

    /** How far the row must rise to be at that end. */
    double distanceTo(int row, int side) {
        return rows.end(row, side) - activities[row];
    }

    /** How far the row is from its nearer end. */
    double room(int row) {
        return Math.abs(distanceTo(row, nearerEnd(row)));
    }
}
