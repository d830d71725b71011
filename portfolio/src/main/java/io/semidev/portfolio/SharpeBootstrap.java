package io.semidev.portfolio;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tests whether two series of returns have the same Sharpe ratio. Both are resampled in the same circular blocks, which
 * keeps their correlation with each other and over time.
 */
final class SharpeBootstrap {
    /** Places a p-value near 0.05 to within about 0.003. */
    private static final int RESAMPLES = 4999;

    /** Differences this small are rounding: one portfolio reached by two routes. */
    private static final double SAME_RATIO = 1e-9;

    private SharpeBootstrap() {}

    static double pValue(double[] first, double[] second, long seed) {
        int[] periods = IntStream.range(0, first.length).toArray();
        double observed = sharpe(first, periods) - sharpe(second, periods);
        if (Math.abs(observed) <= SAME_RATIO) {
            return 1;
        }
        // The usual rate for the block length of a variance estimate.
        int block = (int) Math.ceil(StrictMath.cbrt(periods.length));
        SplittableRandom random = new SplittableRandom(seed);
        int asExtreme = 0;
        for (int resample = 0; resample < RESAMPLES; resample++) {
            for (int start = 0; start < periods.length; start += block) {
                int source = random.nextInt(periods.length);
                for (int period = start; period < Math.min(periods.length, start + block); period++) {
                    periods[period] = source;
                    source = source + 1 == periods.length ? 0 : source + 1;
                }
            }
            // A resample with no variance has no ratio, and counts against significance.
            double centred = sharpe(first, periods) - sharpe(second, periods) - observed;
            asExtreme += Math.abs(centred) < Math.abs(observed) ? 0 : 1;
        }
        return (asExtreme + 1.0) / (RESAMPLES + 1);
    }

    private static double sharpe(double[] returns, int[] periods) {
        double sum = 0;
        double squares = 0;
        for (int period : periods) {
            sum += returns[period];
            squares += returns[period] * returns[period];
        }
        double mean = sum / periods.length;
        return mean / Math.sqrt((squares - sum * mean) / (periods.length - 1));
    }
}
