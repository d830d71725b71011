package io.semidev.data;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.internal.values.SourceHistory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Simple returns as fractions (0.01 is 1%), one column per asset, oldest period first. {@code NaN} marks a gap.
 *
 * <p>Immutable and safe to share between threads: arrays are copied on the way in and out. Every factory throws {@link
 * IllegalArgumentException} for an empty or ragged table, an infinite value, or an asset name that occurs twice.
 */
public final class ReturnTable {
    private final List<String> assetNames;
    private final List<String> periodLabels;
    private final List<String> elapsedLabels;
    private final double[][] columns;
    private final boolean hasGaps;
    private final History history;

    private ReturnTable(List<String> assetNames, List<String> periodLabels, double[][] columns) {
        this(assetNames, periodLabels, periodLabels, columns, null);
    }

    /** Takes ownership of {@code columns}. The history is what they were cleaned from, if they were. */
    ReturnTable(
            List<String> assetNames,
            List<String> periodLabels,
            List<String> elapsedLabels,
            double[][] columns,
            @Nullable History history) {
        this.assetNames = List.copyOf(assetNames);
        this.periodLabels = List.copyOf(periodLabels);
        this.elapsedLabels = List.copyOf(elapsedLabels);
        this.columns = columns;
        require(!assetNames.isEmpty() && !periodLabels.isEmpty(), "a table needs at least one period and one asset");
        require(columns.length == assets(), columns.length + " columns for " + assets() + " asset names");
        Set<String> seen = new HashSet<>();
        boolean gaps = false;
        for (int asset = 0; asset < columns.length; asset++) {
            if (!seen.add(this.assetNames.get(asset))) {
                throw new IllegalArgumentException("asset " + quotedName(asset) + " occurs twice");
            }
            gaps |= checkColumn(asset);
        }
        this.hasGaps = gaps;
        this.history = history != null ? history : new SourceHistory(this.periodLabels, this.elapsedLabels, columns);
    }

    /** A table of {@code rows[period][asset]}. */
    public static ReturnTable of(List<String> assetNames, List<String> periodLabels, double[][] rows) {
        require(
                rows.length == periodLabels.size(),
                rows.length + " rows for " + periodLabels.size() + " period labels");
        double[][] columns = new double[assetNames.size()][rows.length];
        for (int period = 0; period < rows.length; period++) {
            double[] row = rows[period];
            if (row.length != columns.length) {
                throw new IllegalArgumentException(
                        "row " + period + " has " + row.length + " values for " + columns.length + " assets");
            }
            for (int asset = 0; asset < row.length; asset++) {
                columns[asset][period] = row[asset];
            }
        }
        return new ReturnTable(assetNames, periodLabels, columns);
    }

    /** A table of {@code rows[period][asset]} with assets named A1, A2, ... and periods labelled 1, 2, ... */
    public static ReturnTable of(double[][] rows) {
        return of(numbered("A", rows.length == 0 ? 0 : rows[0].length), numbered("", rows.length), rows);
    }

    /** A table of {@code columns[asset][period]}. */
    public static ReturnTable ofColumns(List<String> assetNames, List<String> periodLabels, double[][] columns) {
        double[][] copy = new double[columns.length][];
        for (int asset = 0; asset < copy.length; asset++) {
            copy[asset] = columns[asset].clone();
        }
        return new ReturnTable(assetNames, periodLabels, copy);
    }

    public int periods() {
        return periodLabels.size();
    }

    public int assets() {
        return assetNames.size();
    }

    /** Distinct names in column order. Those read from a file hold no control characters, but are otherwise as written. */
    public List<String> assetNames() {
        return assetNames;
    }

    /**
     * One label per period. A dated file gives ISO forms: {@code 2023-05-31}, {@code 2023-05}, {@code 2023} or, when a day
     * has several rows, {@code 2023-05-31T09:30:00}. A return made from two prices has the label of the later one.
     */
    public List<String> periodLabels() {
        return periodLabels;
    }

    /** The same with the periods that were dropped for their gaps, in which time passed too. */
    public List<String> elapsedLabels() {
        return elapsedLabels;
    }

    /** The return of an asset in a period, both counted from 0, or {@code NaN} for a gap. */
    public double get(int period, int asset) {
        return columns[asset][period];
    }

    /** A copy of one asset's returns, oldest first. */
    public double[] column(int asset) {
        return columns[asset].clone();
    }

    public boolean hasGaps() {
        return hasGaps;
    }

    /** What the returns were cleaned from, for a backtest. */
    public History history() {
        return history;
    }

    @Override
    public String toString() {
        return "ReturnTable[" + Phrases.count(periods(), "period") + " x " + Phrases.count(assets(), "asset") + "]";
    }

    static List<String> numbered(String prefix, int count) {
        List<String> names = new ArrayList<>(count);
        for (int i = 1; i <= count; i++) {
            names.add(prefix + i);
        }
        return names;
    }

    /** Returns whether the column has a gap. */
    private boolean checkColumn(int asset) {
        double[] column = columns[asset];
        if (column.length != periods()) {
            throw new IllegalArgumentException(
                    "asset " + quotedName(asset) + " has " + column.length + " returns for " + periods() + " periods");
        }
        boolean gaps = false;
        for (int period = 0; period < column.length; period++) {
            if (Double.isFinite(column[period])) {
                continue;
            }
            if (Double.isInfinite(column[period])) {
                throw new IllegalArgumentException("asset " + quotedName(asset) + " has an infinite return in period "
                        + Phrases.quote(periodLabels.get(period)));
            }
            gaps = true;
        }
        return gaps;
    }

    private String quotedName(int asset) {
        return Phrases.quote(assetNames.get(asset));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
