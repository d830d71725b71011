package io.semidev.core.internal.risk;

import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import org.jspecify.annotations.Nullable;

/**
 * The assets' prices Aᵀs under changing slopes, each either read from the data or known to lie in an interval. A price moves by at most
 * its column's length times the distance that the slopes have moved, which rules most assets out unread once they settle.
 * A certificate takes the interval's lower end for a long position and its upper end for a short one, which can only lower it. Not thread-safe.
 */
public final class PriceBook {
    /** Per unit of the two lengths, far more than rounding can put into a product or a distance. */
    private static final double ROUNDING = 1e-11;

    /**
     * By asset: the prices between which it is of no use.
     *
     * @param high empty if no price is too high
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Bars(double[] low, double[] high) {}

    private final Deviations data;
    private final Algebra algebra;
    private final double[] bounds;
    private double[] slopes = {};

    /** As last read; allocated with the first partial pass. */
    private double[] prices = {};

    private int[] unsure = {};

    private double[] read = {};

    PriceBook(Deviations data, Algebra algebra) {
        this.data = data;
        this.algebra = algebra;
        bounds = new double[data.assets()];
    }

    /** Reads the assets whose price could be outside its bars, or without bars all of them. */
    public void update(double[] newSlopes, @Nullable Bars bars) {
        if (bars == null || isBlank()) {
            data.prices(algebra, newSlopes, bounds);
            slopes = newSlopes.clone();
            prices = bounds;
            return;
        }
        prices = prices == bounds ? bounds.clone() : prices;
        if (unsure.length == 0) {
            unsure = new int[bounds.length + 1];
        }
        int count = lowerBounds(distanceTo(newSlopes), bars);
        if (read.length < count) {

            read = new double[count];
        }
        data.prices(algebra, unsure, count, newSlopes, read);
        for (int index = 0; index < count; index++) {
            bounds[unsure[index]] = read[index];
            prices[unsure[index]] = read[index];
        }
        slopes = newSlopes.clone();
    }

    private double distanceTo(double[] newSlopes) {
        algebra.kernels().addScaled(-1, newSlopes, slopes.length, slopes);
        double moved = Math.sqrt(algebra.kernels().dot(slopes, slopes, slopes.length));
        return moved * (1 + ROUNDING) + ROUNDING * Math.sqrt(slopes.length);
    }

    /** Lists the assets that are no longer known to clear their bars, and returns how many. */
    private int lowerBounds(double distance, Bars bars) {
        double[] lengths = data.lengths();
        double[] low = bars.low;
        double[] high = bars.high;
        int count = 0;
        for (int asset = 0; asset < bounds.length; asset++) {
            bounds[asset] -= distance * lengths[asset];
            unsure[count] = asset;
            count += bounds[asset] > low[asset] && (high.length == 0 || ceiling(asset) < high[asset]) ? 0 : 1;
        }
        return count;
    }

    /** Whether nothing has been read yet. */
    public boolean isBlank() {
        return slopes.length == 0;
    }

    /** By asset, read-only: its price when it was last read. */
    public double[] prices() {
        return prices;
    }

    /** Whether that is its price under the latest slopes. */
    public boolean isCurrent(int asset) {
        return prices[asset] == bounds[asset];
    }

    /** By asset: the least that its price can be under the latest slopes. */
    double[] bounds() {
        return bounds;
    }

    /** By asset: the most that it can be. */
    double[] ceilings() {
        double[] ceilings = new double[bounds.length];
        for (int asset = 0; asset < ceilings.length; asset++) {
            ceilings[asset] = ceiling(asset);
        }
        return ceilings;
    }

    private double ceiling(int asset) {
        return prices[asset] + (prices[asset] - bounds[asset]);
    }
}
