package io.semidev.data.internal.values;

import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.series.Extras;
import io.semidev.data.internal.source.ReadCode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Works the dividends and splits that a table states into its closes, unless the vendor has done so. */
final class Events {
    /** The log of the odds from which the prices overrule the headings. Moves have fat tails, so it is high. */
    private static final double CONVINCING = 7;

    private static final double MEDIAN_TO_DEVIATION = 1.48;
    private static final double LEAST_DEVIATION = 1e-4;

    private Events() {}

    /** For a grid of prices. */
    static void apply(Grid grid) {
        List<String> applied = new ArrayList<>();
        for (int asset = 0; asset < grid.assets(); asset++) {
            Extras extras = grid.extras().get(asset);
            double[] prices = grid.column(asset);
            double[] splits = DoubleStream.of(extras.get(Plan.Side.SPLITS))
                    .map(ratio -> ratio > 0 ? ratio : 1)
                    .toArray();
            double[] dividends = yields(extras.get(Plan.Side.DIVIDENDS), prices);
            boolean split = adjust(prices, splits, !extras.holdsEvents());
            // A close that is adjusted for a split is likely to be so for dividends too.
            boolean paid = adjust(prices, dividends, hasEvent(splits) ? split : !extras.holdsEvents());
            if (split || paid) {
                applied.add(grid.name(asset));
            }
        }
        if (!applied.isEmpty()) {
            grid.source().warn(ReadCode.EVENTS_APPLIED, applied);
        }
    }

    /** By period, the shares that one becomes if its dividend is reinvested at the next price. */
    private static double[] yields(double[] dividends, double[] prices) {
        double[] factors = new double[dividends.length];
        double next = Double.NaN;
        for (int period = factors.length - 1; period >= 0; period--) {
            next = prices[period] > 0 ? prices[period] : next;
            factors[period] = dividends[period] / next > 0 ? 1 + dividends[period] / next : 1;
        }
        return factors;
    }

    private static boolean hasEvent(double[] factors) {
        return DoubleStream.of(factors).anyMatch(factor -> factor != 1);
    }

    /** Multiplies each price by the shares that one has become, if the prices lack these events. Returns whether they did. */
    private static boolean adjust(double[] prices, double[] factors, boolean presumed) {
        double odds = hasEvent(factors) ? oddsOfLacking(prices, factors) : Double.NEGATIVE_INFINITY;
        boolean lacking = Math.abs(odds) > CONVINCING ? odds > 0 : presumed;
        double shares = 1;
        for (int period = 0; lacking && period < factors.length; period++) {
            shares *= factors[period];
            prices[period] *= shares;
        }
        return lacking;
    }

    /** The log of the odds that the price falls by each event, against that it does not, for normal moves. */
    private static double oddsOfLacking(double[] prices, double[] factors) {
        double[] sizes = new double[prices.length];
        int count = 0;
        double gain = 0;
        double event = 0;
        double previous = Double.NaN;
        for (int period = 0; period < prices.length; period++) {
            event += Math.log(factors[period]);
            if (prices[period] > 0) {
                double move = Math.log(prices[period] / previous);
                if (!Double.isNaN(move)) {
                    gain += move * move - (move + event) * (move + event);
                    sizes[count++] = Math.abs(move);
                }
                previous = prices[period];
                event = 0;
            }
        }
        double deviation = Math.max(LEAST_DEVIATION, MEDIAN_TO_DEVIATION * Profile.median(sizes, count));
        return gain / (2 * deviation * deviation);
    }
}
