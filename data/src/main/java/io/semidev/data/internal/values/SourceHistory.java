package io.semidev.data.internal.values;

import io.semidev.core.Sample;
import io.semidev.data.History;
import io.semidev.data.ReadOptions.Missing;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link History} of a table: the table itself, or a copy of its grid from before the cleaning. */
public final class SourceHistory implements History {
    private final List<String> labels;
    private final List<String> elapsed;
    private final double[][] values;

    /** The same values if they are prices, with their dates. */
    private final @Nullable Grid prices;

    /** By period: the row at which it ends. Prices have one more in front, at which the first begins. */
    private final int[] rows;

    private final boolean dropsPeriods;
    private final BitSet delisted = new BitSet();

    /** Of returns that no cleaning has touched. It shares the columns. */
    public SourceHistory(List<String> labels, List<String> elapsed, double[][] returns) {
        this(labels, elapsed, returns, null, IntStream.range(0, labels.size()).toArray(), false);
    }

    private SourceHistory(
            List<String> labels,
            List<String> elapsed,
            double[][] values,
            @Nullable Grid prices,
            int[] rows,
            boolean dropsPeriods) {
        this.labels = labels;
        this.elapsed = elapsed;
        this.values = values;
        this.prices = prices;
        this.rows = rows;
        this.dropsPeriods = dropsPeriods;
    }

    /** A copy of the wanted part of a grid, unless the cleaned table will tell as much. */
    static Optional<SourceHistory> of(Grid grid, boolean[] wanted, boolean prices) {
        Missing missing = grid.source().options().missing();
        if (missing != Missing.DROP_PERIODS && !(prices && missing == Missing.KEEP)) {
            return Optional.empty();
        }
        BitSet dates = FilledDays.datesWithNews(grid, prices);
        int first = IntStream.range(0, wanted.length)
                .filter(row -> wanted[row])
                .findFirst()
                .orElse(0);
        int end = IntStream.range(first, wanted.length)
                .filter(row -> !wanted[row])
                .findFirst()
                .orElse(wanted.length);
        int start = prices ? Math.max(0, dates.previousSetBit(first - 1)) : first;
        int[] rows = dates.get(start, end).stream().toArray();
        boolean edgesAlone = prices && missing == Missing.KEEP && !FilledDays.hasWeekends(grid);
        if (rows.length < 2
                || (rows.length == end - start
                        && IntStream.range(0, grid.assets())
                                .noneMatch(asset ->
                                        edgesAlone ? hasInnerGap(grid.column(asset)) : !isFull(grid.column(asset))))) {
            return Optional.empty();
        }
        Grid copy = grid.copy(
                IntStream.range(start, end).toArray(),
                IntStream.range(0, grid.assets()).toArray(),
                grid.source());
        return Optional.of(of(copy, rows, prices));
    }

    private static SourceHistory of(Grid grid, int[] rows, boolean prices) {
        List<String> labels = grid.timeline().labels(IntStream.of(rows).skip(prices ? 1 : 0));
        return new SourceHistory(
                labels,
                labels,
                IntStream.range(0, grid.assets()).mapToObj(grid::column).toArray(double[][]::new),
                prices ? grid : null,
                rows,
                grid.source().options().missing() == Missing.DROP_PERIODS);
    }

    /** A late start and an early end do not count: the table shows those as they are. */
    private static boolean hasInnerGap(double[] column) {
        int changes = 0;
        boolean lacking = true;
        for (double value : column) {
            changes += Double.isNaN(value) == lacking ? 0 : 1;
            lacking = Double.isNaN(value);
        }
        return changes > 2;
    }

    /** The table checks only the prices that its cleaning keeps. */
    void requirePositivePrices() {
        for (int asset = 0; prices != null && asset < values.length; asset++) {
            for (int row : rows) {
                if (values[asset][row] <= 0) {
                    throw prices.source()
                            .error(
                                    prices.place(row, asset),
                                    ReadCode.PRICE_NOT_POSITIVE,
                                    prices.name(asset),
                                    values[asset][row]);
                }
            }
        }
    }

    /** For the assets that the table has kept. */
    SourceHistory only(int[] assets) {
        if (assets.length == values.length) {
            return this;
        }
        return prices != null
                ? of(prices.copy(IntStream.range(0, prices.periods()).toArray(), assets, prices.source()), rows, true)
                : new SourceHistory(
                        labels,
                        elapsed,
                        IntStream.of(assets).mapToObj(asset -> values[asset]).toArray(double[][]::new),
                        null,
                        rows,
                        dropsPeriods);
    }

    SourceHistory withDelisted(IntPredicate assets) {
        SourceHistory marked = new SourceHistory(labels, elapsed, values, prices, rows, dropsPeriods);
        IntStream.range(0, values.length).filter(assets).forEach(marked.delisted::set);
        return marked;
    }

    @Override
    public List<String> elapsedLabels() {
        return elapsed;
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    @Override
    public boolean dropsPeriods() {
        return dropsPeriods;
    }

    @Override
    public boolean isDelisted(int asset) {
        return delisted.get(asset);
    }

    @Override
    public boolean hasPrice(int period, int asset) {
        return !Double.isNaN(values[asset][rows[prices == null ? period : period + 1]]);
    }

    @Override
    public double move(int period, int asset) {
        double[] column = values[asset];
        if (prices == null || !hasPrice(period, asset)) {
            return hasPrice(period, asset) ? column[rows[period]] : 0;
        }
        int last = period;
        while (last >= 0 && Double.isNaN(column[rows[last]])) {
            last--;
        }
        return last < 0 ? 0 : column[rows[period + 1]] / column[rows[last]] - 1;
    }

    @Override
    public boolean isComplete() {
        return prices == null
                && rows.length == rows[rows.length - 1] - rows[0] + 1
                && Stream.of(values).allMatch(SourceHistory::isFull);
    }

    private static boolean isFull(double[] column) {
        for (double value : column) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Sample sample(int first, int length) {
        return Sample.internalWindow(values, rows[first], length);
    }

    @Override
    public double[][] window(int first, int length, boolean dropsPeriods) {
        double[][] returns = new double[values.length][];
        if (prices == null) {
            int end = rows[first + length - 1] + 1;
            Arrays.setAll(returns, asset -> Arrays.copyOfRange(values[asset], rows[first], end));
            return returns;
        }
        // The rows just before it tell an asset that begins the window on a holiday from one that is not yet listed.
        int lead = Math.min(rows[first], ClosedMarkets.LONGEST_HOLIDAY);
        Source alone = prices.source().quiet();
        Grid part = prices.copy(
                IntStream.rangeClosed(rows[first] - lead, rows[first + length]).toArray(),
                IntStream.range(0, values.length).toArray(),
                alone.with(alone.options().withMissing(dropsPeriods ? Missing.DROP_PERIODS : Missing.DROP_ASSETS)));
        boolean[] wanted = new boolean[part.periods()];
        Arrays.fill(wanted, lead + 1, wanted.length, true);
        int[] open = IntStream.of(new ClosedMarkets(part, wanted).open())
                .filter(row -> row >= lead)
                .toArray();
        for (int asset = 0; asset < returns.length; asset++) {
            double[] column = part.column(asset);
            returns[asset] = new double[Math.max(0, open.length - 1)];
            Arrays.setAll(returns[asset], period -> column[open[period + 1]] / column[open[period]] - 1);
        }
        return returns;
    }
}
