package io.semidev.core.internal;

import java.util.Arrays;

/**
 * Some periods of longer arrays, one for each asset: those from {@code first} on, but for a gap.
 *
 * @param sign 1 if the arrays hold returns, and −1 if they hold deviations
 * @param gapStart how many periods come before the gap
 */
@SuppressWarnings("ArrayRecordComponent")
record Stretch(double[][] arrays, int sign, int first, int periods, int gapStart, int gapLength) {
    static Stretch of(double[][] arrays, int sign, int first, int periods) {
        return new Stretch(arrays, sign, first, periods, periods, 0);
    }

    /** For one that has no gap yet. */
    Stretch without(int from, int to) {
        return new Stretch(arrays, sign, first, periods - (to - from), from, to - from);
    }

    /** Where the arrays go on after the gap. */
    int resumption() {
        return first + gapStart + gapLength;
    }

    double value(int asset, int period) {
        return arrays[asset][first + period + (period < gapStart ? 0 : gapLength)];
    }

    boolean isConstant(int asset) {
        int period = 1;
        while (period < periods && value(asset, period) == value(asset, 0)) {
            period++;
        }
        return period == periods;
    }

    /** Writes the deviations of the asset's values from their mean. {@code out} may be its own array, if that is all of the stretch. */
    void centre(int asset, double mean, double[] out) {
        System.arraycopy(arrays[asset], first, out, 0, gapStart);
        System.arraycopy(arrays[asset], resumption(), out, gapStart, periods - gapStart);
        double factor = sign;
        for (int period = 0; period < periods; period++) {
            out[period] = factor * (mean - out[period]);
        }
    }

    /** Values by period, with zeros in the gap. */
    double[] spread(double[] values) {
        double[] spread = Arrays.copyOf(values, periods + gapLength);
        System.arraycopy(values, gapStart, spread, gapStart + gapLength, periods - gapStart);
        Arrays.fill(spread, gapStart, gapStart + gapLength, 0);
        return spread;
    }
}
