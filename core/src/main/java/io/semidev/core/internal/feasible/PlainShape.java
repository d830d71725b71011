package io.semidev.core.internal.feasible;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a plain problem's set, { 0 ≤ x ≤ cap, Σx = 1, μᵀx ≥ floor }, whose corners and projections take a few sweeps
 * and no LP. It only proposes: {@link FeasibleSet} judges what it gives.
 *
 * <p>The floor is held as excessᵀx ≥ 0, where excess is (μ − floor) scaled to entries of about 1. That frees every method from
 * the unit of the returns. A floor that no portfolio can violate is dropped, and one that none can reach is lowered.
 */
public final class PlainShape {
    private static final int FLOOR_ROW = 1;

    private final StatedLimits limits;
    private final double cap;
    private final Vertex maxMean;
    private final double[] excess;
    private final double excessUnit;
    private @Nullable Polytope polytope;

    private PlainShape(StatedLimits limits, Vertex maxMean, double[] excess, double excessUnit) {
        this.limits = limits;
        this.cap = limits.problem.maxWeight();
        this.maxMean = maxMean;
        this.excess = excess;
        this.excessUnit = excessUnit;
    }

    /** Null if the cap cannot fill the budget. */
    static @Nullable PlainShape of(StatedLimits limits) {
        double[] means = limits.data.means();
        double cap = limits.problem.maxWeight();
        if (Vertex.size(cap) > means.length) {
            return null;
        }
        Vertex maxMean = Vertex.dearest(means, cap);
        OptionalDouble floor = limits.problem.returnFloor();
        double tie = StatedLimits.EQUAL_MEANS * limits.floorUnit();
        if (floor.isEmpty()
                || floor.getAsDouble() <= Vertex.cheapest(means, cap).dot(means) + tie) {
            return new PlainShape(limits, maxMean, new double[means.length], 0);
        }
        double reachableFloor = Math.min(floor.getAsDouble(), maxMean.dot(means));
        double marginalMean = means[maxMean.marginalAsset()];
        double[] excess = new double[means.length];
        double largest = 0;
        for (int asset = 0; asset < means.length; asset++) {
            // With the floor at the best mean, rounding must not decide which of several tied assets may be held.
            double mean = Math.abs(means[asset] - marginalMean) <= tie ? marginalMean : means[asset];
            excess[asset] = mean - reachableFloor;
            largest = Math.abs(excess[asset]) > largest ? Math.abs(excess[asset]) : largest;
        }
        // In a larger unit than the floor's own, methods would miss it by more than the tolerance.
        double unit = Math.min(largest, limits.floorUnit());
        double shortfall = Math.min(0, maxMean.dot(excess));
        for (int asset = 0; unit > 0 && asset < means.length; asset++) {
            excess[asset] = (excess[asset] - shortfall) / unit;
        }
        return new PlainShape(limits, maxMean, excess, unit);
    }

    /** The same constraints on the first {@code count} of these assets, which must hold a feasible portfolio. It has no polytope or corner. */
    public PlainShape restrictTo(int[] assets, int count) {
        double[] kept = new double[count];
        for (int position = 0; position < count; position++) {
            kept[position] = excess[assets[position]];
        }
        return new PlainShape(limits, maxMean, kept, excessUnit);
    }

    public int assets() {
        return excess.length;
    }

    /** The upper bound that methods must enforce: infinite when the budget already implies the cap. */
    public double bindingCap() {
        return cap < 1 ? cap : Double.POSITIVE_INFINITY;
    }

    public double cap() {
        return cap;
    }

    public boolean hasFloor() {
        return excessUnit > 0;
    }

    /** Shared and read-only; all zeros without a floor. */
    public double[] excess() {
        return excess;
    }

    Polytope polytope() {
        if (polytope == null) {
            SparseRows rows = SparseRows.budgetAndFloor(assets(), hasFloor() ? excess : null);
            polytope = new Polytope(
                    limits.data, new Variables(assets(), cap, 0), 0, limits.problem.radius(), rows, rows.count());
        }
        return polytope;
    }

    /** The budget's is left at zero, since a {@link LagrangianBound} finds that itself. */
    double[] bestRowPrices(double[] costs) {
        return hasFloor() ? new double[] {0, new LinearMinimum(this, costs).multiplier()} : new double[1];
    }

    /** The floor's price per unit of return. */
    double floorPrice(double[] rowPrices) {
        return hasFloor() ? rowPrices[FLOOR_ROW] / excessUnit : 0;
    }

    /** Whether the floor is in reach without giving way by more than the search of a mandate would let it. */
    boolean reachesFloor() {
        return limits.problem.returnFloor().orElse(Double.NEGATIVE_INFINITY) - maxMean.dot(limits.data.means())
                <= StatedLimits.MOST_GIVE * limits.floorUnit();
    }

    double[] maxMeanVertex() {
        return maxMean.toWeights(assets());
    }

    public double[] initialVertex() {
        return new LinearMinimum(this, limits.data.semiDeviations()).weights();
    }

    /** Meets the budget, and mixes in as much of the maximum-mean corner as the floor needs. */
    double[] liftOntoFloor(double[] start) {
        double[] weights = rescale(start);
        double surplus = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            surplus += weights[asset] * excess[asset];
        }
        if (surplus < 0) {

            double share = Math.min(1, surplus / (surplus - Math.max(0, maxMean.dot(excess))));
            for (int asset = 0; asset < weights.length; asset++) {
                weights[asset] *= 1 - share;
            }
            maxMean.addTo(weights, share);
        }
        return weights;
    }

    double[] project(double[] weights) {
        double[] projected = new double[weights.length];
        new Projection(this).project(weights, projected);
        return projected;
    }

    /** Meets the budget with the weights below the cap. Zeros stay zeros, where a projection would spread dust over them. */
    double[] rescale(double[] weights) {
        double[] scaled = new double[weights.length];
        double capped = 0;
        double free = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            scaled[asset] = weights[asset] > 0 ? Math.min(weights[asset], cap) : 0;
            capped += scaled[asset] < cap ? 0 : cap;
            free += scaled[asset] < cap ? scaled[asset] : 0;
        }
        boolean sparesCapped = capped < 1 && free > 0;
        double factor = sparesCapped ? (1 - capped) / free : 1 / (capped + free);
        for (int asset = 0; asset < weights.length; asset++) {
            if (scaled[asset] > 0 && (scaled[asset] < cap || !sparesCapped)) {
                scaled[asset] = Math.min(factor * scaled[asset], cap);
            }
        }
        return scaled;
    }
}
