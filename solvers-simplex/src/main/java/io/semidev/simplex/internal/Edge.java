package io.semidev.simplex.internal;

import io.semidev.core.internal.linalg.Algebra;
import java.util.Arrays;

/** A direction in which some weights change together, and the first bound or floor that blocks it. Reusable. */
final class Edge {
    /** What {@link #blocker} is when nothing blocks. */
    static final int UNBLOCKED = Integer.MAX_VALUE;

    private final WorkingSet working;
    private final double cap;

    private int count;
    private int[] positions = {};
    private double[] changes = {};
    private double[][] columns = {};

    /** The longest feasible step. */
    double limit;

    /** The variable that meets its bound at that step. */
    int blocker;

    private double blockerBound;

    Edge(WorkingSet working, double cap) {
        this.working = working;
        this.cap = cap;
    }

    void clear() {
        count = 0;
        if (positions.length < working.size) {
            positions = new int[working.assets.length];
            changes = new double[positions.length];
            columns = new double[positions.length][];
        }
    }

    void add(int position, double change) {
        positions[count] = position;
        columns[count] = working.columns[position];
        changes[count++] = change;
    }

    /** Finds the limit and the blocker. Of several at the same step, the largest change is the most stable pivot. */
    void findLimit(boolean floorCanBlock) {
        double squaredLength = 0;
        double surplusRate = 0;
        double surplusScale = 0;
        for (int index = 0; index < count; index++) {
            squaredLength += working.metrics[positions[index]] * changes[index] * changes[index];
            surplusRate += working.excess[positions[index]] * changes[index];
            surplusScale += Math.abs(working.excess[positions[index]] * changes[index]);
        }
        double noise = Tableau.NOISE * Tableau.NOISE * squaredLength;
        limit = Double.POSITIVE_INFINITY;
        blocker = UNBLOCKED;
        double blockerSize = 0;
        for (int index = 0; index < count; index++) {
            int position = positions[index];
            double change = changes[index];
            double room = change < 0 ? working.weights[position] : cap - working.weights[position];
            if (room <= limit * Math.abs(change) && room < Double.POSITIVE_INFINITY) {
                double step = Math.max(0, room) / Math.abs(change);
                double size = working.metrics[position] * change * change;
                if (size > noise && (step < limit || size > blockerSize)) {
                    limit = step;
                    blocker = position;
                    blockerSize = size;
                    blockerBound = change < 0 ? 0 : cap;
                }
            }
        }
        if (floorCanBlock && surplusRate < -Tableau.NOISE * surplusScale) {
            double step = Math.max(0, working.surplus()) / -surplusRate;
            if (step < limit) {
                limit = step;
                blocker = Tableau.FLOOR;
            }
        }
    }

    /** Writes A times the direction into the first N entries of {@code rates}. */
    void deviationRates(Algebra algebra, int periods, double[] rates) {
        Arrays.fill(rates, 0, periods, 0);
        algebra.addWork((long) count * periods);
        algebra.kernels().combine(columns, changes, 0, count, periods, rates);
    }

    void move(double step) {
        for (int index = 0; index < count; index++) {
            working.weights[positions[index]] += step * changes[index];
        }
    }

    /** Moves to the limit, and leaves a blocking asset exactly on its bound. */
    void moveToLimit() {
        move(limit);
        if (Tableau.isAsset(blocker)) {
            working.weights[blocker] = blockerBound;
        }
    }
}
