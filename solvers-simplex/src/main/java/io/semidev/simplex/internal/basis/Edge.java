package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.SparseRows;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;

/** A direction in which some variables change together, and the first bound or row that blocks it. Reusable. */
final class Edge {
    private final WorkingSet working;
    private final RowStates states;
    private final SparseRows rows;

    private int count;
    private int[] positions = {};
    private double[] changes = {};
    private double[][] columns = {};
    private double shiftRate;

    /** Only a slack row can block, and most plain problems have none. */
    private boolean anyRowIsSlack;

    /** The rows that the variables touch: how fast each changes, and the sum of their entries' sizes. */
    private final int[] touched;

    private final double[] rowRates;
    private final double[] rowSizes;
    private int touchedCount;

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
        touched = new int[rows.count() + 1];
        rowRates = new double[rows.count()];
        rowSizes = new double[rows.count()];
    }

    void clear() {
        count = 0;
        shiftRate = 0;
        anyRowIsSlack = states.anyIsSlack();
        for (; touchedCount > 0; touchedCount--) {
            rowRates[touched[touchedCount - 1]] = 0;
            rowSizes[touched[touchedCount - 1]] = 0;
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
        if (anyRowIsSlack) {
            addEntries(working.variables[position], change);
        }
    }

    private void addEntries(int variable, double change) {
        if (working.polytope.signs[variable] == 0) {
            for (int entry : working.liveEntries(variable)) {
                addEntry(entry, change);
            }
        } else {
            for (int entry = rows.starts[variable]; entry < rows.starts[variable + 1]; entry++) {
                addEntry(entry, change);
            }
        }
    }

    private void addEntry(int entry, double change) {
        int row = rows.entryRows[entry];
        // A tight row moves only if it is the one that was released, so its rate would be rounding alone.
        if (states.sides[row] == RowStates.SLACK && rows.entryValues[entry] != 0) {
            touched[touchedCount] = row;
            touchedCount += rowSizes[row] == 0 ? 1 : 0;
            rowRates[row] += rows.entryValues[entry] * change;
            rowSizes[row] += Math.abs(rows.entryValues[entry]);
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
        for (int index = 0; index < touchedCount; index++) {
            int row = touched[index];
            double rate = rowRates[row];
            double room = rate < 0 ? states.activities[row] - rows.low[row] : rows.high[row] - states.activities[row];
            if (room <= limit * Math.abs(rate) && Math.abs(rate) > Tableau.NOISE * rowSizes[row] * largestChange) {
                consider(Items.ofRow(row), room, rate, working.typicalRisk * working.typicalRisk);
            }
        }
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
        for (int index = 0; index < touchedCount; index++) {
            states.activities[touched[index]] += step * rowRates[touched[index]];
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
