package io.semidev.simplex.internal.basis;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.PivotKernels;
import java.util.Arrays;

/**
 * The k basic variables as linear functions of the fixed {@link Items}, one slot for each of those. A fixed item is a
 * working variable that is not basic, or one of the k tight rows and hinges.
 */
public final class Tableau {
    static final int NO_SLOT = -1;

    /** An entry this small beside its neighbours is a rounded zero, and must never be a pivot. */
    static final double NOISE = 1e-10;

    private final WorkingSet working;
    private final Hinges hinges;
    private final Algebra algebra;

    /** By slot: the fixed item. There are as many slots as working variables. */
    int[] fixed = {};

    /** By slot: how the objective changes with the item, leaving out its own hinge. */
    double[] gradient = {};

    /** By slot: the squared length of its edge. */
    double[] norms = {};

    public int basicCount;

    /** By row of the tableau, which is not a row of the constraints: the position of the basic variable. */
    int[] basics = new int[PivotKernels.ROW_STEP];

    /** rows[b][s] is the change in basic variable b per unit of slot s. Spare rows and entries are zero. */
    double[][] rows = new double[PivotKernels.ROW_STEP][0];

    /** By position: the coefficients of the item that is being expressed. */
    private double[] entries = {};

    private double[] pivotRow = {};
    private double[] factors = new double[PivotKernels.ROW_STEP];
    private double[] costs = new double[PivotKernels.ROW_STEP];
    private double[] metrics = new double[PivotKernels.ROW_STEP];

    /** Starts with every working variable fixed and no row tight. */
    Tableau(WorkingSet working, Hinges hinges, Algebra algebra) {
        this.working = working;
        this.hinges = hinges;
        this.algebra = algebra;

        reserveSlots(working.size);
        Arrays.setAll(fixed, slot -> slot);
    }

    /** The arrays of a tableau that is not used again. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Factors(int[] fixed, int[] basics, double[][] rows) {}

    public Factors factors() {
        return new Factors(fixed, basics, Arrays.copyOf(rows, basicCount));
    }

    /** Makes a new tableau a copy of an earlier one, whose slots now hold these items. Any further slots are yet to {@link #enter}. */
    public void load(Factors earlier, int[] items) {
        System.arraycopy(items, 0, fixed, 0, items.length);
        reserveRows(earlier.rows.length);
        for (int row = 0; row < earlier.rows.length; row++) {
            System.arraycopy(earlier.rows[row], 0, addRow(earlier.basics[row]), 0, items.length);
        }
    }

    /**
     * Follows a change in the variables' coefficients in the shift, by position. Every hinge loses the same linear term, so this is
     * one update of rank one. False if its pivot is below {@code leastPivot}.
     */
    public boolean addToShift(double[] changes, double leastPivot) {
        express(changes);
        double[] hingeSlots = new double[width()];
        for (int slot = 0; slot < slots(); slot++) {
            hingeSlots[slot] = Items.isHinge(fixed[slot]) ? 1 : 0;
        }
        double pivot = 1 - algebra.kernels().dot(pivotRow, hingeSlots, width());
        if (!(Math.abs(pivot) > leastPivot)) {
            return false;
        }
        algebra.addWork(2L * basicCount * slots());
        algebra.kernels().dots(rows, 0, basicCount, hingeSlots, width(), factors);
        for (int row = 0; row < basicCount; row++) {
            algebra.kernels().addScaled(factors[row] / pivot, pivotRow, width(), rows[row]);
        }
        return true;
    }

    int slots() {
        return working.size;
    }

    /** What one unit of the variable at this position adds to a row or a hinge. */
    double coefficient(int item, int position) {
        int index = Items.index(item);
        if (Items.isRow(item)) {
            return working.polytope.rows.entry(index, working.variables[position]);
        }
        return hinges.sign(index) * working.columns[position][hinges.period(index)] - working.shifts[position];
    }

    /** Expresses an item that is not fixed in the slots, for {@link #exchange}. The array is reused. */
    public double[] express(int item) {
        if (Items.isVariable(item)) {
            System.arraycopy(rows[rowOf(item)], 0, pivotRow, 0, width());
            return pivotRow;
        }
        if (Items.isRow(item)) {
            for (int position = 0; position < working.size; position++) {
                entries[position] = coefficient(item, position);
            }
            return express(entries);
        }
        // A loop without a branch lets the processor fetch the entries of many columns at once.
        int period = hinges.period(Items.index(item));
        double sign = hinges.sign(Items.index(item));
        for (int position = 0; position < working.size; position++) {
            entries[position] = sign * working.columns[position][period] - working.shifts[position];
        }
        return express(entries);
    }

    private double[] express(double[] coefficients) {
        for (int slot = 0; slot < slots(); slot++) {
            pivotRow[slot] = Items.isVariable(fixed[slot]) ? coefficients[fixed[slot]] : 0;
        }
        for (int row = 0; row < basicCount; row++) {
            factors[row] = coefficients[basics[row]];
        }
        algebra.addWork((long) basicCount * slots());
        algebra.kernels().combine(rows, factors, 0, basicCount, width(), pivotRow);
        return pivotRow;
    }

    /** Frees the item in {@code slot} and fixes the one that was just expressed in its place. */
    void exchange(int slot, int item) {
        swap(slot, item);
        sweep();
    }

    /** The same for a third of the work, leaving the gradient and the norms to a later {@link #reprice}. */
    public void exchangeUnpriced(int slot, int item) {
        swap(slot, item);
        algebra.addWork((long) basicCount * slots());
        for (int row = 0; row < basicCount; row++) {
            if (factors[row] != 0) {
                algebra.kernels().addScaled(-factors[row], pivotRow, width(), rows[row]);
            }
        }
    }

    private void swap(int slot, int item) {
        if (Items.isVariable(item)) {
            removeRow(rowOf(item));
        }
        if (Items.isVariable(fixed[slot])) {
            addRow(fixed[slot])[slot] = 1;
        }
        fixed[slot] = item;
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
    }

    /** Recomputes the gradient and the norms after prices or slots have changed. */
    void reprice() {
        Arrays.fill(factors, 0);
        sweep();
    }

    /** Both come afresh from the rows in the sweep that updates them, so unlike devex weights they cannot drift. */
    private void sweep() {
        for (int slot = 0; slot < slots(); slot++) {
            int item = fixed[slot];
            gradient[slot] = Items.isVariable(item) ? working.prices[item] : 0;
            norms[slot] = Items.isVariable(item) ? working.metrics[item] : 0;
        }
        for (int row = 0; row < basicCount; row++) {
            costs[row] = working.prices[basics[row]];
            metrics[row] = working.metrics[basics[row]];
        }
        Arrays.fill(factors, basicCount, roundUp(basicCount, PivotKernels.ROW_STEP), 0);
        algebra.addWork(3L * basicCount * slots());
        PivotKernels kernels = algebra.kernels().pivoting();
        for (int first = 0; first < basicCount; first += PivotKernels.ROW_STEP) {
            kernels.eliminate(rows, first, factors, costs, metrics, pivotRow, width(), gradient, norms);
        }
    }

    /** Fills a new slot, or one whose variable was replaced, with the variable at this position. */
    public void enter(int slot, int position) {
        reserveSlots(slots());
        fixed[slot] = position;
        for (int other = 0; other < slots(); other++) {
            pivotRow[other] = Items.isVariable(fixed[other]) ? 0 : -coefficient(fixed[other], position);
        }
        algebra.addWork((long) basicCount * slots());
        algebra.kernels().dots(rows, 0, basicCount, pivotRow, width(), factors);
        for (int row = 0; row < basicCount; row++) {
            rows[row][slot] = factors[row];
        }
    }

    /** Takes the slot's variable, which rests, out of the working set. The last slot and the last position fill the gaps. */
    void drop(int slot) {
        int position = fixed[slot];
        int last = slots() - 1;
        fixed[slot] = fixed[last];
        for (int row = 0; row < basicCount; row++) {
            rows[row][slot] = rows[row][last];
            rows[row][last] = 0;
            basics[row] = basics[row] == last ? position : basics[row];
        }
        for (int other = 0; other < last; other++) {
            fixed[other] = fixed[other] == last ? position : fixed[other];
        }
        pivotRow[last] = 0;
        working.remove(position);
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
            reserveRows(basicCount + basicCount / 4 + 1);
        }
        basics[basicCount] = position;
        return rows[basicCount++];
    }

    private void reserveRows(int count) {
        if (count > rows.length) {
            int capacity = roundUp(count, PivotKernels.ROW_STEP);
            int made = rows.length;
            rows = Arrays.copyOf(rows, capacity);
            for (int row = made; row < capacity; row++) {
                rows[row] = new double[fixed.length];
            }
            basics = Arrays.copyOf(basics, capacity);
            factors = new double[capacity];
            costs = new double[capacity];
            metrics = new double[capacity];
        }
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
            entries = new double[capacity];
            for (int row = 0; row < rows.length; row++) {
                rows[row] = Arrays.copyOf(rows[row], capacity);
            }
        }
    }
}
