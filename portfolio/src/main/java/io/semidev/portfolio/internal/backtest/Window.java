package io.semidev.portfolio.internal.backtest;

import io.semidev.core.Sample;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The returns from which one decision estimates risk.
 *
 * @param assets of the universe: those that have a return in each kept period, and can be traded at the window's end
 * @param returns of those assets, over the benchmark if there is one; they may be asked for once
 * @param periods how many cleaning has left
 */
@SuppressWarnings("ArrayRecordComponent")
public record Window(int[] assets, Supplier<Sample> returns, int periods) {
    /** Dropping periods is given up for dropping assets where it would leave less than this share of them. */
    private static final double FEWEST_KEPT = 0.5;

    /** Uses the returns up. They are by column of the table, with NaN for a gap. */
    static Window of(Market market, double[][] returns, boolean dropsPeriods, int first, int length, int[] chosen) {
        BitSet[] gaps = Stream.of(returns).map(Window::gapsOf).toArray(BitSet[]::new);
        BitSet dropped = droppedPeriods(gaps, returns[0].length, dropsPeriods);
        Universe universe = market.universe;
        boolean tracks = universe.benchmark != Universe.NO_BENCHMARK;
        // No asset has a return over the benchmark where that has none, as on a holiday of its own.
        if (tracks && gaps[universe.benchmark].cardinality() <= (1 - FEWEST_KEPT) * returns[0].length) {
            dropped.or(gaps[universe.benchmark]);
        }
        Stream.of(gaps).forEach(own -> own.andNot(dropped));
        int[] kept = IntStream.range(0, returns[0].length)
                .filter(period -> !dropped.get(period))
                .toArray();
        boolean benchmarkHasGap = tracks && !gaps[universe.benchmark].isEmpty();
        int[] complete = IntStream.range(0, market.assets())
                .filter(asset -> asset != universe.cashAsset && gaps[universe.column(asset)].isEmpty())
                .toArray();
        int last = first + length - 1;
        if (complete.length == 0 || kept.length < 2 || benchmarkHasGap) {
            throw BacktestCode.WINDOW_HAS_GAPS.refuse(benchmarkHasGap, market.label(first), market.label(last));
        }
        int[] assets = IntStream.of(chosen)
                .filter(asset -> asset == universe.cashAsset
                        || (gaps[universe.column(asset)].isEmpty() && market.canTrade(last, asset)))
                .toArray();
        double[][] columns = new double[assets.length][];
        for (int position = 0; position < assets.length; position++) {
            double[] own = assets[position] == universe.cashAsset
                    ? DoubleStream.generate(market::cashRate)
                            .limit(returns[0].length)
                            .toArray()
                    : returns[universe.column(assets[position])];
            columns[position] = !tracks && dropped.isEmpty()
                    ? own
                    : IntStream.of(kept)
                            .mapToDouble(period -> own[period] - (tracks ? returns[universe.benchmark][period] : 0))
                            .toArray();
        }
        return new Window(assets, () -> Sample.adoptColumns(columns), kept.length);
    }

    private static BitSet gapsOf(double[] returns) {
        BitSet gaps = new BitSet();
        for (int period = 0; period < returns.length; period++) {
            if (Double.isNaN(returns[period])) {
                gaps.set(period);
            }
        }
        return gaps;
    }

    /** A period without any return always goes. An asset that has just been listed must not take the others' periods with it. */
    private static BitSet droppedPeriods(BitSet[] gaps, int periods, boolean dropsPeriods) {
        BitSet lackingInAll = new BitSet();
        lackingInAll.set(0, periods);
        BitSet lackingInSome = new BitSet();
        for (BitSet own : gaps) {
            lackingInAll.and(own);
            if (own.cardinality() <= (1 - FEWEST_KEPT) * periods) {
                lackingInSome.or(own);
            }
        }
        lackingInSome.or(lackingInAll);
        return dropsPeriods && lackingInSome.cardinality() <= (1 - FEWEST_KEPT) * periods
                ? lackingInSome
                : lackingInAll;
    }

    /** Whether an answer on the other window has the shape of one on this. */
    public boolean isLike(Window other) {
        return periods == other.periods && Arrays.equals(assets, other.assets);
    }
}
