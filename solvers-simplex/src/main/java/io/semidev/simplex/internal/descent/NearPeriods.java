package io.semidev.simplex.internal.descent;

import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.Selection;
import java.util.Arrays;

/**
 * The periods that are nearest to a kink.
 *
 * @param periods ascending
 * @param reach the distance within which they lie
 */
@SuppressWarnings("ArrayRecordComponent")
public record NearPeriods(int[] periods, double reach) {
    /** Evenly spaced periods from which the reach is estimated. */
    private static final int SAMPLE = 256;

    /** Within this share of all periods, distances are spread about evenly. */
    private static final double EVEN_SHARE = 0.25;

    /** About {@code wanted} of them, and more if many are equally near. */
    public static NearPeriods of(double[] distances, int wanted, Kernels kernels) {
        double share = Math.min(1, (double) wanted / distances.length);
        double sampledShare = Math.max(share, EVEN_SHARE);
        double[] sample = new double[SAMPLE];
        for (int draw = 0; draw < SAMPLE; draw++) {
            sample[draw] = distances[(int) ((long) draw * distances.length / SAMPLE)];
        }
        double reach = Selection.atRank(sample, SAMPLE, (int) (sampledShare * (SAMPLE - 1))) * share / sampledShare;
        int[] listed = new int[distances.length + 1];
        return new NearPeriods(Arrays.copyOf(listed, kernels.pivoting().indicesUpTo(distances, reach, listed)), reach);
    }
}
