package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deviations;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The set of a plain problem, C = { 0 ≤ x ≤ cap, Σx = 1, μᵀx ≥ floor }.
 *
 * <p>The floor is held as excessᵀx ≥ 0, where excess is (μ − floor) scaled into [−1, 1]. That frees every method from
 * the unit of the returns. A floor that no portfolio can violate is dropped.
 */
public final class PlainSet extends FeasibleSet {
    /** How far the scaled floor may be missed. */
    private static final double TOLERANCE = 1e-12;

    /** Means that agree to this share of the size of the returns differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private final Deviations data;
    private final double radius; private final double cap;
    private final double[] excess;
    private final double excessUnit;

    private @Nullable Polytope polytope;

    private PlainSet(Deviations data, double radius, double cap, double[] excess, double excessUnit) { this.radius = radius;
        this.data = data;
        this.cap = cap;
        this.excess = excess;
        this.excessUnit = excessUnit;
    }

    /** Null if no portfolio meets the cap and the floor. */
    static @Nullable PlainSet create(Restrictions problem) {
        Deviations data = problem.sample().internal();
        double cap = problem.maxWeight();
        if (Vertex.size(cap) > data.assets()) {
            return null;
        }
        if (problem.returnFloor().isEmpty()) {
            return new PlainSet(data, problem.radius(), cap, new double[data.assets()], 0);
        }
        return withFloor(data, problem.radius(), cap, problem.returnFloor().getAsDouble());
    }

    private static @Nullable PlainSet withFloor(Deviations data, double radius, double cap, double floor) {
        double[] means = data.means();
        Vertex richest = Vertex.dearest(means, cap);
        double best = richest.dot(means);
        double marginalMean = means[richest.marginalAsset()];
        double rounding = ROUNDING * (Math.abs(best) + data.semiDeviations()[richest.marginalAsset()]);
        if (floor > best + rounding) {
            return null;
        }
        double[] excess = new double[means.length];
        if (floor <= Vertex.cheapest(means, cap).dot(means) + rounding) {
            return new PlainSet(data, radius, cap, excess, 0);
        }
        double reachableFloor = Math.min(floor, best);
        double unit = 0;
        for (int asset = 0; asset < means.length; asset++) {
            // With the floor at the best mean, rounding must not decide which of several tied assets may be held.
            double tie = rounding + ROUNDING * data.semiDeviations()[asset];
            double mean = Math.abs(means[asset] - marginalMean) <= tie ? marginalMean : means[asset];
            excess[asset] = mean - reachableFloor;
            unit = Math.abs(excess[asset]) > unit ? Math.abs(excess[asset]) : unit;
        }
        double shortfall = Math.min(0, richest.dot(excess));
        for (int asset = 0; unit > 0 && asset < means.length; asset++) {
            excess[asset] = (excess[asset] - shortfall) / unit;
        }
        return new PlainSet(data, radius, cap, excess, unit);
    }

    /** The highest mean within the cap; empty if the cap cannot fill the budget. */
    static OptionalDouble bestMean(double[] means, double cap) {
        return Vertex.size(cap) > means.length
                ? OptionalDouble.empty()
                : OptionalDouble.of(Vertex.dearest(means, cap).dot(means));
    }

    /** The same constraints on the first {@code count} of these assets, which must hold a feasible portfolio. It has no polytope or corner. */
    public PlainSet restrictTo(int[] assets, int count) {
        double[] kept = new double[count];
        for (int position = 0; position < count; position++) {
            kept[position] = excess[assets[position]];
        }
        return new PlainSet(data, radius, cap, kept, excessUnit);
    }

    @Override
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

    @Override
    public Polytope polytope() {
        if (polytope == null) {
            SparseRows rows = SparseRows.budgetAndFloor(assets(), hasFloor() ? excess : null); polytope = new Polytope(data, new Variables(assets(), cap), 0, radius, rows, rows.count());
        }
        return polytope;
    }

    @Override
    public CostBound leastCost(double[] prices, double shiftPrice, double @Nullable [] rowPrices) {
        LinearMinimum minimum = rowPrices != null && hasFloor()
                ? new LinearMinimum(this, prices, rowPrices[1])
                : new LinearMinimum(this, prices);
        double multiplier = minimum.multiplier();
        return new CostBound(
                minimum.value() + radius * shiftPrice, multiplier * (TOLERANCE + ROUNDING), hasFloor() ? multiplier / excessUnit : 0);
    }

    @Override
    public double[] calmCorner() {
        return new LinearMinimum(this, data.semiDeviations()).weights();
    }

    /** Mixes in as much of the richest corner as the floor needs. */
    @Override
    public double[] sparseNear(double[] start) {
        if (contains(start)) {
            return start;
        }
        double[] weights = rescale(start);
        double surplus = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            surplus += weights[asset] * excess[asset];
        }
        if (surplus < 0) {
            Vertex richest = Vertex.dearest(excess, cap);
            double share = Math.min(1, surplus / (surplus - Math.max(0, richest.dot(excess))));
            for (int asset = 0; asset < weights.length; asset++) {
                weights[asset] *= 1 - share;
            }
            richest.addTo(weights, share);
        }
        return repair(weights);
    }

    @Override
    public boolean contains(double[] weights) {
        double sum = 0;
        double surplus = 0;
        double surplusScale = 0;
        for (int asset = 0; asset < excess.length; asset++) {
            double weight = weights[asset];
            if (weight != 0) {
                if (!(weight > 0 && weight <= cap)) {
                    return false;
                }
                sum += weight;
                surplus += weight * excess[asset];
                surplusScale += weight * Math.abs(excess[asset]);
            }
        }
        // Measured against the held assets, so that one outlying mean elsewhere does not widen the tolerance.
        return Math.abs(sum - 1) <= BUDGET_TOLERANCE && surplus >= -TOLERANCE * surplusScale - ROUNDING;
    }

    @Override
    double[] moveInside(double[] weights) {
        double[] scaled = rescale(weights);
        if (contains(scaled)) {
            return scaled;
        }
        double[] projected = new double[weights.length];
        new Projection(this).project(scaled, projected);
        return contains(projected) ? projected : Vertex.dearest(excess, cap).toWeights(assets());
    }

    /** Meets the budget with the weights below the cap. Zeros stay zeros, where a projection would spread dust over them. */
    private double[] rescale(double[] weights) {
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
