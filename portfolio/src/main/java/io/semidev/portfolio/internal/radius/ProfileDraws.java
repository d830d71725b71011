package io.semidev.portfolio.internal.radius;

import io.semidev.core.Sample;
import io.semidev.core.internal.linalg.Workers;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Draws normal vectors with the sample covariance of the absolute returns, as (centred |returns|)ᵀ z / √(N − 1), and finds a
 * quantile of their largest entry. That needs no m x m matrix.
 *
 * <p>Assets are taken from the widest down, until the rest are too narrow to reach the quantile. The products are in floats,
 * in loops that the JIT vectorises by itself.
 */
final class ProfileDraws {
    /** Assets whose entries stay in cache while the normal numbers stream past. */
    private static final int BLOCK_ASSETS = 32;

    /** The chance that any draw of the assets left out would have reached the quantile. */
    private static final double MISS_CHANCE = 1e-3;

    /** Each stage takes this share of the assets that may still matter, and so raises the bar for the others. */
    private static final int STAGE_DIVISOR = 4;

    private static final int LEAST_STAGE = 4 * BLOCK_ASSETS;

    /** Waking a thread takes about as long as this many multiply-adds. */
    private static final long WORK_PER_THREAD = 4_000_000;

    private final Sample sample;
    private final int threads;

    /** By asset: the standard deviation of its absolute returns, and their mean. */
    private final double[] spreads;

    private final double[] centres;

    /** The assets, widest first. */
    private final int[] order;

    ProfileDraws(Sample sample, int threads) {
        this.sample = sample;
        this.threads = threads;
        spreads = new double[sample.assets()];
        centres = new double[sample.assets()];
        int parts = parts(sample.internal().cells());
        Workers.run(parts, part -> {
            for (int asset = part; asset < spreads.length; asset += parts) {
                measure(asset);
            }
        });
        order = widestFirst(spreads);
    }

    private int parts(long work) {
        return (int) Math.max(1, Math.min(threads, work / WORK_PER_THREAD));
    }

    private void measure(int asset) {
        double[] deviations = sample.internal().columns()[asset];
        double mean = sample.internal().sampleMeans()[asset];
        // Measured from the first period, so that a constant asset gives exact zeros.
        double origin = Math.abs(mean - deviations[0]);
        double sum = 0;
        double squares = 0;
        for (double deviation : deviations) {
            double size = Math.abs(mean - deviation) - origin;
            sum += size;
            squares += size * size;
        }
        centres[asset] = origin + sum / deviations.length;
        spreads[asset] = Math.sqrt(Math.max(0, squares - sum * sum / deviations.length) / (deviations.length - 1));
    }

    /** Sorts keys that hold the spread's leading bits above the asset, which spares boxing every asset. */
    private static int[] widestFirst(double[] spreads) {
        long[] keys = new long[spreads.length];
        for (int asset = 0; asset < keys.length; asset++) {
            keys[asset] = (~Double.doubleToLongBits(spreads[asset]) >> Integer.SIZE << Integer.SIZE) | asset;
        }
        Arrays.sort(keys);
        int[] assets = new int[keys.length];
        for (int rank = 0; rank < keys.length; rank++) {
            assets[rank] = (int) keys[rank];
        }
        return assets;
    }

    /** The asset whose entry varies most, and so sets the largest entry most often. */
    int widestAsset() {
        return order[0];
    }

    /** The quantile, and how many draws it is from. */
    record Quantile(double value, int draws) {}

    /** It does not depend on the number of threads. There are fewer draws if {@code mustStop} says so between two batches. */
    Quantile quantile(double level, int draws, long seed, BooleanSupplier mustStop) {
        NormalBatches batches = new NormalBatches(seed, sample.periods(), draws);
        double[] largest = new double[draws];
        int done = 0;
        while (done < draws && !(done > 0 && mustStop.getAsBoolean())) {
            float[][] normals = batches.next();
            float[] batch = largestEntries(normals, level, draws);
            for (float entry : batch) {
                largest[done++] = entry * spreads[widestAsset()];
            }
        }
        double[] sorted = Arrays.copyOf(largest, done);
        Arrays.sort(sorted);
        double rank = level * (done - 1);
        double below = sorted[(int) rank];
        return new Quantile(below + (rank - (int) rank) * (sorted[Math.min(done - 1, (int) rank + 1)] - below), done);
    }

    /** By draw, in widest spreads. Those that end up below the quantile may be too small. */
    private float[] largestEntries(float[][] normals, double level, int draws) {
        float[] largest = new float[normals[0].length];
        int needed = spreads[widestAsset()] > 0 ? order.length : 0;
        for (int taken = 0; taken < needed; ) {
            int from = taken;
            int to = Math.min(
                    needed,
                    from
                            + Math.max(
                                    from == 0 ? BLOCK_ASSETS : LEAST_STAGE,
                                    Math.min(3 * from, (needed - from) / STAGE_DIVISOR)));
            int parts = parts((long) (to - from) * largest.length * normals.length);
            float[][] byPart = new float[parts][largest.length];
            Workers.run(
                    parts,
                    part -> scan(
                            from + (to - from) * part / parts,
                            from + (to - from) * (part + 1) / parts,
                            normals,
                            byPart[part]));
            for (float[] found : byPart) {
                keepLargest(found, largest);
            }
            taken = to;
            needed = assetsThatCanReach(leastQuantile(largest, level, draws), draws);
        }
        return largest;
    }

    /** More assets only raise the entries. One batch of several stands for the others with four standard errors to spare. */
    private static double leastQuantile(float[] largest, double level, int draws) {
        float[] sorted = largest.clone();
        Arrays.sort(sorted);
        double margin = draws > largest.length ? 4 * Math.sqrt(level * (1 - level) * largest.length) + 4 : 0;
        double rank = level * (largest.length - 1) - margin;
        return rank < 0 ? 0 : sorted[(int) rank];
    }

    /** Leaves out the narrowest for as long as their normal tails beyond the bar add up to little. */
    private int assetsThatCanReach(double bar, int draws) {
        double chance = 0;
        int count = order.length;
        for (; count > 0; count--) {
            double distance = bar * spreads[widestAsset()] / spreads[order[count - 1]];
            chance += draws * Math.sqrt(2 / Math.PI) * StrictMath.exp(-distance * distance / 2) / distance;
            if (!(chance <= MISS_CHANCE)) {
                break;
            }
        }
        return count;
    }

    private void scan(int from, int to, float[][] normals, float[] largest) {
        float[][] profiles = new float[Math.min(BLOCK_ASSETS, to - from)][normals.length];
        float[][] entries = new float[profiles.length][largest.length];
        for (int first = from; first < to; first += BLOCK_ASSETS) {
            int size = Math.min(BLOCK_ASSETS, to - first);
            for (int member = 0; member < size; member++) {
                fillProfile(order[first + member], profiles[member]);
                Arrays.fill(entries[member], 0);
            }
            for (int period = 0; period < normals.length; period += NormalBatches.PERIOD_STEP) {
                for (int member = 0; member < size; member++) {
                    addPeriods(profiles[member], normals, period, entries[member]);
                }
            }
            for (int member = 0; member < size; member++) {
                keepLargest(entries[member], largest);
            }
        }
    }

    /** In widest spreads, so that floats hold any unit of return. */
    private void fillProfile(int asset, float[] profile) {
        double[] deviations = sample.internal().columns()[asset];
        double mean = sample.internal().sampleMeans()[asset];
        double scale = 1 / (spreads[widestAsset()] * Math.sqrt(deviations.length - 1.0));
        for (int period = 0; period < deviations.length; period++) {
            profile[period] = (float) (scale * (Math.abs(mean - deviations[period]) - centres[asset]));
        }
    }

    private static void addPeriods(float[] profile, float[][] normals, int first, float[] entries) {
        float a = profile[first];
        float b = profile[first + 1];
        float c = profile[first + 2];
        float d = profile[first + 3];
        float[] withA = normals[first];
        float[] withB = normals[first + 1];
        float[] withC = normals[first + 2];
        float[] withD = normals[first + 3];
        for (int draw = 0; draw < entries.length; draw++) {
            entries[draw] += (a * withA[draw] + b * withB[draw]) + (c * withC[draw] + d * withD[draw]);
        }
    }

    private static void keepLargest(float[] entries, float[] largest) {
        for (int draw = 0; draw < largest.length; draw++) {
            largest[draw] = Math.max(largest[draw], Math.abs(entries[draw]));
        }
    }
}
