package io.semidev.portfolio.internal.backtest;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Two-sided tests of whether two series of the same periods differ. Both are resampled in the same circular blocks, which
 * keeps their correlation with each other and over time. Each difference is divided by its own standard error, as in Ledoit
 * and Wolf (2008), since that ratio's distribution depends far less on the sample.
 */
public final class BlockBootstrap {
    /** Differences this small are rounding: one portfolio reached by two routes. */
    private static final double SAME = 1e-9;

    /** A statistic, with its slopes in the mean and in the mean square. */
    private record Tangent(double value, double byMean, double bySquare) {}

    private interface Statistic {
        Tangent at(double mean, double square);
    }

    /** An estimate from some blocks, and how far each of them pulls it, to first order. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Estimate(double value, double[] pulls) {
        Estimate minus(Estimate other) {
            double[] net = new double[pulls.length];
            Arrays.setAll(net, block -> pulls[block] - other.pulls[block]);
            return new Estimate(value - other.value, net);
        }

        /** The standard error, had the estimate come from this many independent blocks. */
        double error(double blocks) {
            return Math.sqrt(StatUtils.sumSq(pulls) / pulls.length / blocks);
        }
    }

    /** For each period, the mean and the mean square of the block that starts there. A resample then costs a step a block. */
    private static final class Blocks {
        final double[] means;
        final double[] squares;

        Blocks(double[] series, int length) {
            means = new double[series.length];
            squares = new double[series.length];
            for (int start = 0; start < series.length; start++) {
                for (int offset = 0; offset < length; offset++) {
                    double value = series[(start + offset) % series.length];
                    means[start] += value / length;
                    squares[start] += value * value / length;
                }
            }
        }

        Estimate estimate(Statistic statistic, int[] starts) {
            double mean = 0;
            double square = 0;
            for (int start : starts) {
                mean += means[start];
                square += squares[start];
            }
            mean /= starts.length;
            square /= starts.length;
            Tangent tangent = statistic.at(mean, square);
            double[] pulls = new double[starts.length];
            for (int block = 0; block < starts.length; block++) {
                pulls[block] = tangent.byMean * (means[starts[block]] - mean)
                        + tangent.bySquare * (squares[starts[block]] - square);
            }
            return new Estimate(tangent.value, pulls);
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
        return pValue(first, second, (mean, square) -> {
            double deviation = Math.sqrt(square - mean * mean);
            double cube = deviation * deviation * deviation;
            return new Tangent(mean / deviation, square / cube, -mean / (2 * cube));
        });
    }

    public double ofMeans(double[] first, double[] second) {
        return pValue(first, second, (mean, square) -> new Tangent(mean, 1, 0));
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
        // The usual rate for the block length of a variance estimate. A standard error needs two blocks.
        int length = Math.max(1, Math.min((int) Math.ceil(StrictMath.cbrt(count)), count / 2));
        Blocks firstBlocks = new Blocks(first, length);
        Blocks secondBlocks = new Blocks(second, length);
        Function<int[], Estimate> difference =
                starts -> firstBlocks.estimate(statistic, starts).minus(secondBlocks.estimate(statistic, starts));
        // All the blocks together hold each period equally often, so their estimate is the sample's.
        Estimate observed = difference.apply(IntStream.range(0, count).toArray());
        if (Math.abs(observed.value) <= SAME) {
            return 1;
        }
        double distance = Math.abs(observed.value) / observed.error((double) count / length);
        SplittableRandom random = new SplittableRandom(seed);
        int[] starts = new int[count / length];
        int asExtreme = 0;
        for (int resample = 0; resample < resamples; resample++) {
            Arrays.setAll(starts, block -> random.nextInt(count));
            Estimate drawn = difference.apply(starts);
            double departure = Math.abs(drawn.value - observed.value);
            // A resample that departs with no variance has no ratio, and counts against significance.
            asExtreme += departure <= SAME || departure / drawn.error(starts.length) < distance ? 0 : 1;
        }
        return (asExtreme + 1.0) / (resamples + 1);
    }
}
