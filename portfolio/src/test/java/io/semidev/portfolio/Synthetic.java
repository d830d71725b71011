package io.semidev.portfolio;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded returns with one common factor. */
final class Synthetic {
    private Synthetic() {}

    static double[][] rows(int periods, int assets, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[periods][assets];
        for (double[] row : rows) {
            double market = 0.02 * random.nextGaussian();
            Arrays.setAll(
                    row,
                    asset -> 0.001 * (asset % 10) + market + (0.02 + 0.004 * (asset % 10)) * random.nextGaussian());
        }
        return rows;
    }

    /** The same with rare large gains, so that the two models differ. */
    static double[][] rightSkewedRows(int periods, int assets, long seed) {
        double[][] rows = rows(periods, assets, seed);
        for (int period = 0; period < periods; period += 7) {
            for (int asset = 0; asset < assets; asset++) {
                rows[period][asset] += 0.08;
            }
        }
        return rows;
    }
}
