package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.SparseRows;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;

/** A direction in which some variables change together, and the first bound or row that blocks it. Reusable. */
final class Edge {
    private static final int[] NO_ROWS = {};

    private final WorkingSet working;
    private final RowStates states;
    private final SparseRows rows;

    private int count;
    private int[] positions = {};
    private double[] changes = {};
    private double[][] columns = {};
    private double shiftRate;

    /** The rows that can block: none if all are tight, as in most plain problems. */
    private int[] liveRows = NO_ROWS;

    /** By row: how fast it changes. Only the rates of live rows mean anything. */
    private final double[] rowRates;

    /** The longest feasible step. */
    double limit;

    /** The item that meets its bound at that step, or {@link Items#NONE}. */
    int blocker;

    private boolean blockerFalls;
    private double blockerSize;

    Edge(WorkingSet working, RowStates states) {
        this.working = working;
        this.states = states;
        rows = states.rows;
        rowRates = new double[rows.count()];
    }

    void clear() {
        count = 0;
        shiftRate = 0;
        liveRows = states.anyIsSlack() ? working.liveRows() : NO_ROWS;
        for (int row : liveRows) {
            rowRates[row] = 0;
        }
        if (positions.length < working.size) {
            positions = new int[working.variables.length];
            changes = new double[positions.length];
            columns = new double[positions.length][];
        }
    }

    void add(int position, double change) {
        positions[count] = position;
        columns[count] = working.columns[position];
        changes[count++] = change;
        shiftRate += change * working.shifts[position];
        if (liveRows.length > 0) {
            working.addToRows(position, change, rowRates);
        }
    }

    /** Finds the limit and the blocker. */
    void findLimit() {
        double squaredLength = 0;
        double largestChange = 0;
        for (int index = 0; index < count; index++) {
            squaredLength += working.metrics[positions[index]] * changes[index] * changes[index];
            largestChange = Math.abs(changes[index]) > largestChange ? Math.abs(changes[index]) : largestChange;
        }
        limit = Double.POSITIVE_INFINITY;
        blocker = Items.NONE;
        blockerSize = 0;
        double noise = Tableau.NOISE * Tableau.NOISE * squaredLength;
        for (int index = 0; index < count; index++) {
            int position = positions[index];
            double change = changes[index];
            double value = working.values[position];
            double room = change < 0 ? value - working.lower[position] : working.upper[position] - value;
            if (room <= limit * Math.abs(change) && working.metrics[position] * change * change > noise) {
                consider(position, room, change, working.metrics[position]);
            }
        }
        for (int row : liveRows) {
            double rate = rateOf(row);
            double room = rate < 0 ? states.activities[row] - rows.low[row] : rows.high[row] - states.activities[row];
            if (rate != 0
                    && room <= limit * Math.abs(rate)
                    && Math.abs(rate) > Tableau.NOISE * sizeOfEntries(row) * largestChange) {
                consider(Items.ofRow(row), room, rate, working.typicalRisk * working.typicalRisk);
            }
        }
    }

    /** A tight row moves only once it is released, so its rate would be rounding alone. */
    private double rateOf(int row) {
        return states.sides[row] == RowStates.SLACK ? rowRates[row] : 0;
    }

    private double sizeOfEntries(int row) {
        double size = 0;
        for (int index = 0; index < count; index++) {
            size += Math.abs(rows.entry(row, working.variables[positions[index]]));
        }
        return size;
    }

    /** Of several blockers at the same step, the largest change is the most stable pivot. */
    private void consider(int item, double room, double change, double metric) {
        double step = Math.max(0, room) / Math.abs(change);
        double size = metric * change * change;
        if (room < Double.POSITIVE_INFINITY && (step < limit || size > blockerSize)) {
            limit = step;
            blocker = item;
            blockerSize = size;
            blockerFalls = change < 0;
        }
    }

    /** Writes how fast each hinge's residual changes along the edge. */
    void hingeRates(Algebra algebra, Hinges hinges, double[] rates) {
        int periods = working.view.size();
        Arrays.fill(rates, 0, periods, 0);
        algebra.addWork((long) count * periods);
        algebra.kernels().combine(columns, changes, 0, count, periods, rates);
        hinges.toHingeRates(rates, shiftRate);
    }

    void move(double step) {
        for (int index = 0; index < count; index++) {
            working.values[positions[index]] += step * changes[index];
        }
        for (int row : liveRows) {
            states.activities[row] += step * rateOf(row);
        }
    }

    /** Moves to the limit, and leaves a blocking variable exactly on its bound, or a blocking row tight. */
    void moveToLimit() {
        move(limit);
        if (Items.isVariable(blocker)) {
            working.values[blocker] = blockerFalls ? working.lower[blocker] : working.upper[blocker];
        } else {
            states.sides[Items.index(blocker)] = blockerFalls ? RowStates.AT_LOW : RowStates.AT_HIGH;
        }
    }
}
