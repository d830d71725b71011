package io.semidev.data.internal.values;

import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.layout.Plan;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works delisting returns into an asset's own numbers. Without them, an asset that failed leaves at its last good price. */
final class Delistings {
    /** CRSP's codes for one that it does not know. */
    private static final Set<Double> UNKNOWN = Set.of(-55.0, -66.0, -88.0, -99.0);

    /** What is left of a price after a total loss, since it must stay positive. */
    private static final double LEAST_SHARE = 1e-15;

    private Delistings() {}

    /** The assets for which the source states one. */
    static Set<String> stated(Grid grid) {
        return IntStream.range(0, grid.assets())
                .filter(asset -> DoubleStream.of(grid.extras().get(asset).get(Plan.Side.DELISTING))
                        .anyMatch(Double::isFinite))
                .mapToObj(grid::name)
                .collect(Collectors.toSet());
    }

    /**
     * For a grid of prices, or of returns as fractions. Returns the assets whose last number now holds one.
     *
     * @param unit what the file writes for 100%
     */
    static Set<String> book(Grid grid, boolean prices, double unit) {
        BitSet delisted = new BitSet();
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] given = grid.extras().get(asset).get(Plan.Side.DELISTING);
            double[] column = grid.column(asset);
            double lastPrice = Double.NaN;
            for (int period = 0; period < given.length; period++) {
                // In CRSP's CIZ format, the period's return holds it already.
                boolean held = !prices
                        && !Double.isNaN(column[period])
                        && (grid.extras().get(asset).holdsEvents() || column[period] == given[period] / unit);
                boolean books = !held && !Double.isNaN(given[period]) && !UNKNOWN.contains(given[period]);
                lastPrice = Double.isNaN(column[period]) ? lastPrice : column[period];
                if (books) {
                    double growth = Math.max(0, 1 + given[period] / unit);
                    column[period] = prices
                            ? lastPrice * Math.max(LEAST_SHARE, growth)
                            : (Double.isNaN(column[period]) ? 1 : 1 + column[period]) * growth - 1;
                }
                delisted.set(asset, Double.isNaN(column[period]) ? delisted.get(asset) : books);
            }
        }
        return delisted.stream().mapToObj(grid::name).collect(Collectors.toSet());
    }
}
