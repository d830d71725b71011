package io.semidev.simplex.internal;

import io.semidev.core.internal.linalg.Algebra;
import io.semidev.core.internal.linalg.PivotKernels;
import java.util.Arrays;

/**
 * The k basic weights as linear functions of the fixed variables, one slot for each of those. A fixed variable is an
 * asset of the working set that is not basic, or one of the k tight rows: the budget, the floor or a hinge.
 *
 * <p>Variables are numbered so: an asset by its position, then {@link #BUDGET}, {@link #FLOOR} and {@link #ofHinge}.
 */
final class Tableau {
    static final int BUDGET = -1;
    static final int FLOOR = -2;

    /** An entry this small beside its neighbours is a rounded zero, and must never be a pivot. */
    static final double NOISE = 1e-10;

    private final WorkingSet working;
    private final Hinges hinges;
    private final Algebra algebra;
    private final PivotKernels kernels;

    /** By slot: the fixed variable. There are as many slots as working assets. */
    int[] fixed = {};

    /** By slot: how the objective changes with the variable, leaving out the variable's own hinge. */
    double[] gradient = {};

    /** By slot: the squared length of its edge. */
    double[] norms = {};

    int basicCount;

    /** By row: the position of the basic asset. */
    int[] basics = new int[PivotKernels.ROW_STEP];

    /** rows[b][s] is the change in basic weight b per unit of slot s. Spare rows and entries are zero. */
    double[][] rows = new double[PivotKernels.ROW_STEP][0];

    private double[] pivotRow = {};
    private double[] factors = new double[PivotKernels.ROW_STEP];
    private double[] costs = new double[PivotKernels.ROW_STEP];
    private double[] metrics = new double[PivotKernels.ROW_STEP];

    /** Starts with every working asset fixed and no row tight. */
    Tableau(WorkingSet working, Hinges hinges, Algebra algebra, PivotKernels kernels) {
        this.working = working;
        this.hinges = hinges;
        this.algebra = algebra;
        this.kernels = kernels;
        reserveSlots(working.size);
        Arrays.setAll(fixed, slot -> slot);
    }

    static int ofHinge(int hinge) {
        return FLOOR - 1 - hinge;
    }

    static int hingeOf(int variable) {
        return FLOOR - 1 - variable;
    }

    static boolean isAsset(int variable) {
        return variable >= 0;
    }

    static boolean isHinge(int variable) {
        return variable < FLOOR;
    }

    int slots() {
        return working.size;
    }

    /** The slot of a variable, or −1 if it is not fixed. */
    int slotOf(int variable) {
        for (int slot = 0; slot < slots(); slot++) {
            if (fixed[slot] == variable) {
                return slot;
            }
        }
        return -1;
    }

    /** What one unit of the asset at this position adds to a row. */
    private double coefficient(int row, int position) {
        if (isHinge(row)) {
            int hinge = hingeOf(row);
            return hinges.sign(hinge) * working.columns[position][hinges.period(hinge)];
        }
        return row == BUDGET ? 1 : working.excess[position];
    }

    /** Expresses a variable that is not fixed in the slots, for {@link #exchange}. The array is reused. */
    double[] express(int variable) {
        if (isAsset(variable)) {
            System.arraycopy(rows[rowOf(variable)], 0, pivotRow, 0, width());
            return pivotRow;
        }
        for (int slot = 0; slot < slots(); slot++) {
            pivotRow[slot] = isAsset(fixed[slot]) ? coefficient(variable, fixed[slot]) : 0;
        }
        for (int row = 0; row < basicCount; row++) {
            factors[row] = coefficient(variable, basics[row]);
        }
        algebra.addWork((long) basicCount * slots());
        algebra.kernels().combine(rows, factors, 0, basicCount, width(), pivotRow);
        return pivotRow;
    }

    /** Frees the variable in {@code slot} and fixes the one that was just expressed in its place. */
    void exchange(int slot, int variable) {
        if (isAsset(variable)) {
            removeRow(rowOf(variable));
        }
        if (isAsset(fixed[slot])) {
            addRow(fixed[slot])[slot] = 1;
        }
        fixed[slot] = variable;
        double inverse = 1 / pivotRow[slot];
        for (int other = 0; other < slots(); other++) {
            pivotRow[other] *= inverse;
        }
        // Zeroing the column first lets the general update produce entry / pivot without cancellation.
        pivotRow[slot] = -inverse;
        for (int row = 0; row < basicCount; row++) {
            factors[row] = rows[row][slot];
            rows[row][slot] = 0;
        }
        sweep();
    }

    /** Recomputes the gradient and the norms after prices or slots have changed. */
    void reprice() {
        Arrays.fill(factors, 0);
        sweep();
    }

    /** Both come afresh from the rows in the sweep that updates them, so unlike devex weights they cannot drift. */
    private void sweep() {
        for (int slot = 0; slot < slots(); slot++) {
            int variable = fixed[slot];
            gradient[slot] = isAsset(variable) ? working.prices[variable] : 0;
            norms[slot] = isAsset(variable) ? working.metrics[variable] : 0;
        }
        for (int row = 0; row < basicCount; row++) {
            costs[row] = working.prices[basics[row]];
            metrics[row] = working.metrics[basics[row]];
        }
        Arrays.fill(factors, basicCount, roundUp(basicCount, PivotKernels.ROW_STEP), 0);
        algebra.addWork(3L * basicCount * slots());
        for (int first = 0; first < basicCount; first += PivotKernels.ROW_STEP) {
            kernels.eliminate(rows, first, factors, costs, metrics, pivotRow, width(), gradient, norms);
        }
    }

    /** Fills a new slot, or one whose asset was replaced, with the asset at this position. */
    void enter(int slot, int position) {
        reserveSlots(slots());
        fixed[slot] = position;
        for (int other = 0; other < slots(); other++) {
            pivotRow[other] = isAsset(fixed[other]) ? 0 : -coefficient(fixed[other], position);
        }
        algebra.addWork((long) basicCount * slots());
        algebra.kernels().dots(rows, 0, basicCount, pivotRow, width(), factors);
        for (int row = 0; row < basicCount; row++) {
            rows[row][slot] = factors[row];
        }
    }

    private int width() {
        return roundUp(slots(), PivotKernels.WIDTH_STEP);
    }

    private static int roundUp(int count, int step) {
        return (count + step - 1) / step * step;
    }

    private int rowOf(int position) {
        int row = 0;
        while (basics[row] != position) {
            row++;
        }
        return row;
    }

    private double[] addRow(int position) {
        if (basicCount == rows.length) {
            int capacity = roundUp(basicCount + basicCount / 2 + 1, PivotKernels.ROW_STEP);
            rows = Arrays.copyOf(rows, capacity);
            for (int row = basicCount; row < capacity; row++) {
                rows[row] = new double[fixed.length];
            }
            basics = Arrays.copyOf(basics, capacity);
            factors = new double[capacity];
            costs = new double[capacity];
            metrics = new double[capacity];
        }
        basics[basicCount] = position;
        return rows[basicCount++];
    }

    private void removeRow(int row) {
        double[] spare = rows[row];
        Arrays.fill(spare, 0);
        basicCount--;
        rows[row] = rows[basicCount];
        basics[row] = basics[basicCount];
        rows[basicCount] = spare;
    }

    private void reserveSlots(int count) {
        if (count > fixed.length) {
            int capacity =
                    roundUp(Math.min(working.members.length, Math.max(32, 3 * count / 2)), PivotKernels.WIDTH_STEP);
            fixed = Arrays.copyOf(fixed, capacity);
            gradient = Arrays.copyOf(gradient, capacity);
            norms = Arrays.copyOf(norms, capacity);
            pivotRow = new double[capacity];
            for (int row = 0; row < rows.length; row++) {
                rows[row] = Arrays.copyOf(rows[row], capacity);
            }
        }
    }
}
