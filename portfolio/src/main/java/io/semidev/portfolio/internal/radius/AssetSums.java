package io.semidev.portfolio.internal.radius;

/**
 * One asset's absolute returns times the normal numbers, summed over the periods for each draw. A period's numbers are those of its
 * slot, so a window that has moved on changes the sums only in the slots of its new periods.
 */
final class AssetSums {
    /** Sums whose spread has changed by this factor are made afresh, since an outlier that came or went leaves its rounding behind. */
    private static final double MOST_DRIFT = 2;

    /** Mending a slot costs about as much as summing this many. */
    private static final int SLOTS_PER_MENDED = 4;

    /** By slot: the absolute return less the origin, times the scale. */
    private final float[] profile;

    /** By draw. */
    private final float[] sums;

    private final double origin;
    private final double scale;
    private final double firstSpread;

    /**
     * The sums are zero until all slots are {@linkplain #add added}.
     *
     * @param sizes the absolute returns by slot
     * @param scale makes floats hold any unit of return
     */
    AssetSums(double[] sizes, double centre, double spread, double scale, float[][] normals) {
        origin = centre;
        firstSpread = spread;
        this.scale = scale;
        profile = new float[normals.length];
        for (int slot = 0; slot < sizes.length; slot++) {
            profile[slot] = (float) (scale * (sizes[slot] - origin));
        }
        sums = new float[normals[0].length];
    }

    /** Adds {@link NormalBatches#PERIOD_STEP} slots, in a loop that the JIT vectorises by itself. */
    void add(float[][] normals, int first) {
        float a = profile[first];
        float b = profile[first + 1];
        float c = profile[first + 2];
        float d = profile[first + 3];
        float[] withA = normals[first];
        float[] withB = normals[first + 1];
        float[] withC = normals[first + 2];
        float[] withD = normals[first + 3];
        float[] own = sums;
        for (int draw = 0; draw < own.length; draw++) {
            own[draw] += (a * withA[draw] + b * withB[draw]) + (c * withC[draw] + d * withD[draw]);
        }
    }

    /** Follows the returns of another window. False if it is better to start afresh. */
    boolean mend(double[] sizes, double centre, double spread, float[][] normals) {
        if (!(spread < MOST_DRIFT * firstSpread
                && firstSpread < MOST_DRIFT * spread
                && Math.abs(centre - origin) < spread)) {
            return false;
        }
        int left = sizes.length / SLOTS_PER_MENDED;
        for (int slot = 0; slot < sizes.length && left >= 0; slot++) {
            float now = (float) (scale * (sizes[slot] - origin));
            if (now != profile[slot]) {
                addScaled(now - profile[slot], normals[slot], sums);
                profile[slot] = now;
                left--;
            }
        }
        return left >= 0;
    }

    private static void addScaled(float factor, float[] normals, float[] sums) {
        for (int draw = 0; draw < sums.length; draw++) {
            sums[draw] += factor * normals[draw];
        }
    }

    /**
     * Raises each draw's largest entry to this asset's, about this centre and in this scale.
     *
     * @param totals by draw: the sum of its normal numbers
     */
    void raise(float[] largest, double centre, double wantedScale, float[] totals) {
        float offset = (float) (scale * (centre - origin));
        float ratio = (float) (wantedScale / scale);
        float[] own = sums;
        for (int draw = 0; draw < largest.length; draw++) {
            largest[draw] = Math.max(largest[draw], Math.abs(ratio * (own[draw] - offset * totals[draw])));
        }
    }
}
