package io.semidev.portfolio.internal.backtest;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Two-sided tests of whether two series of the same periods differ. Both are resampled in the same circular blocks, which
 * keeps their correlation with each other and over time.
 */
public final class BlockBootstrap {
    /** Differences this small are rounding: one portfolio reached by two routes. */
    private static final double SAME = 1e-9;

    private interface Statistic {
        double of(double sum, double squares, int count);
    }

    /** For each period, the sums of the block that starts there. A resample then costs a step a block. */
    private static final class Blocks {
        final double[] sums;
        final double[] squares;

        Blocks(double[] series, int length) {
            sums = new double[series.length];
            squares = new double[series.length];
            for (int start = 0; start < series.length; start++) {
                for (int offset = 0; offset < length; offset++) {
                    double value = series[(start + offset) % series.length];
                    sums[start] += value;
                    squares[start] += value * value;
                }
            }
        }
    }

    private final int resamples;
    private final long seed;

    public BlockBootstrap(int resamples, long seed) {
        this.resamples = resamples;
        this.seed = seed;
    }

    /** The p-value of the difference in mean over standard deviation. */
    public double ofSharpeRatios(double[] first, double[] second) {
        return pValue(
                first,
                second,
                (sum, squares, count) -> sum / count / Math.sqrt((squares - sum * sum / count) / (count - 1)));
    }

    public double ofMeans(double[] first, double[] second) {
        return pValue(first, second, (sum, squares, count) -> sum / count);
    }

    /** The p-value of the difference in lower semi-deviation. */
    public double ofSemiDeviations(double[] first, double[] second) {
        return ofMeans(influence(first), influence(second));
    }

    /** A series whose mean moves, to first order, as the semi-deviation does: the second term is for the shift of the mean. */
    private static double[] influence(double[] returns) {
        double mean = StatUtils.mean(returns);
        double below =
                (double) Arrays.stream(returns).filter(value -> value < mean).count() / returns.length;
        return Arrays.stream(returns)
                .map(value -> Math.max(0, mean - value) + below * (value - mean))
                .toArray();
    }

    private double pValue(double[] first, double[] second, Statistic statistic) {
        int count = first.length;
        double observed = statistic.of(StatUtils.sum(first), StatUtils.sumSq(first), count)
                - statistic.of(StatUtils.sum(second), StatUtils.sumSq(second), count);
        if (Math.abs(observed) <= SAME) {
            return 1;
        }
        // The usual rate for the block length of a variance estimate.
        int length = (int) Math.ceil(StrictMath.cbrt(count));
        int[] starts = new int[(count + length - 1) / length];
        int rest = count - (starts.length - 1) * length;
        Blocks[] firstBlocks = {new Blocks(first, length), new Blocks(first, rest)};
        Blocks[] secondBlocks = {new Blocks(second, length), new Blocks(second, rest)};
        SplittableRandom random = new SplittableRandom(seed);
        int asExtreme = 0;
        for (int resample = 0; resample < resamples; resample++) {
            Arrays.setAll(starts, block -> random.nextInt(count));
            double centred =
                    resampled(firstBlocks, starts, statistic) - resampled(secondBlocks, starts, statistic) - observed;
            // A resample with no variance has no ratio, and counts against significance.
            asExtreme += Math.abs(centred) < Math.abs(observed) ? 0 : 1;
        }
        return (asExtreme + 1.0) / (resamples + 1);
    }

    private static double resampled(Blocks[] wholeAndLast, int[] starts, Statistic statistic) {
        double sum = 0;
        double squares = 0;
        for (int block = 0; block < starts.length; block++) {
            Blocks blocks = wholeAndLast[block == starts.length - 1 ? 1 : 0];
            sum += blocks.sums[starts[block]];
            squares += blocks.squares[starts[block]];
        }
        return statistic.of(sum, squares, wholeAndLast[0].sums.length);
    }
}
