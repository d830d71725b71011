package io.semidev.core.internal.feasible;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows low ≤ Gz ≤ high, stored by variable.  A variable's entries are in the order of
 * their rows. Its arrays are shared, and nobody may write to them.
 */
public final class SparseRows {
    public final double[] low;
    public final double[] high;

    /** The entries of variable v are those from starts[v] up to starts[v + 1]. */
    public final int[] starts;

    public final int[] entryRows;
    public final double[] entryValues;

    private SparseRows(double[] low, double[] high, int[] starts, int[] entryRows, double[] entryValues) {
        this.low = low;
        this.high = high;
        this.starts = starts;
        this.entryRows = entryRows;
        this.entryValues = entryValues;
    }

    /** One row before it is stored. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Draft(double low, int[] variables, double[] values, double high) {}

    public static SparseRows of(int variables, List<Draft> rows) {
        int[] starts = new int[variables + 1];
        for (Draft row : rows) {
            for (int variable : row.variables) {
                starts[variable + 1]++;
            }
        }
        for (int variable = 0; variable < variables; variable++) {
            starts[variable + 1] += starts[variable];
        }
        int entries = starts[variables];
        SparseRows stored = new SparseRows(
                new double[rows.size()], new double[rows.size()], starts, new int[entries], new double[entries]);
        int[] next = starts.clone();
        for (int index = 0; index < rows.size(); index++) {
            Draft row = rows.get(index);
            stored.low[index] = row.low;
            stored.high[index] = row.high;
            for (int term = 0; term < row.variables.length; term++) {
                int entry = next[row.variables[term]]++;
                stored.entryRows[entry] = index;
                stored.entryValues[entry] = row.values[term];
            }
        }
        return stored;
    }

    /** The rows of a plain problem, written in one sweep because a small solve takes only microseconds. */
    static SparseRows budgetAndFloor(int assets, double @Nullable [] excess) {
        int count = excess == null ? 1 : 2;
        int[] starts = new int[assets + 1];
        int[] rows = new int[count * assets];
        double[] values = new double[rows.length];
        for (int asset = 0; asset < assets; asset++) {
            starts[asset + 1] = count * (asset + 1);
            values[count * asset] = 1;
            if (excess != null) {
                rows[2 * asset + 1] = 1;
                values[2 * asset + 1] = excess[asset];
            }
        }
        return excess == null
                ? new SparseRows(new double[] {1}, new double[] {1}, starts, rows, values)
                : new SparseRows(new double[] {1, 0}, new double[] {1, Double.POSITIVE_INFINITY}, starts, rows, values);
    }

    /** Some of the rows on other variables, each a copy of one of these. A row whose new number is negative is left out. */
    SparseRows copiesOf(int[] originals, int[] renumbered, int count) {
        int entries = 0;
        for (int original : originals) {
            entries += starts[original + 1] - starts[original];
        }
        SparseRows copies = new SparseRows(
                new double[count],
                new double[count],
                new int[originals.length + 1],
                new int[entries],
                new double[entries]);
        for (int row = 0; row < renumbered.length; row++) {
            if (renumbered[row] >= 0) {
                copies.low[renumbered[row]] = low[row];
                copies.high[renumbered[row]] = high[row];
            }
        }
        int next = 0;
        for (int copy = 0; copy < originals.length; copy++) {
            for (int entry = starts[originals[copy]]; entry < starts[originals[copy] + 1]; entry++) {
                copies.entryRows[next] = renumbered[entryRows[entry]];
                copies.entryValues[next] = entryValues[entry];
                next += renumbered[entryRows[entry]] >= 0 ? 1 : 0;
            }
            copies.starts[copy + 1] = next;
        }
        return copies;
    }

    /** These rows and then the others, which may have more variables. */
    SparseRows followedBy(SparseRows others) {
        int entries = starts[starts.length - 1] + others.entryRows.length;
        SparseRows both = new SparseRows(
                DoubleStream.concat(Arrays.stream(low), Arrays.stream(others.low))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(high), Arrays.stream(others.high))
                        .toArray(),
                new int[others.starts.length],
                new int[entries],
                new double[entries]);
        int next = 0;
        for (int variable = 0; variable + 1 < both.starts.length; variable++) {
            next = variable + 1 < starts.length ? copyEntries(variable, 0, both, next) : next;
            next = others.copyEntries(variable, count(), both, next);
            both.starts[variable + 1] = next;
        }
        return both;
    }

    private int copyEntries(int variable, int firstRow, SparseRows target, int start) {
        int next = start;
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
            target.entryRows[next] = firstRow + entryRows[entry];
            target.entryValues[next++] = entryValues[entry];
        }
        return next;
    }

    public int count() {
        return low.length;
    }

    public double entry(int row, int variable) {
        // A variable that is in all the rows from this one on needs no search.
        int direct = starts[variable + 1] - (count() - row);
        int found = direct >= starts[variable] && entryRows[direct] == row
                ? direct
                : Arrays.binarySearch(entryRows, starts[variable], starts[variable + 1], row);
        return found < 0 ? 0 : entryValues[found];
    }

    /** (Gᵀy) for one variable: what the rows charge for a unit of it at these prices. */
    public double charge(int variable, double[] rowPrices) {
        double sum = 0;
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
            sum += entryValues[entry] * rowPrices[entryRows[entry]];
        }
        return sum;
    }

    /** The same for every variable. */
    public void charges(double[] rowPrices, double[] charges) {
        // Most problems have the budget and at most a floor, which need no inner loop.
        if (entryRows.length == charges.length && count() == 1) {
            for (int variable = 0; variable < charges.length; variable++) {
                charges[variable] = entryValues[variable] * rowPrices[0];
            }
            return;
        }
        if (entryRows.length == 2 * charges.length && count() == 2) {
            for (int variable = 0; variable < charges.length; variable++) {
                charges[variable] =
                        entryValues[2 * variable] * rowPrices[0] + entryValues[2 * variable + 1] * rowPrices[1];
            }
            return;
        }
        for (int variable = 0; variable < charges.length; variable++) {
            charges[variable] = charge(variable, rowPrices);
        }
    }

    /** Adds what this amount of a variable contributes to each row. */
    public void add(int variable, double amount, double[] activities) {
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
            activities[entryRows[entry]] += amount * entryValues[entry];
        }
    }

    /** Adds the size of each of a variable's entries to its row. */
    void addSizes(int variable, double[] sizes) {
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
            sizes[entryRows[entry]] += Math.abs(entryValues[entry]);
        }
    }

    /** activities = Gz. */
    public void measure(double[] point, double[] activities) {
        Arrays.fill(activities, 0);
        for (int variable = 0; variable < point.length; variable++) {
            if (point[variable] != 0) {
                add(variable, point[variable], activities);
            }
        }
    }

    /** The end of the row that a price of this sign presses on. */
    public double end(int row, double price) {
        return price > 0 ? low[row] : high[row];
    }
}
