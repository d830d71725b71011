package io.semidev.portfolio.internal.radius;

import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.Workers;
import io.semidev.portfolio.internal.radius.NormalBatches.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Draws normal vectors with the sample covariance of the absolute returns, as (centred |returns|)ᵀ z / √(N − 1), and finds a
 * quantile of their largest entry. That needs no m x m matrix.
 *
 * <p>Assets are taken from the widest down, until the rest are too narrow to reach the quantile. The products are in floats.
 */
public final class ProfileDraws {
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
    private final int firstSlot;
    private final KeptSums kept;

    /** By asset: the standard deviation of its absolute returns, and their mean. */
    private final double[] spreads;

    private final double[] centres;

    /** The assets, widest first. */
    private final int[] order;

    /** For a window that begins at period {@code first}. Each period takes the normal numbers of its place modulo the window's length. */
    public ProfileDraws(Sample sample, int threads, int first, KeptSums kept) {
        this.kept = kept;
        firstSlot = first % sample.periods();
        this.sample = sample;
        this.threads = threads;
        spreads = new double[sample.assets()];
        centres = new double[sample.assets()];
        int parts = parts(sample.internal().cells());
        Workers.run(parts, part -> {
            Kernels kernels = Algebra.of(Settings.defaults()).kernels();
            double[] sizes = new double[sample.periods()];
            double[] ones = new double[sizes.length];
            Arrays.fill(ones, 1);
            for (int asset = part; asset < spreads.length; asset += parts) {
                measure(asset, sizes, ones, kernels);
            }
        });
        order = widestFirst(spreads);
    }

    private int parts(long work) {
        return (int) Math.max(1, Math.min(threads, work / WORK_PER_THREAD));
    }

    private void measure(int asset, double[] sizes, double[] ones, Kernels kernels) {
        copySizes(asset, sizes);
        // Measured from the first period, so that a constant asset gives exact zeros.
        double origin = sizes[0];
        kernels.addScaled(-origin, ones, sizes.length, sizes);
        double sum = kernels.dot(sizes, ones, sizes.length);
        double squares = kernels.dot(sizes, sizes, sizes.length);
        centres[asset] = origin + sum / sizes.length;
        spreads[asset] = Math.sqrt(Math.max(0, squares - sum * sum / sizes.length) / (sizes.length - 1));
    }

    /** The asset's absolute returns. */
    private void copySizes(int asset, double[] sizes) {
        sample.internal().copyColumn(asset, sizes);
        double mean = sample.internal().sampleMeans()[asset];
        for (int period = 0; period < sizes.length; period++) {
            sizes[period] = Math.abs(mean - sizes[period]);
        }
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
    public int widestAsset() {
        return order[0];
    }

    /** The quantile, and how many draws it is from. */
    public record Quantile(double value, int draws) {}

    /** It does not depend on the number of threads. There are fewer draws if {@code mustStop} says so between two batches. */
    public Quantile quantile(double level, int draws, long seed, BooleanSupplier mustStop) {
        NormalBatches batches = new NormalBatches(seed, sample.periods(), draws);
        double[] largest = new double[draws];
        int done = 0;
        while (done < draws && !(done > 0 && mustStop.getAsBoolean())) {
            Batch batch = batches.next();
            kept.prepare(order, sample.periods(), draws, batch.totals().length == draws);
            for (float entry : largestEntries(batch, level, draws)) {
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
    private float[] largestEntries(Batch batch, double level, int draws) {
        float[] largest = new float[batch.totals().length];
        int needed = spreads[widestAsset()] > 0 ? order.length : 0;
        for (int taken = 0; taken < needed; ) {
            int from = taken;
            int to = Math.min(
                    needed,
                    from
                            + Math.max(
                                    from == 0 ? BLOCK_ASSETS : LEAST_STAGE,
                                    Math.min(3 * from, (needed - from) / STAGE_DIVISOR)));
            int parts = parts((long) (to - from) * largest.length * sample.periods());
            float[][] byPart = new float[parts][largest.length];
            Workers.run(
                    parts,
                    part -> scan(
                            from + (to - from) * part / parts,
                            from + (to - from) * (part + 1) / parts,
                            batch,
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

    private void scan(int from, int to, Batch batch, float[] largest) {
        float[][] normals = batch.numbers();
        // In widest spreads, so that floats hold any unit of return.
        double scale = 1 / (spreads[widestAsset()] * Math.sqrt(sample.periods() - 1.0));
        AssetSums[] block = new AssetSums[BLOCK_ASSETS];
        double[] sizes = new double[sample.periods()];
        double[] bySlot = new double[sizes.length];
        for (int first = from; first < to; first += BLOCK_ASSETS) {
            int size = Math.min(BLOCK_ASSETS, to - first);
            List<AssetSums> fresh = new ArrayList<>();
            for (int member = 0; member < size; member++) {
                int asset = order[first + member];
                copySizes(asset, sizes);
                System.arraycopy(sizes, 0, bySlot, firstSlot, sizes.length - firstSlot);
                System.arraycopy(sizes, sizes.length - firstSlot, bySlot, 0, firstSlot);
                AssetSums sums = kept.get(asset);
                if (sums == null || !sums.mend(bySlot, centres[asset], spreads[asset], normals)) {
                    sums = new AssetSums(bySlot, centres[asset], spreads[asset], scale, normals);
                    kept.offer(first + member, asset, sums);
                    fresh.add(sums);
                }
                block[member] = sums;
            }
            for (int slot = 0; slot < normals.length && !fresh.isEmpty(); slot += NormalBatches.PERIOD_STEP) {
                for (AssetSums sums : fresh) {
                    sums.add(normals, slot);
                }
            }
            for (int member = 0; member < size; member++) {
                block[member].raise(largest, centres[order[first + member]], scale, batch.totals());
            }
        }
    }

    private static void keepLargest(float[] entries, float[] largest) {
        for (int draw = 0; draw < largest.length; draw++) {
            largest[draw] = Math.max(largest[draw], Math.abs(entries[draw]));
        }
    }
}
