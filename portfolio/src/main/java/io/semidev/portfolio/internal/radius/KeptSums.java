package io.semidev.portfolio.internal.radius;

import org.jspecify.annotations.Nullable;

/** The {@link AssetSums} that the windows of a backtest hand on to one another. Threads may use it for different assets. */
public final class KeptSums {
    /** Bounds the numbers that are kept, to 32 MB. */
    private static final int MOST_NUMBERS = 8_000_000;

    private final int mostNumbers;
    private @Nullable AssetSums[] byAsset = {};
    private int periods;
    private int room;

    private KeptSums(int mostNumbers) {
        this.mostNumbers = mostNumbers;
    }

    public static KeptSums none() {
        return new KeptSums(0);
    }

    public static KeptSums forWindows() {
        return new KeptSums(MOST_NUMBERS);
    }

    /**
     * Keeps the sums of the widest assets alone, and none that were made with other normal numbers.
     *
     * @param order the assets, widest first
     * @param whole whether one batch holds all the draws
     */
    void prepare(int[] order, int newPeriods, int draws, boolean whole) {
        if (byAsset.length != order.length || periods != newPeriods) {
            byAsset = new @Nullable AssetSums[order.length];
            periods = newPeriods;
        }
        room = whole ? mostNumbers / (periods + draws) : 0;
        for (int rank = room; rank < order.length; rank++) {
            byAsset[order[rank]] = null;
        }
    }

    @Nullable
    AssetSums get(int asset) {
        return byAsset[asset];
    }

    void offer(int rank, int asset, AssetSums sums) {
        byAsset[asset] = rank < room ? sums : null;
    }
}
