package io.semidev.portfolio.internal.radius;

import java.lang.ref.SoftReference;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A seed's standard normal numbers, one for each period of each draw, a batch of draws at a time. Not thread-safe. */
final class NormalBatches {
    /** A batch has rows of zeros up to a multiple of this. */
    static final int PERIOD_STEP = 4;

    /** Bounds the numbers held at once, to 16 MB. */
    private static final int BATCH_NUMBERS = 4_000_000;

    /** Few enough to notice a time limit. */
    private static final int BATCH_DRAWS = 1000;

    /**
     * Read-only.
     *
     * @param numbers by period and draw
     * @param totals by draw
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Batch(float[][] numbers, float[] totals) {}

    private record Whole(long seed, int periods, Batch batch) {}

    /** The last batch that held all its draws. The windows of a backtest ask for the same one again and again. */
    private static volatile SoftReference<@Nullable Whole> last = new SoftReference<>(null);

    private final long seed;
    private final int periods;
    private final int draws;
    private final SplittableRandom random;
    private int drawn;

    NormalBatches(long seed, int periods, int draws) {
        this.seed = seed;
        this.periods = periods;
        this.draws = draws;
        random = new SplittableRandom(seed);
    }

    Batch next() {
        Whole known = last.get();
        if (known != null
                && drawn == 0
                && known.seed == seed
                && known.periods == periods
                && known.batch.totals.length == draws) {
            return known.batch;
        }
        int count = Math.min(draws - drawn, Math.max(1, Math.min(BATCH_DRAWS, BATCH_NUMBERS / periods)));
        float[][] numbers = new float[(periods + PERIOD_STEP - 1) / PERIOD_STEP * PERIOD_STEP][count];
        Batch batch = new Batch(numbers, new float[count]);
        for (int draw = 0; draw < count; draw++) {
            batch.totals[draw] = fill(numbers, draw);
        }
        drawn += count;
        if (count == draws) {
            last = new SoftReference<>(new Whole(seed, periods, batch));
        }
        return batch;
    }

    private float fill(float[][] numbers, int draw) {
        double total = 0;
        for (int period = 0; period < periods; period++) {
            numbers[period][draw] = (float) random.nextGaussian();
            total += numbers[period][draw];
        }
        return (float) total;
    }
}
