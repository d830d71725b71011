package io.semidev.data.internal.values;

import io.semidev.core.Sample;
import io.semidev.data.History;
import io.semidev.data.ReadOptions.Missing;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link History} of a table: the table itself, or a copy of its grid from before the cleaning. */
public final class SourceHistory implements History {
    private final List<String> labels;
    private final List<String> elapsed;
    private final double[][] values;

    /** The same values with their dates, if they are from before the cleaning. */
    private final @Nullable Grid grid;

    private final boolean ofPrices;

    /** By period: the row at which it ends. Prices have one more in front, at which the first begins. */
    private final int[] rows;

    private final BitSet delisted = new BitSet();

    /** Of returns that no cleaning has touched. It shares the columns. */
    public SourceHistory(List<String> labels, List<String> elapsed, double[][] returns) {
        this.labels = labels;
        this.elapsed = elapsed;
        this.values = returns;
        this.grid = null;
        this.ofPrices = false;
        this.rows = IntStream.range(0, labels.size()).toArray();
    }

    private SourceHistory(Grid grid, int[] rows, boolean ofPrices) {
        this.labels = grid.timeline().labels(IntStream.of(rows).skip(ofPrices ? 1 : 0));
        this.elapsed = labels;
        this.values = grid.columns();
        this.grid = grid;
        this.ofPrices = ofPrices;
        this.rows = rows;
    }

    /** A copy of the wanted part of a grid, unless the cleaned table will tell as much. */
    static Optional<SourceHistory> of(Grid grid, BitSet wanted, boolean prices) {
        Missing missing = grid.source().options().missing();
        if (wanted.isEmpty() || (missing != Missing.DROP_PERIODS && !(prices && missing == Missing.KEEP))) {
            return Optional.empty();
        }
        BitSet dates = FilledDays.datesWithNews(grid, prices);
        int first = wanted.nextSetBit(0);
        int end = wanted.nextClearBit(first);
        int start = prices ? Math.max(0, dates.previousSetBit(first - 1)) : first;
        int[] rows = dates.get(start, end).stream().toArray();
        boolean edgesAlone = prices && missing == Missing.KEEP && !FilledDays.hasWeekends(grid);
        // A late start and an early end do not count: the table shows those as they are.
        Predicate<BitSet> tellsMore = gaps -> edgesAlone ? hasInnerGap(gaps, grid.periods()) : !gaps.isEmpty();
        if (rows.length < 2
                || (rows.length == end - start
                        && IntStream.range(0, grid.assets())
                                .mapToObj(grid::gaps)
                                .noneMatch(tellsMore))) {
            return Optional.empty();
        }
        Grid copy = grid.copy(IntStream.range(start, end).toArray(), grid.source());
        // The table checks only the prices that its cleaning keeps.
        for (int asset = 0; prices && asset < copy.assets(); asset++) {
            for (int row : rows) {
                if (copy.column(asset)[row] <= 0) {
                    throw Returns.notPositive(copy, row, asset);
                }
            }
        }
        return Optional.of(new SourceHistory(copy, rows, prices));
    }

    private static boolean hasInnerGap(BitSet gaps, int periods) {
        int gap = gaps.nextSetBit(gaps.nextClearBit(0));
        return gap >= 0 && gaps.nextClearBit(gap) < periods;
    }

    /** For the assets that the table has kept. It uses up this history, which came from {@link #of}. */
    SourceHistory only(int[] assets) {
        Grid all = Objects.requireNonNull(grid);
        return new SourceHistory(all.only(IntStream.range(0, all.periods()).toArray(), assets), rows, ofPrices);
    }

    /** Before it is handed out. */
    void markDelisted(IntPredicate assets) {
        IntStream.range(0, values.length).filter(assets).forEach(delisted::set);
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
        return grid != null && grid.source().options().missing() == Missing.DROP_PERIODS;
    }

    @Override
    public boolean isDelisted(int asset) {
        return delisted.get(asset);
    }

    @Override
    public boolean hasPrice(int period, int asset) {
        return !Double.isNaN(values[asset][rows[ofPrices ? period + 1 : period]]);
    }

    @Override
    public double move(int period, int asset) {
        double[] column = values[asset];
        if (!ofPrices || !hasPrice(period, asset)) {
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
        return !ofPrices
                && rows.length == rows[rows.length - 1] - rows[0] + 1
                && Stream.of(values).flatMapToDouble(DoubleStream::of).noneMatch(Double::isNaN);
    }

    @Override
    public Sample sample(int first, int length) {
        return Sample.internalWindow(values, rows[first], length);
    }

    @Override
    public double[][] window(int first, int length, boolean dropsPeriods) {
        double[][] returns = new double[values.length][];
        if (grid == null || !ofPrices) {
            int end = rows[first + length - 1] + 1;
            Arrays.setAll(returns, asset -> Arrays.copyOfRange(values[asset], rows[first], end));
            return returns;
        }
        // The rows just before it tell an asset that begins the window on a holiday from one that is not yet listed.
        int lead = Math.min(rows[first], ClosedMarkets.LONGEST_HOLIDAY);
        Source alone = grid.source().quiet();
        Grid part = grid.copy(
                IntStream.rangeClosed(rows[first] - lead, rows[first + length]).toArray(),
                alone.with(alone.options().withMissing(dropsPeriods ? Missing.DROP_PERIODS : Missing.DROP_ASSETS)));
        BitSet wanted = new BitSet();
        wanted.set(lead + 1, part.periods());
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
