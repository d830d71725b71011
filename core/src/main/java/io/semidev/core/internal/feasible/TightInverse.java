package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deadline;
import java.util.Arrays;

/**
 * The inverse of the square matrix that k tight rows have on k basic variables: how each basic variable follows each
 * tight row. Slack rows cost nothing, however many there are.
 */
final class TightInverse {
    private final SparseRows rows;

    /** By row and by variable: its place among the tight or the basic ones, or {@link Polytope#NONE}. */
    final int[] placeOfRow;

    final int[] placeOfVariable;

    int size;
    int[] tight = new int[1];
    int[] basics = new int[1];

    /** By place of the basic variable, then of the tight row. There is always room for one more of each. */
    double[][] entries = new double[1][1];

    TightInverse(SparseRows rows, int variables) {
        this.rows = rows;
        placeOfRow = new int[rows.count()];
        placeOfVariable = new int[variables];
        Arrays.fill(placeOfRow, Polytope.NONE);
        Arrays.fill(placeOfVariable, Polytope.NONE);
    }

    /** Rows and variables share one numbering as items: a variable is itself, and a row is negative. */
    static int itemOfRow(int row) {
        return -1 - row;
    }

    static int rowOfItem(int item) {
        return -1 - item;
    }

    /** How a basic variable or a slack row follows each tight row. */
    double[] express(int item) {
        if (item >= 0) {
            return Arrays.copyOf(entries[placeOfVariable[item]], size);
        }
        double[] rates = new double[size];
        for (int basic = 0; basic < size; basic++) {
            double entry = rows.entry(rowOfItem(item), basics[basic]);
            for (int place = 0; entry != 0 && place < size; place++) {
                rates[place] += entry * entries[basic][place];
            }
        }
        return rates;
    }

    /** How each basic variable follows a resting variable or a tight row, with one spare entry. */
    private double[] response(int item) {
        double[] response = new double[size + 1];
        if (item < 0) {
            addColumn(placeOfRow[rowOfItem(item)], 1, response);
            return response;
        }
        for (int entry = rows.starts[item]; entry < rows.starts[item + 1]; entry++) {
            if (placeOfRow[rows.entryRows[entry]] != Polytope.NONE) {
                addColumn(placeOfRow[rows.entryRows[entry]], -rows.entryValues[entry], response);
            }
        }
        return response;
    }

    private void addColumn(int place, double factor, double[] sum) {
        for (int basic = 0; basic < size; basic++) {
            sum[basic] += factor * entries[basic][place];
        }
    }

    /**
     * Frees one item and holds another still in its place.
     *
     * @param rates what {@link #express} gave for the held item
     * @param pivot how the held item follows the freed one
     */
    void exchange(int freed, int held, double[] rates, double pivot) {
        double[] response = response(freed);
        int basicCount = size;
        if (freed >= 0) {
            Arrays.fill(entries[size], 0);
            response[size] = 1;
            basics[size] = freed;
            placeOfVariable[freed] = basicCount++;
        }
        for (int basic = 0; basic < basicCount; basic++) {
            double factor = response[basic] / pivot;
            double[] row = entries[basic];
            for (int place = 0; factor != 0 && place < size; place++) {
                row[place] -= factor * rates[place];
            }
            row[size] = factor;
        }
        int tightCount = size;
        if (held < 0) {
            tight[size] = rowOfItem(held);
            placeOfRow[tight[size]] = tightCount++;
        } else {
            removeBasic(held, --basicCount);
        }
        if (freed < 0) {
            removeTight(rowOfItem(freed), --tightCount, basicCount);
        }
        size = basicCount;
        reserve();
    }

    private void removeBasic(int variable, int last) {
        int place = placeOfVariable[variable];
        double[] spare = entries[place];
        entries[place] = entries[last];
        entries[last] = spare;
        basics[place] = basics[last];
        placeOfVariable[basics[place]] = place;
        placeOfVariable[variable] = Polytope.NONE;
    }

    private void removeTight(int row, int last, int basicCount) {
        int place = placeOfRow[row];
        for (int basic = 0; basic < basicCount; basic++) {
            entries[basic][place] = entries[basic][last];
        }
        tight[place] = tight[last];
        placeOfRow[tight[place]] = place;
        placeOfRow[row] = Polytope.NONE;
    }

    private void reserve() {
        if (size == entries.length) {
            int capacity = 2 * size + 2;
            double[][] larger = new double[capacity][capacity];
            for (int basic = 0; basic < size; basic++) {
                System.arraycopy(entries[basic], 0, larger[basic], 0, size);
            }
            entries = larger;
            tight = Arrays.copyOf(tight, capacity);
            basics = Arrays.copyOf(basics, capacity);
        }
    }

    /** Builds the inverse afresh, by the same exchanges with partial pivoting. False if the rows have become dependent, or time is out. */
    boolean refactorise(Deadline deadline) {
        int[] wanted = Arrays.copyOf(tight, size);
        int[] waiting = Arrays.copyOf(basics, size);
        Arrays.fill(placeOfRow, Polytope.NONE);
        Arrays.fill(placeOfVariable, Polytope.NONE);
        size = 0;
        double[] pressure = new double[rows.count()];
        for (int row : wanted) {
            double[] rates = express(itemOfRow(row));
            pressure[row] = 1;
            for (int place = 0; place < size; place++) {
                pressure[tight[place]] = -rates[place];
            }
            int best = Polytope.NONE;
            double pivot = 0;
            for (int variable : waiting) {
                double rate = placeOfVariable[variable] == Polytope.NONE ? rows.charge(variable, pressure) : 0;
                if (Math.abs(rate) > Math.abs(pivot)) {
                    best = variable;
                    pivot = rate;
                }
            }
            if (best == Polytope.NONE || !deadline.allows((long) size * size)) {
                return false;
            }
            exchange(best, itemOfRow(row), rates, pivot);
        }
        return true;
    }
}
